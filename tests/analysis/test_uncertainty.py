from dataclasses import replace

import numpy as np
import pytest
from SALib.analyze import sobol as salib
from scipy import stats
from support import case, project_with

from hepgui.analysis.uncertainty.bands import bands
from hepgui.analysis.uncertainty.global_sensitivity import prcc, sobol, sobol_runs
from hepgui.analysis.uncertainty.quantiles import Quantiles, order_statistics
from hepgui.analysis.uncertainty.sampling import Design, Uncertain, quantile
from hepgui.common.distribution import LEVELS, Distribution
from hepgui.common.errors import InputError
from hepgui.study import edits
from hepgui.study.comparison import compare
from hepgui.study.project_file import load_project, save_project
from hepgui.study.ranges import ranges
from hepgui.study.scenario import Intervention
from hepgui.study.spread import uncertain

UNIT = np.array(LEVELS)


def test_distributions_match_scipy_or_their_stated_ends():
    for kind, other in {
        "uniform": stats.uniform(0.1, 0.4),
        "log-uniform": stats.loguniform(0.1, 0.5),
        "triangular": stats.triang(0.25, 0.1, 0.4),
    }.items():
        assert quantile(Distribution(kind, 0.1, 0.5), 0.2, UNIT) == pytest.approx(other.ppf(UNIT))
    for kind, other in {
        "beta": stats.beta(2, 30),
        "log-normal": stats.lognorm(0.7, scale=3),
    }.items():
        ends = Distribution(kind, *other.ppf([0.025, 0.975]))
        assert quantile(ends, 0, UNIT) == pytest.approx(other.ppf(UNIT))


@pytest.mark.parametrize("sampler", ["sobol", "latin"])
def test_bands_match_the_closed_form_and_are_reproducible(sampler):
    beta = Uncertain(case("sis"), ((0, Distribution("uniform", 0.4, 0.9)),))
    first, again, other = (
        bands(beta, Design(2000, sampler, seed), np.array([100.0]), ["I"]).series["I"][:, 0]
        for seed in (1, 1, 2)
    )
    assert first == pytest.approx(1 - 0.12 / (0.4 + 0.5 * UNIT), abs=5e-4)
    assert (first == again).all()
    assert (first != other).any()


def test_quantiles_over_many_chunks_are_within_a_thousandth_in_rank():
    random = np.random.default_rng(0)
    values = np.array([random.lognormal(0, 2, 60_000), np.full(60_000, 3.0)])
    streamed = Quantiles((2,))
    for chunk in np.split(values, 12, axis=1):
        streamed.add(chunk.copy(), more_follow=True)
    assert (values[0, :, None] < streamed.result()[:, 0]).mean(axis=0) == pytest.approx(
        UNIT, abs=1e-3
    )
    assert (streamed.result()[:, 1] == 3).all()


def test_impossible_draws_are_counted_and_named():
    share = Uncertain(case("akbari2016"), ((7, Distribution("log-normal", 0.1, 1)),))
    found = bands(share, Design(1024), np.array([1.0]), ["C"])
    assert sum(found.failures.values()) in (25, 26)
    assert "impossible value" in found.warning


def ishigami(unit):
    x = (2 * unit - 1) * np.pi
    return np.sin(x[0]) + 7 * np.sin(x[1]) ** 2 + 0.1 * x[2] ** 4 * np.sin(x[0])


