"""Arithmetic expressions as trees, whose branches may be shared."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import reduce

from hepgui.model.operations import ARITHMETIC

TIME = "time()"  # the name of the years since the start, which no file can give to anything else


@dataclass(frozen=True, eq=False)
class Expr:
    """`op` is "number", "name", "neg", an operator, or a function. The operators fold 0 and 1."""

    op: str
    args: tuple["Expr", ...] = ()
    value: float = 0.0
    name: str = ""
    label: str = ""  # the definition that this is the formula of
    names: frozenset[str] = field(init=False, repr=False)
    size: int = field(init=False, repr=False)  # with every shared branch written out
    depth: int = field(init=False, repr=False)

    def __post_init__(self) -> None:
        names, size, depth = frozenset([self.name] if self.op == "name" else []), 1, 0
        for arg in self.args:
            if not arg.names <= names:
                names = names | arg.names if names else arg.names
            size, depth = size + arg.size, max(depth, arg.depth + 1)
        self.__dict__.update(names=names, size=size, depth=depth)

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
UNDEFINED = Expr("/", (ZERO, ZERO))


def total(terms: Iterable[Expr]) -> Expr:
    """A long sum is split in halves, to keep the tree shallow."""
    parts = list(terms)
    if len(parts) > 16:
        return total(parts[: len(parts) // 2]) + total(parts[len(parts) // 2 :])
    return reduce(Expr.__add__, parts, ZERO)


def walk(exprs: Iterable[Expr], holding: str = "") -> list[Expr]:
    """Each part once, after its own parts; only those `holding` a name, if one is given.

    Without recursion, because derivatives are several times deeper than any formula in a file.
    """
    done: dict[Expr, None] = {}
    waiting = [(expr, False) for expr in exprs][::-1]
    while waiting:
        node, opened = waiting.pop()
        if opened:
            done[node] = None
        elif node not in done and (not holding or holding in node.names):
            waiting.append((node, True))
            waiting += [(arg, False) for arg in reversed(node.args)]
    return list(done)


def evaluate(expr: Expr, values: Mapping[str, float]) -> float:
    """The value at one point, or nan where there is none. For repeated use, compile a kernel."""
    known: dict[Expr, float] = {}
    for node in walk([expr]):
        if not node.args:
            known[node] = values[node.name] if node.op == "name" else node.value
            continue
        try:
            known[node] = ARITHMETIC[node.op](*(known[arg] for arg in node.args))
        except (ArithmeticError, ValueError):
            known[node] = math.nan
    return known[expr]


def parse(text: str, known: Collection[str], meanings: Mapping[str, Expr] | None = None) -> Expr:
    """Parse `text`, in which only the `known` names and those with `meanings` may appear."""
    from hepgui.model.parser import parse_formula  # the parser builds on this module

    return parse_formula(text, known, meanings or {})
