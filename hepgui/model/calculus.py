"""Exact derivatives of expressions.

Done here and not by sympy so that the first curve need not wait for sympy to load, and so that
the time taken is bounded by the size of the formula.
"""

import math
from collections.abc import Mapping

from hepgui.model.expression import ONE, ZERO, Expr, evaluate, number, walk
from hepgui.model.operations import COMPARISONS, LOGIC, STEPS


def derivative(expr: Expr, name: str) -> Expr:
    if name not in expr.names:
        return ZERO
    known: dict[Expr, Expr] = {}
    for node in walk([expr], holding=name):
        known[node] = _rule(node, [known.get(arg, ZERO) for arg in node.args])
    return known[expr]


def _rule(node: Expr, slopes: list[Expr]) -> Expr:
    if node.op == "name":
        return ONE
    a, b = node.args[0], node.args[-1]
    da, db = slopes[0], slopes[-1]
    match node.op:
        case "+":
            return da + db
        case "-":
            return da - db
        case "neg":
            return -da
        case "*":
            return da * b + a * db
        case "/":
            return (da - node * db) / b
        case "**":
            lower = number(b.value - 1) if b.op == "number" else b - ONE
            return b * a**lower * da + node * Expr("log", (a,)) * db
        case "exp":
            return node * da
        case "log":
            return da / a
        case "sqrt":
            return da / (number(2.0) * node)
        case "abs":
            return _if_less(a, ZERO, -da, da)
        case "min":
            return _if_less(a, b, da, db)
        case "max":
            return _if_less(a, b, db, da)
        case "if_less":
            return _if_less(*node.args[:2], *slopes[2:])
        case "choose":
            return ZERO if slopes[1] is db is ZERO else Expr("choose", (a, *slopes[1:]))
        case "rem":
            return da - Expr("quotient", (a, b)) * db
    if node.op in (*COMPARISONS, *LOGIC, *STEPS):
        return ZERO
    return _slope_of_function(node, a) * da


def _slope_of_function(node: Expr, a: Expr) -> Expr:
    match node.op:
        case "log10":
            return number(1 / math.log(10)) / a
        case "sin" | "sinh" | "cosh":
            return Expr({"sin": "cos", "sinh": "cosh", "cosh": "sinh"}[node.op], (a,))
        case "cos":
            return -Expr("sin", (a,))
        case "tan":
            return ONE + node * node
        case "tanh":
            return ONE - node * node
        case "asin" | "acos":
            return (ONE if node.op == "asin" else -ONE) / Expr("sqrt", (ONE - a * a,))
        case "atan":
            return ONE / (ONE + a * a)
        case "asinh":
            return ONE / Expr("sqrt", (a * a + ONE,))
        case "acosh":
            return ONE / Expr("sqrt", (a * a - ONE,))
        case "atanh":
            return ONE / (ONE - a * a)
    raise AssertionError(node.op)


def _if_less(*args: Expr) -> Expr:
    """The third value where the first is less than the second, otherwise the fourth."""
    return Expr("if_less", args)


def affine_parts(expr: Expr, name: str, others: Mapping[str, float]) -> tuple[float, float]:
    """The slope and intercept of an expression that is linear in `name`."""
    values = {**others, name: 0.0}
    return evaluate(derivative(expr, name), values), evaluate(expr, values)
