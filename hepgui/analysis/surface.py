"""R0 at many parameter values at once."""

from collections.abc import Mapping

import numpy as np

from hepgui.analysis.disease_free import disease_free_equations, find_disease_free
from hepgui.analysis.reproduction import reproduction, unmarked_sources
from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint, tracked
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array, Mask, Values
from hepgui.solve.system import system_of

_CHUNK_CELLS = 250_000  # matrix entries per pass, to stay in the processor's cache


def r0_over(setup: Setup, varied: Mapping[str, Array]) -> Array:
    """R0 with the `varied` parameters at each point of their arrays; nan where undefined."""
    if not varied:
        raise InputError(tr("This model has no parameter for R0 to depend on."))
    arrays = np.broadcast_arrays(*varied.values())
    flat = {name: array.ravel() for name, array in zip(varied, arrays, strict=True)}
    result = np.full(arrays[0].size, np.nan)
    model = setup.model
    spreads = model.uninfected and any(flow.new_infection for flow in model.flows)
    if model.why_no_equilibria or not spreads:
        return result.reshape(arrays[0].shape)

    def at(values: Mapping[str, float]) -> Setup:
        return setup.following(values)

    typical = at({name: float(np.median(array)) for name, array in flat.items()})
    batch = _Batch(typical)
    unsure = np.zeros(result.size, dtype=bool)
    step = max(_CHUNK_CELLS // len(setup.initial) ** 2, 1)
    for start in tracked(range(0, result.size, step)):
        part = slice(start, start + step)
        values = {**setup.named_values, **{name: array[part] for name, array in flat.items()}}
        with np.errstate(all="ignore"):
            result[part], unsure[part] = batch.r0(list(values.values()), len(result[part]))

    # The batch holds derived values fixed; starts matter only where a total is conserved.
    moves_r0 = len(batch.equations.conserved) or model.derived.keys() & model.parameters.keys()
    if moves_r0 and model.feeds_start & varied.keys():
        unsure[:] = True

    if any(unmarked_sources(typical, state) for state in find_disease_free(typical).states[:1]):
        unsure[:] = True

    def carefully(index: int) -> float:
        checkpoint()
        r0 = reproduction(at({name: float(array[index]) for name, array in flat.items()})).r0
        return np.nan if r0 is None else r0

    # These are mostly whole regions without a disease-free state. A stretch that is undefined at
    # both ends and in the middle is left undefined, which errs only toward showing no number.
    doubtful = np.flatnonzero(unsure)
    result[doubtful] = np.nan
    for stretch in tracked(np.array_split(doubtful, min(len(doubtful), 25) or 1)):
        probes = stretch[[0, len(stretch) // 2, -1]].tolist() if len(stretch) > 3 else []
        if not probes or not np.isnan([carefully(index) for index in probes]).all():
            result[stretch] = [carefully(index) for index in stretch.tolist()]
    return result.reshape(arrays[0].shape)


class _Batch:
    """The next-generation method with every step done for all points together."""

    def __init__(self, typical: Setup) -> None:
        self.model, self.system = typical.model, system_of(typical.model)
        self.equations = disease_free_equations(typical)
        states = find_disease_free(typical).states
        self.guess = states[0][self.equations.free] if states else self.equations.anchor

    def r0(self, values: Values, count: int) -> tuple[Array, Mask]:
        """R0, and the points that need the careful one-at-a-time method."""
        states, sure, defined = self._disease_free(values, count)
        infections = self.system.infection_matrix.limit_at(states, values)
        transitions = self.system.transition_matrix.limit_at(states, values)
        sure &= ~defined | np.isfinite(infections.sum(axis=(0, 1)) + transitions.sum(axis=(0, 1)))
        entry = np.flatnonzero(infections.any(axis=(1, 2)))
        identity = np.repeat(np.eye(len(transitions))[:, entry, None], count, axis=2)
        # A matrix with this sign pattern is an M-matrix exactly when all its pivots are positive.
        defined &= _off_diagonal_at_most_zero(transitions) & (infections >= 0).all(axis=(0, 1))
        durations, positive = _eliminate(transitions, identity)
        defined &= positive
        matrix = np.einsum("ijc,jkc->cik", infections[entry], durations)
        if len(entry) <= 1:
            r0 = matrix.sum(axis=(1, 2))
        else:
            matrix = np.where((defined & sure)[:, None, None], matrix, 0)
            r0 = np.abs(np.linalg.eigvals(matrix)).max(axis=1)
        return np.where(defined, r0, np.nan), ~sure

    def _disease_free(self, values: Values, count: int) -> tuple[Array, Mask, Mask]:
        equations = self.equations
        points = np.repeat(self.guess[:, None], count, axis=1)
        for _ in range(12):
            checkpoint()
            slope = -np.moveaxis(equations.jacobian(points, values), 0, -1)
            residual = equations.residual(points, values)
            step, positive = _eliminate(slope.copy(), residual[:, None])
            points = points + step[:, 0]
            size = np.abs(points).sum(axis=0)
            still = np.abs(step[:, 0]).sum(axis=0) <= 1e-11 * size
            if (still | ~np.isfinite(size)).all():
                break
        sure = still & np.isfinite(size) & (size > 0) & (points >= -1e-12 * size).all(axis=0)
        settles = positive
        if len(slope) == 2:
            settles = settles & (slope[0, 0] + slope[1, 1] > 0)
        elif (mixed := sure & ~_off_diagonal_at_most_zero(slope)).any():
            roots = np.linalg.eigvals(np.moveaxis(slope[..., mixed], -1, 0))
            settles[mixed] = roots.real.min(axis=1) > 0
        states = equations.expand(np.where(points > 1e-15 * size, points, 0))
        imported = np.nan_to_num(self.system.rates(states, values)[self.model.infected]) != 0
        if len(equations.conserved):
            drift = np.abs(equations.conserved @ (points - equations.anchor[:, None]))
            sure &= drift.sum(axis=0) <= 1e-9 * size
        return states, sure & settles, ~imported.any(axis=0)


def _off_diagonal_at_most_zero(matrices: Array) -> Mask:
    return np.asarray((matrices[~np.eye(len(matrices), dtype=bool)] <= 0).all(axis=0))


def _eliminate(matrices: Array, right: Array) -> tuple[Array, Mask]:
    """Solve in place without pivoting, points on the last axis; also whether all pivots are > 0.

    numpy's stacked solver is several times slower on matrices this small, and raises if any one
    of them is singular.
    """
    size = len(matrices)
    scale = np.abs(np.diagonal(matrices).T)
    for k in range(size):
        for row in range(k + 1, size):
            if matrices[row, k].any():
                factor = matrices[row, k] / matrices[k, k]
                matrices[row, k:] -= factor * matrices[k, k:]
                right[row] -= factor * right[k]
    for k in reversed(range(size)):
        for column in range(k + 1, size):
            right[k] -= matrices[k, column] * right[column]
        right[k] /= matrices[k, k]
    return right, np.asarray((1e-13 * scale < np.diagonal(matrices).T).all(axis=0))