def test_sobol_indices_match_ishigamis_exact_ones_and_salib():
    runs = sobol_runs(ishigami, 3, [0, 1, 2], Design(8192))
    parts = (1 + 0.1 * np.pi**4 / 5) ** 2 / 2, 49 / 8, 0.01 * np.pi**8 * (1 / 18 - 1 / 50)
    v1, v2, v13 = np.array(parts) / sum(parts)
    problem = {"num_vars": 3, "names": list("abc"), "bounds": [[0, 1]] * 3}
    theirs = salib.analyze(
        problem, runs[[0, 2, 3, 4, 1]].T.ravel(), calc_second_order=False, seed=1
    )
    exact = {"S1": [v1, v2, 0], "ST": [v1 + v13, v2, v13]}
    for ours, key in zip(sobol(runs), exact, strict=True):
        assert ours.value == pytest.approx(exact[key], abs=0.01)
        assert ((ours.low < exact[key]) & (exact[key] < ours.high)).all()
        assert ours.value == pytest.approx(theirs[key], abs=1e-3)
        assert (ours.high - ours.low) / 2 == pytest.approx(theirs[f"{key}_conf"], rel=0.35)


def test_prcc_matches_the_correlation_of_rank_residuals():
    x = np.random.default_rng(0).random((3, 400))
    y = np.exp(3 * x[0]) - 5 * x[1] + np.random.default_rng(1).normal(size=400)
    ranks, found = stats.rankdata([*x, y], axis=1), prcc(x, y)
    for i in range(3):
        others = np.column_stack([np.ones(400), *np.delete(ranks[:3], i, axis=0)])
        left = [r - others @ np.linalg.lstsq(others, r)[0] for r in (ranks[i], ranks[3])]
        assert found.value[i] == pytest.approx(np.corrcoef(left)[0, 1], abs=1e-8)
    assert found.low[2] < 0 < found.high[2]


def test_numbers_averted_come_from_paired_draws():
    scenarios = {"Same": [], "A little": [Intervention("treatment", 0.001, 2030)]}
    comparison = compare(project_with(scenarios), with_bands=True)
    same, little = (comparison.averted_range(o, "deaths") for o in comparison.outcomes[1:])
    total = comparison.range_of(comparison.baseline, "total:deaths", 60)
    assert not same.any()
    assert 0 < little[0] < comparison.averted(comparison.outcomes[2], "deaths") < little[-1]
    assert np.ptp(little) < 0.1 * np.ptp(total)


def test_ranges_are_assumed_inherited_scaled_checked_and_saved(tmp_path):
    project = edits.set_range(
        project_with({"A": []}).focused(scenario=0), "beta", Distribution("uniform", 2, 4)
    )
    project = edits.set_value(project.focused(scenario=1), "beta", 6)
    project = edits.change_scenario(
        replace(project, seed=5), draws={"nu": (0.1, 0.2), "B": (0.03, 0.05)}
    )
    found = {r.quantity.name: r for r in ranges(project, project.current)}
    assert found["beta"].distribution == Distribution("uniform", 4, 8)
    assert (found["xi"].origin, found["xi"].distribution.high) == ("assumed", 0.76)
    drawn = uncertain(project, project.current)
    inputs = drawn.inputs(next(Design(64).chunks(drawn.dimensions, 64)))
    assert set(zip(inputs[9], inputs[20], strict=True)) == {(0.1, 0.03), (0.2, 0.05)}
    assert inputs[17:].sum(axis=0) == pytest.approx(1)
    save_project(project, tmp_path / "p.hepgui")
    assert load_project(tmp_path / "p.hepgui") == project
    with pytest.raises(InputError, match="share"):
        edits.set_range(project, "xi", Distribution("uniform", 0.5, 1.5)).checked()


@pytest.mark.parametrize("size", [1, 2, 7, 100, 1000, 5000])
def test_order_statistics_are_those_of_a_sort_however_odd_the_values(size):
    random = np.random.default_rng(size)
    plain = random.normal(size=(8, size))
    odd = random.choice([0.0, -0.0, np.nan, -np.nan, np.inf, -np.inf, 5e-324, 1.0], (8, size))
    rows = np.vstack([plain, 1 + 1e-15 * plain, np.exp(100 * plain), plain.round(), 0 * plain, odd])
    ranks = np.array([0, size - 1, *random.integers(size, size=8)]).reshape(2, 5)
    np.testing.assert_array_equal(order_statistics(rows, ranks), np.sort(rows)[:, ranks])
