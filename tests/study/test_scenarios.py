from dataclasses import replace

import pytest
from scipy.integrate import solve_ivp
from support import model_named, project_with

from hepgui.common.errors import InputError
from hepgui.figures.brief import brief
from hepgui.figures.findings import long_run_finding, scenario_finding
from hepgui.study import edits
from hepgui.study.comparison import compare, what_differs
from hepgui.study.fits import Fitted, add_fitted_scenario, can_become_baseline, fit_baseline
from hepgui.study.history import History
from hepgui.study.scenario import Intervention

NEWBORNS = Intervention("newborn_vaccination", 0.9, 2027, ramp=3)


def values(project, index):
    return project.setup(project.scenarios[index]).named_values


def test_an_alternative_stores_only_its_differences_and_follows_the_baseline():
    project = edits.set_value(project_with({"A": []}), "beta", 5)
    project = edits.set_value(project.focused(scenario=0), "nu", 0.2)
    assert project.scenarios[1].values == {"beta": 5}
    assert (values(project, 1)["nu"], values(project, 0)["beta"]) == (0.2, 3)
    assert what_differs(project, project.scenarios[1]) == [
        "Transmission rate (beta): 5 in place of 3"
    ]


def test_changing_the_baselines_model_loses_no_alternative():
    project = edits.set_value(project_with({"A": [NEWBORNS]}), "beta", 5).focused(scenario=0)
    before = project.setup(project.scenarios[1])
    moved = edits.choose_model(project, model_named("akbari2016"), "endemic").checked()
    assert moved.setup(moved.scenarios[1]) == before
    assert edits.choose_model(moved, model_named("khan2017"), "endemic") == project


def test_duplicate_reorder_and_delete_are_undoable():
    history = History(start := project_with({"A": [NEWBORNS], "B": []}))
    history.record(edits.add_scenario(history.project, "A", like=start.scenarios[1]))
    history.record(edits.move_scenario(history.project, -1))
    assert [s.name for s in history.project.scenarios] == ["Baseline", "A", "A 2", "B"]
    assert history.project.current.interventions == (NEWBORNS,)
    history.record(edits.delete_scenario(history.project))
    for _ in range(3):
        history.undo()
    assert history.project == start
    history.redo()
    assert len(history.project.scenarios) == 4


def test_twenty_scenarios_all_look_different():
    project = project_with({f"S{i}": [] for i in range(20)})
    assert len({(s.colour, s.dash) for s in project.scenarios}) == 21


@pytest.mark.parametrize(
    ("intervention", "message"),
    [
        (replace(NEWBORNS, level=1.2), "share"),
        (replace(NEWBORNS, end=2027), "end after"),
        (replace(NEWBORNS, target="magic"), "Unknown intervention"),
        (Intervention("nu", -1, 2030, is_lever=False), "negative"),
    ],
)
def test_impossible_interventions_are_refused(intervention, message):
    with pytest.raises(InputError, match=message):
        project_with({"A": [intervention]})


def test_averted_infections_match_equations_written_out_by_hand():
    def infections(treatment):
        def rates(t, x):
            s, e, i, c, r, _ = x
            u2 = treatment * min(max((t - 4) / 5, 0), 1) * (t < 24)
            nu, new = 0.0121, 10 * (i + 0.1 * c) * s
            return [
                nu - nu * 0.11 * c - nu * 0.1 * r - new - nu * s + 0.03 * r,
                new - (nu + 6) * e,
                6 * e - (nu + 4) * i,
                nu * 0.11 * c + 0.4 * i - (nu + 0.025 + u2) * c,
                nu * 0.1 * r + 3.6 * i + (0.025 + u2) * c - (nu + 0.03) * r,
                new + nu * 0.11 * c,
            ]

        start = [0.493, 0.0035, 0.0035, 0.007, 0.493, 0]
        return 1e6 * solve_ivp(rates, (0, 100), start, "DOP853", rtol=1e-12, atol=1e-14).y[-1, -1]

    treat = Intervention("treatment", 0.2, 2030, ramp=5, end=2050)
    comparison = compare(project_with({"Treat": [treat]}, "akbari2016", "default"))
    treated = comparison.outcomes[1]
    assert treated.total("new_infections") == pytest.approx(infections(0.2), rel=1e-7)
    averted = comparison.averted(treated, "new_infections")
    assert averted == pytest.approx(infections(0) - infections(0.2), rel=1e-5)
    assert treated.r0_after == treated.r0_before
    difference = comparison.difference(treated, "new_infections", cumulative=True)
    assert not difference[treated.time <= 4].any()
    assert difference[-1] == pytest.approx(-averted)


