"""Arithmetic expressions as trees. A file's text is parsed through a whitelist and never run."""

import ast
import math
import operator
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr

MAX_LENGTH = 4000
MAX_DEPTH = 120
FUNCTIONS = {"exp": 1, "log": 1, "sqrt": 1, "abs": 1, "min": 2, "max": 2}

ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "**": math.pow,
    "exp": math.exp,
    "log": math.log,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "if_less": lambda a, b, then, otherwise: then if a < b else otherwise,
}

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*", re.ASCII)
_FOREIGN = re.compile(r"[^\w\s.,+\-*/^()]", re.ASCII)
# Prefixing every name lets a model use Python's keywords, above all `lambda`.
_PREFIX = "n_"


@dataclass(frozen=True, eq=False)
class Expr:
    """`op` is "number", "name", "neg", an operator, or a function. The operators fold 0 and 1."""

    op: str
    args: tuple["Expr", ...] = ()
    value: float = 0.0
    name: str = ""

    @cached_property
    def names(self) -> frozenset[str]:
        found = {self.name} if self.op == "name" else set()
        for arg in self.args:
            found |= arg.names
        return frozenset(found)

    def equals(self, value: float) -> bool:
        return self.op == "number" and self.value == value

    def __add__(self, other: "Expr") -> "Expr":
        if self.equals(0) or other.equals(0):
            return other if self.equals(0) else self
        return Expr("+", (self, other))

    def __sub__(self, other: "Expr") -> "Expr":
        if self.equals(0) or other.equals(0):
            return -other if self.equals(0) else self
        return Expr("-", (self, other))

    def __neg__(self) -> "Expr":
        if self.op == "neg":
            return self.args[0]
        return self if self.equals(0) else Expr("neg", (self,))

    def __mul__(self, other: "Expr") -> "Expr":
        if self.equals(0) or other.equals(1):
            return self
        if other.equals(0) or self.equals(1):
            return other
        return Expr("*", (self, other))

    def __truediv__(self, other: "Expr") -> "Expr":
        return self if self.equals(0) or other.equals(1) else Expr("/", (self, other))

    def __pow__(self, other: "Expr") -> "Expr":
        if other.equals(0):
            return ONE
        return self if other.equals(1) else Expr("**", (self, other))


def number(value: float) -> Expr:
    return Expr("number", value=value)


def variable(name: str) -> Expr:
    return Expr("name", name=name)


ZERO, ONE = number(0.0), number(1.0)


def total(terms: Iterable[Expr]) -> Expr:
    return reduce(Expr.__add__, terms, ZERO)


def evaluate(expr: Expr, values: Mapping[str, float]) -> float:
    """The value at one point, or nan where there is none. For repeated use, compile a kernel."""
    if not expr.args:
        return values[expr.name] if expr.op == "name" else expr.value
    try:
        return ARITHMETIC[expr.op](*(evaluate(arg, values) for arg in expr.args))
    except (ArithmeticError, ValueError):
        return math.nan


def parse(text: str, known: Collection[str]) -> Expr:
    """Parse `text`, in which only the `known` names may appear."""
    if len(text) > MAX_LENGTH:
        raise InputError(tr("The formula is longer than {limit} characters.", limit=MAX_LENGTH))
    if foreign := _FOREIGN.search(text):
        raise InputError(tr("A formula cannot contain the character {sign}.", sign=foreign[0]))
    source = _NAME.sub(lambda match: _PREFIX + match[0], " ".join(text.split()))
    try:
        tree = ast.parse(source.replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            tr(
                "“{text}” is not a complete formula. Check its brackets, and write * to multiply.",
                text=text[:80],
            )
        ) from None
    return _convert(tree, known, 0)


def _convert(node: ast.expr, known: Collection[str], depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise InputError(tr("The formula has more than {limit} levels.", limit=MAX_DEPTH))

    def child(inner: ast.expr) -> Expr:
        return _convert(inner, known, depth + 1)

    match node:
        case ast.Constant(value=int() | float() as value):
            if not (value < 1e300 and math.isfinite(value)):
                raise InputError(tr("A number in the formula is too large."))
            return number(float(value))
        case ast.Name(id=prefixed):
            name = prefixed.removeprefix(_PREFIX)
            if name not in known:
                raise unknown_name(tr("name"), name, known)
            return variable(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -child(operand)
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return child(operand)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Expr(_OPERATORS[type(op)], (child(left), child(right)))
        case ast.Call(func=ast.Name(id=prefixed), args=args, keywords=[]):
            name = prefixed.removeprefix(_PREFIX)
            if name not in FUNCTIONS:
                raise unknown_name(tr("function"), name, FUNCTIONS)
            if len(args) != FUNCTIONS[name]:
                raise InputError(tr("{name} takes {n} value(s).", name=name, n=FUNCTIONS[name]))
            return Expr(name, tuple(child(arg) for arg in args))
    raise InputError(
        tr(
            "A formula may hold only numbers, names, + - * / ^ and the functions {functions}.",
            functions=", ".join(FUNCTIONS),
        )
    )
