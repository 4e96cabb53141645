"""Paints a figure for export, on white."""

import math
from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPolygonF

from hepgui.common.numbers import readable
from hepgui.figures.chart import Chart, Figure, Heat, LegendEntry, Series, columns_for
from hepgui.figures.paint.canvas import (
    EM,
    PAPER,
    SWATCH,
    draw_marker,
    draw_swatch,
    draw_text,
    elided,
    font,
    marker_size,
    pen,
    text_width,
    translucent,
    wrapped,
)
from hepgui.figures.scales import bar_labels, fills, fitting_ticks, positions, spans, strokes, ticks
from hepgui.solve.kernel import Array

_LINE = 1.35 * EM


def paint_figure(painter: QPainter, figure: Figure, width: float, height: float) -> None:
    """Where title, legend and axes would crowd out the data, everything is drawn smaller."""
    charts = figure.visible_charts()
    columns = columns_for(len(charts))
    rows = math.ceil(len(charts) / columns)
    bars = max(len(chart.y.categories) for chart in charts)
    drawn = max(sum(len(s.y) for s in chart.series if s.mark == "bars") for chart in charts)
    least_height = max(rows * 10 * EM, (drawn + 3) * 1.1 * EM)
    least_width = (38 if bars else columns * 17) * EM
    scale = 1.0
    while scale > 0.1 and (
        height / scale - heading_height(figure, width / scale) < least_height
        or width / scale < least_width
    ):
        scale *= 0.95
    width, height = width / scale, height / scale
    painter.save()
    painter.scale(scale, scale)
    top = _paint_heading(painter, figure, width)
    caption = _caption_lines(figure, width)
    for row, line in enumerate(reversed(caption)):
        draw_text(painter, 0, height - (row + 0.4) * 1.15 * EM, line, font(0.8), PAPER.muted)
    cell_width, cell_height = width / columns, (height - heading_height(figure, width)) / rows
    for index, chart in enumerate(charts):
        row, column = divmod(index, columns)
        area = QRectF(column * cell_width, top + row * cell_height, cell_width, cell_height)
        _Plot(painter, chart, area.adjusted(0, 0, -0.4 * EM, -0.2 * EM)).paint()
    painter.restore()


def _legend_places(figure: Figure, width: float) -> Iterator[tuple[LegendEntry, str, float, int]]:
    x, row = 0.0, 0
    for entry in figure.legend():
        if entry.key not in figure.hidden:
            name = elided(entry.name, font(), width - SWATCH - EM)
            needed = SWATCH + 0.4 * EM + text_width(name, font())
            if x and x + needed > width:
                x, row = 0.0, row + 1
            yield entry, name, x, row
            x += needed + 1.2 * EM


def _caption_lines(figure: Figure, width: float) -> list[str]:
    return wrapped(figure.caption, font(0.8), width) if figure.caption else []


def heading_height(figure: Figure, width: float) -> float:
    """The height of all but the charts."""
    return _top_height(figure, width) + 1.15 * EM * len(_caption_lines(figure, width))


def _top_height(figure: Figure, width: float) -> float:
    legend_rows = max((row + 1 for *_, row in _legend_places(figure, width)), default=0)
    title_rows = len(wrapped(figure.title, font(1.1, bold=True), width))
    return (1.1 * title_rows + legend_rows + 0.3) * _LINE


def _paint_heading(painter: QPainter, figure: Figure, width: float) -> float:
    face, y = font(1.1, bold=True), 0.0
    for line in wrapped(figure.title, face, width):
        draw_text(painter, 0, y + 0.5 * _LINE, line, face, PAPER.ink)
        y += 1.1 * _LINE
    for entry, name, x, row in _legend_places(figure, width):
        middle = y + (row + 0.6) * _LINE
        draw_swatch(painter, x, middle, entry, PAPER)
        draw_text(painter, x + SWATCH + 0.4 * EM, middle, name, font(), PAPER.ink)
    return _top_height(figure, width)


