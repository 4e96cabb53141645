"""Expressions in mathematical notation: nested pieces for a painter, or one line of text."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

from hepgui.common.text import tr
from hepgui.model.expression import TIME, Expr

_GREEK = re.compile(
    "(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi"
    "|chi|psi|omega)(?![a-z])"
)
_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_TESTS = {"lt": "<", "le": "≤", "gt": ">", "ge": "≥", "eq": "=", "ne": "≠"}
_BINDING = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "**": 3, "both": -1, "either": -2}
_BINDING |= dict.fromkeys(_TESTS, 0)


@dataclass(frozen=True)
class Word:
    text: str
    italic: bool = False


@dataclass(frozen=True)
class Ratio:
    above: "Pieces"
    below: "Pieces"


@dataclass(frozen=True)
class Raised:
    pieces: "Pieces"


Pieces = tuple[Word | Ratio | Raised, ...]
PLUS, MINUS, EQUALS, TIMES = Word(" + "), Word(" − "), Word(" = "), Word("\u2009")


def default_symbol(name: str) -> str:
    """gamma1 becomes γ₁."""
    stem = name.rstrip("0123456789")
    letter = stem
    if _GREEK.fullmatch(stem):
        letter = unicodedata.lookup(f"GREEK SMALL LETTER {stem.replace('lambda', 'lamda')}")
    return letter + name[len(stem) :].translate(_SUBSCRIPT)


def typeset(expr: Expr, symbols: Mapping[str, str]) -> Pieces:
    """A definition is shown by its symbol, if `symbols` has one."""

    def inner(node: Expr, binding: int = 1) -> Pieces:
        pieces = typeset(node, symbols)
        loose = node.label not in symbols and _BINDING.get(node.op, 4) < binding
        return (Word("("), *pieces, Word(")")) if loose else pieces

    if expr.label in symbols:
        return (Word(symbols[expr.label], italic=True),)
    match expr.op, expr.args:
        case "name", _ if expr.name == TIME:
            return (Word("time" if "t" in symbols.values() else "t", italic=True),)
        case op, (a, b) if op in _TESTS:
            return (*inner(a), Word(f"\u00a0{_TESTS[op]}\u00a0"), *inner(b))
        case "both" | "either", (a, b):
            word = tr("and") if expr.op == "both" else tr("or")
            return (*inner(a, -1), Word(f" {word} "), *inner(b, -1))
        case "choose", (test, a, b):
            when, otherwise = Word(f" {tr('if')} "), Word(f", {tr('else')} ")
            return (Word("{"), *inner(a), when, *inner(test, -2), otherwise, *inner(b), Word("}"))
        case "number", _:
            return (Word(f"{expr.value:.10g}"),)
        case "name", _:
            return (Word(symbols.get(expr.name, expr.name), italic=True),)
        case "neg", (a,):
            return (Word("−"), *inner(a, 2))
        case "+", (a, b):
            if b.op == "neg" and b.label not in symbols:
                return (*inner(a), MINUS, *inner(b.args[0], 2))
            return (*inner(a), PLUS, *inner(b))
        case "-", (a, b):
            return (*inner(a), MINUS, *inner(b, 2))
        case "*", (a, b):
            right = inner(b, 2)
            digit_follows = isinstance(right[0], Word) and right[0].text[:1].isdigit()
            return (*inner(a, 2), Word(" × ") if digit_follows else TIMES, *right)
        case "/", (a, b):
            return (Ratio(inner(a), inner(b)),)
        case "**", (a, b):
            return (*inner(a, 4), Raised(inner(b)))
    arguments = [piece for arg in expr.args for piece in (Word(", "), *inner(arg))][1:]
    return (Word(f"{expr.op}("), *arguments, Word(")"))


def as_text(pieces: Pieces) -> str:
    def grouped(part: Pieces, loose: tuple[Word, ...]) -> str:
        compound = any(piece in loose or isinstance(piece, Ratio) for piece in part)
        return f"({as_text(part)})" if compound else as_text(part)

    text = ""
    for piece in pieces:
        if isinstance(piece, Word):
            text += piece.text
        elif isinstance(piece, Ratio):
            text += grouped(piece.above, (PLUS, MINUS)) + "/"
            text += grouped(piece.below, (PLUS, MINUS, TIMES))
        else:
            text += "^" + grouped(piece.pieces, (PLUS, MINUS, TIMES))
    return text
