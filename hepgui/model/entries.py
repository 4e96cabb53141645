"""Reads formulas and tables of values, wherever in a model file they stand."""

from collections.abc import Collection, Mapping

from hepgui.common.errors import unknown_name
from hepgui.common.fields import Fields, located
from hepgui.common.text import tr
from hepgui.model.definition import Quantity
from hepgui.model.expression import Expr, parse


def formula_in(fields: Fields, key: str, names: Collection[str]) -> Expr:
    text = fields.text(key)
    with located(fields.at(key)):
        return parse(text, names)


def checked_values(fields: Fields, key: str, known: Mapping[str, Quantity]) -> dict[str, float]:
    """A table of values for the `known` quantities, each of them possible."""
    values = fields.numbers(key)
    with located(fields.at(key)):
        for name, value in values.items():
            if name not in known:
                raise unknown_name(tr("name"), name, known)
            known[name].check(value)
    return values
