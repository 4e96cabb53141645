"""The numbers behind a figure, as a table."""

import numpy as np

from hepgui.common.text import tr
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.figures.chart import Chart, Figure, Series


def figure_table(figure: Figure) -> Table:
    charts = figure.visible_charts()
    first = charts[0]
    x_column = Column(first.x.label, "year" if first.x.years else "precise")
    if heat := first.heat:
        x, y = np.meshgrid(heat.x, heat.y)
        columns = [x_column, Column(first.y.label, "precise"), Column(heat.name, "precise")]
        rows = np.column_stack([x.ravel(), y.ravel(), heat.values.ravel()]).tolist()
        return Table.of(figure.title, columns, rows)
    pairs = [(chart, series) for chart in charts for series in chart.series]
    if first.y.categories:
        bars = sorted((y, x) for _, s in pairs for x, y in zip(s.x.tolist(), s.y, strict=True))
        named: list[list[Cell]] = [[first.y.categories[int(y)], x] for y, x in bars]
        return Table.of(figure.title, [Column(first.y.label), x_column], named)
    if pairs and all(np.array_equal(series.x, pairs[0][1].x) for _, series in pairs):
        columns = [x_column, *(Column(_heading(*pair), "precise") for pair in pairs)]
        rows = np.column_stack([pairs[0][1].x, *(series.y for _, series in pairs)]).tolist()
        return Table.of(figure.title, columns, rows)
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


def _heading(chart: Chart, series: Series) -> str:
    name = series.name if chart.title in ("", series.name) else f"{chart.title}: {series.name}"
    return f"{name} ({chart.y.label})"
