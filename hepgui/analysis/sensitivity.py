"""Normalised sensitivity indices, (p / y) dy/dp, of results other than R0."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from hepgui.analysis.equilibria import Equilibrium, full_equations
from hepgui.common.progress import tracked
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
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
    equations = full_equations(setup)
    starts, values = _derived_slopes(setup)

    def slope_by(slopes: Array) -> Array:
        return slopes @ values if setup.model.derived else slopes

    push = slope_by(push) * ~equations.tally[:, None] + equations.pinning @ starts
    shift = np.linalg.solve(equations.jacobian(state[:, None])[0], -push)
    row = list(setup.model.outputs).index(output)
    slope = system.output_gradients.limit_at(state, setup.values)[row]
    indices = (slope[: len(state)] @ shift + slope_by(slope[len(state) :])) * setup.values / level
    return dict(zip(setup.model.parameters, (indices + 0.0).tolist(), strict=True))


def _derived_slopes(setup: Setup) -> tuple[Array, Array]:
    """How each start and each parameter (rows) moves with each parameter (columns)."""
    starts, values = np.zeros((len(setup.initial), len(setup.values))), np.eye(len(setup.values))
    for column, (name, value) in enumerate(setup.named_values.items()):
        if value and name in setup.model.feeds_start:
            step = _NUDGE * value
            up, down = setup.following({name: value + step}), setup.following({name: value - step})
            starts[:, column] = np.subtract(up.initial, down.initial) / (2 * step)
            values[:, column] = np.subtract(up.values, down.values) / (2 * step)
    return starts, values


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
        nudged = {list(setup.model.parameters)[column]: setup.values[column] * factor}
        return value_at(setup.following(nudged), name, time)

    indices = {}
    for column, parameter in enumerate(tracked(list(setup.model.parameters))):
        up, down = scaled(column, 1 + _NUDGE), scaled(column, 1 - _NUDGE)
        if np.isnan(up):  # a share of 1 cannot be nudged up: use a one-sided rule of equal order
            up, down = 3 * level + scaled(column, 1 - 2 * _NUDGE), 4 * down
        indices[parameter] = round((up - down) / (2 * _NUDGE * level), 6) + 0.0
    return indices
