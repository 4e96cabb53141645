"""Fits are checked against closed forms and against scipy's own likelihoods."""

import numpy as np
import pytest
from scipy import optimize, stats
from support import case, small_model

from hepgui.analysis.fitting.differences import DifferencePredictor
from hepgui.analysis.fitting.draws import joint_draws
from hepgui.analysis.fitting.fit import fit
from hepgui.analysis.fitting.prediction import TIGHT, Predictor
from hepgui.analysis.fitting.problem import Problem, Target, Unknown
from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled, observed_by
from hepgui.model.setup import Change, Setup
from hepgui.solve.run import run

TIMES = np.arange(12.0)
LINE = Setup.of(small_model({"X": 5.0}, {"a": 1.0}, (None, "X", "a")))
DECAY = Setup.of(small_model({"X": 400.0}, {"k": 0.5}, ("X", None, "k * X")))


def fitted(setup, values, *free, times=TIMES, observes="X", **options):
    target = Target("data", observes, tuple(times), tuple(map(float, values)), **options)
    unknowns = tuple(Unknown(name) if isinstance(name, str) else name for name in free)
    return fit(Problem(setup, (target,), unknowns))


def noisy_line():
    return 20 + 3 * TIMES + np.random.default_rng(1).normal(size=12)


def test_a_straight_line_gets_the_intervals_of_linear_regression():
    result, line = fitted(LINE, noisy_line(), "a", "X"), stats.linregress(TIMES, noisy_line())
    for name, value, error in (
        ("a", line.slope, line.stderr),
        ("X", line.intercept, line.intercept_stderr),
    ):
        found, half = result.estimates[name], stats.t.ppf(0.975, 10) * error
        assert found.value == pytest.approx(value, abs=1e-3 * half)
        assert (found.low, found.high) == pytest.approx(
            (value - half, value + half), abs=half / 200
        )
    assert not result.warnings


def test_draws_keep_the_spread_and_correlation_of_the_estimates():
    draws = joint_draws(fitted(LINE, noisy_line(), "a", "X"))
    exact = -TIMES.mean() / np.sqrt((TIMES**2).mean())
    assert np.corrcoef(draws["a"], draws["X"])[0, 1] == pytest.approx(exact, abs=0.06)
    error = stats.linregress(TIMES, noisy_line()).stderr * stats.t.std(10)
    assert np.std(draws["a"]) == pytest.approx(error, rel=0.15)


@pytest.mark.parametrize("kind", ["poisson", "negative-binomial", "binomial"])
def test_count_likelihoods_agree_with_scipys(kind):
    random, mean = np.random.default_rng(2), 400 * np.exp(-0.55 * TIMES)
    counts = random.negative_binomial(5, 5 / (5 + mean)) if "-" in kind else random.poisson(mean)
    counts[-1] = 0
    if kind == "binomial":
        shares = DECAY.with_initial({"X": 0.4})
        result = fitted(shares, counts / 1000, "k", likelihood=kind, tested=(1000,) * 12)
    else:
        result = fitted(DECAY, counts, "k", likelihood=kind)

    def deviance(k):
        mean = 400 * np.exp(-k * TIMES)
        if kind == "negative-binomial":
            size = 1 / result.spreads[0]
            return -2 * stats.nbinom.logpmf(counts, size, size / (size + mean)).sum()
        law = stats.poisson(mean) if kind == "poisson" else stats.binom(1000, mean / 1000)
        return -2 * law.logpmf(counts).sum()

    best, found = optimize.minimize_scalar(deviance, (0.4, 0.6)), result.estimates["k"]
    rise = stats.t.ppf(0.975, 11) ** 2 if "-" in kind else stats.chi2.ppf(0.95, 1)
    assert found.value == pytest.approx(best.x, rel=1e-4)
    assert [deviance(found.low), deviance(found.high)] == pytest.approx(
        [best.fun + rise] * 2, abs=0.01
    )


