"""What a chart shows at the pointer."""

from dataclasses import dataclass

import numpy as np

from hepgui.common.numbers import readable, year_text
from hepgui.figures.chart import Chart
from hepgui.figures.ranges import interval
from hepgui.figures.scales import positions, spans

_MOST_LINES = 8


@dataclass(frozen=True)
class Readout:
    x: float  # where the crosshair belongs, in axis positions
    y: float
    text: str


def readout(chart: Chart, x: float, y: float) -> Readout | None:
    """Always values that were computed, never interpolated ones."""
    if heat := chart.heat:
        column, row = int(np.abs(heat.x - x).argmin()), int(np.abs(heat.y - y).argmin())
        lines = (
            (chart.x.label, heat.x[column]),
            (chart.y.label, heat.y[row]),
            (heat.name, heat.values[row, column]),
        )
        return Readout(x, y, "\n".join(f"{name}: {readable(value, 4)}" for name, value in lines))
    (left, right), (bottom, top) = spans(chart)
    # Along time the nearest time wins; elsewhere, the nearest point or bar.
    x_weight = 0.0 if chart.y.categories else (1e6 if chart.x.years else 1) / (right - left)
    found = []
    for series in chart.series:
        heights = positions(chart.y, series.y)
        distance = np.hypot((series.x - x) * x_weight, (heights - y) / (top - bottom))
        if np.isfinite(distance).any():
            i = int(np.nanargmin(distance))
            order = abs(heights[i] - y) if chart.x.years else distance[i]
            at, spread = float(series.x[i]), ""
            if band := series.band:
                middle = interval(band.quantiles[:, np.abs(band.x - at).argmin()], digits=3)
                spread = f" (95%: {middle})"
            found.append((order, at, float(heights[i]), series.y[i], series.name, spread))
    if not found:
        return None
    found.sort()
    _, at, height, value, name, _ = found[0]
    if chart.y.categories:
        return Readout(at, height, f"{chart.y.categories[round(value)]}: {readable(at, 6)}")
    if not chart.x.years:
        text = f"{name}\n{chart.x.label}: {readable(at, 4)}\n{chart.y.label}: {readable(value, 4)}"
        return Readout(at, height, text)
    texts = [f"{chart.x.label}: {year_text(at)}", chart.y.label]
    for _, time, _, value, name, spread in sorted(found[:_MOST_LINES], key=lambda item: -item[2]):
        when = "" if year_text(time) == year_text(at) else f" ({year_text(time)})"
        texts.append(f"{name}{when}: {readable(value, 4)}{spread}")
    return Readout(at, height, "\n".join(texts))
