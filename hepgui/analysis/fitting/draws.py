"""Joint draws of the fitted values, in proportion to their likelihood and within their bounds."""

import math

import numpy as np

from hepgui.analysis.fitting.fit import Fit
from hepgui.analysis.fitting.prediction import TIGHT
from hepgui.common.progress import checkpoint
from hepgui.solve.kernel import Array

DRAWS = 200
_PROPOSALS = 600
_TAILS = 6  # degrees of freedom of the proposal, whose tails must be heavier than the target's
_SWEEPS = 10
_CHI_SQUARE_95 = 3.841458820694124


def joint_draws(result: Fit) -> dict[str, tuple[float, ...]]:
    """Importance resampling around the optimum. Where the likelihood is too bent for that, the
    draws are spread along it by differential-evolution Metropolis steps (ter Braak 2006).

    Empty if the fit has no intervals.
    """
    if math.isinf(result.rise):
        return {}
    objective, best = result.objective, result.best
    random = np.random.default_rng(result.problem.seed)
    # Widened as the intervals are, for the scatter having been estimated.
    heat, count = result.rise / _CHI_SQUARE_95, len(best.z)

    # The solver need only be far more precise than the data.
    pairs = zip(objective.noises, result.predicted, strict=True)
    scatter = min(float(np.sqrt(n.variance(mean)).mean()) / n.size for n, mean in pairs)
    tolerance = min(max(1e-4 * scatter, TIGHT), 1e-6)

    def log_density(z: Array) -> float:
        if (z < objective.low).any() or (z > objective.high).any():
            return -math.inf
        with np.errstate(all="ignore"):
            return (best.deviance - objective.at(z, False, tolerance).deviance) / (2 * heat)

    sizes, axes = np.linalg.eigh(heat * objective.covariance(best))
    root = axes * np.sqrt(np.maximum(sizes, 0))
    units = random.normal(size=(_PROPOSALS, count))
    units /= np.sqrt(random.chisquare(_TAILS, (_PROPOSALS, 1)) / _TAILS)
    units[0] = 0  # so that at least one is usable
    points, densities = best.z + units @ root.T, np.empty(_PROPOSALS)
    for index, z in enumerate(points):
        checkpoint(index / _PROPOSALS)
        densities[index] = log_density(z)
    weights = densities + (_TAILS + count) / 2 * np.log1p((units**2).sum(axis=1) / _TAILS)
    weights = np.exp(weights - weights.max())
    weights /= weights.sum()
    chosen = np.searchsorted(np.cumsum(weights), (np.arange(DRAWS) + 0.5) / DRAWS)
    points, densities = points[chosen], densities[chosen]

    if 1 / (weights @ weights) < DRAWS / 2:
        # The profiles have already walked along the ridge, so the chains start from them too.
        good = [p for p in result.explored if p.deviance < best.deviance + result.rise]
        for row, which in enumerate(random.integers(len(good), size=DRAWS // 2)):
            points[2 * row], densities[2 * row] = good[which].z, log_density(good[which].z)
        for sweep in range(_SWEEPS):
            checkpoint(sweep / _SWEEPS)
            for row in range(DRAWS):
                first, second = points[random.integers(DRAWS, size=2)]
                reach = 10 ** random.uniform(-1.5, 0)
                trial = points[row] + reach * (first - second)
                trial += 0.1 * reach * root @ random.normal(size=count)
                density = log_density(trial)
                if math.log(1 - random.random()) < density - densities[row]:
                    points[row], densities[row] = trial, density
    problem = result.problem
    rows = [
        problem.balanced(dict(zip(problem.names, objective.values(z).tolist(), strict=True)))
        for z in points[random.permutation(DRAWS)]
    ]
    return {name: tuple(row[name] for row in rows) for name in rows[0]}
