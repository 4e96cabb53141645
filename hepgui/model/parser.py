"""Reads a formula through a whitelist of syntax. A file's text is never run."""

import ast
import math
import re
from collections.abc import Collection, Mapping
from functools import reduce
from itertools import pairwise

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr
from hepgui.model.expression import TIME, UNDEFINED, ZERO, Expr, number, variable
from hepgui.model.operations import FUNCTIONS

MAX_LENGTH = 8000
MAX_DEPTH = 120
MAX_SIZE = 20_000
RESERVED = ("and", "or", "not")
NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*", re.ASCII)

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_TESTS = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne"}
_FOREIGN = re.compile(r"[^\w\s.,+\-*/^()<>=!]", re.ASCII)
_RUN_TOGETHER = re.compile(r"(?<![\w.])(?:\d++\.?+\d*+|\.\d++)(?![eE][+-]?\d)[A-Za-z_]", re.ASCII)
# Prefixing every name lets a model use Python's keywords, above all `lambda`.
_PREFIX = "n_"


def parse_formula(text: str, known: Collection[str], meanings: Mapping[str, Expr]) -> Expr:
    if len(text) > MAX_LENGTH:
        raise InputError(tr("The formula is longer than {limit} characters.", limit=MAX_LENGTH))
    if foreign := _FOREIGN.search(text):
        raise InputError(tr("A formula cannot contain the character {sign}.", sign=foreign[0]))
    source = NAME.sub(lambda m: m[0] if m[0] in RESERVED else _PREFIX + m[0], text)
    try:
        if _RUN_TOGETHER.search(text):
            raise SyntaxError
        tree = ast.parse(" ".join(source.split()).replace("^", "**"), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            tr(
                "“{text}” is not a complete formula. Check its brackets, and write * to multiply.",
                text=text[:80],
            )
        ) from None
    return within_limits(_convert(tree, known, meanings, 0))


def within_limits(expr: Expr) -> Expr:
    """Definitions that each use the one before twice would otherwise double without end."""
    if expr.depth > MAX_DEPTH:
        raise _too_deep()
    if expr.size > MAX_SIZE:
        raise InputError(
            tr("Written out in full, the formula has more than {limit} parts.", limit=MAX_SIZE)
        )
    return expr


def _too_deep() -> InputError:
    return InputError(tr("The formula has more than {limit} levels.", limit=MAX_DEPTH))


def _convert(
    node: ast.expr, known: Collection[str], meanings: Mapping[str, Expr], depth: int
) -> Expr:
    if depth > MAX_DEPTH:
        raise _too_deep()

    def child(inner: ast.expr) -> Expr:
        return _convert(inner, known, meanings, depth + 1)

    match node:
        case ast.Constant(value=int() | float() as value):
            if not (value < 1e300 and math.isfinite(value)):
                raise InputError(tr("A number in the formula is too large."))
            return number(float(value))
        case ast.Name(id=prefixed):
            name = prefixed.removeprefix(_PREFIX)
            if name in meanings:
                return meanings[name]
            if name in known:
                return variable(name)
            if name == "time" and TIME in meanings:
                return meanings[TIME]
            raise unknown_name(tr("name"), name, [*known, *(n for n in meanings if n != TIME)])
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -child(operand)
        case ast.UnaryOp(op=ast.UAdd(), operand=operand):
            return child(operand)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return Expr("eq", (child(operand), ZERO))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return Expr(_OPERATORS[type(op)], (child(left), child(right)))
        case ast.BoolOp(op=logic, values=values):
            return joined("both" if isinstance(logic, ast.And) else "either", [*map(child, values)])
        case ast.Compare(left=left, ops=ops, comparators=rest) if {*map(type, ops)} <= {*_TESTS}:
            pairs = zip(ops, pairwise(map(child, [left, *rest])), strict=True)
            return joined("both", [Expr(_TESTS[type(test)], pair) for test, pair in pairs])
        case ast.Call(func=ast.Name(id="n_time"), args=[], keywords=[]) if TIME in meanings:
            return meanings[TIME]
        case ast.Call(func=ast.Name(id=prefixed), args=args, keywords=[]):
            return _call(prefixed.removeprefix(_PREFIX), [child(arg) for arg in args])
    raise InputError(
        tr(
            "A formula may hold only numbers, names, + - * / ^, comparisons and functions such "
            "as exp, log, min and piecewise."
        )
    )


def _call(name: str, args: list[Expr]) -> Expr:
    if name == "piecewise":
        if len(args) < 2:
            raise InputError(tr("Write it as piecewise(value, condition, value otherwise)."))
        return piecewise(args)
    if name not in FUNCTIONS:
        raise unknown_name(tr("function"), name, [*FUNCTIONS, "piecewise"])
    if len(args) != FUNCTIONS[name]:
        raise InputError(tr("{name} takes {n} value(s).", name=name, n=FUNCTIONS[name]))
    return Expr(name, tuple(args))


def joined(op: str, args: list[Expr]) -> Expr:
    return reduce(lambda a, b: Expr(op, (a, b)), args)


def piecewise(args: list[Expr]) -> Expr:
    """Value, condition, value, condition…, and last the value otherwise, if there is one."""
    result = args[-1] if len(args) % 2 else UNDEFINED
    for value, condition in reversed(list(zip(args[::2], args[1::2], strict=False))):
        result = Expr("choose", (condition, value, result))
    return result
