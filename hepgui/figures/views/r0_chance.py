"""The distribution of R0, and the chance that it is below 1."""

from collections.abc import Iterator

import numpy as np

from hepgui.analysis.outlook import outlook
from hepgui.analysis.uncertainty.bands import failure_warning
from hepgui.analysis.uncertainty.results import r0_of
from hepgui.common.distribution import LEVELS
from hepgui.common.numbers import percent, readable_r0
from hepgui.common.styles import COLOURS
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Column, Offer, Table, Text, notices
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.ranges import ranges_note
from hepgui.figures.views.context import Context
from hepgui.solve.kernel import Array
from hepgui.study.spread import design, uncertain


def build(context: Context) -> Iterator[Block]:
    project = context.project
    case, plan = uncertain(project, project.current), design(project)
    unit = np.hstack(list(plan.chunks(case.dimensions, plan.count)))
    drawn, verdict = r0_of(case, case.inputs(unit)), outlook(context.setup.after())
    r0 = drawn.values[np.isfinite(drawn.values)]
    if not r0.size:
        yield Text(verdict.sentence, "lead")
        return
    quantiles = np.quantile(r0, LEVELS).tolist()
    yield Text(
        tr(
            "R0 is below 1 in {share} of {count:,} draws. In 95% of them it lies between {low} "
            "and {high}.",
            share=percent(float((r0 < 1).mean()), 4),
            count=len(r0),
            low=readable_r0(quantiles[0]),
            high=readable_r0(quantiles[-1]),
        ),
        "lead",
    )
    warnings = [failure_warning(drawn.failures, plan.count)]
    warnings += [verdict.sentence] if verdict.kind == "depends" else []
    yield from notices((), filter(None, warnings))
    chart = Chart(
        Axis(tr("R0 (new cases per case)")),
        Axis(tr("% of draws"), from_zero=True),
        tuple(_histogram(r0)),
        x_rules=(1.0,) if 0.3 < quantiles[2] < 3 or r0.min() < 1 < r0.max() else (),
    )
    yield Figure(tr("Distribution of R0"), (chart,), height=220)
    columns = [Column(percent(level), "r0") for level in LEVELS]
    yield Table.of(tr("Percentiles of R0"), columns, [quantiles])
    yield Text(ranges_note(project, project.current), "note")
    yield Offer(tr("Change the ranges"), "edit_ranges")


def _histogram(r0: Array) -> Iterator[Series]:
    """With a bin edge at 1, so that no bar is on both sides."""
    width = float(np.ptp(r0)) / 30 or 0.01 * (float(r0[0]) or 1)
    bins, counts = np.unique(np.floor((r0 - 1) / width), return_counts=True)
    for name, side, colour in (
        (tr("Below 1"), bins < 0, COLOURS[0]),
        (tr("1 or more"), bins >= 0, COLOURS[2]),
    ):
        if side.any():
            x = 1 + width * (bins[side, None] + np.array([0.06, 0.06, 0.94, 0.94])).ravel()
            y = np.outer(100 * counts[side] / len(r0), [0, 1, 1, 0]).ravel()
            yield Series(name, name, x, y, colour, mark="area")
