"""Every value in use, and where it comes from."""

from collections.abc import Iterator

from hepgui.common.numbers import editable
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Cell, Column, Table, Text
from hepgui.figures.views.context import Context
from hepgui.study.project import Project
from hepgui.study.provenance import provenance
from hepgui.study.scenario import Scenario


def build(context: Context) -> Iterator[Block]:
    yield Text(origin_summary(context.project, context.project.current), "lead")
    if context.model.citation:
        yield Text(context.model.citation, "note")
    yield values_table(context.project, context.project.current)


def origin_summary(project: Project, scenario: Scenario) -> str:
    origins = [entry.origin for entry in provenance(project, scenario)]
    return tr(
        "Of the {total} values, {published} are from the paper, {assumed} are assumed for "
        "illustration and {entered} were entered in this project.",
        total=len(origins),
        published=origins.count("published") + origins.count("recovered"),
        assumed=origins.count("assumed"),
        entered=origins.count("entered"),
    )


def values_table(project: Project, scenario: Scenario, exact: bool = False) -> Table:
    """With `exact`, values are numbers for a spreadsheet; otherwise text with all their digits."""
    rows: list[list[Cell]] = [
        [e.label, e.quantity.symbol, e.value if exact else editable(e.value), e.unit, e.source]
        for e in provenance(project, scenario)
    ]
    columns = [
        Column(tr("Name")),
        Column(tr("Symbol")),
        Column(tr("Value"), "precise"),
        Column(tr("Unit")),
        Column(tr("Source")),
    ]
    return Table.of(tr("Values of {scenario}", scenario=scenario.name), columns, rows)
