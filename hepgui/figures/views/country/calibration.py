"""The model against the country's figures."""

from collections.abc import Iterator

import numpy as np

from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.country.calibration import Fit
from hepgui.country.projection import Projection
from hepgui.figures.blocks import Block, Column, Fold, Offer, Table, Text, notices
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.country import fit_table
from hepgui.figures.views.context import Context
from hepgui.study.country import calibration_of, projection_of


def build(context: Context) -> Iterator[Block]:
    project = context.project
    calibration = calibration_of(project, project.current)
    yield Text(calibration.summary, "lead")
    yield from notices((), (text for text in calibration.warnings if text != calibration.summary))
    yield fit_table(calibration)
    yield Offer(tr("Change the data, or add a survey…"), "country_data")
    result = projection_of(project, project.root(project.current))
    charts = tuple(_chart(fit, result, project.first_year) for fit in calibration.fits[:6])
    yield Figure(tr("Model against data"), charts, height=190 * (1 + (len(charts) > 3)))
    parameters = context.model.parameters
    columns = [
        Column(tr("Name")),
        Column(tr("Fitted"), "number"),
        Column(tr("Prior centre"), "number"),
    ]
    rows = ((parameters[n].label, v, parameters[n].value) for n, v in calibration.fitted.items())
    yield Fold(tr("The fitted values"), (Table.of(tr("The fitted values"), columns, rows),))


def _chart(fit: Fit, result: Projection, first_year: float) -> Chart:
    output = {"carriers": "chronic"}.get(fit.kind, fit.kind)
    values = result.prevalence(*fit.ages) if fit.share else result.outputs[output]
    shown = (result.years >= min(1990, fit.year - 5)) & (
        result.years <= max(first_year, fit.year) + 5
    )
    factor, year = 100 if fit.share else 1, np.array([float(fit.year)])
    limits = factor * np.array([fit.low, fit.high])
    series = (
        Series(
            "model",
            tr("Model"),
            result.years[shown].astype(float),
            factor * values[shown],
            *style(0),
        ),
        Series("range", tr("Range counted as a match"), year.repeat(2), limits, "", width=1.0),
        Series(
            "data", tr("Data"), year, np.array([factor * fit.observed]), "", mark="dots", width=1.0
        ),
    )
    unit = tr("% infected") if fit.share else tr("People")
    return Chart(Axis(tr("Year"), years=True), Axis(unit, from_zero=True), series, fit.label)
