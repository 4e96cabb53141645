"""Where the printed paper and its own equations disagree."""

from collections.abc import Iterator
from math import isclose

from hepgui.analysis.printed import computed_value
from hepgui.common.numbers import readable
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Block, Cell, Column, Table, Text
from hepgui.figures.views.context import Context
from hepgui.model.definition import Model


def build(context: Context) -> Iterator[Block]:
    model = context.model
    if not model.differences:
        yield Text(tr("This model lists no differences from a printed paper."), "lead")
        return
    yield Text(
        tr(
            "hepgui uses the paper's equations exactly and computes everything else from them. "
            "In these places the result differs from what is printed."
        ),
        "lead",
    )
    if (table := printed_table(model)).rows:
        yield table
    yield from (Text(f"{d.label}. {d.note}", "bullet") for d in model.differences if not d.computed)


def printed_table(model: Model, kind: str = "") -> Table:
    """The differences that have numbers; with `kind`, only those computed that way."""
    rows: list[list[Cell]] = []
    for difference in model.differences:
        if difference.computed and difference.computed.startswith(kind):
            value = computed_value(model, difference)
            computed = tr("undefined") if value is None else readable(value, 4)
            label, (what, _, name) = difference.label, difference.computed.partition(":")
            if what == "index":
                label += f" ({mid_sentence(model.parameters[name].label)})"
            printed = difference.printed
            agrees = None not in (value, printed) and isclose(
                value or 0, printed or 0, rel_tol=1e-3
            )
            verdict = tr("agrees") if agrees else tr("differs")
            rows.append([label, printed, computed, verdict, difference.note or ""])
    columns = [
        Column(tr("Where")),
        Column(tr("Printed"), "precise"),
        Column(tr("Computed"), "precise"),
        Column(tr("To 0.1%")),
        Column(tr("Note")),
    ]
    title = tr(
        "Printed and computed at the default values: {count} of {total} differ",
        count=sum(row[3] == tr("differs") for row in rows),
        total=len(rows),
    )
    return Table.of(title, columns, rows)
