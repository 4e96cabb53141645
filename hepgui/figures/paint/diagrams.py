"""Paints a flow diagram."""

import math
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPolygonF

from hepgui.figures.diagram import Arrow, Box, Diagram, Place
from hepgui.figures.paint import maths
from hepgui.figures.paint.canvas import Theme, draw_text, elided, font, pen, text_width

_CELL_WIDTH, _CELL_HEIGHT, _HALF_WIDTH, _HALF_HEIGHT = 244.0, 150.0, 60.0, 24.0
_STUB, _LABEL_SCALE = 30.0, 1.0


@dataclass(frozen=True)
class _Drawn:
    arrow: Arrow
    line: QLineF
    label: QRectF


@lru_cache(maxsize=16)
def _layout(places: tuple[Place, ...], arrows: tuple[Arrow, ...]) -> "_Layout":
    """Kept, because most edits to a model move no arrow."""
    return _Layout(places, arrows)


class _Layout:
    def __init__(self, places: tuple[Place, ...], arrows: tuple[Arrow, ...]) -> None:
        links = [a for a in arrows if a.source is not None and a.target is not None]
        widest = max((maths.measure(a.rate, _LABEL_SCALE).width for a in links), default=0.0)
        cell_width = min(max(_CELL_WIDTH, 2 * _HALF_WIDTH + widest + 26), 1.4 * _CELL_WIDTH)
        self.centres = [QPointF(x * cell_width, y * _CELL_HEIGHT) for x, y in places]
        corner = QPointF(_HALF_WIDTH, _HALF_HEIGHT)
        self.boxes = [QRectF(centre - corner, centre + corner) for centre in self.centres]
        self.drawn: list[_Drawn] = []
        self.labels: list[QRectF] = []
        self._ends = {(arrow.source, arrow.target) for arrow in links}
        self.lines = [(line, _around(line)) for line in map(self._link, links)]
        for arrow, (line, _) in zip(links, list(self.lines), strict=True):
            self._keep_best(
                [self._beside(arrow, line, t, side) for t in (0.5, 0.35, 0.65) for side in (1, -1)]
            )
        for arrow in arrows:
            if arrow.source is None or arrow.target is None:
                self._keep_best(self._stubs(arrow))
                self.lines.append((self.drawn[-1].line, _around(self.drawn[-1].line)))
        self.bounds = QRectF()
        for rectangle in (*self.boxes, *(item.label for item in self.drawn)):
            self.bounds = self.bounds.united(rectangle.adjusted(-6, -6, 6, 6))

    def _link(self, arrow: Arrow) -> QLineF:
        """Two arrows between the same groups run side by side."""
        assert arrow.source is not None and arrow.target is not None
        line = QLineF(self.centres[arrow.source], self.centres[arrow.target])
        along = QPointF(line.dx(), line.dy()) / line.length()
        line = QLineF(line.p1() + _to_edge(along), line.p2() - _to_edge(along))
        if (arrow.target, arrow.source) in self._ends:
            line.translate(QPointF(along.y(), -along.x()) * 7)
        return line

    def _beside(self, arrow: Arrow, line: QLineF, at: float, side: int) -> _Drawn:
        normal = QPointF(line.dy(), -line.dx()) / line.length() * side
        return _Drawn(arrow, line, _label_box(arrow, line.pointAt(at), normal))

    def _stubs(self, arrow: Arrow) -> list[_Drawn]:
        """Inflows prefer to come from above, and outflows to leave below."""
        entering = arrow.source is None
        centre = self.centres[(arrow.target if entering else arrow.source) or 0]
        up, down = (-1, 1) if entering else (1, -1)
        options = []
        for dx, dy, shift in (
            *((0, up, 0), (0, down, 0), (-1, 0, 0), (1, 0, 0)),
            *((0.6 * s, y, 36 * s) for y in (up, down) for s in (-1, 1)),
        ):
            along = QPointF(dx, dy) / math.hypot(dx, dy)
            edge = centre + (QPointF(shift, dy * (_HALF_HEIGHT + 3)) if dy else _to_edge(along))
            tip = edge + along * _STUB
            line = QLineF(tip, edge) if entering else QLineF(edge, tip)
            options.append(_Drawn(arrow, line, _label_box(arrow, tip, along)))
        return options

    def _keep_best(self, options: list[_Drawn]) -> None:
        """The first option that collides with nothing, or else the one that collides least."""
        reach = QRectF()
        for option in options:
            reach = reach.united(option.label).united(_around(option.line))
        reach.adjust(-8, -5, 8, 5)
        labels = [*filter(reach.intersects, self.labels)]
        taken = [*filter(reach.intersects, self.boxes), *labels]
        # Beyond a few neighbours the place is a tangle whatever is chosen.
        lines = [pair for pair in self.lines if reach.intersects(pair[1])][:24]

        def collisions(option: _Drawn) -> int:
            room = option.label.adjusted(-1, -1, 1, 1)
            count = sum(2 * room.intersects(rectangle) for rectangle in taken)
            roomy = room.adjusted(-8, -5, 8, 5)  # labels that nearly touch read as one
            count += sum(roomy.intersects(label) for label in labels)
            middle = option.line.center()
            shaft = QRectF(middle.x() - 9, middle.y() - 9, 18, 18)
            for line, around in lines:
                if line is not option.line:
                    count += around.intersects(room) and _passes_through(line, room)
                    count += around.intersects(shaft) and _passes_through(line, shaft)
            return count

        best, fewest = options[0], math.inf
        for option in options:
            if fewest and (count := collisions(option)) < fewest:
                best, fewest = option, count
        self.drawn.append(best)
        self.labels.append(best.label)


