"""One group against another, with the equilibria."""

from collections.abc import Iterator

import numpy as np

from hepgui.analysis.equilibria import find_equilibria
from hepgui.common.styles import NEUTRAL, style
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context
from hepgui.figures.views.overlay import faults_of, run_all
from hepgui.figures.views.starts import several_starts
from hepgui.figures.views.trajectories import values_of


def build(context: Context) -> Iterator[Block]:
    setup, groups = context.setup, context.groups()
    largest = max(context.model.infected or [0], key=lambda i: setup.initial[i])
    across = context.plottable("phase_x", tr("Horizontal"), groups, groups[0].name)
    up = context.plottable("phase_y", tr("Vertical"), groups, groups[largest].name)
    runs = run_all(several_starts(context, setup))
    series = [
        Series(name, name, values_of(across, run), values_of(up, run), *style(i))
        for i, (name, run) in enumerate(runs.items())
    ]
    first = np.array([[s.x[0], s.y[0]] for s in series]).T
    series.append(
        Series("begin", tr("Beginning"), first[0], first[1], NEUTRAL, mark="dots", width=1)
    )
    for stable, name, mark in (
        (True, tr("Stable equilibrium"), "dots"),
        (False, tr("Unstable equilibrium"), "rings"),
    ):
        if states := [e.sizes for e in find_equilibria(setup.after()) if e.stable == stable]:
            x, y = (np.array(states)[:, groups.index(item)] * item.factor for item in (across, up))
            series.append(Series(mark, name, x, y, "", mark=mark))
    yield Text(
        tr(
            "Each line follows one population for the length of the run. Runs head toward a "
            "stable equilibrium and away from an unstable one."
        ),
        "lead",
    )
    yield from faults_of(runs)
    chart = Chart(Axis(across.axis_label), Axis(up.axis_label), tuple(series))
    yield Figure(tr("Phase plane"), (chart,), context.hidden())
