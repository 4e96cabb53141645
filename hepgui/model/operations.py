"""What each operation of a formula computes. A condition is 1 where it holds and 0 where not."""

import math
import operator
from collections.abc import Callable

COMPARISONS = {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!="}
LOGIC = {"both": "and", "either": "or"}
TRIGONOMETRY = (
    *("sin", "cos", "tan", "asin", "acos", "atan"),
    *("sinh", "cosh", "tanh", "asinh", "acosh", "atanh"),
)
STEPS = ("floor", "ceil", "quotient", "factorial")  # constant between their jumps

# The functions that a formula may call, and how many values each takes.
FUNCTIONS = {
    **dict.fromkeys(("exp", "log", "log10", "sqrt", "abs", "floor", "ceil", "factorial"), 1),
    **dict.fromkeys(("min", "max", "rem", "quotient"), 2),
    **dict.fromkeys(TRIGONOMETRY, 1),
}


def _factorial(value: float) -> float:
    if value < 0 or value != math.floor(value):
        return math.nan
    return math.inf if value > 170 else float(math.factorial(int(value)))


def _condition(test: Callable[[float, float], object]) -> Callable[[float, float], float]:
    """A comparison with an undefined value is undefined, not false."""
    return lambda a, b: math.nan if a != a or b != b else 1.0 if test(a, b) else 0.0


ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "**": math.pow,
    "abs": abs,
    "min": min,
    "max": max,
    "floor": lambda a: float(math.floor(a)),
    "ceil": lambda a: float(math.ceil(a)),
    "rem": math.fmod,
    "quotient": lambda a, b: float(math.trunc(a / b)),
    "factorial": _factorial,
    "if_less": lambda a, b, then, otherwise: then if a < b else otherwise,
    "choose": lambda test, then, otherwise: test if test != test else then if test else otherwise,
    "both": lambda a, b: 0.0 if a == 0 or b == 0 else math.nan if a != a or b != b else 1.0,
    "either": lambda a, b: 1.0 if abs(a) > 0 or abs(b) > 0 else a + b,
    **{name: getattr(math, name) for name in ("exp", "log", "log10", "sqrt", *TRIGONOMETRY)},
    **{name: _condition(getattr(operator, name)) for name in COMPARISONS},
}
