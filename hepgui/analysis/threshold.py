"""The value of one parameter at which R0 crosses 1."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.surface import r0_over
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array


@dataclass(frozen=True)
class Crossing:
    value: float
    safe_above: bool  # R0 is below 1 just above the value
    sufficient: bool  # no endemic state survives just past the crossing


@dataclass(frozen=True)
class Threshold:
    crossings: tuple[Crossing, ...]  # nearest to the present value first
    lowest: float | None  # R0 over all allowed values; None where it is nowhere defined
    highest: float | None


def find_threshold(setup: Setup, name: str) -> Threshold:
    grid = _allowed_values(setup, name)
    r0 = r0_over(setup, {name: grid})
    if np.isnan(r0).all():
        return Threshold((), None, None)

    def excess(value: float) -> float:
        # R0 ceases to be defined where it has gone to infinity, so that counts as above 1.
        found = reproduction(setup.following({name: value})).r0
        return 1.0 if found is None else min(found - 1, 1.0)

    crossings = []
    below = r0 < 1
    for i in np.flatnonzero(below[:-1] != below[1:]):
        low, high = float(grid[i]), float(grid[i + 1])
        if excess(low) * excess(high) > 0:  # rounding put the crossing on a grid point
            value = min(low, high, key=lambda v: abs(excess(v)))
        else:
            value = brentq(excess, low, high, xtol=1e-14 * (high - low), rtol=1e-14)
        if abs(excess(value)) > 1e-6:
            continue
        safe_above = bool(below[i + 1])
        past = value + (1 if safe_above else -1) * 1e-5 * (abs(value) or high - low)
        past = float(np.clip(past, grid[0], grid[-1]))
        survives = any(e.endemic for e in find_equilibria(setup.following({name: past})))
        crossings.append(Crossing(value, safe_above, not survives))
    crossings.sort(key=lambda crossing: abs(crossing.value - setup.named_values[name]))
    return Threshold(tuple(crossings), float(np.nanmin(r0)), float(np.nanmax(r0)))


def _allowed_values(setup: Setup, name: str) -> Array:
    """From the lowest allowed value to the highest, or to a billion times the usual range."""
    parameter = setup.model.parameter(name)
    low, high = parameter.span(setup.named_values[name])
    steps = (high - low or 1.0) * np.logspace(-9, 9, 541)
    floor = parameter.minimum if math.isfinite(parameter.minimum) else min(low, 0.0)
    grid = np.concatenate([[floor], floor + steps, np.linspace(low, high, 201)])
    return np.unique(np.clip(grid, floor, parameter.maximum))
