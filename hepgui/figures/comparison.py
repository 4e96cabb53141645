"""The charts and tables of a comparison, for the window, the workbook and the brief."""

from collections.abc import Sequence

import numpy as np

from hepgui.common.numbers import readable
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.study.comparison import Comparison, what_differs
from hepgui.study.outcome import Outcome
from hepgui.study.project import Project

_CROWDED = 7


def period(project: Project) -> str:
    clock = project.clock
    return tr("{first} to {last}", first=clock.name(0), last=clock.name(project.until))


def overlaid_curves(
    comparison: Comparison,
    name: str,
    cumulative: bool = False,
    difference: bool = False,
    hidden: frozenset[str] = frozenset(),
) -> Figure:
    project, measure = comparison.project, comparison.measures[name]
    unit = tr("People a year") if measure.kind == "flow" and not cumulative else tr("People")
    if measure.kind == "share":
        unit = tr("Percentage points") if difference else tr("% of population")
    series = []
    for result in comparison.outcomes:
        own, scenario = result.measures[name], result.scenario
        values = own.total if cumulative and own.total is not None else own.values
        if difference:
            values = comparison.difference(result, name, cumulative)
        # Among many lines, the baseline and the scenario in focus stand out.
        prominent = scenario is project.current or result is comparison.baseline
        series.append(
            Series(
                f"scenario:{scenario.name}",
                scenario.name,
                project.clock.origin + result.time,
                values * (100 if measure.kind == "share" else 1),
                scenario.colour,
                scenario.dash,
                width=2.0 if len(comparison.outcomes) < _CROWDED else 3.0 if prominent else 1.0,
            )
        )
    title = tr("{what}, cumulative", what=measure.total_label) if cumulative else measure.label
    if difference:
        title = tr("{what}: difference from the baseline", what=title)
    time = Axis(project.clock.label, years=True)
    chart = Chart(time, Axis(unit, from_zero=True), tuple(series))
    return Figure(title, (chart,), hidden, height=250)


def averted_bars(comparison: Comparison, name: str) -> Figure:
    averted = [(comparison.averted(o, name), o.scenario) for o in comparison.outcomes]
    ranked = sorted(((n, s) for n, s in averted if n is not None), key=lambda pair: -pair[0])
    series = tuple(
        Series(s.name, s.name, np.array([n]), np.array([float(row)]), s.colour, mark="bars")
        for row, (n, s) in enumerate(ranked)
    )
    label = tr("{what} averted", what=comparison.measures[name].total_label)
    chart = Chart(
        Axis(tr("{what} (people)", what=label), from_zero=True),
        Axis("", categories=tuple(s.name for _, s in ranked)),
        series,
        x_rules=(0.0,),
    )
    title = f"{label}, {period(comparison.project)}"
    return Figure(title, (chart,), with_legend=False, height=max(200, 60 + 19 * len(ranked)))


def results_table(
    comparison: Comparison, outcomes: Sequence[Outcome] = (), brief: bool = False
) -> Table:
    """With `brief`, only the columns that a reader needs at a glance."""
    project, shown = comparison.project, outcomes or comparison.outcomes
    columns: list[tuple[Column, list[Cell]]] = [
        (Column(tr("Scenario")), [o.scenario.name for o in shown])
    ]
    if not brief:
        columns.append((Column(tr("R0 before"), "r0"), [o.r0_before for o in shown]))
        columns.append((Column(tr("R0 after"), "r0"), [o.r0_after for o in shown]))
    times = project.report_times() if "prevalence" in comparison.measures else ()
    for time in times[-1:] if brief else times:
        title = tr("Infected in {year}", year=project.clock.name(time))
        columns.append((Column(title, "percent"), [o.value("prevalence", time) for o in shown]))
    for name, measure in comparison.totalled.items():
        averted = tr("{what} averted", what=measure.total_label)
        columns.append((Column(measure.total_label, "number"), [o.total(name) for o in shown]))
        columns.append((Column(averted, "number"), [comparison.averted(o, name) for o in shown]))
    title = tr(
        "Results for {period}, in a starting population of {size}",
        period=mid_sentence(period(project)),
        size=readable(comparison.baseline.population),
    )
    return Table.of(title, (c for c, _ in columns), zip(*(v for _, v in columns), strict=True))


def differences_table(project: Project) -> Table:
    return Table.of(
        tr("The scenarios"),
        [Column(tr("Scenario")), Column(tr("What it is"))],
        ([s.name, "\n".join(what_differs(project, s))] for s in project.scenarios),
    )
