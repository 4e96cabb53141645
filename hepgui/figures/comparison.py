"""The charts and tables of a comparison, for the window, the workbook and the brief."""

from collections.abc import Sequence

import numpy as np

from hepgui.common.distribution import LEVELS
from hepgui.common.numbers import readable
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.figures.chart import Axis, Band, Chart, Figure, Series
from hepgui.figures.observed import observed_points
from hepgui.figures.ranges import bands_note, interval
from hepgui.solve.ensemble.engine import TOTAL
from hepgui.solve.kernel import Array
from hepgui.study.comparison import Comparison, what_differs
from hepgui.study.outcome import Outcome
from hepgui.study.project import Project, is_country

_CROWDED = 7


def period(project: Project) -> str:
    clock = project.clock
    return tr("{first} to {last}", first=clock.name(0), last=clock.name(project.until))


def _placed(project: Project, title: str) -> str:
    """On a slide, a chart must say by itself which country it shows."""
    models = [project.model_of(scenario) for scenario in project.scenarios]
    places = {model.data["profile"]["name"] if is_country(model) else "" for model in models}
    return f"{title}, {place}" if len(places) == 1 and (place := places.pop()) else title


def overlaid_curves(
    comparison: Comparison,
    name: str,
    cumulative: bool = False,
    difference: bool = False,
    hidden: frozenset[str] = frozenset(),
) -> Figure:
    project, measure = comparison.project, comparison.measures[name]
    unit = tr("People a year") if measure.kind == "flow" and not cumulative else tr("People")
    unit = measure.unit or unit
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
        factor, band = 100 if measure.kind == "share" else 1, None
        spread = comparison.bands.get(scenario.name)
        if spread and (prominent or len(comparison.outcomes) <= 2):
            source = spread.differences if difference else spread.series
            if (key := TOTAL + name if cumulative else name) in source:
                band = Band(project.clock.origin + spread.time, source[key] * factor)
        series.append(
            Series(
                f"scenario:{scenario.name}",
                scenario.name,
                project.clock.origin + result.time,
                values * factor,
                scenario.colour,
                scenario.dash,
                width=2.0 if len(comparison.outcomes) < _CROWDED else 3.0 if prominent else 1.0,
                band=band,
            )
        )
    title = tr("{what}, cumulative", what=measure.total_label) if cumulative else measure.label
    if difference:
        title = tr("{what}: difference from the baseline", what=title)
    if not (cumulative or difference):
        series += observed_points(project, name, 100 if measure.kind == "share" else 1)
    time, waiting = (
        Axis(project.clock.label, years=True),
        bool(project.samples and not comparison.bands),
    )
    chart = Chart(time, Axis(unit, from_zero=True), tuple(series), awaits_bands=waiting)
    caption = bands_note(project, project.current) if project.samples else ""
    if caption and len(comparison.outcomes) > 2 and project.focus.scenario:
        caption += " " + tr(
            "Among the alternatives, only “{name}” is shaded.", name=project.current.name
        )
    return Figure(_placed(project, title), (chart,), hidden, height=220, caption=caption)


def averted_bars(comparison: Comparison, name: str) -> Figure:
    averted = [(comparison.averted(o, name), o) for o in comparison.outcomes]
    ranked = sorted(((n, o) for n, o in averted if n is not None), key=lambda pair: -pair[0])
    series = tuple(
        Series(
            o.scenario.name,
            o.scenario.name,
            np.array([n]),
            np.array([float(row)]),
            o.scenario.colour,
            mark="bars",
            reach=None if (q := comparison.averted_range(o, name)) is None else q[[0, -1], None],
        )
        for row, (n, o) in enumerate(ranked)
    )
    label = tr("{what} averted", what=comparison.measures[name].total_label)
    chart = Chart(
        Axis(tr("{what} (people)", what=label), from_zero=True),
        Axis("", categories=tuple(s.name for s in series)),
        series,
        x_rules=(0.0,),
    )
    title = _placed(comparison.project, f"{label}, {period(comparison.project)}")
    caption = tr("The lines span 95% of the draws.") if comparison.project.samples else ""
    height = max(200, 60 + 19 * len(ranked))
    return Figure(title, (chart,), with_legend=False, height=height, caption=caption)


