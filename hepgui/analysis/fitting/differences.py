"""Predictions by ordinary runs, for models that the sensitivity equations would get wrong."""

from dataclasses import replace

import numpy as np

from hepgui.analysis.fitting.problem import Problem
from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint
from hepgui.model.expression import Expr
from hepgui.solve.kernel import Array
from hepgui.solve.run import run

_CONTINUOUS = {"number", "name", "neg", "+", "-", "*", "/", "**"}
_CONTINUOUS |= {"exp", "log", "sqrt", "abs", "min", "max"}
_STEP = 1e-5


def needs_differences(problem: Problem) -> bool:
    """Whether formulas may jump or use the time, or other values follow from the unknown ones."""
    setup, model = problem.setup, problem.setup.model
    given = {**setup.named_values, **setup.named_initial}
    waiting = [*model.equations.values(), *(output.formula for output in model.outputs.values())]
    seen: set[Expr] = set()
    while waiting:
        node = waiting.pop()
        if node.op not in _CONTINUOUS or (node.op == "name" and node.name not in given):
            return True
        waiting += [arg for arg in node.args if arg not in seen]
        seen.update(node.args)
    for unknown in problem.unknowns:
        low, high = problem.bounds(unknown)
        now = given[unknown.name]
        step = 1e-3 * abs(now) or 1e-6
        other = min(max(now + step if now + step <= high else now - step, low), high)
        try:
            moved = replace(problem, balance="").with_estimates({unknown.name: other})
        except InputError:
            return True
        if {**moved.named_values, **moved.named_initial} != {**given, unknown.name: other}:
            return True
    return False


class DifferencePredictor:
    """As Predictor, but slower, and always at the solver's own tolerance."""

    def __init__(self, problem: Problem) -> None:
        self._times = np.unique(np.concatenate([target.times for target in problem.targets]))
        self._problem = replace(problem, setup=replace(problem.setup, until=problem.last or 1.0))

    def _at(self, point: Array) -> Array:
        checkpoint()
        problem = self._problem
        try:
            chosen = dict(zip(problem.names, point.tolist(), strict=True))
            result = run(problem.with_estimates(chosen), self._times)
        except InputError:
            return np.full(sum(len(target.times) for target in problem.targets), np.nan)
        series = {**result.states, **result.outputs}
        return np.concatenate(
            [
                target.factor * series[target.observes][np.searchsorted(self._times, target.times)]
                for target in problem.targets
            ]
        )

    def __call__(self, point: Array, units: Array | None, tolerance: float) -> tuple[Array, Array]:
        predicted = self._at(point)
        slopes = np.zeros((len(predicted), 0 if units is None else len(point)))
        for index, nudge in enumerate(() if units is None else np.diag(units)):
            room = self._problem.bounds(self._problem.unknowns[index])[1] - point[index]
            step = _STEP if _STEP * nudge[index] <= room else -_STEP
            slopes[:, index] = (self._at(point + step * nudge) - predicted) / step
        return predicted, slopes
