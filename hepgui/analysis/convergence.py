"""Sampled evidence about an equilibrium: runs from many starts, and the Li-Muldowney average."""

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from scipy.linalg import solve_continuous_lyapunov

from hepgui.analysis.equilibria import Equilibrium, full_equations
from hepgui.common.progress import tracked
from hepgui.model.reader import MAX_TIME
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.run import Run, run
from hepgui.solve.system import system_of

STARTS = 24
MAX_COMPOUND_ORDER = 12


@dataclass(frozen=True)
class Convergence:
    converged: tuple[Run, ...]
    elsewhere: int
    invalid: int  # runs that went negative or failed, and so say nothing
    years: float

    @property
    def supports(self) -> bool:
        return self.elsewhere == 0 and len(self.converged) >= STARTS / 3


def scattered_starts(setup: Setup, count: int, size: float) -> Array:
    """Seeded starts of the given total, one per row, from a trace of infection to a great deal."""
    random = np.random.default_rng(2)
    starts = random.dirichlet(np.ones(len(setup.initial)), count)
    starts[:, setup.model.infected] *= np.logspace(0, -3, count)[:, None]
    return np.asarray(starts / starts.sum(axis=1, keepdims=True) * size)


def convergence(setup: Setup, target: Equilibrium) -> Convergence:
    size = float(target.state.sum())
    years = min(60 / -target.growth, MAX_TIME) if target.stable else 1e4
    times = np.union1d(np.linspace(0, years, 81), np.geomspace(years / 1e5, years, 80)[:-1])
    converged, elsewhere, invalid = [], 0, 0
    for start in tracked(scattered_starts(setup, STARTS, size).tolist()):
        result = run(replace(setup, initial=tuple(start), until=years), times)
        gap = np.where(np.isnan(target.sizes), 0, np.abs(result.matrix[:, -1] - target.state))
        if result.faults:
            invalid += 1
        elif (gap <= 1e-4 * np.where(target.state > 0, target.state, 1e-3 * size)).all():
            converged.append(result)
        else:
            elsewhere += 1
    return Convergence(tuple(converged), elsewhere, invalid, years)


def second_compound(matrix: Array) -> Array:
    """The second additive compound of the last two axes; its eigenvalues are sums of pairs."""
    size = matrix.shape[-1]
    i, j = np.array(list(combinations(range(size), 2))).T[:, :, None]
    k, m = i.T, j.T
    result: Array = (
        matrix[..., i, k] * (j == m)
        + matrix[..., j, m] * (i == k)
        - matrix[..., i, m] * (j == k)
        - matrix[..., j, k] * (i == m)
    )
    return result


@dataclass(frozen=True)
class LozinskiiAverages:
    """Per year, over the later half of a run; the largest among the sampled runs."""

    plain: float  # in the 1-norm, with P = I
    adapted: float  # in the Euclidean norm, with a constant P fitted to the equilibrium


def lozinskii_averages(
    setup: Setup, target: Equilibrium, runs: tuple[Run, ...]
) -> LozinskiiAverages | None:
    order = len(target.reduced)
    if not runs or not target.stable or not 2 <= order <= MAX_COMPOUND_ORDER:
        return None
    basis = full_equations(setup).deciding_directions()
    shifted = target.reduced - 0.5 * target.growth * np.eye(order)
    weights, axes = np.linalg.eigh(solve_continuous_lyapunov(shifted.T, -np.eye(order)))
    if weights.min() <= 0:
        return None
    change = (axes * np.sqrt(weights)).T
    plain, adapted = [], []
    for result in runs:
        late = result.time >= result.time[-1] / 2
        time = result.time[late]
        full = system_of(setup.model).jacobian(result.matrix[:, late], setup.values)
        jacobians = basis.T @ np.nan_to_num(np.moveaxis(full, -1, 0)) @ basis
        compound = second_compound(jacobians)
        diagonal = np.diagonal(compound, axis1=1, axis2=2)
        one_norm = (np.abs(compound).sum(axis=1) - np.abs(diagonal) + diagonal).max(axis=1)
        turned = second_compound(change @ jacobians @ np.linalg.inv(change))
        two_norm = np.linalg.eigvalsh((turned + turned.transpose(0, 2, 1)) / 2)[:, -1]
        plain.append(np.trapezoid(one_norm, time) / np.ptp(time))
        adapted.append(np.trapezoid(two_norm, time) / np.ptp(time))
    return LozinskiiAverages(float(max(plain)), float(max(adapted)))
