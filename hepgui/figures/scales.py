"""Axis ranges and ticks, the same on screen and in exports.

On a logarithmic axis, positions are the base-10 logarithms of the values.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from hepgui.common.numbers import readable, year_text
from hepgui.figures.chart import Axis, Chart, Series
from hepgui.solve.kernel import Array

_DECADES = 12
_LONGEST_CATEGORY = 38

Span = tuple[float, float]


def positions(axis: Axis, values: Array) -> Array:
    if not axis.log:
        return values
    return np.log10(np.where(values > 0, values, np.nan))


def fills(chart: Chart) -> Iterator[tuple[Array, Array, str, float]]:
    """The shaded shapes of a chart, as positions x and y, colour and opacity."""
    for series in chart.series:
        if series.mark == "area":
            yield series.x, series.y, series.colour, 1.0
        for x, y in series.band.outlines() if series.band else ():
            heights = positions(chart.y, np.maximum(y, 1e-300) if chart.y.log else y)
            known = np.isfinite(heights)
            yield x[known], heights[known], series.colour, 0.17


def strokes(chart: Chart) -> list[Series]:
    """The lines of a chart: medians of bands, the lines themselves, and bars' whiskers."""
    found = [
        replace(s, x=s.band.x, y=s.band.quantiles[2], width=0.7, dash=0)
        for s in chart.series
        if s.band
    ]
    found += [s for s in chart.series if s.mark == "line"]
    for s in chart.series:
        if s.reach is not None:
            x = np.vstack([s.reach, np.full(len(s.y), np.nan)]).T.ravel()
            found.append(replace(s, x=x, y=s.y.repeat(3), colour="", width=1.0))
    return found


def bar_labels(series: Series) -> list[tuple[float, float, float]]:
    """The value of each bar, and the x and y at which to write it."""
    ends = series.x
    if series.reach is not None:
        low, high = series.reach
        ends = np.where(ends < 0, np.fmin(ends, low), np.fmax(ends, high))
    found = zip(series.x.tolist(), ends.tolist(), series.y.tolist(), strict=True)
    return [label for label in found if math.isfinite(label[0])]


def spans(chart: Chart) -> tuple[Span, Span]:
    xs = [s.x for s in chart.series] + [np.array(chart.x_rules)]
    ys = [s.y for s in chart.series] + [np.empty(0)]
    xs += [s.reach.ravel() for s in chart.series if s.reach is not None]
    ys += [s.band.quantiles[[0, -1]].ravel() for s in chart.series if s.band]
    marks = {s.mark for s in chart.series}
    margin = 0.17 if "bars" in marks else 0.0 if marks == {"line"} else 0.05
    return _span(chart.x, xs, margin), _span(chart.y, ys, 0.06)


def _span(axis: Axis, parts: list[Array], margin: float) -> Span:
    if axis.categories:
        return -0.6, len(axis.categories) - 0.4
    if axis.limits:
        return axis.limits
    values = positions(axis, np.concatenate(parts))
    values = values[np.isfinite(values)]
    if not values.size:
        return 0.0, 1.0
    low, high = float(values.min()), float(values.max())
    if axis.log:
        low = max(low, high - _DECADES)
    elif axis.from_zero:
        low, high = min(low, 0.0), max(high, 0.0)
    if high - low <= max(1e-7 * abs(high), 1e-250):
        pad = 0.5 if axis.log else 0.1 * abs(high) if abs(high) > 1e-250 else 1.0
    else:
        pad = margin * (high - low)
    grounded = axis.from_zero and low == 0 and not axis.log
    return (low if grounded else low - pad), high + pad


def ticks(axis: Axis, span: Span, most: int) -> list[tuple[float, str]]:
    """At most about `most` round positions, with their labels."""
    low, high = span
    if axis.categories:
        return [(i, _shortened(name)) for i, name in enumerate(axis.categories)]
    most = max(most, 2)
    if axis.log and high - low >= 1:
        multiples = (1, 2, 5) if 3 * (high - low) <= most else (1,)
        every = math.ceil((high - low) / most)
        powers = [p for p in range(math.floor(low), math.ceil(high) + 1) if p % every == 0]
        values = [m * 10.0**p for p in powers for m in multiples]
        return [(math.log10(v), readable(v)) for v in values if low <= math.log10(v) <= high]
    if axis.log:
        return [(math.log10(v), readable(v, 9)) for v in _round_values(10**low, 10**high, most)]
    label = year_text if axis.years and high - low > 0.1 else lambda value: readable(value, 9)
    return [(value, label(value)) for value in _round_values(low, high, most)]


def fitting_ticks(
    axis: Axis, span: Span, room: float, width_of: Callable[[str], float]
) -> list[tuple[float, str]]:
    """As many ticks as fit side by side."""
    for most in range(9, 1, -1):
        marks = ticks(axis, span, most)
        longest = max((width_of(text + "mm") for _, text in marks), default=0)
        if len(marks) < 2 or longest < room * (marks[1][0] - marks[0][0]) / (span[1] - span[0]):
            break
    return marks


def _round_values(low: float, high: float, most: int) -> list[float]:
    rough = (high - low) / most
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(m * power for m in (1, 2, 5, 10, 20) if m * power >= rough)
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    if last <= first:
        return _round_values(low, high, most + 1)
    return [i * step for i in range(first, last + 1)]


def _shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_CATEGORY else name[: _LONGEST_CATEGORY - 1] + "…"
