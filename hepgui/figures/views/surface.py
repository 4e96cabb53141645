"""R0 over two parameters."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.surface import r0_over
from hepgui.common.numbers import readable, readable_r0, rounded
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.chart import Chart, Figure, Heat, Series
from hepgui.figures.views.context import Context, parameter_axis
from hepgui.model.definition import Quantity
from hepgui.solve.kernel import Array

CELLS = 200
_BLUES = ("#e3eef8", "#c0dbef", "#94c2e3", "#62a3d2", "#3b80bb", "#275d9c")
_ORANGES = ("#fee8cc", "#fdcb97", "#fba75f", "#ef7f32", "#d15a14", "#a33f08")
_UNDEFINED, _MARK = "#a9a9a9", "#b0179b"  # the mark shows on the map and in a dark legend


def build(context: Context) -> Iterator[Block]:
    across = context.parameter("across", tr("Horizontal"), context.transmission_parameter())
    default = next((n for n in context.policy_parameters() if n != across.name), "")
    up = context.parameter("up", tr("Vertical"), default, without=across.name)
    setup = context.steady_setup()
    now = setup.named_values
    x, y = (np.linspace(*context.range_of(p, _around(p, now[p.name])), CELLS) for p in (across, up))
    r0 = r0_over(setup, {across.name: x[None, :], up.name: y[:, None]})
    if np.isnan(r0).all():
        yield Text(reproduction(setup).problem or tr("R0 is undefined in this range."), "lead")
        return
    low, high = float(np.nanmin(r0)), float(np.nanmax(r0))
    words = {"low": readable_r0(low), "high": readable_r0(high)}
    if high < 1:
        lead = tr("R0 stays below 1 on this map, between {low} and {high}.", **words)
    elif low >= 1:
        lead = tr("R0 stays above 1 on this map, between {low} and {high}.", **words)
    else:
        lead = tr("In the blue area R0 is below 1, so a few cases cannot start an epidemic.")
    yield Text(lead, "lead")
    series = []
    if low < 1 <= high:
        series.append(Series("contour", "R0 = 1", *contour(x, y, r0 - 1), _MARK))
    if x[0] <= now[across.name] <= x[-1] and y[0] <= now[up.name] <= y[-1]:
        point = np.array([now[across.name]]), np.array([now[up.name]])
        series.append(Series("now", tr("Your values"), *point, _MARK, mark="dots"))
    heat = _classified(x, y, r0)
    left, bottom, width, height = heat.extent()
    chart = Chart(
        parameter_axis(across, (left, left + width)),
        parameter_axis(up, (bottom - 0.02 * height, bottom + 1.02 * height)),
        tuple(series),
        heat=heat,
    )
    title = tr("R0 over {first} and {second}", first=across.symbol, second=up.symbol)
    yield Figure(title, (chart,), context.hidden())


def _around(parameter: Quantity, value: float) -> tuple[float, float]:
    low, high = parameter.span(value)
    if parameter.share or value < 0:
        return low, high
    return low, max(min(high, rounded(3 * value, 2) if value else high / 10), 2 * low)


def _classified(x: Array, y: Array, r0: Array) -> Heat:
    """Round class limits near the quantiles, always with one at R0 = 1."""
    defined = r0[np.isfinite(r0)]
    shares = np.linspace(0, 1, 5 if defined.min() < 1 <= defined.max() else 7)[1:-1]
    sides = [side for side in (defined[defined < 1], defined[defined >= 1]) if side.size]
    digits = 2 if np.ptp(defined) > 0.3 * defined.max() else 4
    quantiles = {rounded(q, digits) for side in sides for q in np.quantile(side, shares)}
    limits = sorted(q for q in quantiles | {1.0} if defined.min() < q <= defined.max())
    edges = [float(defined.min()), *limits, float(defined.max())]
    blues = sum(edge < 1 for edge in edges[:-1])
    oranges = len(edges) - 1 - blues
    colours = [*reversed(_spread(_BLUES, blues)), *_spread(_ORANGES, oranges)]
    names = [
        tr("{a} to {b}", a=readable(a, digits), b=readable(b, digits)) for a, b in pairwise(edges)
    ]
    names[0] = f"R0 {names[0]}"
    classes = np.where(np.isfinite(r0), np.searchsorted(limits, r0, side="right"), len(names))
    legend = (*zip(names, colours, strict=True), (tr("Undefined"), _UNDEFINED))
    return Heat("R0", x, y, r0, classes, legend)


def _spread(colours: tuple[str, ...], count: int) -> list[str]:
    return [colours[round(i)] for i in np.linspace(0, len(colours) - 1 - (count < 5), count)]


def contour(x: Array, y: Array, z: Array) -> tuple[Array, Array]:
    """The line z = 0 by marching squares, as short segments separated by nan."""
    points = np.stack([*np.meshgrid(x, y), z], axis=-1)
    corners = np.stack([points[:-1, :-1], points[:-1, 1:], points[1:, 1:], points[1:, :-1]], axis=2)
    below = corners[..., 2] < 0
    crossed = below.any(axis=2) & ~below.all(axis=2) & np.isfinite(corners[..., 2]).all(axis=2)
    start = corners[crossed]
    end = np.roll(start, -1, axis=1)
    cut = (start[..., 2] < 0) != (end[..., 2] < 0)
    a, b = start[cut], end[cut]
    ends = (a + (b - a) * (a[:, 2] / (a[:, 2] - b[:, 2]))[:, None]).reshape(-1, 2, 3)
    path = np.concatenate([ends, np.full((len(ends), 1, 3), np.nan)], axis=1).reshape(-1, 3)
    return path[:, 0], path[:, 1]
