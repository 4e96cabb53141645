"""Integrates one stretch of time between two breakpoints of a schedule."""

import math
import warnings
from dataclasses import dataclass

import numpy as np
from scipy.integrate import LSODA, ODEintWarning, odeint
from scipy.optimize import brentq

from hepgui.common.progress import checkpoint
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.switches import RESOLUTION
from hepgui.solve.system import system_of

RELATIVE_TOLERANCE = 1e-10
MAX_EVALUATIONS = 1_000_000
_EVALUATIONS_ONCE_NEGATIVE = 20_000  # what follows is not believed, so it gets little effort
BLOW_UP = 1e30
_FEWEST_STEPS = 1000  # where a pulse can come at a time that is not known beforehand

# A failed fast pass is repeated step by step, which reports the failure properly.
warnings.filterwarnings("ignore", category=ODEintWarning)
warnings.filterwarnings("ignore", message="lsoda: ")


@dataclass(frozen=True)
class Event:
    """`kind` is "negative", or one that ends the run: "blow-up", "undefined" or "stalled"."""

    kind: str
    time: float
    state: Array
    compartment: int = 0


class _NeedsCare(Exception):
    pass


class Stretch:
    """The equations from `start` to the next breakpoint, on a clock that starts at zero.

    The own clock leaves room for the very small first steps that an empty compartment needs.
    """

    def __init__(self, setup: Setup, start: float, tolerance: Array, end: float = math.inf) -> None:
        self.start, self.tolerance = start, tolerance
        self.count = len(setup.initial)
        self.limit = BLOW_UP * max(setup.size, 1.0)
        self.evaluations = 0
        self._setup = setup
        model = setup.model
        self.people = model.people
        self._is_people = np.isin(np.arange(len(tolerance)), model.people)
        abrupt = model.depends_on_time or model.has_jumps
        self.longest_step = setup.until / _FEWEST_STEPS if abrupt else 0.0
        # Formulas see a time just inside the stretch, and so this side of a switch at either end.
        margin = min(2 * RESOLUTION * setup.until, (end - start) / 2)
        self._inside = (start + margin, end - margin) if model.depends_on_time else None
        self._system = system_of(setup.model)
        self._rates = self._system.extended_rates.floats
        ramping = any(c.start <= start < min(c.start + c.ramp, c.end) for c in setup.changes)
        self._constant = None if ramping else setup.values_at(start)

    def values(self, time: float) -> list[float]:
        if self._constant is not None:
            return self._constant
        return self._setup.values_at(self.start + time, self.start)

    def clock(self, time: float) -> float | None:
        return self._inside and min(max(self.start + time, self._inside[0]), self._inside[1])

    def rates(self, time: float, state: list[float]) -> list[float]:
        self.evaluations += 1
        if not self.evaluations % 1024:
            checkpoint()
        values = self._constant or self.values(time)
        return self._rates(state[: self.count], values, self._inside and self.clock(time))

    def jacobian(self, time: float, state: Array) -> Array:
        x = state[: self.count]
        matrix = np.zeros((len(state), len(state)))
        block = self._system.extended_jacobian.at(x.tolist(), self.values(time), self.clock(time))
        # Without the columns of empty compartments, rounding cannot seed infection in them.
        matrix[:, : self.count] = np.where((x != 0) & np.isfinite(block), block, 0.0)
        return matrix

    def overdrawn(self, time: float, state: Array) -> int | None:
        """A compartment that is negative because of its flows, and not by rounding."""
        below = np.flatnonzero((state < -10 * self.tolerance) & self._is_people)
        if below.size:
            rates = self.rates(time, np.where(self._is_people & (state < 0), 0, state).tolist())
            return next((int(i) for i in below if rates[i] < 0), None)
        return None

    def failure(self, time: float, state: Array, before: Array) -> Event | None:
        size = np.abs(state[: self.count])
        if (size > self.limit).any():
            return Event("blow-up", self.start + time, before, int(np.nanargmax(size)))
        if not np.isfinite(state).all():
            return Event("undefined", self.start + time, before)
        return None


