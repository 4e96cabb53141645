"""Turns libsbml's formulas into expressions, with the document's functions put in place."""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any

import libsbml

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.model.expression import ONE, TIME, UNDEFINED, ZERO, Expr, number, variable
from hepgui.model.operations import TRIGONOMETRY
from hepgui.model.parser import MAX_DEPTH, joined, piecewise, within_limits
from hepgui.model.sbml.document import unsupported

Lookup = Callable[[str], Expr]
_MAX_VISITS = 300_000  # functions that call each other twice over would otherwise never finish

_KINDS = {
    getattr(libsbml, name): name.split("_", 2)[-1].lower()
    for name in dir(libsbml)
    if name.startswith(("AST_FUNCTION_", "AST_LOGICAL_", "AST_RELATIONAL_", "AST_CONSTANT_"))
    or name in ("AST_PLUS", "AST_MINUS", "AST_TIMES", "AST_DIVIDE", "AST_POWER")
    or name in ("AST_NAME_TIME", "AST_NAME_AVOGADRO")
}
_CONSTANTS = {"e": math.e, "pi": math.pi, "true": 1.0, "false": 0.0, "avogadro": 6.02214179e23}
_TESTS = {"lt": "lt", "leq": "le", "gt": "gt", "geq": "ge", "eq": "eq", "neq": "ne"}
_UNARY = {"ln": "log", "ceiling": "ceil", **{n: n for n in ("exp", "abs", "floor", "factorial")}}
_UNARY |= {"arc" + name[1:] if name[0] == "a" else name: name for name in TRIGONOMETRY}
_RECIPROCAL = {"sec": "cos", "csc": "sin", "cot": "tan"}
_RECIPROCAL |= {f"{name}h": f"{other}h" for name, other in _RECIPROCAL.items()}


def constant(value: float) -> Expr:
    if math.isnan(value):
        return UNDEFINED
    size = Expr("/", (ONE, ZERO)) if math.isinf(value) else number(abs(value))
    return -size if value < 0 else size


class Translator:
    def __init__(self, functions: Mapping[str, Any]) -> None:
        self._functions, self._visits = functions, 0

    def translate(self, node: Any, lookup: Lookup, depth: int = 0) -> Expr:
        self._visits += 1
        if depth > MAX_DEPTH or self._visits > _MAX_VISITS:
            raise InputError(
                tr("The formulas are too large or too deep, or a function calls itself.")
            )
        if node is None:
            raise InputError(tr("A formula is missing."))
        if node.isNumber():
            return constant(node.getValue())
        if node.getType() == libsbml.AST_NAME:
            return lookup(node.getName())
        args = [self.translate(child, lookup, depth + 1) for child in _children(node)]
        if node.getType() == libsbml.AST_FUNCTION:
            return self._call(node.getName(), args, depth)
        return within_limits(_operation(_KINDS.get(node.getType(), node.getName() or "?"), args))

    def _call(self, name: str, args: list[Expr], depth: int) -> Expr:
        function = self._functions.get(name)
        if function is None or function.getNumArguments() != len(args):
            raise InputError(
                tr("No function {name} of {count} value(s) is defined.", name=name, count=len(args))
            )
        bound = {function.getArgument(i).getName(): arg for i, arg in enumerate(args)}

        def argument(key: str) -> Expr:
            if key not in bound:
                raise InputError(tr("{key} is no argument of {name}.", key=key, name=name))
            return bound[key]

        return self.translate(function.getBody(), argument, depth + 1)


def _children(node: Any) -> list[Any]:
    return [node.getChild(index) for index in range(node.getNumChildren())]


def _operation(kind: str, args: list[Expr]) -> Expr:
    match kind, args:
        case "time", []:
            return variable(TIME)
        case _, [] if kind in _CONSTANTS:
            return number(_CONSTANTS[kind])
        case "plus", _:
            return reduce(Expr.__add__, args, ZERO)
        case "times", _:
            factors = [arg for arg in args if not arg.equals(1)]
            return joined("*", factors or [ONE])
        case "minus", [a]:
            return -a
        case "minus", [a, b]:
            return a - b
        case "divide", [a, b]:
            return a if b.equals(1) else Expr("/", (a, b))
        case "power", [a, b]:
            return a**b
        case "root", [*degree, a] if len(degree) < 2:
            square = not degree or degree[0].equals(2)
            return Expr("sqrt", (a,)) if square else a ** (ONE / degree[0])
        case "log", [*base, a] if len(base) < 2:
            if not base or base[0].equals(10):
                return Expr("log10", (a,))
            return Expr("log", (a,)) / Expr("log", (base[0],))
        case _, [a] if kind in _UNARY:
            return Expr(_UNARY[kind], (a,))
        case _, [a] if kind in _RECIPROCAL:
            return ONE / Expr(_RECIPROCAL[kind], (a,))
        case _, [a] if kind.removeprefix("arc") in _RECIPROCAL:
            return Expr("a" + _RECIPROCAL[kind.removeprefix("arc")], (ONE / a,))
        case "min" | "max", [_, *_]:
            return joined(kind, args)
        case "rem" | "quotient", [_, _]:
            return Expr(kind, tuple(args))
        case "piecewise", _:
            return piecewise(args)
        case _, _ if kind in _TESTS:
            return joined("both", [Expr(_TESTS[kind], pair) for pair in pairwise(args)] or [ONE])
        case "and", _:
            return joined("both", args if len(args) > 1 else [ONE, *args])
        case "or", _:
            return joined("either", args if len(args) > 1 else [ZERO, *args])
        case "xor", _:
            return joined("ne", [ZERO, *(Expr("ne", (arg, ZERO)) for arg in args)])
        case "not", [a]:
            return Expr("eq", (a, ZERO))
        case "implies", [a, b]:
            return Expr("either", (Expr("eq", (a, ZERO)), b))
        case "delay" | "rate_of", _:
            raise unsupported(tr("delays") if kind == "delay" else "rateOf")
    raise unsupported(tr("the function {name} with {count} value(s)", name=kind, count=len(args)))
