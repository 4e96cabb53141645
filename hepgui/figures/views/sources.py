"""Every value in use, and where it comes from."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from hepgui.common.numbers import editable, rounded
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Cell, Column, Table, Text
from hepgui.figures.views.context import Context
from hepgui.study.project import Project, is_country
from hepgui.study.provenance import Sourced, provenance
from hepgui.study.scenario import Scenario


def build(context: Context) -> Iterator[Block]:
    yield Text(origin_summary(context.project, context.project.current), "lead")
    if context.model.citation:
        yield Text(context.model.citation, "note")
    yield values_table(context.project, context.project.current)


def origin_summary(project: Project, scenario: Scenario) -> str:
    origins = [entry.origin for entry in _entries(project, scenario)]
    return tr(
        "Of the {total} values, published: {published}; assumed: {assumed}; entered or fitted in "
        "this project: {entered}.",
        total=len(origins),
        published=origins.count("published") + origins.count("recovered"),
        assumed=origins.count("assumed"),
        entered=origins.count("entered"),
    )


def _entries(project: Project, scenario: Scenario) -> list[Sourced]:
    """With the country model's fitted values in place of the centres of their priors."""
    entries = provenance(project, scenario)
    if not is_country(project.model_of(scenario)):
        return entries
    from hepgui.study.country import calibration_of

    fitted = calibration_of(project, scenario).fitted
    return [
        replace(e, value=rounded(fitted[e.quantity.name], 4), origin="entered", source=tr("Fitted"))
        if e.quantity.name in fitted and e.origin != "entered"
        else e
        for e in entries
    ]


def values_table(project: Project, scenario: Scenario, exact: bool = False) -> Table:
    """With `exact`, values are numbers for a spreadsheet; otherwise text with all their digits."""
    rows: list[list[Cell]] = []
    entries, numbers = _entries(project, scenario), dict[str, int]()
    uses = Counter(e.source for e in entries)
    for e in entries:
        source = e.source
        if source in numbers:
            source = tr("See [{number}]", number=numbers[source])
        elif uses[source] > 1 and len(source) > 60 and not exact:
            numbers[source] = len(numbers) + 1
            source = f"[{numbers[source]}] {source}"
        rows.append(
            [e.label, e.quantity.symbol, e.value if exact else editable(e.value), e.unit, source]
        )
    columns = [
        Column(tr("Name")),
        Column(tr("Symbol")),
        Column(tr("Value"), "precise"),
        Column(tr("Unit")),
        Column(tr("Source")),
    ]
    if is_country(project.model_of(scenario)):  # it has no equations for symbols to stand in
        columns, rows = [columns[0], *columns[2:]], [[row[0], *row[2:]] for row in rows]
    return Table.of(tr("Values of {scenario}", scenario=scenario.name), columns, rows)
