"""The times at which a model's own formulas jump or kink, so that the solver restarts there."""

from functools import lru_cache

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint
from hepgui.common.text import tr
from hepgui.model.calculus import derivative
from hepgui.model.definition import Model
from hepgui.model.expression import TIME, ZERO, Expr, walk
from hepgui.model.operations import COMPARISONS
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array, Kernel, Values

MAX_SWITCHES = 20_000
RESOLUTION = 1e-12  # times closer than this share of the run count as one
_SAMPLES = 4001


def restart_times(setup: Setup) -> list[float]:
    """The setup's breakpoints, and every switch that depends on time and parameters alone."""
    edges = setup.breakpoints()
    if not setup.model.depends_on_time:
        return edges
    samples = np.union1d(np.linspace(0, setup.until, _SAMPLES), edges)
    samples = np.union1d(samples, np.nextafter(edges[1:], 0))
    found = np.empty(0)
    # Inner switches come first, and the outer ones are sampled on both sides of them. So are
    # turning points, between which a pulse of any width shows as a change of level.
    for slope, level in _switches(setup.model):
        samples = np.union1d(samples, _changes(slope, setup, samples))
        sides = _changes(level, setup, samples)
        samples, found = np.union1d(samples, sides), np.union1d(found, sides[1])
        _check_count(len(found) // 2)
    gap = RESOLUTION * setup.until
    found = found[np.diff(found, prepend=-np.inf) > gap]
    return sorted([*edges, *(t for t in found.tolist() if min(abs(t - e) for e in edges) > gap)])


def values_over(setup: Setup, times: Array) -> Values:
    if not setup.changes:
        return setup.values
    last = setup.breakpoints()[-2]
    return np.array([setup.values_at(time, min(time, last)) for time in times.tolist()]).T


@lru_cache(maxsize=32)
def _switches(model: Model) -> list[tuple[Kernel, Kernel]]:
    """For each switch, the sign of its argument's slope, and a level that changes where it does."""
    switches = []
    for node in walk(model.formulas):
        for argument, level in _levels(node):
            if TIME in argument.names and argument.names.isdisjoint(model.compartments):
                slope = _sign(derivative(argument, TIME))
                names = list(model.parameters)
                switches.append((Kernel([slope], [], names), Kernel([level], [], names)))
    return switches


def _sign(expr: Expr) -> Expr:
    return Expr("gt", (expr, ZERO)) - Expr("lt", (expr, ZERO))


def _levels(node: Expr) -> list[tuple[Expr, Expr]]:
    if node.op in (*COMPARISONS, "min", "max", "abs"):
        gap = node.args[0] if node.op == "abs" else node.args[0] - node.args[1]
        return [(gap, _sign(gap))]
    if node.op in ("floor", "ceil"):
        return [(node.args[0], node)]
    if node.op in ("rem", "quotient"):
        return [(node.args[0] / node.args[1], Expr("quotient", node.args))]
    return []


def _changes(kernel: Kernel, setup: Setup, samples: Array) -> Array:
    """By bisection, the times just before (row 0) and just after (row 1) each change of level."""

    def levels(times: Array) -> Array:
        found = kernel([], values_over(setup, times.ravel()), times.ravel())[0]
        return np.where(np.isnan(found), 0.5, found).reshape(times.shape)

    spans, level = np.array([samples[:-1], samples[1:]]), levels(samples)
    spans = spans[:, level[:-1] != level[1:]]
    for _ in range(56):
        if not spans.size:
            break
        checkpoint()
        _check_count(spans.shape[1] // 2)
        middle = spans.mean(axis=0)
        spans = np.array([np.append(spans[0], middle), np.append(middle, spans[1])])
        spans = spans[:, np.not_equal(*levels(spans))]
    return spans


def _check_count(count: int) -> None:
    if count > MAX_SWITCHES:
        raise InputError(
            tr(
                "The model's formulas switch more than {limit} times. Use a shorter time span.",
                limit=MAX_SWITCHES,
            )
        )