class _Plot:
    def __init__(self, painter: QPainter, chart: Chart, area: QRectF) -> None:
        self.painter, self.chart, self.area = painter, chart, area
        self.small = font(0.93)
        self.x_span, self.y_span = spans(chart)
        top = area.top() + (1.3 * _LINE if chart.title else 0.6 * EM)
        self.x_label = wrapped(chart.x.label, font(), 0.7 * area.width())
        bottom = area.bottom() - (1.2 + len(self.x_label)) * _LINE
        self.y_label = wrapped(chart.y.label, font(), area.height()) if chart.y.label else []
        self.y_ticks = ticks(chart.y, self.y_span, min(int((bottom - top) / (2 * EM)), 8))
        widest = max((text_width(text, self.small) for _, text in self.y_ticks), default=0)
        left = area.left() + len(self.y_label) * _LINE + widest + 0.8 * EM
        self.frame = QRectF(QPointF(left, top), QPointF(area.right() - 1.3 * EM, bottom))
        self.x_ticks = fitting_ticks(
            chart.x, self.x_span, self.frame.width(), lambda text: text_width(text, self.small)
        )

    def _x(self, position: Array | float) -> Array:
        low, high = self.x_span
        return np.asarray(self.frame.left() + (position - low) / (high - low) * self.frame.width())

    def _y(self, position: Array | float) -> Array:
        low, high = self.y_span
        share = (position - low) / (high - low)
        share = 1 - share if self.chart.y.categories else share
        return np.asarray(self.frame.bottom() - share * self.frame.height())

    def paint(self) -> None:
        painter, frame = self.painter, self.frame
        self._grid_and_labels()
        painter.save()
        painter.setClipRect(frame.adjusted(-1, -1, 1, 1))
        if self.chart.heat:
            self._heat(self.chart.heat)
        painter.setPen(pen(PAPER.muted, 1.0))
        for x in self._x(positions(self.chart.x, np.array(self.chart.x_rules))).tolist():
            painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))
        for xs, ys, colour, opacity in fills(self.chart):
            corners = np.clip(np.column_stack([self._x(xs), self._y(ys)]), -1e4, 1e4).tolist()
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(translucent(colour, opacity))
            painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in corners]))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for series in (s for s in self.chart.series if s.mark == "bars"):
            self._bars(series)
        for series in strokes(self.chart):
            self._line(series)
        painter.restore()
        for series in self.chart.series:
            if series.mark == "bars":
                self._bar_labels(series)
            elif series.mark in ("dots", "rings"):
                self._markers(series)

    def _grid_and_labels(self) -> None:
        painter, frame, chart = self.painter, self.frame, self.chart
        for position, text in self.y_ticks:
            y = float(self._y(position))
            if not chart.y.categories:
                painter.setPen(pen(PAPER.grid))
                painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
            draw_text(painter, frame.left() - 0.4 * EM, y, text, self.small, PAPER.ink, 1)
        for position, text in self.x_ticks:
            x = float(self._x(position))
            painter.setPen(pen(PAPER.muted))
            painter.drawLine(QPointF(x, frame.bottom()), QPointF(x, frame.bottom() + 4))
            x = min(x, self.area.right() - text_width(text, self.small) / 2)
            draw_text(painter, x, frame.bottom() + 0.75 * _LINE, text, self.small, PAPER.ink, 0.5)
        painter.setPen(pen(PAPER.muted))
        painter.drawPolyline([frame.topLeft(), frame.bottomLeft(), frame.bottomRight()])
        for row, line in enumerate(self.x_label):
            x = min(frame.center().x(), self.area.right() - text_width(line, font()) / 2)
            draw_text(
                painter, x, frame.bottom() + (1.8 + row) * _LINE, line, font(), PAPER.ink, 0.5
            )
        bold = font(bold=True)
        title = elided(chart.title, bold, frame.width())
        draw_text(
            painter, frame.center().x(), frame.top() - 0.7 * _LINE, title, bold, PAPER.ink, 0.5
        )
        for row, line in enumerate(self.y_label):
            painter.save()
            middle = max(frame.center().y(), self.area.top() + text_width(line, font()) / 2)
            painter.translate(self.area.left() + (row + 0.5) * _LINE, middle)
            painter.rotate(-90)
            draw_text(painter, 0, 0, line, font(), PAPER.ink, 0.5)
            painter.restore()

    def _points(self, series: Series) -> Array:
        x, y = positions(self.chart.x, series.x), positions(self.chart.y, series.y)
        return np.clip(np.column_stack([self._x(x), self._y(y)]), -1e5, 1e5)

    def _line(self, series: Series) -> None:
        stroke = pen(series.colour or PAPER.ink, series.width, series.dash)
        if not series.dash:
            stroke.setCapStyle(Qt.PenCapStyle.RoundCap)
        self.painter.setPen(stroke)
        points = self._points(series)
        for piece in np.split(points, np.flatnonzero(np.isnan(points).any(axis=1))):
            finite = piece[~np.isnan(piece).any(axis=1)].tolist()
            if len(finite) > 1:
                self.painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in finite]))

    def _markers(self, series: Series) -> None:
        reach = marker_size(series.mark, series.width) / 2
        for x, y in self._points(series).tolist():
            if self.frame.adjusted(-reach, -reach, reach, reach).contains(x, y) and x + y == x + y:
                colour = series.colour or PAPER.ink
                draw_marker(self.painter, QPointF(x, y), colour, series.mark, series.width, PAPER)

    def _bars(self, series: Series) -> None:
        zero = float(self._x(0.0))
        half = 0.175 * series.width * abs(float(self._y(1.0) - self._y(0.0)))
        for x, y in np.nan_to_num(self._points(series), nan=zero).tolist():
            bar = QRectF(QPointF(zero, y - half), QPointF(x, y + half)).normalized()
            self.painter.fillRect(bar, QColor(series.colour))

    def _bar_labels(self, series: Series) -> None:
        zero = float(self._x(0.0))
        for value, end, level in bar_labels(series):
            x, y = float(self._x(end)), float(self._y(level))
            text = readable(value)
            x, anchor = (x - 4, 1) if value < 0 else (x + 4, 0)
            if anchor and x - text_width(text, self.small) < self.frame.left():
                x, anchor = zero + 4, 0
            x = min(x, self.area.right() - text_width(text, self.small)) if not anchor else x
            draw_text(self.painter, x, y, text, self.small, PAPER.ink, anchor)

    def _heat(self, heat: Heat) -> None:
        # Enlarged, because viewers blur a small embedded image.
        pixels = np.ascontiguousarray(heat.pixels()[::-1].repeat(4, axis=0).repeat(4, axis=1))
        image = QImage(pixels.data, pixels.shape[1], pixels.shape[0], QImage.Format.Format_RGBA8888)
        left, bottom, width, height = heat.extent()
        corner = QPointF(float(self._x(left)), float(self._y(bottom + height)))
        far = QPointF(float(self._x(left + width)), float(self._y(bottom)))
        self.painter.drawImage(QRectF(corner, far), image.copy())
