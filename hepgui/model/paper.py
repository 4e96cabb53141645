"""Reads what a model file says of its paper: differences, conditions and figures."""

from collections.abc import Mapping

from hepgui.common.fields import Fields
from hepgui.model.definition import Difference, PaperCondition, PublishedFigure, Quantity
from hepgui.model.entries import checked_values, formula_in


def read_difference(fields: Fields, parameters: Mapping[str, Quantity]) -> Difference:
    fields.only("label note printed computed values")
    return Difference(
        fields.text("label"),
        fields.text("note", ""),
        fields.optional_number("printed"),
        fields.text("computed", ""),
        checked_values(fields, "values", parameters),
    )


def read_condition(fields: Fields, parameters: Mapping[str, Quantity]) -> PaperCondition:
    fields.only("label note negative")
    formula = formula_in(fields, "negative", parameters)
    return PaperCondition(fields.text("label"), fields.text("note", ""), formula)


def read_figure(fields: Fields, parameters: Mapping[str, Quantity]) -> PublishedFigure:
    fields.only("title note view options values")
    return PublishedFigure(
        fields.text("title"),
        fields.text("note", ""),
        fields.text("view"),
        fields.options("options"),
        checked_values(fields, "values", parameters),
    )
