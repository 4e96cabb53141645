from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hepgui.common.errors import InputError
from hepgui.country.definition import Action, with_actions
from hepgui.country.economics import economics, frontier
from hepgui.country.projection import project
from hepgui.country.solvers import best_mix, cheapest_mix

LEVELS = {
    "birth_dose": (0.7, 0.99),
    "infant_doses": (0.99,),
    "antenatal": (0.9,),
    "treatment": (0.8,),
}


def test_a_frontier_worked_by_hand():
    standings = frontier([0, 100, 150, 120, 400], [50, 45, 30, 46, 25])
    assert [s.status for s in standings] == [
        "frontier",
        "extended",
        "frontier",
        "dominated",
        "frontier",
    ]
    assert [(s.step_cost, s.previous) for s in standings[::2]] == [(None, None), (7.5, 0), (50, 2)]


@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=8))
def test_the_frontier_agrees_with_the_definitions_of_dominance(points):
    for (cost, lost), standing in zip(points, frontier(*zip(*points, strict=True)), strict=True):
        beaten = any(c <= cost and d <= lost and (c, d) != (cost, lost) for c, d in points)
        blended = any(
            c1 < cost < c2 and d1 * (c2 - cost) + d2 * (cost - c1) < lost * (c2 - c1)
            for (c1, d1), (c2, d2) in combinations(sorted(points), 2)
        )
        assert standing.status == ("dominated" if beaten else "extended" if blended else "frontier")


def test_a_price_per_daly_is_given_only_where_money_buys_health(fit, baseline):
    edits = ({}, {"birth_dose": 0.9}, {"birth_dose": 0.9, "cost_birth_dose": 0}, {"cost_test": 9})
    edits += ({"birth_dose": 0, "cost_birth_dose": 0, "cost_hospital": 0},)
    cases = [project(fit, baseline.with_values({"discount_rate": 0} | e), 2026) for e in edits]
    found = economics(cases, 2090)
    assert [a.verdict for a in found] == ["same", "buys", "saves", "worse", "cuts"]
    assert [a.standing.status == "excluded" for a in found] == [False] * 4 + [True]
    gap = {n: (cases[1].outputs[n] - cases[0].outputs[n])[76:141].sum() for n in ("cost", "dalys")}
    assert [a.cost_per_daly for a in found] == [
        None,
        pytest.approx(-gap["cost"] / gap["dalys"]),
        None,
        None,
        None,
    ]
    with pytest.raises(InputError, match="same discount rate"):
        economics([cases[0], project(fit, baseline, 2026)], 2090)


@pytest.fixture(scope="module")
def every_mix(fit, baseline):
    """Run to 2100 one by one, without the solvers."""
    mixes = {}
    for levels in product(*((None, *offered) for offered in LEVELS.values())):
        actions = tuple(Action(n, v, 2026, 3.0) for n, v in zip(LEVELS, levels, strict=True) if v)
        mixes[actions] = project(fit, with_actions(baseline, actions, 2026), 2026)
    return mixes


@pytest.mark.parametrize("year", [2036, 2040, 2046])
def test_the_cheapest_mix_is_that_of_brute_force(fit, baseline, every_mix, year):
    meeting = [
        a for a, p in every_mix.items() if p.prevalence(0, 5)[year - 1950 : 101].max() <= 1e-3
    ]
    assert 0 < len(meeting) < len(every_mix)
    found = cheapest_mix(fit, baseline, 2026, "child_prevalence", year, levels=LEVELS)
    assert found.found and found.year_met <= year and found.value <= 1e-3
    assert found.mix.actions == min(meeting, key=lambda a: every_mix[a].total("cost", 2050, True))


def test_a_target_out_of_reach_is_said_to_be(fit, baseline):
    found = cheapest_mix(fit, baseline, 2026, "deaths", 2030, levels=LEVELS)
    assert not found.found and found.value < 0.65
    assert "treatment" in [action.lever for action in found.mix.actions]


@pytest.mark.parametrize("budget", [0, 2e6, 5e6, 1e9])
def test_the_best_mix_is_that_of_brute_force(fit, baseline, every_mix, budget):
    spent = {
        a: (p.total("cost", 2050) - every_mix[()].total("cost", 2050)) / 25
        for a, p in every_mix.items()
    }
    affordable = [a for a in every_mix if spent[a] <= budget]
    found = best_mix(fit, baseline, 2026, budget, levels=LEVELS)
    assert found.mix.actions == min(
        affordable, key=lambda a: every_mix[a].total("dalys", 2050, True)
    )
    assert found.mix.mean_budget == pytest.approx(spent[found.mix.actions])
    assert "leaves out most of its benefit" in found.warnings[0]


def test_a_solver_never_undercuts_a_later_plan_of_the_baseline(fit, baseline):
    planned = with_actions(baseline, (Action("birth_dose", 0.95, 2026, 10),), 2026)
    found = best_mix(fit, planned, 2026, 1e9, levels={"birth_dose": (0.9,)})
    assert found.tried == 1
