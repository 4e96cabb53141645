"""The model's diagram, equations and assumptions."""

from collections.abc import Iterator
from dataclasses import replace

from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Fold, Formula, Offer, Text
from hepgui.figures.diagram import flow_diagram
from hepgui.figures.views.context import Context
from hepgui.model.definition import Model
from hepgui.model.expression import Expr
from hepgui.model.notation import EQUALS, Pieces, Ratio, Word, typeset


def equations(model: Model) -> Iterator[Block]:
    def line(left: Word | Ratio, formula: Expr) -> Pieces:
        return (left, EQUALS, *typeset(formula, model.symbols))

    def symbol(name: str) -> Word:
        return Word(model.symbols[name], True)

    by_time = (Word("d"), Word("t", True))
    rates = model.equations.items()
    yield Formula(tuple(line(Ratio((Word("d"), symbol(n)), by_time), f) for n, f in rates))
    if model.definitions:
        yield Text(tr("where"))
        defined = model.definitions.items()
        yield Formula(tuple(line(symbol(n), replace(f, label="")) for n, f in defined))
    if model.derived:
        yield Text(tr("and, worked out at the start of a run,"))
        yield Formula(tuple(line(symbol(n), f) for n, f in model.derived.items()))


def build(context: Context) -> Iterator[Block]:
    model = context.model
    yield Text(model.description or model.title, "lead")
    yield flow_diagram(model)
    yield Text(
        tr(
            "Shaded groups are infected, and a thick arrow is new infection. An arrow that leaves "
            "a group shows the rate per person in it; one from outside shows the whole inflow."
        ),
        "note",
    )
    yield Offer(tr("Edit this model…"), "edit_model")
    yield Text(tr("Equations"), "heading")
    yield from equations(model)
    outputs = (
        (Word(o.label), EQUALS, *typeset(o.formula, model.symbols)) for o in model.outputs.values()
    )
    yield Fold(tr("How the results are defined"), (Formula(tuple(outputs)),))
    if model.assumptions:
        yield Text(tr("Assumptions"), "heading")
        yield from (Text(assumption, "bullet") for assumption in model.assumptions)
    if model.citation:
        yield Text(model.citation, "note")
