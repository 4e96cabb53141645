import pytest
from support import project_with

from hepgui.common.errors import InputError
from hepgui.files.tables.series import time_series
from hepgui.files.tables.table import read_table
from hepgui.study import imports
from hepgui.study.schedules import from_year


@pytest.mark.parametrize(
    ("lever", "name", "value"),
    [
        ("newborn_vaccination", "xi", lambda _, c: 1 - c),
        ("safer_contacts", "beta", lambda b, c: b * (1 - c)),
    ],
)
def test_a_lever_follows_a_coverage_series_without_compounding(lever, name, value):
    project = project_with({})
    series = time_series(read_table("year,c\n2024,20%\n2028,60%\n2030,40%\n2031,40%"), "c")
    chain = imports.coverage_interventions(project, lever, series, series.values)
    project = imports.add_coverage(project, "Plan", chain).checked()
    setup = project.setup(project.current)
    index = list(setup.model.parameters).index(name)
    for time, coverage in ((0, 0.4), (2, 0.6), (3, 0.5), (30, 0.4)):
        assert setup.values_at(time)[index] == pytest.approx(value(setup.values[index], coverage))


def test_levels_can_be_cut_off_at_a_year():
    knots = [(2020, 0.25), (2024, 0.75)]
    assert from_year(knots, 2022) == [(2022, 0.5), (2024, 0.75)]
    assert from_year(knots, 2030) == [(2030, 0.75)]
    assert from_year(knots, 2000) == knots


def test_a_parameter_set_goes_by_name_or_label_down_or_across():
    model = project_with({}, "akbari2016").models["akbari2016"]
    down = read_table("RHO;7,5\nInfection at birth;20%\nC;0,01")
    across = read_table("rho,p1,C\n7.5,0.2,0.01")
    wanted = {"rho": 7.5, "p1": 0.2, "C": 0.01}
    assert imports.parameter_set(model, down, 0, 1) == wanted
    assert imports.parameter_set(model, across, None, 0) == wanted
    for row, cause in (
        ("rhoo,1", "did you mean rho"),
        ("p1,2", "above 1"),
        ("rho,5%", "no % sign"),
    ):
        with pytest.raises(InputError, match=f"B2.*{cause}"):
            imports.parameter_set(model, read_table(f"name,value\n{row}"), 0, 1)
