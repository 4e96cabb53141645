from dataclasses import replace
from functools import partial

import pytest
from support import project_with

from hepgui.gui.data import actions
from hepgui.gui.data.interview import conduct
from hepgui.gui.data.purposes import import_into
from hepgui.gui.self_test.data_checks import CHECKS, importing
from hepgui.gui.self_test.driver import file_named


@pytest.mark.parametrize("check", CHECKS)
def test_the_window_imports_fits_and_plans(driver, tmp_path, check):
    driver.session.edit(partial(replace, samples=0))  # bands have their own tests
    check(driver, tmp_path)


def test_a_table_can_be_chosen_for_another_use(driver, tmp_path):
    path, tables = tmp_path / "t.csv", []
    path.write_text("iso3;year;n\nAAA;2020;1.234\nBBB;2020;5")
    driver.answering(
        lambda: tables.append(actions.choose_table(driver.window, "Population")),
        file_named(path),
        importing(country="=AAA", decimal=","),
    )
    assert [tables[0].number(record, 2) for record in tables[0].records] == [1234]


def interviewed(text, **answers):
    return conduct(text, answers, {}, partial(import_into, project_with({})))


def test_small_shares_without_a_unit_are_asked_about():
    text = "year,prevalence\n2015,0.5"
    assert "Unit" in interviewed(text).prompt and interviewed(text).result is None
    project = interviewed(text, share_unit="0.01").result(project_with({}))
    assert project.observations[0].values == (0.005,)
    assert (project.first_year, project.first_year + project.until) == (
        2015,
        2026 + project_with({}).until,
    )


@pytest.mark.parametrize(
    "text", ["year,ill,n\n2030,5,50\n2031,8,200", "what,2030,2031\nill,5,8\nn,50,200"]
)
def test_a_survey_takes_its_sample_sizes_from_beside_it(text):
    answers = {"observes": "prevalence", "likelihood": "binomial", "share_unit": "positive"}
    change = interviewed(text, column="ill", tested="n", **answers).result
    series = change(project_with({})).observations[0]
    assert (series.years, series.values, series.tested) == ((2030, 2031), (0.1, 0.04), (50, 200))
