"""Recomputes the values that a model file sets beside those printed in its paper."""

import numpy as np

from hepgui.analysis.bounds import long_run_bounds
from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.reproduction import r0_indices, reproduction
from hepgui.model.definition import Difference, Model
from hepgui.model.setup import Setup
from hepgui.solve.run import run


def computed_value(model: Model, difference: Difference) -> float | None:
    """At the model's default values, whatever the user has changed; None where undefined."""
    setup = Setup.of(model).with_values(difference.values)
    kind, _, name = difference.computed.partition(":")
    if kind == "r0":
        return reproduction(setup).r0
    if kind == "index":
        return r0_indices(setup).get(name)
    if kind == "bound":
        bounds = long_run_bounds(setup)
        return float(bounds.population) if bounds else None
    if name not in model.compartments:
        return None
    if kind == "peak":
        return float(run(setup, np.linspace(0, setup.until, 2001)).states[name].max())
    position = list(model.compartments).index(name)
    return next((float(e.state[position]) for e in find_equilibria(setup) if e.kind == kind), None)
