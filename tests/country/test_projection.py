from dataclasses import replace

import numpy as np
import pytest

from hepgui.common.errors import InputError
from hepgui.country.definition import Action, ready_scenarios, with_actions
from hepgui.country.projection import FLOWS, project
from hepgui.country.scorecard import goal, scorecard, year_met
from hepgui.country.values import INDEX, NAMES, regional_values
from hepgui.model.setup import Change
from hepgui.study.scenario import Intervention

NOW = 2026 - 1950


def pulled(fit, baseline, *actions, **options):
    return project(fit, with_actions(baseline, actions, 2026), 2026, **options)


def ready(fit, baseline, key, **options):
    scenario = next(s for s in ready_scenarios(fit.profile, 2026) if s.key == key)
    return pulled(fit, baseline.with_values(scenario.values), *scenario.actions, **options)


@pytest.mark.parametrize("region", ["", "AFR", "EUR"])
def test_every_value_is_described_possible_and_sourced_or_assumed(region):
    for value in regional_values(region).values():
        q = value.quantity
        assert len(q.label) <= 26 and q.help and q.unit and (q.source or q.origin == "assumed")
        assert q.minimum <= q.usual[0] <= q.value <= q.usual[1] <= q.maximum, q.name
        assert not value.uncertain or value.uncertain[0] <= q.value <= value.uncertain[1]


def test_every_value_changes_some_result(fit, baseline):
    busy = baseline.with_values(dict.fromkeys(NAMES[:7], 0.5) | dict.fromkeys(NAMES[7:10], 1))

    def results(setup):
        p = project(fit, setup, 2026, 2030)
        return [p.total(name, 2030, discounted=True) for name in FLOWS]

    before = results(busy)
    for name, value in busy.named_values.items():
        other = {"from": value + 1, "to": value - 1}.get(name.rpartition("_")[2], 0.9 * value)
        assert results(busy.with_values({name: other})) != before, name


@pytest.mark.parametrize("key", ["status_quo", "who_targets", "no_vaccination"])
def test_halving_the_step_moves_headline_results_by_under_one_percent(fit, baseline, key):
    usual, finer = (ready(fit, baseline, key, per_year=n) for n in (4, 8))
    for name in ("prevalence", "prevalence_under_5", "chronic", "deaths", "new_infections"):
        assert usual.outputs[name][[80, 100]] == pytest.approx(finer.outputs[name][[80, 100]], 0.01)
    for name in FLOWS:
        assert usual.total(name) == pytest.approx(finer.total(name), rel=0.01)


def test_no_lever_acts_before_it_starts_and_more_coverage_is_never_worse(fit, baseline):
    base = project(fit, baseline, 2026)
    for lever in baseline.model.levers:
        previous = base
        for level in (0.9, 0.95, 1.0):
            result = pulled(fit, baseline, Action(lever, level, 2035, 2))
            for name in ("prevalence", "deaths", "new_infections"):
                assert (result.outputs[name][:85] == base.outputs[name][:85]).all()
            for name in ("deaths", "dalys", "new_infections"):
                assert result.total(name) < previous.total(name), (lever, level, name)
            previous = result


def test_edited_coverage_and_costs_leave_the_past_alone(fit, baseline):
    base = project(fit, baseline, 2026)
    edited = project(fit, baseline.with_values({"birth_dose": 0.1, "cost_hospital": 1}), 2026)
    assert (edited.outputs["chronic"][:NOW] == base.outputs["chronic"][:NOW]).all()
    assert edited.coverage["birth_dose"][NOW - 1 : NOW + 1] == pytest.approx([0.53, 0.1])


def test_the_first_year_does_not_change_the_status_quo(fit, baseline):
    early, late = (project(fit, baseline, year) for year in (1950, 2040))
    assert early.outputs["deaths"] == pytest.approx(late.outputs["deaths"], rel=1e-12)


def test_no_vaccination_ever_parts_from_history_when_vaccination_began(fit, baseline):
    never, base = (
        ready(fit, baseline, k).outputs["chronic"] for k in ("no_vaccination", "status_quo")
    )
    assert (never[:45] == base[:45]).all() and (never[47:] > base[47:]).all()


def test_the_schedule_is_what_the_shared_interventions_say(fit, baseline):
    actions = (Action("antenatal", 0.8, 2027, 4), Action("antenatal", 0.2, 2029.5, 1, 2040))
    changes = [c for a in actions for c in Intervention(*a).changes(baseline.model, 2026)]
    setup = baseline.with_changes(changes)
    assert setup == with_actions(baseline, actions, 2026)
    found = project(fit, setup, 2026).schedule[4 * NOW :, INDEX["antivirals"]]
    expected = [setup.values_at((step + 0.5) / 4)[INDEX["antivirals"]] for step in range(300)]
    assert found == pytest.approx(expected)


