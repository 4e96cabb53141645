"""The names that a model's formulas may use: its definitions, and starts given as formulas."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter

from hepgui.common.errors import InputError
from hepgui.common.fields import Fields, located
from hepgui.common.text import tr
from hepgui.model.expression import TIME, Expr, number, parse, variable
from hepgui.model.parser import NAME

MAX_MODEL_SIZE = 100_000


class Scope:
    """Reads formulas with each definition put in place, so that analyses need not know of them."""

    def __init__(self, file: Fields, names: Collection[str]) -> None:
        self.names = names
        self.time_scale = file.number("time_scale", 1.0)
        if self.time_scale <= 0:
            raise file.error(tr("This must be above 0."), "time_scale")
        self._size = 0
        self._meanings = {TIME: number(self.time_scale) * variable(TIME)}
        tables = dict(file.named_tables("definitions"))
        uses = {name: NAME.findall(fields.text("formula")) for name, fields in tables.items()}
        for name in in_order(uses, "definitions"):
            # The names still to be read are offered too, for the sake of suggestions.
            meaning = self.formula(tables[name], "formula", tables)
            self._meanings[name] = replace(meaning, label=name)
        self.definitions = {name: self._meanings[name] for name in tables}

    def formula(self, fields: Fields, key: str, also: Collection[str] = ()) -> Expr:
        text = fields.text(key)
        with located(fields.at(key)):
            expr = parse(text, [*self.names, *also] if also else self.names, self._meanings)
            self._size += expr.size
            if self._size > MAX_MODEL_SIZE:
                raise InputError(
                    tr(
                        "Written out in full, the model's formulas have more than {limit} parts.",
                        limit=MAX_MODEL_SIZE,
                    )
                )
        return expr

    def yearly(self, rate: Expr) -> Expr:
        return rate if self.time_scale == 1 else Expr("*", (number(self.time_scale), rate))


def in_order(uses: Mapping[str, Collection[str]], place: str = "") -> list[str]:
    """The keys, each after those that it uses."""
    graph = {name: [other for other in used if other in uses] for name, used in uses.items()}
    try:
        return list(TopologicalSorter(graph).static_order())
    except CycleError as error:
        circle = error.args[1]
        with located(f"{place}.{circle[0]}" if place else ""):
            raise InputError(
                tr("These formulas depend on each other: {circle}.", circle=" → ".join(circle))
            ) from None
