"""An accurate run under a schedule, which checks the optimiser's own coarser arithmetic."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.integrate import odeint

from hepgui.analysis.control.problem import ControlProblem, dynamics_of, idle_level
from hepgui.common.progress import checkpoint
from hepgui.solve.kernel import Array


@dataclass(frozen=True, eq=False)
class Plan:
    """Levels run in straight lines between the times. All is nan if the run failed."""

    time: Array
    levels: Array  # (levers, times)
    states: Array  # (compartments, times)
    burden: Array  # in the model's units
    burden_cost: float
    effort_cost: float

    @property
    def cost(self) -> float:
        return self.burden_cost + self.effort_cost


def simulate(problem: ControlProblem, time: Array, levels: Array) -> Plan:
    setup = problem.setup
    kernel = dynamics_of(setup.model, problem.levers, problem.burden).values
    terms = [(e.weight, idle_level(setup, e.lever)) for e in problem.efforts]
    values, scale, calls = list(setup.values), problem.burden_scale, 0

    def rates(state: Array, t: float) -> list[float]:
        nonlocal calls
        calls += 1
        if not calls % 1024:
            checkpoint()
        now = [float(np.interp(t, time, row)) for row in levels]
        *slopes, burden = kernel.floats(state.tolist()[:-2], values + now)
        effort = sum(w * (u - idle) ** 2 for (w, idle), u in zip(terms, now, strict=True))
        worth = math.exp(-problem.discount * t)
        return [*slopes, worth * scale * burden, worth * effort]

    floors = [
        (1e-30 if g.infected else 1e-14) * setup.size for g in setup.model.compartments.values()
    ]
    path, info = odeint(
        rates,
        [*setup.initial, 0.0, 0.0],
        time,
        rtol=1e-8,
        atol=[*floors, 1e-14, 1e-14],
        tcrit=time[-1:],
        hmax=setup.until / 100,
        mxstep=5000,
        full_output=True,
    )
    if "successful" not in info["message"]:
        path[:] = np.nan
    states = path.T[:-2]
    burden = kernel(states, [*values, *levels])[-1]
    return Plan(time, levels, states, burden, float(path[-1, -2]), float(path[-1, -1]))
