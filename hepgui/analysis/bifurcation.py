"""Equilibria over a range of one parameter, followed through folds by pseudo-arclength steps."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from hepgui.analysis.disease_free import find_disease_free
from hepgui.analysis.equilibria import Equilibrium, describe, find_equilibria, full_equations
from hepgui.analysis.threshold import find_threshold
from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint, tracked
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array

_SEEDS, _LONGEST_STEP, _SHORTEST_STEP, _MAX_STEPS = 13, 0.03, 1e-8, 1500

Point = tuple[float, Equilibrium]


@dataclass(frozen=True)
class Branch:
    """A stretch of equilibria that are all stable or all unstable."""

    endemic: bool
    stable: bool
    points: tuple[Point, ...]


@dataclass(frozen=True)
class Diagram:
    branches: tuple[Branch, ...]
    folds: tuple[Point, ...]


def bifurcation(setup: Setup, name: str, low: float, high: float) -> Diagram:
    model = setup.model
    if why := model.why_no_equilibria:
        raise InputError(tr("R0 and equilibria do not apply: {why}.", why=why))
    if name in model.feeds_start and (
        model.derived.keys() & model.parameters.keys() or len(full_equations(setup).conserved)
    ):
        raise InputError(
            tr("Equilibria cannot be traced over {name}, since the start depends on it.", name=name)
        )
    crossings = [c.value for c in find_threshold(setup, name).crossings if low < c.value < high]
    # A backward branch can be far narrower than the seeds' spacing, but it ends at a crossing.
    beside = [value + side * 1e-4 * (high - low) for value in crossings for side in (-1, 1)]
    seed_values = np.clip([*np.linspace(low, high, _SEEDS)[1:-1], *beside, low, high], low, high)
    seeds = [
        (value, state)
        for value in tracked(seed_values.tolist())
        for state in find_equilibria(setup.with_values({name: value}))
        if state.endemic
    ]
    branches = _disease_free_branches(setup, name, np.linspace(low, high, 41), crossings)
    folds: list[Point] = []
    if seeds:
        tracer = _Tracer(setup, name, low, high, seeds)
        for value, state in seeds:
            branches += _by_stability(tracer.through(value, state.state))
        folds = tracer.folds
    return Diagram(tuple(branches), tuple(folds))


def _disease_free_branches(
    setup: Setup, name: str, grid: Array, crossings: list[float]
) -> list[Branch]:
    def at(value: float) -> Point | None:
        case = setup.with_values({name: value})
        states, equations = find_disease_free(case).states, full_equations(case)
        return (value, describe(equations, states[0], equations.values)) if states else None

    nudge = 1e-7 * (grid[-1] - grid[0])
    beside = [value + side * nudge for value in crossings for side in (-1, 1)]
    values = np.union1d(grid, np.clip(beside, grid[0], grid[-1]))
    points = [at(value) for value in tracked(values.tolist())]
    runs = [[p for p in run if p] for exists, run in groupby(points, key=bool) if exists]
    return [branch for run in runs for branch in _by_stability(run)]


def _by_stability(points: list[Point]) -> list[Branch]:
    """Each stretch starts with the last point of the one before, so that the curve is unbroken."""
    branches: list[Branch] = []
    for stable, group in groupby(points, key=lambda point: point[1].growth <= 0):
        stretch = (*(branches[-1].points[-1:] if branches else ()), *group)
        branches.append(Branch(stretch[-1][1].endemic, stable, stretch))
    return branches


class _Tracer:
    """Works on u = (state / its largest seen value, position in the parameter's range)."""

    def __init__(self, setup: Setup, name: str, low: float, high: float, seeds: list[Point]):
        self.setup, self.name, self.low, self.width = setup, name, low, high - low
        self.equations = full_equations(setup.with_values({name: (low + high) / 2}))
        self.column = list(setup.model.parameters).index(name)
        largest = np.max([state.state for _, state in seeds], axis=0)
        self.scale = np.where(largest > 0, largest, largest.sum())
        self.traced: list[Array] = []
        self.folds: list[Point] = []

    def through(self, value: float, state: Array) -> list[Point]:
        """The curve through this equilibrium; nothing if it has been traced already."""
        start = np.append(state / self.scale, (value - self.low) / self.width)
        if any(self._lies_on(start, curve) for curve in self.traced):
            return []
        slopes = self._linearise(start)[1]
        if not np.isfinite(slopes).all():
            return []
        tangent = np.linalg.svd(slopes)[2][-1]
        forward, closed = self._walk(start, tangent)
        backward = [] if closed else self._walk(start, -tangent)[0]
        curve = [*reversed(backward), start, *forward]
        self.traced.append(np.array(curve))
        return [self._point(u) for u in curve]

    def _lies_on(self, u: Array, curve: Array) -> bool:
        """Whether the curve, followed from its nearest point to the level of u, arrives at u."""
        nearest = curve[np.argmin(np.linalg.norm(curve - u, axis=1))]
        gap = np.linalg.norm(u - nearest)
        if gap < 1e-6 or gap > _LONGEST_STEP:
            return bool(gap < 1e-6)
        tangent = np.linalg.svd(self._linearise(nearest)[1])[2][-1]
        arrived = self._step(nearest, tangent, float(tangent @ (u - nearest)))
        return arrived is not None and bool(np.linalg.norm(arrived[0] - u) < 1e-5)

    def _values(self, u: Array) -> Array:
        values = self.equations.values.copy()
        values[self.column] = self.low + u[-1] * self.width
        return values

    def _point(self, u: Array) -> Point:
        values = self._values(u)
        state = np.maximum(u[:-1], 0) * self.scale
        return float(values[self.column]), describe(self.equations, state, values)

    def _linearise(self, u: Array) -> tuple[Array, Array]:
        state, values = u[:-1] * self.scale, self._values(u)
        by_state = self.equations.jacobian(state[:, None], values)[0] * self.scale
        by_value = self.equations.system.rates_by_parameter(state, values)[:, self.column]
        slopes = np.column_stack([by_state, by_value * self.width * ~self.equations.tally])
        residual = self.equations.residual(state[:, None], values)[:, 0]
        return residual / self.scale, slopes / self.scale[:, None]

    def _step(self, u: Array, tangent: Array, length: float) -> tuple[Array, Array] | None:
        """The point on the curve `length` further along, and its tangent."""
        point = u + length * tangent
        for _ in range(8):
            residual, slopes = self._linearise(point)
            right = np.column_stack([np.append(-residual, 0), np.eye(len(u))[-1]])
            try:
                correction, direction = np.linalg.solve(np.vstack([slopes, tangent]), right).T
            except np.linalg.LinAlgError:
                return None
            point = point + correction
            if np.abs(correction).max() < 1e-10:
                return point, direction / np.linalg.norm(direction)
        return None

    def _walk(self, start: Array, tangent: Array) -> tuple[list[Array], bool]:
        """Points until the curve leaves the range or loses its infection; True if it closed."""
        points: list[Array] = []
        u, length = start, _LONGEST_STEP / 4
        for _ in range(_MAX_STEPS):
            checkpoint()
            with np.errstate(all="ignore"):
                found = self._step(u, tangent, length)
            if not (found and self._allowed(found[0]) and found[1] @ tangent > 0.995):
                length /= 2
                if length < _SHORTEST_STEP:
                    break
                continue
            if found[1][-1] * tangent[-1] < 0 and abs(found[1][-1] - tangent[-1]) > 1e-7:
                points += self._fold(u, tangent, length)
            u, tangent = found
            points.append(u)
            if len(points) > 20 and np.linalg.norm(u - start) < 0.6 * length:
                return [*points, start], True
            length = min(1.3 * length, _LONGEST_STEP)
        return points, False

    def _allowed(self, u: Array) -> bool:
        inside = 0 <= u[-1] <= 1 and u.min() > -1e-11 and u.max() < 100
        return bool(inside and u[self.setup.model.infected].sum() > 1e-6)

    def _fold(self, u: Array, tangent: Array, length: float) -> list[Array]:
        """Bisect for the turning point; returns points just before and after it."""
        near, far, sides = 0.0, length, {}
        for _ in range(16):
            middle = (near + far) / 2
            found = self._step(u, tangent, middle)
            if not found:
                break
            before = bool(found[1][-1] * tangent[-1] > 0)
            near, far = (middle, far) if before else (near, middle)
            sides[not before] = found[0]
        points = [sides[side] for side in sorted(sides)]
        self.folds += [self._point(point) for point in points[:1]]
        return points
