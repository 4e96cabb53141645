"""Several runs drawn over each other: shared by the views that vary a value or the start."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from hepgui.common.progress import tracked
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, notices
from hepgui.figures.chart import Axis, Chart, Figure
from hepgui.figures.views.context import Context, Plottable
from hepgui.figures.views.trajectories import curve, height_for
from hepgui.model.setup import Setup
from hepgui.solve.run import Run
from hepgui.study.outcome import charted_run


def chosen_items(context: Context) -> list[Plottable]:
    items = [*context.outputs(), *context.groups()]
    choices = {item.name: item.label for item in items} | {"groups": tr("All population groups")}
    show = context.choice("show", tr("Show"), choices)
    return [item for item in items if item.name == show] or context.groups()


def run_all(cases: Mapping[str, Setup]) -> dict[str, Run]:
    return {name: charted_run(setup) for name, setup in tracked(list(cases.items()))}


def faults_of(runs: Mapping[str, Run]) -> list[Block]:
    return notices((f"{name}: {r.faults[0]}" for name, r in runs.items() if r.faults), ())


def overlay(
    context: Context, title: str, items: list[Plottable], runs: Mapping[str, Run]
) -> Iterator[Block]:
    log = context.toggle("log", tr("Log scale"), expert=True)
    yield from faults_of(runs)
    charts = tuple(
        Chart(
            context.time_axis(),
            Axis(item.unit, log=log, from_zero=True),
            tuple(
                replace(curve(context, item, run), key=name, name=name, colour=c, dash=d)
                for i, (name, run) in enumerate(runs.items())
                for c, d in [style(i)]
            ),
            item.label,
        )
        for item in items
    )
    yield Figure(title, charts, context.hidden(), height=height_for(len(charts)))