def test_slopes_match_differences_of_runs_through_a_ramp_and_a_step():
    order = list(case("akbari2016").model.parameters)
    changes = [Change(order.index("rho"), 2, 0.5, 0, 3), Change(order.index("u2"), 6, 0, 0.2)]
    setup = case("akbari2016", u2=0.05).with_changes(changes)
    target = Target("", "new_infections", tuple(TIMES), tuple(TIMES))
    problem = Problem(setup, (target,), tuple(map(Unknown, ("rho", "u2", "C"))), balance="S")
    point = np.array([10, 0.05, 0.007])
    _, slopes = Predictor(problem)(point, point, TIGHT)
    for index, name in enumerate(problem.names):
        up, down = (
            run(problem.with_estimates({name: point[index] * f}), TIMES).outputs["new_infections"]
            for f in (1.001, 0.999)
        )
        assert slopes[:, index] == pytest.approx((up - down) / 0.002, rel=1e-4, abs=1e-7)


def test_predictions_by_ordinary_runs_have_the_closed_forms_slopes():
    target = Target("", "X", tuple(TIMES), tuple(TIMES), factor=2)
    predict = DifferencePredictor(Problem(DECAY, (target,), (Unknown("k"),)))
    values, slopes = predict(np.array([0.3]), np.ones(1), TIGHT)
    assert values == pytest.approx(800 * np.exp(-0.3 * TIMES))
    assert slopes[:, 0] == pytest.approx(-TIMES * values, rel=1e-3)


def test_four_parameters_are_recovered_from_a_poor_guess():
    truth, times = case("akbari2016"), np.arange(31.0)
    states, names = run(truth, times).states, ("rho", "lambda3", "p3", "lambda4")
    targets = tuple(Target(n, n, tuple(times), tuple(states[n])) for n in "SIC")
    guess = truth.with_values({"rho": 1, "lambda3": 0.2, "p3": 0.5, "lambda4": 0.003})
    result = fit(Problem(guess, targets, tuple(map(Unknown, names))))
    for name, found in result.estimates.items():
        assert found.low < truth.named_values[name] < found.high < found.low * 1.001
    assert not result.warnings


@pytest.mark.parametrize("noise", [0, 3])
def test_values_that_act_only_as_a_product_are_reported_as_not_pinned_down(noise):
    setup = Setup.of(small_model({"X": 400.0}, {"a": 1.0, "b": 0.5}, ("X", None, "a * b * X")))
    values = 400 * np.exp(-0.3 * TIMES) + noise * np.random.default_rng(0).normal(size=12)
    result = fitted(setup, values, "a", "b")
    assert [(e.high, e.pinned) for e in result.estimates.values()] == [(None, False)] * 2
    assert sum("cannot pin down" in warning for warning in result.warnings) == 2
    if noise:
        draws = joint_draws(result)
        assert np.multiply(draws["a"], draws["b"]) == pytest.approx(0.3, rel=0.05)
        assert max(draws["a"]) > 100 * min(draws["a"])


def test_a_bound_holds_and_is_reported():
    result = fitted(LINE, noisy_line(), Unknown("a", 0, 2.9), "X")
    assert (result.estimates["a"].value, result.estimates["a"].high) == (2.9, None)
    assert "on its bound" in " ".join(result.warnings)
    assert max(joint_draws(result)["a"]) <= 2.9


def test_a_model_of_the_wrong_shape_is_called_poor():
    assert fitted(LINE, 5 + TIMES**2, "a", "X").poor
    assert fitted(
        DECAY, [400, 90, 300, 20, 200, 5], "k", times=TIMES[:6], likelihood="poisson"
    ).poor


def test_without_spare_observations_there_are_no_intervals():
    result = fitted(DECAY, [200], "k", times=[1.0])
    found = result.estimates["k"]
    assert (found.value, found.low, found.high) == (pytest.approx(np.log(2), rel=1e-3), None, None)
    assert "too few" in result.warnings[0]


def test_a_fit_reports_progress_and_can_be_cancelled():
    def observer(done):
        if done and done > 0.3:
            raise Cancelled

    with observed_by(observer), pytest.raises(Cancelled):
        fitted(LINE, noisy_line(), "a")


def test_impossible_requests_are_refused():
    with pytest.raises(InputError, match="no room"):
        fitted(LINE, TIMES, Unknown("a", 2, 1))
    with pytest.raises(InputError, match="number of people tested"):
        fitted(LINE, TIMES / 20, "a", likelihood="binomial")
    with pytest.raises(InputError, match="not counts"):
        fitted(LINE, TIMES / 20, "a", likelihood="poisson")
