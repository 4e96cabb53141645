"""Starts that are given as formulas, worked out for many samples at once."""

from collections.abc import Collection

from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array, Kernel


def followed(setup: Setup, inputs: Array, varied: Collection[str]) -> Array:
    """`inputs` has a row for each parameter and then each start. Those `varied` stay as drawn."""
    model = setup.model
    following = [n for n in model.derived if n not in setup.pinned and n not in varied]
    rows, count = [*model.parameters, *model.compartments], len(model.parameters)
    result = inputs.copy() if following else inputs
    for name in following:
        kernel = Kernel.of(model, [model.derived[name]])
        result[rows.index(name)] = kernel(result[count:], result[:count], 0.0)[0]
    return result
