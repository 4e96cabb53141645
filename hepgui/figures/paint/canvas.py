"""Drawing helpers. Sizes are in units of which body text is EM high, on every surface."""

import os
import sys
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QPen

from hepgui.common.numbers import unbroken
from hepgui.common.styles import DASHES

if TYPE_CHECKING:  # it would load numpy before the window shows
    from hepgui.figures.chart import LegendEntry

EM = 14
SWATCH = 30.0

_application: list[QGuiApplication] = []


@dataclass(frozen=True)
class Theme:
    ink: str
    paper: str
    grid: str
    muted: str


PAPER = Theme("#1c1f23", "#ffffff", "#e4e7ea", "#5b636c")


def ensure_application() -> None:
    """Qt needs an application for its fonts, even with no display."""
    if QGuiApplication.instance() is None:
        # Elsewhere the native platform needs no display, and only it knows the system's fonts.
        headless = ["-platform", "offscreen"] if sys.platform.startswith("linux") else []
        os.environ.setdefault("QT_LOGGING_RULES", "qt.*=false")
        _application.append(QGuiApplication(["hepgui", *headless]))


def font(scale: float = 1.0, *, bold: bool = False, italic: bool = False) -> QFont:
    """Unhinted, so that text takes the same room at every resolution."""
    result = QFont(QGuiApplication.font().family())
    result.setPixelSize(round(EM * scale))
    result.setBold(bold)
    result.setItalic(italic)
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return result


def text_width(text: str, face: QFont) -> float:
    return QFontMetricsF(face).horizontalAdvance(text)


def elided(text: str, face: QFont, width: float) -> str:
    if text_width(text, face) <= width:
        return text
    return QFontMetricsF(face).elidedText(text, Qt.TextElideMode.ElideRight, width)


def wrapped(text: str, face: QFont, width: float) -> list[str]:
    """Break at spaces and line ends, and inside a word that is too long by itself."""
    lines = []
    for paragraph in unbroken(text).split("\n"):
        line = ""
        for word in paragraph.split(" "):
            if line and text_width(f"{line} {word}", face) > width:
                lines.append(line)
                line = ""
            line = f"{line} {word}" if line else word
            while len(line) > 1 and text_width(line, face) > width:
                cut = max(len(elided(line, face, width)) - 1, 1)
                lines.append(line[:cut])
                line = line[cut:]
        lines.append(line)
    return lines


def draw_text(
    painter: QPainter, x: float, y: float, text: str, face: QFont, colour: str, anchor: float = 0.0
) -> None:
    """`y` is the middle of the line; `anchor` runs from 0 (its left end) to 1 (its right)."""
    painter.setFont(face)
    painter.setPen(QColor(colour))
    painter.drawText(
        QPointF(x - anchor * text_width(text, face), y + 0.35 * face.pixelSize()), text
    )


def pen(colour: str, width: float = 1.0, dash: int = 0) -> QPen:
    result = QPen(QColor(colour), width)
    result.setCapStyle(Qt.PenCapStyle.FlatCap)
    result.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if DASHES[dash]:
        result.setDashPattern([length * max(1.0, 2 / width) for length in DASHES[dash]])
    return result


def translucent(colour: str, opacity: float) -> QColor:
    result = QColor(colour)
    result.setAlphaF(opacity)
    return result


def draw_marker(
    painter: QPainter, centre: QPointF, colour: str, mark: str, width: float, theme: Theme
) -> None:
    ring = mark == "rings"
    painter.setPen(pen(colour, 1.8) if ring else pen(theme.paper, 0.8))
    painter.setBrush(Qt.BrushStyle.NoBrush if ring else QColor(colour))
    radius = marker_size(mark, width) / 2
    painter.drawEllipse(centre, radius, radius)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def marker_size(mark: str, width: float) -> float:
    return 13.0 if mark == "rings" else 4 + 3 * width


def draw_swatch(painter: QPainter, x: float, y: float, entry: "LegendEntry", theme: Theme) -> None:
    """A sample of a series, SWATCH wide, from (x, y) to the right."""
    colour = entry.colour or theme.ink
    if entry.mark == "line":
        painter.setPen(pen(colour, 2.0, entry.dash))
        painter.drawLine(QPointF(x, y), QPointF(x + SWATCH, y))
    elif entry.mark in ("bars", "area"):
        painter.fillRect(QRectF(x + 8, y - 6, SWATCH - 8, 12), QColor(colour))
    else:
        draw_marker(painter, QPointF(x + SWATCH - 9, y), colour, entry.mark, 2.0, theme)
