from dataclasses import replace

import numpy as np
import pytest

from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled, observed_by
from hepgui.country.calibration import calibrate
from hepgui.country.definition import Action, country_model, with_actions
from hepgui.country.economics import economics_of_draws
from hepgui.country.form import example_profile
from hepgui.country.profile import Survey, Target, with_target, without_target
from hepgui.country.projection import continued, past_key, past_of, project
from hepgui.country.schedule import starting_values
from hepgui.country.scorecard import scorecard_of_draws
from hepgui.country.uncertainty import draws, interval, project_draws
from hepgui.country.values import INDEX
from hepgui.model.setup import Setup


def test_the_projection_passes_through_the_figures(fit, baseline):
    outputs = project(fit, baseline, 2026).outputs
    assert fit.verdict == "good"
    assert outputs["prevalence"][72] == pytest.approx(0.049, rel=0.1)
    assert outputs["deaths"][72] == pytest.approx(18583, rel=0.25)
    shown = [outputs["prevalence"][72], outputs["prevalence_under_5"][65], outputs["deaths"][72]]
    assert [f.modelled for f in fit.fits] == pytest.approx(shown)


def test_surveys_of_a_known_epidemic_recover_its_future(fit, profile, baseline):
    truth = project(fit, baseline.with_values({"spread_young": 0.075, "progression": 1.5}), 2026)
    surveys = tuple(
        Survey(year, *ages, truth.prevalence(*ages)[year - 1950])
        for year in (1995, 2018)
        for ages in ((0, 4), (5, 14), (15, 49), (50, 100))
    )
    deaths = Target("deaths", 2020, truth.outputs["deaths"][70])
    found = calibrate(replace(profile, targets=(deaths,), surveys=surveys), baseline)
    for name in ("prevalence", "deaths"):
        assert project(found, baseline, 2026).outputs[name][100] == pytest.approx(
            truth.outputs[name][100], rel=0.05
        )


def test_only_values_that_act_on_the_past_calibrate_again(fit, profile, baseline):
    edits = {"birth_dose": 0.9, "cost_test": 1, "past_vaccination": 0, "discount_rate": 0.1}
    assert calibrate(profile, baseline.with_values(edits)) is calibrate(profile, baseline)
    held = calibrate(profile, baseline.with_values({"progression": 3.0}))
    assert held.held == ("progression",) and held.fitted["progression"] == 3.0
    assert held.verdict == "poor" and "deaths" in " ".join(held.warnings)


def test_figures_that_cannot_both_be_true_are_called_a_poor_fit(profile, baseline):
    found = calibrate(
        with_target(profile, Target("under_five", 2015, 0.3, "", 0.28, 0.32)), baseline
    )
    assert found.verdict == "poor" and "Poor fit for prevalence" in found.warnings[0]
    for name, value in found.fitted.items():
        low, high = baseline.model.parameters[name].usual
        assert low * 0.999 <= value <= high * 1.001


def test_the_count_wins_over_a_prevalence_that_conflicts(profile, baseline):
    found = calibrate(with_target(profile, Target("carriers", 2022, 9e6)), baseline)
    assert project(found, baseline, 2026).outputs["chronic"][72] == pytest.approx(9e6, rel=0.1)
    assert any("The count is used" in warning for warning in found.warnings)


def test_a_profile_without_prevalence_asks_for_it(profile, baseline):
    with pytest.raises(InputError, match="Philippines still needs prevalence at all ages"):
        calibrate(without_target(profile, "prevalence"), baseline)


@pytest.fixture(scope="module")
def setups(baseline):
    return baseline, with_actions(baseline, (Action("birth_dose", 0.9, 2035),), 2026), baseline


@pytest.fixture(scope="module")
def ensemble(fit, setups):
    return project_draws(fit, setups, 2026, 60, 1, ages=[(0, 4)])


def test_draws_match_the_figures_within_their_errors_and_fan_out(ensemble):
    outputs = ensemble.outputs[0]
    assert ensemble.count + ensemble.failed == 60 and ensemble.failed <= 2
    for name, figure, error in (("prevalence", 0.049, 0.04), ("deaths", 18583, 0.1)):
        misses = np.log(outputs[name][:, 72] / figure)
        assert abs(misses.mean()) < error / 2 and misses.std() == pytest.approx(error, rel=0.3)
    assert np.log(outputs["prevalence"][:, 130]).std() > 0.08
    assert ensemble.prevalence[0][0, 4] == pytest.approx(outputs["prevalence_under_5"])


def test_draws_cover_the_unfitted_ranges(fit):
    low, middle, high = interval(0.288 * draws(fit, 60, 1).factors[:, INDEX["weight_cancer"]])
    assert (low, middle, high) == pytest.approx((0.193, 0.288, 0.399), rel=0.08)


def test_draws_are_paired_and_agree_with_full_steps(fit, setups, ensemble):
    base, better, same = (outputs["new_infections"] for outputs in ensemble.outputs)
    assert (base == same).all() and (base[:, :85] == better[:, :85]).all()
    assert (better[:, 86:] < base[:, 86:]).all()
    for draw in range(5):
        values = draws(fit, 60, 1).applied(draw, starting_values(fit, setups[1]))
        past = past_of(fit.setting, past_key(values), fit.setting.step_at(2026))
        exact = continued(past, setups[1], values, 2026)
        assert ensemble.running[1]["deaths"][draw, -1] == pytest.approx(exact.total("deaths"), 0.01)


def test_summaries_of_draws(ensemble):
    scores = {score.goal.key: score for score in scorecard_of_draws(ensemble.indicators[1])}
    assert scores["birth_dose"].year_met == (2035, 2035, 2035)
    assert scores["birth_dose"].chance_on_time == 0 and None not in scores["birth_dose"].year_met
    assert scores["diagnosed"].year_met == (None, None, None)
    _, better, same = economics_of_draws(ensemble, 2100)
    assert same.cost_per_daly is None and better.cost_per_daly[0] < better.cost_per_daly[2]
    worthwhile = better.cost_per_daly[1] * better.dalys_averted > better.extra_cost
    assert worthwhile.mean() == pytest.approx(0.5, abs=0.02)


def test_a_seed_repeats_and_long_work_can_be_cancelled(fit):
    first, again, other = (draws.__wrapped__(fit, 4, seed).factors for seed in (5, 5, 6))
    assert (first == again).all() and (first != other).any()

    def cancel(_):
        raise Cancelled

    with observed_by(cancel), pytest.raises(Cancelled):
        draws(fit, 2000, 9)


def test_draws_far_from_the_best_fit_are_fitted_too():
    """In Nigeria a tenth of them start 30 or more standard errors too low."""
    profile = example_profile("NGA")
    assert draws(calibrate(profile, Setup.of(country_model(profile))), 200, 0).failed == 0
