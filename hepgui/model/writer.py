"""Writes formulas and whole models as the text that the readers accept."""

import json
import re
from collections.abc import Mapping
from typing import Any

from hepgui.model.expression import TIME, Expr
from hepgui.model.operations import COMPARISONS, LOGIC

_SIGNS = {"+": "+", "-": "-", "*": "*", "/": "/", "**": "^", **COMPARISONS, **LOGIC}
_BINDING = {"either": 1, "both": 2, **dict.fromkeys(COMPARISONS, 3)}
_BINDING |= {"+": 4, "-": 4, "*": 5, "/": 5, "neg": 6, "**": 7}


def formula_text(expr: Expr) -> str:
    def inner(node: Expr, binding: int) -> str:
        text = formula_text(node)
        own = 6 if node.op == "number" and text[0] == "-" else _BINDING.get(node.op, 9)
        return f"({text})" if own < binding else text

    if expr.op == "number":
        return repr(expr.value).removesuffix(".0")
    if expr.op == "name":
        return "time()" if expr.name == TIME else expr.name
    if expr.op == "neg":
        return "-" + inner(expr.args[0], 7)
    if expr.op in _SIGNS:
        binding = _BINDING[expr.op]
        left = inner(expr.args[0], binding + (expr.op == "**" or expr.op in COMPARISONS))
        return f"{left} {_SIGNS[expr.op]} {inner(expr.args[1], binding + 1)}"
    if expr.op == "choose":
        parts = []
        while expr.op == "choose":
            condition, value, expr = expr.args
            parts += [value, condition]
        return f"piecewise({', '.join(map(formula_text, [*parts, expr]))})"
    return f"{expr.op}({', '.join(map(formula_text, expr.args))})"


def model_text(data: Mapping[str, Any]) -> str:
    """A model file in TOML."""
    plain, sections = [], []
    for key, value in data.items():
        if isinstance(value, Mapping):
            for name, table in value.items():
                sections += ["", f"[{_key(key)}.{_key(name)}]", *_pairs(table or {})]
        elif isinstance(value, list) and value and isinstance(value[0], Mapping):
            for table in value:
                sections += ["", f"[[{_key(key)}]]", *_pairs(table)]
        else:
            plain += _pairs({key: value})
    return "\n".join([*plain, *sections]) + "\n"


def _pairs(table: Mapping[str, Any]) -> list[str]:
    return [f"{_key(key)} = {_value(value)}" for key, value in table.items() if value is not None]


def _key(key: str) -> str:
    return key if re.fullmatch(r"[\w-]+", key, re.ASCII) else _value(key)


def _value(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(_pairs(value)) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_value, value)) + "]"
    if isinstance(value, float):
        return repr(value)
    return re.sub("[\x7f\ud800-\udfff]", " ", json.dumps(value, ensure_ascii=False))