def results_table(
    comparison: Comparison, outcomes: Sequence[Outcome] = (), brief: bool = False
) -> Table:
    """With `brief`, only the columns that a reader needs at a glance."""
    project, shown = comparison.project, outcomes or comparison.outcomes
    columns: list[tuple[Column, list[Cell]]] = [
        (Column(tr("Scenario")), [o.scenario.name for o in shown])
    ]
    costed = comparison.baseline.costed is not None
    if not (brief or costed):
        columns.append((Column(tr("R0 before"), "r0"), [o.r0_before for o in shown]))
        columns.append((Column(tr("R0 after"), "r0"), [o.r0_after for o in shown]))
    times = project.report_times() if "prevalence" in comparison.measures else ()
    for time in times[-1:] if brief else times:
        title = tr("Infected in {year}", year=project.clock.name(time))
        columns.append((Column(title, "percent"), [o.value("prevalence", time) for o in shown]))
    for name, measure in comparison.totalled.items():
        averted = tr("{what} averted", what=measure.total_label)
        if not (brief and costed):
            columns.append((Column(measure.total_label, "number"), [o.total(name) for o in shown]))
        columns.append((Column(averted, "number"), [comparison.averted(o, name) for o in shown]))
    money = tr("Extra cost (US$, discounted)"), tr("US$ per DALY averted")
    for index, label in enumerate(money * costed):
        columns.append(
            (Column(label, "number"), [comparison.value_for_money(o)[index] for o in shown])
        )
    title = tr(
        "Results for {period}, in a starting population of {size}",
        period=mid_sentence(period(project)),
        size=readable(comparison.baseline.population),
    )
    return Table.of(title, (c for c, _ in columns), zip(*(v for _, v in columns), strict=True))


def intervals_table(comparison: Comparison, as_numbers: bool = False) -> Table:
    """The central 95% of the draws; `as_numbers` gives the two ends a column each."""
    project, outcomes = comparison.project, comparison.outcomes
    found: list[tuple[str, str, list[Array | None]]] = []
    if "prevalence" in comparison.measures:
        title = tr("Infected in {year}", year=project.clock.name(project.until))
        found.append(
            (
                title,
                "share",
                [comparison.range_of(o, "prevalence", project.until) for o in outcomes],
            )
        )
    for name, measure in comparison.totalled.items():
        totals = [comparison.range_of(o, TOTAL + name, project.until) for o in outcomes]
        averted = [comparison.averted_range(o, name) for o in outcomes]
        found.append((measure.total_label, "number", totals))
        found.append((tr("{what} averted", what=measure.total_label), "number", averted))
    columns: list[tuple[Column, list[Cell]]] = [
        (Column(tr("Scenario")), [o.scenario.name for o in outcomes])
    ]
    for title, kind, cells in found:
        if not as_numbers:
            columns.append((Column(title), [interval(q, kind) or None for q in cells]))
        for end in (0, -1) if as_numbers else ():
            column = Column(
                f"{title}, {100 * LEVELS[end]:g}%", "percent" if kind == "share" else kind
            )
            columns.append((column, [None if q is None else float(q[end]) for q in cells]))
    title = tr("Where 95% of the draws lie")
    return Table.of(title, (c for c, _ in columns), zip(*(v for _, v in columns), strict=True))


def differences_table(project: Project) -> Table:
    return Table.of(
        tr("The scenarios"),
        [Column(tr("Scenario")), Column(tr("What it is"))],
        ([s.name, "\n".join(what_differs(project, s))] for s in project.scenarios),
    )
