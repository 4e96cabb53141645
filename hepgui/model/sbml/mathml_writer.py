"""Writes expressions as the MathML of SBML Level 3 Version 1, which every simulator reads."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from hepgui.model.expression import ONE, TIME, ZERO, Expr
from hepgui.model.operations import COMPARISONS, LOGIC, TRIGONOMETRY

_TAGS = {"+": "plus", "-": "minus", "neg": "minus", "*": "times", "/": "divide", "**": "power"}
_TAGS |= {"log": "ln", "log10": "log", "sqrt": "root", "ceil": "ceiling", **LOGIC}
_TAGS |= {"le": "leq", "ge": "geq", "ne": "neq"}
_TAGS |= {name: "arc" + name[1:] for name in TRIGONOMETRY if name[0] == "a"}


def math_element(expr: Expr, ids: Mapping[str, str]) -> Element:
    """`ids` holds the SBML id of each name, and of each definition that is to be referred to."""
    root = Element("math", xmlns="http://www.w3.org/1998/Math/MathML")
    root.append(_value(expr, ids))
    return root


def _element(tag: str, *children: Element, text: str | None = None) -> Element:
    element = Element(tag)
    element.extend(children)
    element.text = text
    return element


def _apply(op: str, *args: Element) -> Element:
    return _element("apply", Element(_TAGS.get(op, op)), *args)


def _number(value: float) -> Element:
    mantissa, _, exponent = repr(value).partition("e")
    element = _element("cn", text=mantissa)
    if exponent:
        element.set("type", "e-notation")
        SubElement(element, "sep").tail = str(int(exponent))
    return element


def _value(expr: Expr, ids: Mapping[str, str]) -> Element:
    if expr.label in ids:
        return _element("ci", text=ids[expr.label])
    match expr.op, expr.args:
        case "number", _:
            return _number(expr.value)
        case "name", _ if expr.name == TIME:
            clock = _element("csymbol", text="time")
            clock.attrib = {
                "encoding": "text",
                "definitionURL": "http://www.sbml.org/sbml/symbols/time",
            }
            return clock
        case "name", _:
            return _element("ci", text=ids[expr.name])
        case "choose", (test, then, otherwise):
            piece = _element("piece", _value(then, ids), _condition(test, ids))
            return _element("piecewise", piece, _element("otherwise", _value(otherwise, ids)))
        case op, _ if op in COMPARISONS or op in LOGIC:
            return _value(Expr("choose", (expr, ONE, ZERO)), ids)
        case "min" | "max", (a, b):
            test = Expr("lt" if expr.op == "min" else "gt", (a, b))
            return _value(Expr("choose", (test, a, b)), ids)
        case "quotient", (a, b):
            ratio = Expr("/", (a, b))
            rounded = (Expr("ceil", (ratio,)), Expr("floor", (ratio,)))
            return _value(Expr("choose", (Expr("lt", (ratio, ZERO)), *rounded)), ids)
        case "rem", (a, b):
            return _value(a - b * Expr("quotient", (a, b)), ids)
    return _apply(expr.op, *(_value(arg, ids) for arg in expr.args))


def _condition(expr: Expr, ids: Mapping[str, str]) -> Element:
    """This version of SBML keeps conditions and numbers apart."""
    if expr.op in COMPARISONS:
        return _apply(expr.op, *(_value(arg, ids) for arg in expr.args))
    if expr.op in LOGIC:
        return _apply(expr.op, *(_condition(arg, ids) for arg in expr.args))
    return _apply("ne", _value(expr, ids), _number(0.0))


def written_size(expr: Expr, known: dict[Expr, int]) -> int:
    """An upper bound on the parts written, since min, max and rem repeat their arguments."""
    if expr not in known:
        copies = {"min": 2, "max": 2, "quotient": 3, "rem": 4}.get(expr.op, 1)
        known[expr] = 1 + copies * sum(written_size(arg, known) for arg in expr.args)
    return known[expr]