def adaptive(stretch: Stretch, state: Array, times: Array) -> tuple[Array, list[Event]]:
    """LSODA, which turns to a stiff method when needed. Rows after a failure are nan."""

    rates, budget = stretch.rates, MAX_EVALUATIONS // 4

    def watched(time: float, current: Array) -> list[float]:
        values = current.tolist()
        if min(values) < 0.0 and stretch.overdrawn(time, current) is not None:
            raise _NeedsCare
        if stretch.evaluations > budget:
            raise _NeedsCare
        return rates(time, values)

    try:
        path, info = odeint(
            watched,
            state,
            times,
            Dfun=stretch.jacobian,
            tfirst=True,
            rtol=RELATIVE_TOLERANCE,
            atol=stretch.tolerance,
            tcrit=times[-1:],
            mxstep=20_000,
            hmax=stretch.longest_step,
            full_output=True,
        )
        if "successful" in info["message"] and (np.abs(path) < stretch.limit).all():
            return path, []
    except _NeedsCare:
        pass
    stretch.evaluations = 0
    return _step_by_step(stretch, state, times)


def _step_by_step(stretch: Stretch, state: Array, times: Array) -> tuple[Array, list[Event]]:
    """The same method, several times slower, but able to say when and how a run went wrong."""
    solver = LSODA(
        lambda time, current: stretch.rates(time, current.tolist()),
        0.0,
        state,
        times[-1],
        rtol=RELATIVE_TOLERANCE,
        atol=stretch.tolerance,
        jac=stretch.jacobian,
        max_step=stretch.longest_step or np.inf,
    )
    path = np.full((len(times), len(state)), np.nan)
    path[0], filled, budget = state, 1, MAX_EVALUATIONS
    events: list[Event] = []
    while solver.status == "running":
        earlier, before = solver.t, solver.y.copy()
        solver.step()
        failure = stretch.failure(earlier, solver.y, before)
        if not failure and (solver.status == "failed" or stretch.evaluations > budget):
            failure = _stall(stretch, earlier, before)
        if failure:
            return path, [*events, failure]
        if not events and (index := stretch.overdrawn(solver.t, solver.y)) is not None:
            curve = solver.dense_output()
            crossing, budget = earlier, stretch.evaluations + _EVALUATIONS_ONCE_NEGATIVE
            if curve(earlier)[index] > 0:
                crossing = brentq(lambda t, c=curve, i=index: c(t)[i], earlier, solver.t)
            events.append(Event("negative", stretch.start + crossing, curve(crossing), index))
        reached = int(np.searchsorted(times, solver.t, side="right"))
        if reached > filled:
            path[filled:reached] = solver.dense_output()(times[filled:reached]).T
            filled = reached
    return path, events


def _stall(stretch: Stretch, time: float, state: Array) -> Event:
    """Steps shrink to nothing before a value that goes to infinity in finite time gets large."""
    largest = int(np.argmax(np.abs(state[: stretch.count])))
    growth = stretch.rates(time, state.tolist())[largest] / (state[largest] or 1.0)
    kind = "blow-up" if growth * time > 1e6 else "stalled"
    return Event(kind, stretch.start + time, state, largest)


def runge_kutta(
    stretch: Stretch, state: Array, times: Array, step: float
) -> tuple[Array, list[Event]]:
    """Classical RK4. Times between steps get a shorter step that the run does not build on."""

    def advance(t: float, x: list[float], h: float) -> list[float]:
        k1 = stretch.rates(t, x)
        k2 = stretch.rates(t + h / 2, [a + h / 2 * k for a, k in zip(x, k1, strict=True)])
        k3 = stretch.rates(t + h / 2, [a + h / 2 * k for a, k in zip(x, k2, strict=True)])
        k4 = stretch.rates(t + h, [a + h * k for a, k in zip(x, k3, strict=True)])
        stages = zip(x, k1, k2, k3, k4, strict=True)
        return [a + h / 6 * (b + 2 * c + 2 * d + e) for a, b, c, d, e in stages]

    path = np.full((len(times), len(state)), np.nan)
    events: list[Event] = []
    current, taken = state.tolist(), 0
    for row, time in enumerate(times.tolist()):
        checkpoint(row / len(times))
        while taken < math.floor(time / step + 1e-9):
            before, current = current, advance(taken * step, current, step)
            taken += 1
            if not sum(map(abs, current[: stretch.count])) < stretch.limit:
                failure = stretch.failure(taken * step, np.array(current), np.array(before))
                if failure:
                    return path, [*events, failure]
            if not events and min(current) < 0:
                below = [i for i in stretch.people if current[i] < 0]
                if below:
                    when, lowest = stretch.start + taken * step, min(below, key=current.__getitem__)
                    events.append(Event("negative", when, np.array(current), lowest))
        rest = time - taken * step
        path[row] = advance(taken * step, current, rest) if rest > 1e-9 * step else current
    return path, events