def test_different_models_share_outputs_but_avert_nothing():
    project = edits.choose_model(project_with({"Other": []}), model_named("akbari2016"), "endemic")
    comparison = compare(project)
    assert list(comparison.measures) == ["prevalence", "chronic", "new_infections"]
    assert comparison.averted(comparison.outcomes[1], "new_infections") is None
    assert "another model" in comparison.warnings[0]


def test_findings_say_when_a_scenario_does_harm_or_nothing():
    scenarios = {"Cut": [replace(NEWBORNS, level=0)], "Same": [], "More": [NEWBORNS]}
    comparison = compare(project_with(scenarios))
    cut, same, more = (scenario_finding(comparison, o) for o in comparison.outcomes[1:])
    assert ("adds about" in cut, "averts nothing" in same, "averts about" in more) == (True,) * 3
    assert long_run_finding(comparison) == "Kept up, “More” would in time end hepatitis B."


def test_a_run_that_goes_negative_gives_no_totals():
    project = edits.set_value(project_with({"Huge": []}, "khan2018", "default"), "N", 1e6)
    comparison = compare(project)
    assert comparison.outcomes[1].total("deaths") is None
    assert comparison.faults[0].startswith("Huge: ")


def test_an_own_model_stays_in_the_project_when_another_is_picked():
    project = edits.choose_model(project_with({}), model_named("sis"), "default")
    project = edits.choose_model(project, model_named("akbari2016"), "default")
    assert set(project.models) == {"sis", "akbari2016"}


def test_a_fit_averts_nothing_and_policies_build_on_it_once_it_is_the_baseline():
    project = project_with({"Plan": [Intervention("treatment", 0.05, 2030)]}).focused(scenario=0)
    fit = Fitted({"beta": 1.0}, {"beta": (0.9, 1.0, 1.1)}, ("Beta is loose.",))
    beside = add_fitted_scenario(project, fit)
    comparison = compare(beside)
    assert comparison.averted(comparison.outcomes[2], "new_infections") is None
    assert any("not a policy" in warning for warning in comparison.warnings)

    assert can_become_baseline(beside) and not can_become_baseline(beside.focused(scenario=1))
    based = fit_baseline(beside, fit).checked()
    assert [s.name for s in based.scenarios] == ["Baseline", "Plan"]
    assert based.setup(based.scenarios[1]).named_values["beta"] == 1.0
    comparison = compare(based)
    averted = comparison.averted(comparison.outcomes[1], "new_infections")
    assert 0 < averted < comparison.baseline.total("new_infections")
    assert "In the fit to your data: Beta is loose." in comparison.warnings
    assert any("Beta is loose." in getattr(block, "text", "") for block in brief(based)[:10])


def test_a_name_that_only_lists_the_interventions_follows_them():
    testing, jab = (
        Intervention("treatment", 0.1, 2030),
        Intervention("newborn_vaccination", 1, 2030),
    )
    both = edits.put_intervention(project_with({"Treatment": [testing]}), 1, jab)
    assert both.current.name == "Treatment + Newborn vaccination"
    assert edits.put_intervention(both, 0, None).current.name == "Newborn vaccination"
    assert edits.put_intervention(project_with({"Mine": [testing]}), 1, jab).current.name == "Mine"