def test_natural_history_can_change_on_a_date(fit, baseline):
    setup = baseline.with_changes([Change(INDEX["progression"], 10, 0.0, 0.0)])
    cirrhosis = project(fit, setup, 2026).outputs["cirrhosis"]
    assert cirrhosis[NOW + 9] > 0 == cirrhosis[NOW + 10]


def test_a_campaign_shorter_than_a_step_is_not_missed(fit, baseline):
    result = pulled(fit, baseline, Action("birth_dose", 1.0, 2030.01, 0, 2030.11))
    assert result.coverage["birth_dose"][80] == pytest.approx(0.53 + 0.1 * 0.47)


@pytest.mark.parametrize("start", [2030, 2030.2])
def test_a_short_catch_up_campaign_reaches_its_whole_level(fit, baseline, start):
    short = pulled(fit, baseline, Action("catch_up_adults", 0.9, start, 0, start + 0.1))
    full = pulled(fit, baseline, Action("catch_up_adults", 0.9, 2030, 0, 2030.25))
    assert short.costs["catch_up"].sum() == pytest.approx(full.costs["catch_up"].sum(), rel=0.01)


def test_parts_add_up_and_costs_are_counts_times_prices(fit, baseline):
    p = ready(fit, baseline, "who_targets")
    assert sum(p.routes.values()) == pytest.approx(p.outputs["new_infections"])
    assert p.prevalence(0, 100) == pytest.approx(p.outputs["prevalence"])
    assert p.prevalence(0, 4) == pytest.approx(p.outputs["prevalence_under_5"])
    assert p.total("deaths", 2050) == pytest.approx(p.outputs["deaths"][NOW:101].sum())
    assert p.costs["birth_dose"][90] == pytest.approx(
        1000 * fit.profile.annual.rows[90][1] * 0.9 * 3.84
    )
    assert p.costs["treatment"][90] == pytest.approx(p.stocks["treated"][90] * (36.35 + 43), 0.01)
    assert [p.coverage[n][80] for n in ("diagnosed", "treated")] == pytest.approx([0.9, 0.8])
    by_year = p.outputs["cost"][NOW:] @ 1.03 ** -(np.arange(75) + 0.5)
    assert p.total("cost", discounted=True) == pytest.approx(by_year, rel=0.001)


def test_screening_tests_the_share_of_everyone_that_it_adds_to_the_diagnosed(fit, baseline):
    p = pulled(fit, baseline, Action("testing", 0.6117, 2026, 0, 2026.25))
    assert p.costs["testing"][NOW] == pytest.approx(0.5 * p.population[NOW] * 4.71, rel=0.02)
    assert p.coverage["diagnosed"][NOW + 3] > 0.55  # a diagnosis lasts


def test_a_target_counts_as_met_only_once_it_stays_met(fit, baseline):
    values = np.zeros(151)
    values[70:75] = values[90:] = 0.9
    assert year_met(goal("birth_dose"), values) == 2040
    assert year_met(goal("birth_dose"), values[:85]) is None
    p = ready(fit, baseline, "who_targets")
    scores = {score.goal.key: score for score in scorecard(p)}
    assert {scores[key].year_met for key in NAMES[:6]} == {2030}
    assert scores["deaths"].value == pytest.approx(
        1 - p.outputs["deaths"][80] / p.outputs["deaths"][65]
    )
    child, year = p.prevalence(0, 5), scores["child_prevalence"].year_met - 1950
    assert child[year - 1] > 0.001 >= child[year:].max()


def test_a_scale_up_never_lowers_coverage(profile):
    high = replace(profile.coverage[0], points=((2020, 0.97),))
    scenario = ready_scenarios(replace(profile, coverage=(high,)), 2026)[2]
    assert [a.lever for a in scenario.actions] == [
        "birth_dose",
        "antenatal",
        "testing",
        "treatment",
    ]


def test_every_value_runs_at_its_limits_and_impossible_cases_are_refused(fit, baseline):
    for name, q in baseline.model.parameters.items():
        for value in () if name.endswith(("_from", "_to")) else (q.minimum, q.maximum):
            p = project(fit, baseline.with_values({name: value}), 2026, per_year=2)
            assert all((values >= 0).all() for values in p.outputs.values()), name
    with pytest.raises(InputError, match="the younger first"):
        project(fit, baseline.with_values({"adults_from": 60}), 2026)
    with pytest.raises(InputError, match="1950 to 2100"):
        project(fit, baseline, 0)
