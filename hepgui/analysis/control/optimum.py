"""Finds the schedule that minimises the Hamiltonian at every time, and checks that it does."""

import math
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.optimize import Bounds, minimize

from hepgui.analysis.control.problem import ControlProblem
from hepgui.analysis.control.simulation import Plan, simulate
from hepgui.analysis.control.sweep import Sweeper, SweepFailed
from hepgui.common.errors import InputError
from hepgui.common.numbers import percent
from hepgui.common.progress import checkpoint
from hepgui.common.text import tr
from hepgui.solve.kernel import Array

MESHES = (240, 720, 2160)
MAX_SWEEPS = 400
CONDITION_TOLERANCE = 1e-3
COST_TOLERANCE = 1e-3


@dataclass(frozen=True)
class Optimum:
    """`best` is only the cheapest schedule found, if `problem` is not empty."""

    nothing: Plan
    constant: Plan
    best: Plan
    violation: float  # the mean distance from the level that minimises H, as a share of its range
    cost_error: float  # between the optimiser's mesh and an accurate run
    problem: str

    @property
    def converged(self) -> bool:
        return not self.problem


def optimise(problem: ControlProblem, max_sweeps: int = MAX_SWEEPS) -> Optimum:
    problem.check()
    found = None
    with np.errstate(all="ignore"):
        for steps in MESHES:
            with suppress(SweepFailed):
                found = _on_mesh(Sweeper(problem, steps), max_sweeps)
                if found.cost_error <= COST_TOLERANCE:
                    break
    if found is None or not math.isfinite(found.nothing.cost):
        raise InputError(
            tr(
                "The search for the best schedule did not converge, because the model could not "
                "be followed over these bounds. Narrow them or shorten the time span."
            )
        )
    return found


def _on_mesh(sweeper: Sweeper, max_sweeps: int) -> Optimum:
    problem, ones = sweeper.problem, np.ones(len(sweeper.steps))
    width = sweeper.high - sweeper.low
    # Pontryagin's condition is only necessary, so both searches start from more than one place.
    constants = []
    for done, share in enumerate((0.02, 0.3, 1.0)):
        checkpoint(done / 8)
        constants.append(_descend(sweeper, sweeper.low + share * width, MAX_SWEEPS))
    constant = min(constants, key=lambda found: found[0])[1] * ones
    schedules = []
    for done, start in enumerate((constant, sweeper.high * ones)):
        checkpoint(0.4 + 0.3 * done)
        schedules.append(_descend(sweeper, start, max_sweeps))
    cost, levels = min(schedules, key=lambda found: found[0])
    gradient = sweeper.cost_and_gradient(levels)[1]
    wanted = np.clip(levels - gradient / (2 * sweeper.weight), sweeper.low, sweeper.high)
    violation = float((np.abs(wanted - levels) / width @ sweeper.worth).max() / sweeper.worth.sum())
    nothing, steady, best = (
        simulate(problem, sweeper.time, sweeper.at_nodes(schedule))
        for schedule in (sweeper.idle * ones, constant, levels)
    )
    error = abs(best.cost - cost) / (abs(best.cost) + 1e-12)
    why = ""
    if not error <= COST_TOLERANCE:
        why = tr("its cost differs by {error} from an accurate run", error=percent(error, 2))
    elif violation > CONDITION_TOLERANCE:
        why = tr(
            "it is still {distance} of a measure's range away from the condition for an optimum",
            distance=percent(violation, 2),
        )
    said = why and tr(
        "The search did not converge: {why}. This is the cheapest schedule found, and may not be "
        "the best. Larger cost weights or a shorter time span usually help.",
        why=why,
    )
    return Optimum(nothing, steady, best, violation, error, said)


def _descend(sweeper: Sweeper, start: Array, max_sweeps: int) -> tuple[float, Array]:
    """Quasi-Newton steps along ∂H/∂u. A start with one column finds the best constant levels.

    The scaling makes the first step that of the classical forward-backward sweep; unlike that
    method, this one cannot oscillate, since every step must lower the cost.
    """
    constant, ones = start.shape[1] == 1, np.ones(len(sweeper.steps))
    size = abs(sweeper.cost_and_gradient(start * ones)[0]) or 1.0
    scale = np.sqrt(
        2 * sweeper.weight * (sweeper.worth.sum() if constant else sweeper.worth) / size
    )

    def objective(flat: Array) -> tuple[float, Array]:
        cost, gradient = sweeper.cost_and_gradient(flat.reshape(start.shape) / scale * ones)
        gradient = gradient * sweeper.worth / size
        gradient = gradient.sum(axis=1, keepdims=True) if constant else gradient
        return cost / size, (gradient / scale).ravel()

    result = minimize(
        objective,
        (start * scale).ravel(),
        jac=True,
        method="L-BFGS-B",
        bounds=Bounds((sweeper.low * scale).ravel(), (sweeper.high * scale).ravel()),
        options={"maxfun": max_sweeps, "maxiter": max_sweeps, "ftol": 1e-12, "gtol": 1e-8},
    )
    levels = np.clip(result.x.reshape(start.shape) / scale, sweeper.low, sweeper.high)
    return float(result.fun) * size, levels
