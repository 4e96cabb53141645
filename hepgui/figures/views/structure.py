"""The model's diagram, equations and assumptions."""

from collections.abc import Iterator

from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Fold, Formula, Text
from hepgui.figures.diagram import flow_diagram
from hepgui.figures.views.context import Context
from hepgui.model.notation import EQUALS, Ratio, Word, typeset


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
    yield Text(tr("Equations"), "heading")
    yield Formula(
        tuple(
            (
                Ratio((Word("d"), Word(model.symbols[name], True)), (Word("d"), Word("t", True))),
                EQUALS,
                *typeset(equation, model.symbols),
            )
            for name, equation in model.equations.items()
        )
    )
    outputs = (
        (Word(o.label), EQUALS, *typeset(o.formula, model.symbols)) for o in model.outputs.values()
    )
    yield Fold(tr("How the results are defined"), (Formula(tuple(outputs)),))
    if model.assumptions:
        yield Text(tr("Assumptions"), "heading")
        yield from (Text(assumption, "bullet") for assumption in model.assumptions)
    if model.citation:
        yield Text(model.citation, "note")
