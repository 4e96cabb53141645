from dataclasses import replace

import pytest

from hepgui.country.form import example_profile
from hepgui.figures.blocks import Table
from hepgui.gui.inputs.value_model import VALUE
from hepgui.gui.results.block_views import ApplyView
from hepgui.gui.self_test.driver import click, file_named, select, type_into, wait_until
from hepgui.study.country_edits import choose_country, profile_of


@pytest.fixture
def nigeria(driver):
    driver.session.edit(lambda p: replace(choose_country(p, example_profile("NGA")), samples=0))
    driver.settle()
    return driver


def test_a_province_is_planned_from_the_short_form(driver):
    def fill(dialog):
        dialog.tabs.setCurrentIndex(1)
        type_into(dialog.name, "<b>Nord", confirm=False)
        typed = {
            "year": "2022",
            "population": "2 000 000",
            "fertility": "4",
            "life_expectancy": "60",
        }
        for key, text in (
            typed | {"prevalence": "8", "infant_doses": "70%", "infant_doses_since": "2005"}
        ).items():
            type_into(dialog.fields[key], text, confirm=False)
        dialog.accept()
        wait_until(lambda: not dialog.worker.busy)
        assert "share" in dialog.error.text()
        type_into(dialog.fields["prevalence"], "8%", confirm=False)
        dialog.accept()
        wait_until(lambda: not dialog.worker.busy)

    driver.menu("country", fill)
    assert "Will it persist?" not in [tab.title for tab in driver.results.navigation.tabs]
    driver.view("country.calibration")
    (fit,) = driver.blocks(Table)[0].rows
    assert float(fit[3].rstrip("%")) == pytest.approx(8, rel=0.1)


def test_inputs_can_be_overridden_and_scenarios_survive(nigeria):
    nigeria.add_scenario("lever:birth_dose")

    def override(dialog):
        type_into(dialog.fields["deaths"], "2022: 20000", confirm=False)
        dialog.fields["deaths"].edit.editingFinished.emit()
        for edit, text in zip(dialog.survey.values(), ("2020", "5", "14", "4%", ""), strict=True):
            type_into(edit, text, confirm=False)
        dialog.accept()

    nigeria.menu("country_data", override)
    profile = profile_of(nigeria.project.model_of(nigeria.project.current))
    assert (profile.target("deaths").value, profile.surveys[0].prevalence) == (20_000, 0.04)
    assert nigeria.project.current.interventions
    nigeria.view("country.calibration")
    assert len(nigeria.blocks(Table)[0].rows) == 4


def test_a_table_from_a_file_replaces_the_profiles_own(nigeria, tmp_path):
    path = tmp_path / "t.csv"
    path.write_text("Year;hepb3_pct;birth_dose_pct\n2010;40,5;0\n2020;80;10\n")

    def replace_coverage(dialog):
        select(dialog.table, "coverage")
        dialog.replace_table.click()
        dialog.accept()

    def accept_preview(dialog):
        wait_until(lambda: not dialog.worker.busy)
        dialog.accept()

    nigeria.menu("country_data", replace_coverage, file_named(path), accept_preview)
    profile = profile_of(nigeria.project.model_of(nigeria.project.current))
    assert profile.history("infant_doses").points == ((2010, 0.405), (2020, 0.8))


def test_a_fitted_value_does_not_show_its_prior_as_if_it_were_in_use(nigeria):
    values = nigeria.inputs.values.table.values
    assert values.index(nigeria.row_of("spread_young"), VALUE).data() == "fitted"


def test_a_ready_birth_dose_says_that_its_benefit_comes_after_the_run(nigeria):
    nigeria.view("compare")
    click(next(v for v in nigeria.page.blocks.views if isinstance(v, ApplyView)).button)
    nigeria.settle()
    assert "Most of the benefit comes later" in nigeria.text("lead")
    nigeria.inputs.tabs.setCurrentWidget(nigeria.inputs.start)
    type_into(nigeria.inputs.start.fields["last_year"], "2101")
    assert "2100" in nigeria.inputs.start.fields["last_year"].error.text()
