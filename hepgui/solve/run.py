"""A single run of a model through time."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve import diagnosis
from hepgui.solve.kernel import Array, Values
from hepgui.solve.steppers import Event, Stretch, adaptive, runge_kutta
from hepgui.solve.switches import restart_times, values_over
from hepgui.solve.system import system_of

MAX_RK4_STEPS = 2_000_000
RK4_ERROR_LIMIT = 1e-3

# Absolute tolerances, as shares of the population. A trace of infection can grow into an
# epidemic, so the infected compartments are followed far below anything visible.
_FLOOR, _INFECTED_FLOOR, _DEEP_FLOOR, _TOTALS_FLOOR = 1e-18, 1e-30, 1e-130, 1e-16
_JUMP_FLOOR = 1e-14


@dataclass(frozen=True)
class Run:
    """Values are nan from the time at which a run stopped."""

    time: Array
    states: Mapping[str, Array]
    outputs: Mapping[str, Array]
    totals: Mapping[str, Array]  # running totals of the yearly outputs, integrated by the solver
    warnings: tuple[str, ...]
    faults: tuple[str, ...]  # why results are not to be believed from `valid_until` on
    valid_until: float
    rk4_error: float | None = None
    reported: Mapping[str, Array] = field(default_factory=dict)  # see Model.reported

    @property
    def matrix(self) -> Array:
        """Shape (compartments, times)."""
        return np.array(list(self.states.values()))

    @property
    def complete(self) -> bool:
        return bool(np.isfinite(self.matrix[:, -1]).all())


def run(setup: Setup, times: Sequence[float] | Array, rk4_step: float | None = None) -> Run:
    """Run adaptively, or by RK4 if a step is given, and report at the given rising times."""
    diagnosis.check_computable(setup)
    wanted = np.asarray(times, dtype=float)
    if rk4_step is None:
        return _run(setup, wanted, None)
    if not 0 < rk4_step <= setup.until:
        raise InputError(tr("The RK4 step must be above 0 and no longer than the time span."))
    if setup.until / rk4_step > MAX_RK4_STEPS:
        smallest = readable(setup.until / MAX_RK4_STEPS)
        raise InputError(tr("The RK4 step is too small: use at least {step}.", step=smallest))
    # The error is measured on a fine grid too, so that asking for few points cannot hide it.
    grid = np.union1d(wanted, np.linspace(0, setup.until, 401))
    fixed, accurate = _run(setup, grid, rk4_step), _run(setup, grid, None)
    error = _largest_error(fixed.matrix, accurate.matrix)
    if error > RK4_ERROR_LIMIT:
        fault = tr(
            "The RK4 step of {step} years is too large: {effect}. Use a smaller step or the "
            "adaptive method.",
            step=readable(rk4_step),
            effect=tr("results are off by up to {error}", error=percent(error, 2))
            if error < 10
            else tr("the results are meaningless"),
        )
        fixed = replace(fixed, faults=(fault, *fixed.faults))
    rows = np.searchsorted(grid, wanted)
    states, outputs, totals, reported = (
        {name: series[rows] for name, series in group.items()}
        for group in (fixed.states, fixed.outputs, fixed.totals, fixed.reported)
    )
    return replace(
        fixed,
        time=wanted,
        states=states,
        outputs=outputs,
        totals=totals,
        rk4_error=error,
        reported=reported,
    )


def plot_times(setup: Setup, points: int = 201) -> Array:
    """Even times, with more just after the start and each change, where curves turn fastest."""
    edges = np.array(setup.breakpoints())
    spacing = setup.until / (points - 1)
    soon = np.array([0.02, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1.25, 1.5, 2.5]) * spacing
    just_before = edges[1:-1] - 1e-7 * spacing
    extra = np.concatenate([edges, just_before, np.add.outer(edges, soon).ravel()])
    even = np.linspace(0, setup.until, points)
    return np.union1d(even, extra[(extra >= 0) & (extra <= setup.until)])


def _largest_error(fixed: Array, accurate: Array) -> float:
    """The largest difference, as a share of that compartment's peak."""
    known = np.isfinite(accurate).all(axis=0)
    if not np.isfinite(fixed[:, known]).all():
        return math.inf
    peaks = np.abs(accurate[:, known]).max(axis=1, keepdims=True)
    return float((np.abs(fixed - accurate)[:, known] / np.where(peaks > 0, peaks, 1)).max())


