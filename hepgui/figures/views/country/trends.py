"""The country's past and future under the scenario in focus."""

from collections.abc import Iterator, Mapping

from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.country.projection import route_labels
from hepgui.figures.blocks import Block, Offer, notices
from hepgui.figures.chart import Axis, Band, Chart, Figure, Series
from hepgui.figures.observed import observed_points
from hepgui.figures.ranges import bands_note
from hepgui.figures.tabulate import figure_table
from hepgui.figures.views.context import Context, Plottable
from hepgui.figures.views.trajectories import height_for
from hepgui.solve.kernel import Array
from hepgui.study.country import ensemble_of, projection_of, quantiles_of, run_years
from hepgui.study.outcome import outcome

_KEY_RESULTS = ("prevalence", "prevalence_under_5", "new_infections", "deaths")
_YEARS_OF_HISTORY = 30


def build(context: Context) -> Iterator[Block]:
    project, items = context.project, {item.name: item for item in context.outputs()}
    choices = {"outputs": tr("Key results")} | {name: item.label for name, item in items.items()}
    show = context.choice("show", tr("Show"), choices | {"routes": tr("New infections by route")})
    log, as_table = (
        context.toggle("log", tr("Log scale")),
        context.toggle("table", tr("Data table")),
    )
    result, summary = projection_of(project, project.current), outcome(project, project.current)
    drawn = ensemble_of(project, [project.current]) if context.with_bands else None
    yield from notices((), (*summary.warnings, *(drawn.warnings if drawn else ())))

    run = run_years(project, result.years)
    shown = slice(max(run.start - _YEARS_OF_HISTORY, 0), run.stop)
    years = result.years[shown] - project.first_year + context.clock.origin

    def line(item: Plottable, values: Array, draws: Mapping[str, Array] | None) -> Series:
        band = (
            Band(years, item.factor * quantiles_of(draws[item.name][:, shown])) if draws else None
        )
        scaled = item.factor * values[shown]
        return Series(item.name, item.label, years, scaled, item.colour, item.dash, band=band)

    def chart(title: str, unit: str, series: list[Series]) -> Chart:
        axes = Axis(context.clock.label, years=True), Axis(unit, log=log, from_zero=True)
        now = (context.clock.origin,)
        return Chart(*axes, tuple(series), title, x_rules=now, awaits_bands=context.awaits_bands)

    if show == "routes":
        unit = items["new_infections"].unit
        routes = [
            line(
                Plottable(key, label, unit, 1.0, *style(i)),
                result.routes[key],
                drawn.routes[0] if drawn else None,
            )
            for i, (key, label) in enumerate(route_labels().items())
        ]
        charts = [chart(items["new_infections"].label, unit, routes)]
    else:
        charts = [
            chart(
                item.label,
                item.unit,
                [
                    line(item, result.outputs[item.name], drawn.outputs[0] if drawn else None),
                    *observed_points(project, item.name, item.factor, -_YEARS_OF_HISTORY),
                ],
            )
            for item in (items[name] for name in (_KEY_RESULTS if show == "outputs" else (show,)))
        ]
    legend = any(len(c.series) > 1 for c in charts)
    start = tr("Upright line: the projection starts.")
    figure = Figure(
        f"{context.model.title}: {project.current.name}",
        tuple(charts),
        context.hidden() if legend else frozenset(),
        legend,
        height_for(len(charts)) - 30,
        f"{start} {bands_note(project, project.current)}" if project.samples else start,
    )
    yield figure_table(figure) if as_table else figure
    if len(project.scenarios) == 1:
        yield Offer(tr("See what a policy would change"), "show_compare")
