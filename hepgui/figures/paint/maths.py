"""Typesets formulas: fractions, powers, and line breaks before a plus or minus."""

from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF
from PySide6.QtGui import QFont, QPainter

from hepgui.figures.blocks import Formula
from hepgui.figures.paint.canvas import EM, draw_text, font, pen, text_width
from hepgui.model.notation import EQUALS, MINUS, PLUS, Pieces, Raised, Ratio, Word

_SCALE, _RAISED, _GAP = 1.15, 0.72, 0.6 * EM


@dataclass(frozen=True)
class Extent:
    """Heights are measured from the axis on which fraction bars lie."""

    width: float
    above: float
    below: float


def _face(word: Word, scale: float) -> QFont:
    return font(scale, italic=word.italic)


@lru_cache(maxsize=8192)
def _width(word: Word, scale: float) -> float:
    return text_width(word.text, _face(word, scale))


def measure(pieces: Pieces, scale: float) -> Extent:
    parts = [_measure_piece(piece, scale) for piece in pieces] or [Extent(0, 0, 0)]
    return Extent(
        sum(p.width for p in parts), max(p.above for p in parts), max(p.below for p in parts)
    )


def _measure_piece(piece: Word | Ratio | Raised, scale: float) -> Extent:
    half = 0.65 * EM * scale
    if isinstance(piece, Word):
        return Extent(_width(piece, scale), half, half)
    if isinstance(piece, Raised):
        inner = measure(piece.pieces, scale * _RAISED)
        return Extent(inner.width + 1, inner.above + 0.7 * half, 0)
    top, bottom = measure(piece.above, scale), measure(piece.below, scale)
    return Extent(
        max(top.width, bottom.width) + 8, top.above + top.below + 2, bottom.above + bottom.below + 2
    )


def draw(painter: QPainter, pieces: Pieces, x: float, y: float, scale: float, ink: str) -> None:
    for piece in pieces:
        width = _measure_piece(piece, scale).width
        if isinstance(piece, Word):
            draw_text(painter, x, y, piece.text, _face(piece, scale), ink)
        elif isinstance(piece, Raised):
            draw(painter, piece.pieces, x + 1, y - 0.45 * EM * scale, scale * _RAISED, ink)
        else:
            top, bottom = measure(piece.above, scale), measure(piece.below, scale)
            draw(painter, piece.above, x + (width - top.width) / 2, y - top.below - 2, scale, ink)
            left = x + (width - bottom.width) / 2
            draw(painter, piece.below, left, y + bottom.above + 2, scale, ink)
            painter.setPen(pen(ink))
            painter.drawLine(QPointF(x + 2, y), QPointF(x + width - 2, y))
        x += width


class Typeset:
    """A formula laid out for a width. A row that cannot be broken is scaled to fit."""

    def __init__(self, formula: Formula, width: float) -> None:
        self.rows: list[tuple[Pieces, float, float, float]] = []  # pieces, x, y and scale
        self.height = 0.0
        for line in formula.lines:
            cut = line.index(EQUALS) if EQUALS in line else 0
            indent = min(measure(line[:cut], _SCALE).width + EM, width / 3)
            row: Pieces = ()
            x = 0.0
            for term in _terms(line):
                if row and x + measure(row + term, _SCALE).width > width:
                    self._place(row, x, width)
                    row, x = (), indent
                row += term
            self._place(row, x, width)
            self.height += _GAP

    def _place(self, row: Pieces, x: float, width: float) -> None:
        scale = _SCALE
        while scale > 0.4 and x + measure(row, scale).width > width:
            scale -= 1 / EM
        extent = measure(row, scale)
        self.rows.append((row, x, self.height + extent.above, scale))
        self.height += extent.above + extent.below + 2

    def paint(self, painter: QPainter, ink: str) -> None:
        for row, x, y, scale in self.rows:
            draw(painter, row, x, y, scale, ink)


def _terms(line: Pieces) -> list[Pieces]:
    starts = [0, *(i for i, piece in enumerate(line) if i and piece in (PLUS, MINUS))]
    return [line[a:b] for a, b in zip(starts, [*starts[1:], len(line)], strict=True)]