def _run(setup: Setup, times: Array, step: float | None) -> Run:
    system, count = system_of(setup.model), len(setup.initial)
    # Checks for backward flows need a fine grid even when few times are asked for.
    watched = np.linspace(0, setup.until, 201 if len(times) < 200 else 2)
    edges = restart_times(setup)
    grid = np.unique(np.concatenate([times, edges, watched]))
    path, events = _integrate(setup, grid, edges, step, _INFECTED_FLOOR)
    values = values_over(setup, grid)
    notes = []
    if step is None and _may_rebound(setup, grid, path, values, _INFECTED_FLOOR):
        path, events = _integrate(setup, grid, edges, step, _DEEP_FLOOR)
        notes.append(
            tr(
                "Infection falls to far less than one person and could then grow again. In a "
                "real population it would have ended, unless it were brought back in."
            )
        )
    valid_until = events[0].time if events else math.inf
    believable = np.where(grid <= valid_until, path[:count], np.nan)
    notes += diagnosis.backward_flows(setup, grid, believable, values)
    rows = np.searchsorted(grid, times)
    outputs = system.outputs(path[:count], values, grid)[:, rows]
    reported = system.reported(path[:count], values, grid)[:, rows]
    return Run(
        time=times,
        states=dict(zip(system.states, path[:count, rows], strict=True)),
        outputs=dict(zip(setup.model.outputs, outputs, strict=True)),
        totals=dict(zip(system.totalled, path[count:, rows], strict=True)),
        warnings=(*setup.warnings(), *notes),
        faults=tuple(diagnosis.explain(setup, event, step is not None) for event in events),
        valid_until=valid_until,
        reported=dict(zip(setup.model.reported, reported, strict=True)),
    )


def _integrate(
    setup: Setup, grid: Array, edges: list[float], step: float | None, infected_floor: float
) -> tuple[Array, list[Event]]:
    """Restart at every breakpoint, so that no change, however short, is stepped over."""
    totals = len(system_of(setup.model).totalled)
    floors = np.array([_FLOOR] * len(setup.initial) + [_TOTALS_FLOOR] * totals)
    if setup.model.has_jumps:
        # A jump in the flow into an empty compartment cannot be followed to a finer tolerance.
        floors[:] = _JUMP_FLOOR
    floors[setup.model.infected] = infected_floor
    tolerance = floors * _yardsticks(setup, len(floors))
    path = np.full((len(grid), len(floors)), np.nan)
    path[0] = [*setup.initial, *[0.0] * totals]
    events: dict[str, Event] = {}
    for start, end in pairwise(edges):
        first, last = np.searchsorted(grid, [start, end])
        stretch, local = Stretch(setup, start, tolerance, end), grid[first : last + 1] - start
        state = path[first].copy()
        path[first : last + 1], found = (
            runge_kutta(stretch, state, local, step) if step else adaptive(stretch, state, local)
        )
        for event in found:
            events.setdefault(event.kind, event)
        if not np.isfinite(path[last]).all():
            break
    if step is None and "negative" not in events:
        path[(path < 0) & (path > -1e3 * tolerance)] = 0.0  # rounding noise around zero
    return path.T, list(events.values())


def _yardsticks(setup: Setup, count: int) -> Array:
    """The population for people; other quantities have units of their own, however small."""
    sizes = np.full(count, setup.size)
    smallest = min((abs(value) for value in setup.initial if value), default=1.0)
    for index, group in enumerate(setup.model.compartments.values()):
        if not group.people:
            sizes[index] = abs(setup.initial[index]) or min(smallest, 1.0)
    return sizes


def _may_rebound(setup: Setup, times: Array, path: Array, values: Values, floor: float) -> bool:
    """Whether infection sank below the tolerance while, or before, it was able to grow."""
    infected = setup.model.infected
    level = np.abs(path[infected]).sum(axis=0)
    lost = np.flatnonzero((level < 1e9 * floor * setup.size) & (np.cumsum(level) > 0))
    if not lost.size:
        return False
    blocks = system_of(setup.model).jacobian(path[: len(setup.initial)], values, times)
    blocks = np.moveaxis(blocks[np.ix_(infected, infected)][..., lost[0] :], -1, 0)
    blocks = blocks[np.isfinite(blocks).all(axis=(1, 2))]
    return bool((np.linalg.eigvals(blocks).real > 0).any())
