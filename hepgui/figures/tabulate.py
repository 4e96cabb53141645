"""The numbers behind a figure, as a table."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from hepgui.common.distribution import LEVELS
from hepgui.common.text import tr
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.figures.chart import Chart, Figure, Series

_ENOUGH_SHARED_TIMES = 10  # then series stand side by side, as a spreadsheet user wants


def figure_table(figure: Figure) -> Table:
    charts = figure.visible_charts()
    first = charts[0]
    x_column = Column(first.x.label, "year" if first.x.years else "precise")
    if heat := first.heat:
        x, y = np.meshgrid(heat.x, heat.y)
        columns = [x_column, Column(first.y.label, "precise"), Column(heat.name, "precise")]
        rows = np.column_stack([x.ravel(), y.ravel(), heat.values.ravel()]).tolist()
        return Table.of(figure.title, columns, rows)
    if first.y.categories:
        return _bar_table(figure.title, first)
    pairs = [(chart, part) for chart in charts for s in chart.series for part in _with_band(s)]
    grids = [series.x for _, series in pairs]
    shared = reduce(np.intersect1d, grids) if pairs and first.x.years else np.empty(0)
    if len(shared) >= _ENOUGH_SHARED_TIMES:
        columns = [x_column, *(Column(_heading(*pair), "precise") for pair in pairs)]
        values = (series.y[np.searchsorted(series.x, shared)] for _, series in pairs)
        return Table.of(figure.title, columns, np.column_stack([shared, *values]).tolist())
    return Table.of(
        figure.title,
        [Column(tr("Series")), x_column, Column(tr("Value"), "precise")],
        (
            [_heading(chart, series), x, y]
            for chart, series in pairs
            for x, y in zip(series.x.tolist(), series.y.tolist(), strict=True)
            if x == x
        ),
    )


def _with_band(series: Series) -> Iterator[Series]:
    yield series
    if band := series.band:
        for level, values in zip(LEVELS, band.quantiles, strict=True):
            yield replace(series, name=f"{series.name}, {100 * level:g}%", x=band.x, y=values)


def _bar_table(title: str, chart: Chart) -> Table:
    ends = any(series.reach is not None for series in chart.series)
    columns = [
        Column(chart.y.label or tr("Name")),
        Column(tr("Series")),
        Column(chart.x.label, "precise"),
    ]
    columns += [Column(tr("Low"), "precise"), Column(tr("High"), "precise")] * ends
    rows: list[tuple[float, list[Cell]]] = []
    for series in chart.series:
        reach = np.full((2, len(series.x)), np.nan) if series.reach is None else series.reach
        for y, *numbers in np.vstack([series.y, series.x, reach][: 2 + ends]).T.tolist():
            rows.append((y, [chart.y.categories[round(y)], series.name, *numbers]))
    return Table.of(title, columns, (cells for _, cells in sorted(rows, key=lambda row: row[0])))


def _heading(chart: Chart, series: Series) -> str:
    name = series.name if series.name.startswith(chart.title) else f"{chart.title}: {series.name}"
    return f"{name} ({chart.y.label})"