class DiagramPainter:
    def __init__(self, diagram: Diagram) -> None:
        self.diagram = diagram
        layout = _layout(tuple(box.place for box in diagram.boxes), diagram.arrows)
        self.boxes, self.drawn, self.bounds = layout.boxes, layout.drawn, layout.bounds

    def height_at(self, width: float) -> float:
        return self.bounds.height() * min(1.0, width / self.bounds.width())

    def paint(
        self, painter: QPainter, width: float, height: float, theme: Theme, largest: float = 1.0
    ) -> None:
        scale = min(largest, width / self.bounds.width(), height / self.bounds.height())
        painter.save()
        painter.translate(width / 2, height / 2)
        painter.scale(scale, scale)
        painter.translate(-self.bounds.center())
        for item in self.drawn:
            _paint_arrow(painter, item, theme)
        for box, rectangle in zip(self.diagram.boxes, self.boxes, strict=True):
            _paint_box(painter, box, rectangle, theme)
        painter.restore()


def _around(line: QLineF) -> QRectF:
    return QRectF(line.p1(), line.p2()).normalized().adjusted(-10, -10, 10, 10)


def _passes_through(line: QLineF, room: QRectF) -> bool:
    diagonals = (
        QLineF(room.topLeft(), room.bottomRight()),
        QLineF(room.topRight(), room.bottomLeft()),
    )
    crossing = QLineF.IntersectionType.BoundedIntersection
    ends_inside = room.contains(line.p1()) or room.contains(line.p2())
    return ends_inside or any(line.intersects(other)[0] == crossing for other in diagonals)


def _to_edge(along: QPointF) -> QPointF:
    """From a box's centre to just outside it."""
    return along * (1 / max(abs(along.x()) / _HALF_WIDTH, abs(along.y()) / _HALF_HEIGHT) + 3)


def _label_box(arrow: Arrow, point: QPointF, away: QPointF) -> QRectF:
    extent = maths.measure(arrow.rate, _LABEL_SCALE)
    box = QRectF(0, 0, extent.width, extent.above + extent.below)

    def push(part: float, size: float) -> float:
        return 0.0 if abs(part) < 0.2 else math.copysign(size / 2 + 3, part)

    box.moveCenter(point + QPointF(push(away.x(), box.width()), push(away.y(), box.height())))
    return box


def _paint_arrow(painter: QPainter, item: _Drawn, theme: Theme) -> None:
    inside = item.arrow.source is not None and item.arrow.target is not None
    colour, tip = theme.ink if inside else theme.muted, item.line.p2()
    along = QPointF(item.line.dx(), item.line.dy()) / item.line.length()
    size = 13 if item.arrow.new_infection else 9
    base, across = tip - along * size, QPointF(along.y(), -along.x()) * 0.42 * size
    painter.setPen(pen(colour, 3.0 if item.arrow.new_infection else 1.3))
    painter.drawLine(item.line.p1(), base)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF([tip, base + across, base - across]))
    axis = item.label.top() + maths.measure(item.arrow.rate, _LABEL_SCALE).above
    maths.draw(painter, item.arrow.rate, item.label.left(), axis, _LABEL_SCALE, colour)


def _paint_box(painter: QPainter, box: Box, rectangle: QRectF, theme: Theme) -> None:
    tint = QColor(box.colour)
    tint.setAlpha(70 if box.infected else 0)
    painter.setPen(pen(box.colour, 2.0))
    for brush in (QColor(theme.paper), tint):
        painter.setBrush(brush)
        painter.drawRoundedRect(rectangle, 7, 7)
    x, y, room = rectangle.center().x(), rectangle.center().y(), rectangle.width() - 8
    lines = [(box.symbol, 1.15, True, -9 if box.label else 0), (box.label, 0.86, False, 11)]
    for text, scale, bold, drop in lines:
        while scale > 0.7 and text_width(text, font(scale, bold=bold)) > room:
            scale -= 0.05
        face = font(scale, bold=bold)
        draw_text(painter, x, y + drop, elided(text, face, room), face, theme.ink, 0.5)
