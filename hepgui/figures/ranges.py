"""Words and tables about the ranges behind the uncertainty."""

from hepgui.common.distribution import FIXED, kind_labels
from hepgui.common.numbers import percent, readable
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.solve.kernel import Array
from hepgui.study.project import Project, is_country
from hepgui.study.ranges import ASSUMED_SPREAD, origin_labels, ranges
from hepgui.study.scenario import Scenario


def interval(quantiles: Array | None, kind: str = "number", digits: int = 2) -> str:
    """The central 95%, as '1,200 to 3,400'; empty if unknown."""
    if quantiles is None or quantiles[0] != quantiles[0]:
        return ""
    show = percent if kind == "share" else readable
    while digits < 5 and show(quantiles[0], digits) == show(quantiles[-1], digits):
        digits += 1
    return tr("{low} to {high}", low=show(quantiles[0], digits), high=show(quantiles[-1], digits))


def ranges_note(project: Project, scenario: Scenario) -> str:
    if is_country(project.model_of(scenario)):
        return tr("These are model projections for planning.")
    varying = [r for r in ranges(project, scenario) if r.distribution.varies]
    assumed = sum(r.origin == "assumed" for r in varying)
    if not varying:
        return tr("No value has a range, so no uncertainty is shown.")
    if not assumed:
        return tr("Every range was entered or fitted.")
    return tr(
        "{assumed} of {total} ranges are assumed (up to ±{spread}).",
        assumed=assumed,
        total=len(varying),
        spread=percent(ASSUMED_SPREAD),
    )


def bands_note(project: Project, scenario: Scenario) -> str:
    shading = tr("Shading: 50% and 95% of draws; thin line: median.")
    return f"{shading} {ranges_note(project, scenario)}"


def range_warnings(project: Project, scenario: Scenario) -> list[str]:
    outside = [
        mid_sentence(r.quantity.title)
        for r in ranges(project, scenario)
        if r.distribution.kind != FIXED
        and not r.draws
        and not r.distribution.low <= r.value <= r.distribution.high
    ]
    text = tr("The value of {names} lies outside its range, so line and shading may disagree.")
    return [text.format(names=join_words(outside))] if outside else []


def ranges_table(project: Project, scenario: Scenario) -> Table:
    rows: list[list[Cell]] = [
        [
            r.quantity.title,
            tr("From a fit") if r.draws else kind_labels()[r.distribution.kind],
            r.distribution.low,
            r.distribution.high,
            origin_labels()[r.origin],
        ]
        for r in ranges(project, scenario)
        if r.distribution.kind != FIXED
    ]
    ends = [Column(tr("Low"), "precise"), Column(tr("High"), "precise")]
    columns = [Column(tr("Name")), Column(tr("Distribution")), *ends, Column(tr("Source"))]
    return Table.of(tr("Ranges of {scenario}", scenario=scenario.name), columns, rows)
