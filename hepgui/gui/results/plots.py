"""Draws charts with pyqtgraph, reusing its items from one result to the next."""

import html
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainterPath,
    QPalette,
    QPen,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QFrame, QGraphicsPathItem

from hepgui.common.numbers import readable
from hepgui.figures.chart import Chart, Series, columns_for
from hepgui.figures.paint.canvas import marker_size, pen, translucent
from hepgui.figures.readout import readout
from hepgui.figures.scales import (
    Span,
    bar_labels,
    fills,
    fitting_ticks,
    positions,
    spans,
    strokes,
    ticks,
)
from hepgui.gui.widgets import Label, theme

_NARROWEST_CHART = 235


def _pen(colour: str, width: float = 1.0, dash: int = 0) -> QPen:
    result = pen(colour, width, dash)
    result.setJoinStyle(Qt.PenJoinStyle.BevelJoin)  # much faster than round, and as good here
    result.setCosmetic(True)
    return result


class _Lines(QGraphicsPathItem):
    """Straight lines that Qt paints by itself, at a fraction of the cost of a curve."""

    def __init__(self, colour: str) -> None:
        super().__init__()
        self.setPen(_pen(colour, 0))

    def set_lines(self, lines: list[QLineF]) -> None:
        path = QPainterPath()
        for line in lines:
            path.moveTo(line.p1())
            path.lineTo(line.p2())
        self.setPath(path)


