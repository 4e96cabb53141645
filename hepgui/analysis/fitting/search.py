"""Finds the best fit from many starting guesses, and the scatter of the data about it."""

import math

import numpy as np
from scipy.special import chdtri, stdtrit

from hepgui.analysis.fitting.objective import Objective, Point
from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint
from hepgui.common.text import tr
from hepgui.solve.kernel import Array

_GUESSES_PER_START = 4
_GUESS_REACH = 30.0  # times smaller or larger than the present value


def _guesses(objective: Objective) -> list[Array]:
    """The present values, then a Latin hypercube: half its best points, half taken as they come."""
    problem = objective.problem
    random, count = np.random.default_rng(problem.seed), _GUESSES_PER_START * (problem.starts - 1)
    stated = np.isfinite([(unknown.low, unknown.high) for unknown in problem.unknowns]).all(axis=1)
    centre = np.where(
        objective.start == 0, objective.coordinates(objective.typical), objective.start
    )
    reach = np.where(stated, np.inf, math.log(_GUESS_REACH))
    low, high = (np.clip(centre + s * reach, objective.low, objective.high) for s in (-1, 1))
    cells = np.array([random.permutation(count) for _ in low]).T
    points = list(low + (high - low) * (cells + random.random(cells.shape)) / max(count, 1))
    blind = (problem.starts - 1) // 2
    ranked = sorted(points[blind:], key=lambda z: objective.at(z, with_slopes=False).deviance)
    return [objective.start, *ranked[: problem.starts - 1 - blind], *points[:blind]]


def search(objective: Objective, share_of_work: float) -> list[Point]:
    """Where each start ended, the best first."""
    guesses, ends = _guesses(objective), []
    for index, guess in enumerate(guesses):
        checkpoint(share_of_work * index / len(guesses))
        ends.append(objective.minimise(guess, relative=1e-4, evaluations=30)[0])
    ends = sorted((end for end in ends if math.isfinite(end.deviance)), key=lambda e: e.deviance)
    if not ends:
        raise InputError(
            tr("The model cannot be run with any of the values tried. Check it and the bounds.")
        )
    # Among equally good fits, the one reached from the user's own values is the least surprising.
    tied = [end for end in ends if end.deviance <= ends[0].deviance * (1 + 1e-4) + 1e-6]
    nearest = min(tied, key=lambda end: float(np.abs(end.z - objective.start).sum()))
    return [nearest, *(end for end in ends if end is not nearest)]


def freedoms(objective: Objective, point: Point) -> list[float]:
    """Each series' observations, less its part in determining the estimates (its leverage)."""
    left, sizes, _ = np.linalg.svd(point.slopes, full_matrices=False)
    leverage = (left[:, sizes > 1e-7 * sizes[0]] ** 2).sum(axis=1)
    return [float((1 - leverage[part]).sum()) for part in objective.parts]


def refine(objective: Objective, z: Array) -> tuple[Point, bool]:
    """Alternate between the best values and each series' scatter until neither moves."""
    point, settled = objective.minimise(z)
    for _ in range(12):
        before = np.array([noise.spread for noise in objective.noises])
        series = zip(objective.noises, objective.parts, freedoms(objective, point), strict=True)
        for noise, part, freedom in series:
            if freedom > 0.5:
                noise.estimate_spread(point.predicted[part], freedom)
        point, settled = objective.minimise(point.z)
        if np.allclose([noise.spread for noise in objective.noises], before, rtol=0.01, atol=0):
            break
    return point, settled


def allowed_rise(objective: Objective, point: Point) -> float:
    """How far the deviance may rise within a 95% interval; inf if the scatter is unknowable.

    χ² where the likelihood fixes the scatter, and Student's t² where the data had to tell it.
    """
    pairs = zip(objective.noises, freedoms(objective, point), strict=True)
    estimated = [freedom for noise, freedom in pairs if noise.estimated]
    if not estimated:
        return float(chdtri(1, 0.05))
    # The scarcest series may be the one that decides an estimate, so its freedom is used.
    return float(stdtrit(max(min(estimated), 1), 0.975)) ** 2 if min(estimated) > 0.5 else math.inf
