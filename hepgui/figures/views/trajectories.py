"""The run of the scenario in focus."""

from collections.abc import Iterator
from dataclasses import replace

from hepgui.common.numbers import percent, readable, rounded
from hepgui.common.text import join_words, tr
from hepgui.figures.blocks import Block, Text, notices
from hepgui.figures.chart import Axis, Band, Chart, Figure, Series
from hepgui.figures.observed import observed_points
from hepgui.figures.ranges import bands_note, range_warnings
from hepgui.figures.tabulate import figure_table
from hepgui.figures.views.context import Context, Plottable
from hepgui.solve.kernel import Array
from hepgui.solve.run import Run
from hepgui.study.outcome import charted_run, fit_warnings
from hepgui.study.spread import scenario_bands


def build(context: Context) -> Iterator[Block]:
    choices = {"outputs": tr("Key results"), "groups": tr("Population groups")}
    choices |= {item.name: item.label for item in context.outputs()}
    show = context.choice("show", tr("Show"), choices)
    items = context.groups() if show == "groups" else context.outputs()
    items = [item for item in items if item.name == show] or items
    together = show == "groups" and not context.toggle("separate", tr("One chart each"))
    log = context.toggle("log", tr("Log scale"))
    as_table = context.toggle("table", tr("Data table"))
    methods = {"adaptive": tr("Adaptive (recommended)"), "rk4": tr("Classical RK4")}
    step = None
    if context.choice("method", tr("Method"), methods, expert=True) == "rk4":
        usual = rounded(min(0.01, context.setup.until / 100), 1)
        (step,) = context.numbers("step", tr("Step (years)"), [usual], expert=True)

    result = charted_run(context.setup, context.project.report_times(), step)
    project, spread, warnings = context.project, None, list(result.warnings)
    if context.with_bands and not result.faults:
        spread = scenario_bands(project, project.current, groups=show == "groups")
        warnings += [*filter(None, [spread.warning]), *range_warnings(project, project.current)]
    yield from notices(result.faults, fit_warnings(project, project.current) + warnings)

    def series_of(item: Plottable) -> list[Series]:
        line, is_share = curve(context, item, result), item.kind == "share"
        people = project.population if context.setup.shares and not is_share else 1.0
        if spread:
            factor = item.factor / (1.0 if show == "groups" else people)
            line = replace(line, band=Band(line.x, spread.series[item.name] * factor))
        return [line, *observed_points(project, item.name, item.factor / people)]

    if step is not None:
        yield Text(
            tr(
                "RK4 with a step of {step} years differs from the adaptive method by at most "
                "{error} of a group's peak. The figures above use the adaptive method.",
                step=readable(step),
                error=percent(result.rk4_error, 2),
            ),
            "note",
        )
    starts = tuple(
        context.clock.origin + change.start
        for change in context.setup.changes
        if 0 < change.start < context.setup.until
    )
    charts = tuple(
        Chart(
            context.time_axis(),
            Axis(join_words(dict.fromkeys(item.unit for item in group)), log=log, from_zero=True),
            tuple(series for item in group for series in series_of(item)),
            "" if together else group[0].label,
            x_rules=starts,
            awaits_bands=context.awaits_bands,
        )
        for group in ([items] if together else [[item] for item in items])
    )
    title = f"{context.model.title}: {context.project.current.name}"
    legend = show == "groups" or any(len(chart.series) > 1 for chart in charts)
    hidden = context.hidden() if legend else frozenset()
    caption = bands_note(project, project.current) if project.samples and not result.faults else ""
    figure = Figure(title, charts, hidden, legend, height_for(len(charts)), caption)
    yield figure_table(figure) if as_table else figure


def height_for(count: int) -> int:
    return 300 if count <= 3 else 160 * (2 if count == 4 else -(-count // 3))


def values_of(item: Plottable, result: Run) -> Array:
    return (result.states if item.name in result.states else result.outputs)[
        item.name
    ] * item.factor


def curve(context: Context, item: Plottable, result: Run) -> Series:
    time = context.clock.origin + result.time
    return Series(item.name, item.label, time, values_of(item, result), item.colour, item.dash)