class Plot:
    """Log axes are handled here, by plotting logarithms: pyqtgraph's log mode misplaces markers."""

    def __init__(self, item: Any, owner: "Plots") -> None:
        self.item, self.owner, self.theme = item, owner, theme()
        self.chart: Chart | None = None
        self.curves: list[Any] = []
        self._others: list[Any] = []
        self._texts: tuple[str, ...] = ()
        self._y_ticks: object = None
        self._across: object = None
        self._y_span: Span | None = None
        item.setMouseEnabled(False, False)
        item.hideButtons()
        item.disableAutoRange()
        for side in ("left", "bottom"):
            axis = item.getAxis(side)
            axis.setPen(self.theme.muted)
            axis.setTextPen(self.theme.ink)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickLength=4, hideOverlappingLabels=40, textFillLimits=[(0, 10)])
        self.guides = self._keep(_Lines(self.theme.grid), -20)
        self.rules = self._keep(_Lines(self.theme.muted), -5)
        self.crosshair = [
            self._keep(pg.InfiniteLine(angle=angle, pen=_pen(self.theme.muted, 1, 2)), 20)
            for angle in (90, 0)
        ]
        self.point_at(None)

    def _keep(self, graphic: Any, depth: int = 0) -> Any:
        graphic.setZValue(depth)
        self.item.vb.addItem(graphic, ignoreBounds=True)
        return graphic

    def point_at(self, point: tuple[float, float] | None) -> None:
        for index, line in enumerate(self.crosshair):
            line.setVisible(point is not None)
            if point:
                line.setValue(point[index])

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        if (texts := (chart.title, chart.x.label, chart.y.label)) != self._texts:
            self._texts = texts
            title, across, up = map(html.escape, texts)
            size = f"{self.owner.font().pointSizeF()}pt"
            self.item.setTitle(title or None, color=self.theme.ink, bold=True, size=size)
            self.item.titleLabel.setMinimumWidth(0)
            for side, label in (("bottom", across), ("left", up)):
                self.item.getAxis(side).setLabel(label, color=self.theme.ink)
            self.item.invertY(bool(chart.y.categories))
        self.fit_axes()
        lines = strokes(chart)
        while len(self.curves) < len(lines):
            self.curves.append(self._keep(pg.PlotCurveItem(antialias=True)))
        while len(self.curves) > len(lines):
            self.item.vb.removeItem(self.curves.pop())
        for curve, series in zip(self.curves, lines, strict=True):
            x, y = self._points(chart, series)
            stroke = _pen(series.colour or self.theme.ink, series.width, series.dash)
            curve.setData(x, y, pen=stroke, connect="finite", antialias=True)
        for graphic in self._others:
            self.item.vb.removeItem(graphic)
        self._others = [self._keep(graphic, depth) for graphic, depth in self._graphics(chart)]

    def fit_axes(self) -> None:
        if not (chart := self.chart):
            return
        x_span, y_span = spans(chart)
        if chart.awaits_bands and self._y_span:
            # The bands will need about the room they had; without it the axis would jump twice.
            low, high = min(y_span[0], self._y_span[0]), max(y_span[1], self._y_span[1])
            y_span = (low, high) if high - low < 2 * (y_span[1] - y_span[0]) else y_span
        self._y_span = y_span
        self.item.vb.setRange(xRange=x_span, yRange=y_span, padding=0)
        self.item.vb.updateMatrix()  # left until painting, it would cause a second paint
        metrics, (width, height) = self.owner.fontMetrics(), self.owner.cell_size()
        y_ticks = ticks(chart.y, y_span, min((height - 70) // 28, 8))
        widest = max((metrics.horizontalAdvance(text) for _, text in y_ticks), default=0)
        margin = widest + 12 + (metrics.height() + 4 if chart.y.label else 0)
        room = width - max(margin, 90) - 20  # the same for all small multiples, as a rule
        if y_ticks != self._y_ticks:
            self._y_ticks = y_ticks
            self.item.getAxis("left").setTicks([y_ticks])
        if (across := (chart.x, x_span, room)) != self._across:
            self._across = across
            marks = fitting_ticks(*across, metrics.horizontalAdvance)
            self.item.getAxis("bottom").setTicks([marks])
        if self.item.getAxis("left").fixedWidth != margin:
            self.item.getAxis("left").setWidth(margin)
        levels = [] if chart.y.categories or chart.heat else [y for y, _ in y_ticks]
        self.guides.set_lines([QLineF(x_span[0], y, x_span[1], y) for y in levels])
        self.rules.set_lines([QLineF(x, y_span[0], x, y_span[1]) for x in chart.x_rules])

    def _points(self, chart: Chart, series: Series) -> tuple[Any, Any]:
        return positions(chart.x, series.x), positions(chart.y, series.y)

    def _graphics(self, chart: Chart) -> list[tuple[Any, int]]:
        graphics: list[tuple[Any, int]] = []
        if chart.heat:
            image = pg.ImageItem(chart.heat.pixels(), axisOrder="row-major", levels=(0, 255))
            image.setRect(QRectF(*chart.heat.extent()))
            graphics.append((image, -10))
        for x, y, colour, opacity in fills(chart):
            shape = QGraphicsPathItem(pg.arrayToQPath(x, y))
            shape.setPen(Qt.PenStyle.NoPen)
            shape.setBrush(translucent(colour, opacity))
            graphics.append((shape, -8))
        for series in (s for s in chart.series if s.mark not in ("line", "area")):
            (x, y), colour = self._points(chart, series), series.colour or self.theme.ink
            if series.mark == "bars":
                look = {"height": 0.35 * series.width, "brush": colour, "pen": (0, 0, 0, 0)}
                graphics.append((pg.BarGraphItem(x0=0, x1=np.nan_to_num(x), y=y, **look), -1))
                for value, end, level in bar_labels(series):
                    label = pg.TextItem(readable(value), self.theme.ink, anchor=(value < 0, 0.5))
                    label.setPos(end, level)
                    graphics.append((label, 1))
            else:
                ring = series.mark == "rings"
                markers = pg.ScatterPlotItem(
                    x,
                    y,
                    size=marker_size(series.mark, series.width),
                    pen=_pen(colour, 1.8) if ring else _pen(self.theme.paper),
                    brush=QColor(Qt.GlobalColor.transparent) if ring else QColor(colour),
                    antialias=True,
                )
                graphics.append((markers, 10))
        return graphics


class Plots(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    def __init__(self) -> None:
        self.plots: list[Plot] = []  # pyqtgraph's constructor already sends a resize
        self._charts: list[Chart] = []
        self._placed, self._height = 1, 0
        super().__init__()
        self.setBackground(theme().paper)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.viewport().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.ci.setContentsMargins(0, 4, 16, 0)
        self.ci.layout.setHorizontalSpacing(18)
        self.readout = Label(parent=self)
        self.readout.setWordWrap(False)
        self.readout.setMargin(4)
        self.readout.setFrameShape(QFrame.Shape.Box)
        self.readout.setAutoFillBackground(True)
        self.readout.setBackgroundRole(QPalette.ColorRole.Window)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.readout.hide()

    def sizeHint(self) -> QSize:
        return QSize(300, self.minimumHeight())

    def _columns(self) -> int:
        return min(columns_for(len(self._charts)), max(self.width() // _NARROWEST_CHART, 1))

    def cell_size(self) -> tuple[int, int]:
        return self.width() // self._placed, self.height() // -(-len(self.plots) // self._placed)

    def show_charts(self, charts: list[Chart], height: int) -> None:
        """`height` is what the charts need where the window is wide enough for their columns."""
        self._hide_readout()
        self._charts, self._height = charts, height
        columns = self._columns()
        stacked = -(-len(charts) // columns)
        self.setMinimumHeight(height if columns == columns_for(len(charts)) else 170 * stacked)
        if (len(charts), columns) != (len(self.plots), self._placed):
            self.ci.clear()
            self.plots, self._placed = [], columns
            for index in range(len(charts)):
                item = self.ci.addPlot(*divmod(index, columns), enableMenu=False)
                self.plots.append(Plot(item, self))
        for plot, chart in zip(self.plots, charts, strict=True):
            plot.show_chart(chart)

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.plots and self._columns() != self._placed:
            self.show_charts(self._charts, self._height)
        for plot in self.plots:
            plot.fit_axes()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # the page scrolls instead

    def leaveEvent(self, event: QEvent) -> None:
        self._hide_readout()

    def _hide_readout(self) -> None:
        self.readout.hide()
        for plot in self.plots:
            plot.point_at(None)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hide_readout()
        pointer = event.position().toPoint()
        scene: QPointF = self.mapToScene(pointer)
        for plot in self.plots:
            if plot.chart and plot.item.vb.sceneBoundingRect().contains(scene):
                place = plot.item.vb.mapSceneToView(scene)
                if found := readout(plot.chart, place.x(), place.y()):
                    plot.point_at((found.x, found.y))
                    self.readout.setText(found.text)
                    self.readout.adjustSize()
                    size = self.readout.size()
                    fits = pointer.x() + 16 + size.width() < self.width()
                    x = pointer.x() + 16 if fits else max(pointer.x() - 16 - size.width(), 0)
                    self.readout.move(x, max(min(pointer.y(), self.height() - size.height()), 0))
                    self.readout.show()
