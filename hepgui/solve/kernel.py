"""Compiles expressions to Python functions.

The generated source holds only names made here and the repr of floats, never a file's text.
"""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint
from hepgui.common.text import tr
from hepgui.model.calculus import derivative
from hepgui.model.definition import Model
from hepgui.model.expression import TIME, Expr, walk
from hepgui.model.operations import ARITHMETIC, COMPARISONS, TRIGONOMETRY

MAX_DERIVATIVE_WORK = 1_000_000  # parts of formulas, times the names to differentiate them by

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Values = Sequence[Any] | Array
Time = float | Array | None  # needed only by formulas that use it


def _condition(test: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    return lambda a, b: np.where(np.isnan(a) | np.isnan(b), np.nan, test(a, b))


_SCALAR: dict[str, Any] = {**ARITHMETIC, "power": math.pow, "number": float}
_VECTOR: dict[str, Any] = {
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "power": np.power,
    "min": np.minimum,
    "max": np.maximum,
    "if_less": lambda a, b, then, otherwise: np.where(a < b, then, otherwise),
    "number": np.float64,
    "log10": np.log10,
    "floor": np.floor,
    "ceil": np.ceil,
    "rem": np.fmod,
    "quotient": lambda a, b: np.trunc(np.divide(a, b)),
    "factorial": np.vectorize(
        lambda a: ARITHMETIC["factorial"](a) if math.isfinite(a) else math.nan, otypes=[float]
    ),
    "choose": lambda test, a, b: np.where(np.isnan(test), np.nan, np.where(test != 0, a, b)),
    "both": lambda a, b: np.where((a == 0) | (b == 0), 0.0, np.abs(np.sign(a) * np.sign(b))),
    "either": lambda a, b: np.where((abs(a) > 0) | (abs(b) > 0), 1.0, a + b),
    **{name: getattr(np, name) for name in TRIGONOMETRY},
    **{name: _condition(getattr(operator, name)) for name in COMPARISONS},
}


def straight_line(exprs: Sequence[Expr], names: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """Assignments that compute `exprs`, each shared part once, and the name of each result."""
    assigned: dict[str, str] = {}
    seen: dict[Expr, str] = {}
    for node in walk(exprs):
        if not node.args:
            seen[node] = names[node.name] if node.op == "name" else f"({node.value!r})"
            continue
        args = [seen[arg] for arg in node.args]
        if node.op == "/" and not node.names:
            args[0] = f"number({args[0]})"  # so that 1/0 is inf in the vector library
        if node.op in ("+", "-", "*", "/"):
            code = f" {node.op} ".join(args)
        else:
            function = {"neg": "-", "**": "power"}.get(node.op, node.op)
            code = f"{function}({', '.join(args)})"
        seen[node] = assigned.setdefault(code, f"v{len(assigned)}")
    results = [seen[expr] for expr in exprs]
    return [f"{name} = {code}" for code, name in assigned.items()], results


class Kernel:
    """Evaluates expressions at a state and parameter values; failures give inf or nan."""

    def __init__(self, exprs: Sequence[Expr], states: Sequence[str], parameters: Sequence[str]):
        x = {name: f"x{i}" for i, name in enumerate(states)}
        p = {name: f"p{i}" for i, name in enumerate(parameters)}
        lines, results = straight_line(exprs, x | p | {TIME: "t"})
        self._timed = any(TIME in expr.names for expr in exprs)
        body = [f"[{', '.join(x.values())}] = x", f"[{', '.join(p.values())}] = p", *lines]
        source = "\n    ".join(["def kernel(x, p, t):", *body, f"return [{', '.join(results)}]"])
        code = compile(source, "<model>", "exec")
        functions: list[Callable[[Any, Any, Any], list[Any]]] = []
        for library in (_SCALAR, _VECTOR):
            namespace = dict(library)
            exec(code, namespace)
            functions.append(namespace["kernel"])
        self._scalar, self._vector = functions

    @staticmethod
    def of(model: Model, exprs: Sequence[Expr]) -> "Kernel":
        return Kernel(exprs, list(model.compartments), list(model.parameters))

    def floats(self, x: Sequence[float], p: Sequence[float], time: Time = None) -> list[float]:
        """The fast path for one point given as Python floats."""
        if time is not None or not self._timed:
            try:
                return self._scalar(x, p, time)
            except (ArithmeticError, ValueError):
                pass
        return [float(value) for value in self.entries(x, p, time)]

    def entries(self, x: Values, p: Values, time: Time = None) -> list[Any]:
        """One number or array per expression, not yet broadcast to a common shape."""
        if self._timed and time is None:
            raise InputError(tr("This does not apply to a model whose formulas change with time."))
        with np.errstate(all="ignore"):
            clock = np.asarray(time, dtype=float) if self._timed else None
            return self._vector(_numpy(x), _numpy(p), clock)

    def __call__(self, x: Values, p: Values, time: Time = None) -> Array:
        """Shape (expressions, ...), where each state and parameter may be an array of points."""
        entries = self.entries(x, p, time)
        result = np.empty((len(entries), *_points(x, p, time)))
        for row, entry in enumerate(entries):
            result[row] = entry
        return result


class MatrixKernel:
    """A matrix of expressions, most of them zero. Results have shape (rows, columns, ...)."""

    def __init__(self, model: Model, matrix: Sequence[Sequence[Expr]], columns: int) -> None:
        self.matrix = matrix
        self.shape = (len(matrix), columns)
        self._cells = [
            (i, j) for i, row in enumerate(matrix) for j, e in enumerate(row) if not e.equals(0)
        ]
        self._flat = np.array([i * columns + j for i, j in self._cells], dtype=int)
        self._kernel = Kernel.of(model, [matrix[i][j] for i, j in self._cells])

    @staticmethod
    def jacobian(model: Model, exprs: Sequence[Expr], names: Sequence[str]) -> "MatrixKernel":
        matrix, work = [], 0
        for expr in exprs:
            if expr.names:
                checkpoint()
                work += len(walk([expr])) * len(expr.names.intersection(names))
            if work > MAX_DERIVATIVE_WORK:
                raise InputError(tr("The model's formulas are too large to differentiate."))
            matrix.append([derivative(expr, name) for name in names])
        return MatrixKernel(model, matrix, len(names))

    def __call__(self, x: Values, p: Values, time: Time = None) -> Array:
        result = np.zeros((*self.shape, *_points(x, p, time)))
        for cell, entry in zip(self._cells, self._kernel.entries(x, p, time), strict=True):
            result[cell] = entry
        return result

    def at(self, x: Sequence[float], p: Sequence[float], time: Time = None) -> Array:
        """The fast path for one point given as Python floats."""
        result = np.zeros(self.shape)
        result.flat[self._flat] = self._kernel.floats(x, p, time)
        return result

    def limit_at(self, x: Array, p: Values) -> Array:
        """The matrix, taken as a limit where an empty compartment makes it 0 × ∞."""
        result = self(x, p)
        if np.isnan(result).any():
            result = np.where(np.isnan(result), self(np.where(x == 0, 1e-100, x), p), result)
        return result


def _numpy(values: Values) -> Values:
    if isinstance(values, np.ndarray):
        return values
    return [value if isinstance(value, np.ndarray) else np.float64(value) for value in values]


def _points(x: Values, p: Values, time: Time) -> tuple[int, ...]:
    shapes = {v.shape for v in (*p, time) if isinstance(v, np.ndarray)}
    shapes |= {x.shape[1:]} if isinstance(x, np.ndarray) else {np.shape(v) for v in x}
    return shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
