"""Normalised sensitivity indices, (p / y) dy/dp, of results other than R0."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from hepgui.analysis.equilibria import Equilibrium, full_equations
from hepgui.common.progress import tracked
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.solve.system import system_of

_NUDGE = 1e-4


def equilibrium_indices(setup: Setup, equilibrium: Equilibrium, output: str) -> Mapping[str, float]:
    """Exact, by the implicit function theorem. Empty where the output is zero."""
    level, state = equilibrium.outputs[output], equilibrium.state
    if not level:
        return {}
    system = system_of(setup.model)
    push = system.rates_by_parameter.limit_at(state, setup.values)
    shift = np.linalg.solve(full_equations(setup).jacobian(state[:, None])[0], -push)
    row = list(setup.model.outputs).index(output)
    slope = system.output_gradients.limit_at(state, setup.values)[row]
    indices = (slope[: len(state)] @ shift + slope[len(state) :]) * setup.values / level
    return dict(zip(setup.model.parameters, (indices + 0.0).tolist(), strict=True))


def value_at(setup: Setup, name: str, time: float) -> float:
    """An output or compartment at a time; nan if the run is not valid that long."""
    result = run(replace(setup, until=time or setup.until), [time])
    valid = time <= result.valid_until
    return float({**result.states, **result.outputs}[name][0]) if valid else np.nan


def indices_at_time(setup: Setup, name: str, time: float) -> Mapping[str, float]:
    """By central differences of whole runs, schedules included; good to about 1e-6."""
    level = value_at(setup, name, time)
    if not (np.isfinite(level) and level):
        return {}

    def scaled(column: int, factor: float) -> float:
        values = list(setup.values)
        values[column] *= factor
        return value_at(replace(setup, values=tuple(values)), name, time)

    indices = {}
    for column, parameter in enumerate(tracked(list(setup.model.parameters))):
        up, down = scaled(column, 1 + _NUDGE), scaled(column, 1 - _NUDGE)
        if np.isnan(up):  # a share of 1 cannot be nudged up: use a one-sided rule of equal order
            up, down = 3 * level + scaled(column, 1 - 2 * _NUDGE), 4 * down
        indices[parameter] = round((up - down) / (2 * _NUDGE * level), 6) + 0.0
    return indices
