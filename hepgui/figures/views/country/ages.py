"""Prevalence by age and year."""

from collections.abc import Iterator

import numpy as np

from hepgui.common.numbers import percent
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.chart import Axis, Chart, Figure, Heat, Series
from hepgui.figures.views.context import Context
from hepgui.study.country import projection_of, run_years

_LIMITS = (0.1, 0.5, 1, 2, 5, 8, 12)
_SHADES = ("#fff7ec", "#fee8c8", "#fdd49e", "#fdbb84", "#fc8d59", "#ef6548", "#d7301f", "#990000")


def build(context: Context) -> Iterator[Block]:
    project, clock = context.project, context.clock
    modes = {"curves": tr("Curves for some years"), "map": tr("Map of all years")}
    mode = context.choice("ages_as", tr("Show"), modes)
    result = projection_of(project, project.current)
    run = run_years(project, result.years)
    shares, ages = result.prevalence_by_age[run], np.arange(101.0)
    yield Text(
        tr(
            "In {first}, infection is most common at age {age} ({level}). Among children under "
            "five it goes from {young} then to {later} in {last}.",
            first=clock.name(0),
            age=int(shares[0].argmax()),
            level=percent(float(shares[0].max()), 2),
            young=percent(float(result.prevalence(0, 4)[run][0]), 2),
            later=percent(float(result.prevalence(0, 4)[run][-1]), 2),
            last=clock.name(project.until),
        ),
        "lead",
    )
    title, age = tr("Prevalence by age: {name}", name=project.current.name), tr("Age (years)")
    if mode == "curves":
        rows = np.unique(np.linspace(0, len(shares) - 1, 4).round()).astype(int).tolist()
        series = [
            Series(clock.name(row), clock.name(row), ages, 100 * shares[row], *style(i))
            for i, row in enumerate(rows)
        ]
        chart = Chart(Axis(age), Axis(tr("% infected"), from_zero=True), tuple(series))
    else:
        names = [tr("under {level}%", level=_LIMITS[0])]
        names += [tr("from {level}%", level=limit) for limit in _LIMITS]
        values, years = 100 * shares.T, clock.origin + np.arange(len(shares), dtype=float)
        classes = np.searchsorted(_LIMITS, values, side="right")
        heat = Heat(
            tr("% infected"), years, ages, values, classes, tuple(zip(names, _SHADES, strict=True))
        )
        chart = Chart(context.time_axis(), Axis(age, limits=(0, 100)), (), heat=heat)
    yield Figure(
        title, (chart,), context.hidden(), caption=tr("Central values, without their uncertainty.")
    )
