"""The model's value for each observation, with exact slopes from the sensitivity equations."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
from scipy.integrate import odeint

from hepgui.analysis.fitting.problem import Problem
from hepgui.common.progress import checkpoint
from hepgui.model.calculus import derivative
from hepgui.model.definition import Model
from hepgui.model.expression import Expr, total, variable
from hepgui.model.setup import apply_changes
from hepgui.solve.kernel import Array, Kernel

TIGHT = 1e-9  # the solver's relative tolerance
# As shares of the population. A trace of infection can grow, so it is followed further down.
_FLOOR, _INFECTED_FLOOR, _SLOPE_FLOOR = 1e-13, 1e-20, 1e-9
_MAX_EVALUATIONS = 30_000  # plus some for each observation; a guess that needs more is given up


class _TooHard(Exception):
    pass


@lru_cache(maxsize=16)
def _kernels(
    model: Model, observed: tuple[str, ...], free: tuple[str, ...]
) -> tuple[Kernel, Kernel]:
    """The rates and the observed values, each followed by its slope by every free value.

    Their state is the compartments and then the compartments' slopes. Their parameters end with
    a gain for each free value: how far the parameter in force moves when that value does.
    """
    groups = list(model.compartments)

    def with_slopes(exprs: list[Expr]) -> list[Expr]:
        by_state = [{x: derivative(expr, x) for x in groups if x in expr.names} for expr in exprs]
        return exprs + [
            total(slope * variable(f"{x}/{name}") for x, slope in slopes.items())
            + total([derivative(expr, name) * variable(f"/{name}")] * (name in model.parameters))
            for name in free
            for expr, slopes in zip(exprs, by_state, strict=True)
        ]

    states = groups + [f"{x}/{name}" for name in free for x in groups]
    parameters = [*model.parameters, *(f"/{name}" for name in free)]
    seen = [variable(n) if n in groups else model.outputs[n].formula for n in observed]
    return (
        Kernel(with_slopes(list(model.equations.values())), states, parameters),
        Kernel(with_slopes(seen), states, parameters),
    )


class Predictor:
    def __init__(self, problem: Problem) -> None:
        targets, model = problem.targets, problem.setup.model
        self._problem = problem
        self.setup, self.names = replace(problem.setup, until=problem.last), tuple(problem.names)
        self.observed = tuple(target.observes for target in targets)
        times = np.concatenate([target.times for target in targets])
        self.edges = sorted(set(self.setup.breakpoints()))
        self.grid = np.union1d(times, self.edges)
        self._columns = np.searchsorted(self.grid, times)
        self._rows = np.repeat(range(len(targets)), [len(target.times) for target in targets])
        self._factors = np.array([target.factor for target in targets])[self._rows]
        order = {name: index for index, name in enumerate(model.parameters)}
        self._positions = [order.get(name, 0) for name in self.names]
        self._scalings = [replace(change, offset=0.0) for change in self.setup.changes]

    def __call__(self, point: Array, units: Array | None, tolerance: float) -> tuple[Array, Array]:
        """Predictions, and their slopes per `units` of each value if given. nan on failure."""
        checkpoint()
        model = self.setup.model
        chosen = self._problem.balanced(dict(zip(self.names, point.tolist(), strict=True)))
        balance = self._problem.balance
        values = [chosen.get(name, value) for name, value in self.setup.named_values.items()]
        state = [chosen.get(name, value) for name, value in self.setup.named_initial.items()]
        gains = [] if units is None else units.tolist()
        free = self.names[: len(gains)]
        size = sum(state) or 1.0
        floors = [_INFECTED_FLOOR if g.infected else _FLOOR for g in model.compartments.values()]
        for name, gain in zip(free, gains, strict=True):
            giver = balance if name in model.compartments else ""
            state += [gain * ((group == name) - (group == giver)) for group in model.compartments]
        floors += [_SLOPE_FLOOR] * (len(state) - len(floors))

        def in_force(time: float, during: float) -> list[float]:
            if not self._scalings:
                return values + gains
            scales = apply_changes([1.0] * len(values), self._scalings, time, during)
            return apply_changes(values, self.setup.changes, time, during) + [
                gain * scales[index] for gain, index in zip(gains, self._positions, strict=False)
            ]

        rates, seen = _kernels(model, self.observed, free)
        path = self._integrate(rates, in_force, state, size * np.array(floors), tolerance)
        over_time = (
            np.array([in_force(time, time) for time in self.grid.tolist()]).T
            if self._scalings
            else values + gains
        )
        found = seen(path.T, over_time).reshape(len(free) + 1, len(self.observed), -1)
        found = found[:, self._rows, self._columns] * self._factors
        if chosen.get(balance, 0.0) < 0:
            found[:] = np.nan
        return found[0], found[1:].T

    def _integrate(
        self,
        rates: Kernel,
        in_force: Callable[[float, float], list[float]],
        state: list[float],
        floors: Array,
        tolerance: float,
    ) -> Array:
        path = np.full((len(self.grid), len(state)), np.nan)
        path[0] = state
        for start, end in pairwise(self.edges):
            first, last = np.searchsorted(self.grid, [start, end])
            times = self.grid[first : last + 1] - start
            steady = in_force(start, start) == in_force(end, start)
            fixed = in_force(start, start) if steady else None
            left = _MAX_EVALUATIONS + 20 * len(times)

            def slope(
                x: Array, time: float, fixed: list[float] | None = fixed, start: float = start
            ) -> list[float]:
                nonlocal left
                left -= 1
                if left < 0:
                    raise _TooHard
                return rates.floats(x.tolist(), fixed or in_force(start + time, start))

            try:
                part, info = odeint(
                    slope,
                    path[first],
                    times,
                    rtol=tolerance,
                    atol=floors,
                    tcrit=times[-1:],
                    mxstep=_MAX_EVALUATIONS,
                    full_output=True,
                )
            except _TooHard:
                break
            if "successful" not in info["message"]:
                break
            path[first : last + 1] = part
        return path
