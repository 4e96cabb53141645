"""A chart, described once for the screen, exports and reports."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from hepgui.solve.kernel import Array


@dataclass(frozen=True)
class Axis:
    label: str  # with its unit
    log: bool = False
    years: bool = False
    from_zero: bool = False
    limits: tuple[float, float] | None = None
    categories: tuple[str, ...] = ()  # at 0, 1, 2, …, top to bottom


@dataclass(frozen=True, eq=False)
class Band:
    """The 2.5%, 25%, 50%, 75% and 97.5% quantiles, one to a row."""

    x: Array
    quantiles: Array

    def outlines(self) -> list[tuple[Array, Array]]:
        """The 95% and the 50% band, each as a closed path."""
        x, q = np.concatenate([self.x, self.x[::-1]]), self.quantiles
        return [(x, np.concatenate([q[i], q[-1 - i, ::-1]])) for i in (0, 1)]


@dataclass(frozen=True, eq=False)
class Series:
    """`mark` is "line" (broken at nan), "area", "dots", "rings" or "bars" (horizontal).

    Series with the same `key` share one legend entry and are hidden together.
    """

    key: str
    name: str
    x: Array
    y: Array
    colour: str  # empty for the colour of text
    dash: int = 0
    mark: str = "line"
    width: float = 2.0
    band: Band | None = None  # around a line
    reach: Array | None = None  # the low and high end of each bar's interval


@dataclass(frozen=True, eq=False)
class Heat:
    """Values on an even grid, shape (y, x), coloured by class."""

    name: str
    x: Array
    y: Array
    values: Array
    classes: NDArray[np.intp]
    legend: tuple[tuple[str, str], ...]  # the name and colour of each class

    def pixels(self) -> NDArray[np.uint8]:
        """RGBA, the first row being the lowest y."""
        palette = [[*bytes.fromhex(colour[1:]), 255] for _, colour in self.legend]
        return np.array(palette, dtype=np.uint8)[self.classes]

    def extent(self) -> tuple[float, float, float, float]:
        """Left, bottom, width and height, with each value in the middle of its cell."""
        dx, dy = self.x[1] - self.x[0], self.y[1] - self.y[0]
        return self.x[0] - dx / 2, self.y[0] - dy / 2, dx * len(self.x), dy * len(self.y)


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    title: str = ""
    heat: Heat | None = None
    x_rules: tuple[float, ...] = ()
    awaits_bands: bool = False


@dataclass(frozen=True)
class LegendEntry:
    key: str  # empty if it cannot be hidden
    name: str
    colour: str
    dash: int
    mark: str


@dataclass(frozen=True)
class Figure:
    """One chart, or small multiples."""

    title: str
    charts: tuple[Chart, ...]
    hidden: frozenset[str] = frozenset()
    with_legend: bool = True
    height: int = 300  # the least that it needs on screen, in pixels
    caption: str = ""  # what a reader must know to understand it; it goes into exports too

    def legend(self) -> list[LegendEntry]:
        entries: dict[str, LegendEntry] = {}
        for chart in self.charts if self.with_legend else ():
            if chart.heat:
                for index in np.unique(chart.heat.classes):
                    name, colour = chart.heat.legend[index]
                    entries[name] = LegendEntry("", name, colour, 0, "bars")
            for s in chart.series:
                entries.setdefault(s.key, LegendEntry(s.key, s.name, s.colour, s.dash, s.mark))
        return list(entries.values())

    def without_bands(self) -> "Figure":
        """Also without the caption, which explains them."""
        charts = (
            replace(chart, series=tuple(replace(series, band=None) for series in chart.series))
            for chart in self.charts
        )
        return replace(self, charts=tuple(charts), caption="")

    def has_bands(self) -> bool:
        return any(series.band for chart in self.charts for series in chart.series)

    def visible_charts(self) -> list[Chart]:
        """Without hidden series, and without the small multiples that this leaves empty."""
        charts = [
            replace(chart, series=tuple(s for s in chart.series if s.key not in self.hidden))
            for chart in self.charts
        ]
        return [chart for chart in charts if chart.series or chart.heat] or charts[:1]


def columns_for(count: int) -> int:
    """How many small multiples stand side by side."""
    return 1 if count == 1 else 2 if count in (2, 4) else 3
