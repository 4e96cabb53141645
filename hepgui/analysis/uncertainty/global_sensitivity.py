"""Which uncertain values drive a result: partial rank correlation and Sobol indices."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import stats

from hepgui.analysis.uncertainty.sampling import Design
from hepgui.common.progress import tracked
from hepgui.solve.kernel import Array

_RESAMPLES = 200


@dataclass(frozen=True)
class Estimates:
    """One for each factor, with its 95% confidence interval."""

    value: Array
    low: Array
    high: Array


def prcc(inputs: Array, result: Array) -> Estimates:
    """`inputs` has shape (factors, samples). The interval is Fisher's."""
    ranks = stats.rankdata(np.vstack([inputs, result]), axis=1)
    # The small ridge keeps a result that follows one input exactly from being singular.
    precision = np.linalg.inv(np.corrcoef(ranks) + 1e-12 * np.eye(len(ranks)))
    value = -precision[:-1, -1] / np.sqrt(np.diag(precision)[:-1] * precision[-1, -1])
    centre = np.arctanh(np.clip(value, -1 + 1e-15, 1 - 1e-15))
    reach = 1.96 / np.sqrt(len(result) - len(inputs) - 2)
    return Estimates(value, np.tanh(centre - reach), np.tanh(centre + reach))


def sobol_runs(
    evaluate: Callable[[Array], Array], dimensions: int, factors: Sequence[int], design: Design
) -> Array:
    """Results for the samples A, B, and A with each factor from B. The count is a power of 2."""
    both = np.hstack(list(design.chunks(2 * dimensions, design.count)))
    first, second = both[:dimensions], both[dimensions:]
    rows = np.arange(dimensions)[:, None]
    mixed = (np.where(rows == factor, second, first) for factor in tracked(factors))
    return np.array([evaluate(first), evaluate(second), *map(evaluate, mixed)])


def sobol(runs: Array) -> tuple[Estimates, Estimates]:
    """First-order and total indices (Saltelli 2010), with bootstrap percentile intervals."""
    count = runs.shape[1]

    def indices(chosen: Array) -> Array:
        # scipy mishandles a single factor, so the first is given twice.
        mixed = np.vstack([chosen[2:3], chosen[2:]])[:, None]
        named = {"f_A": chosen[:1], "f_B": chosen[1:2], "f_AB": mixed}
        found = stats.sobol_indices(func=named, n=count)
        return np.array([found.first_order[1:], found.total_order[1:]])

    random = np.random.default_rng(0)
    again = [indices(runs[:, random.integers(0, count, count)]) for _ in tracked(range(_RESAMPLES))]
    value, (low, high) = indices(runs.copy()), np.quantile(again, [0.025, 0.975], axis=0)
    return Estimates(value[0], low[0], high[0]), Estimates(value[1], low[1], high[1])
