"""A figure or diagram as PNG, SVG or PDF, at a physical size."""

from dataclasses import dataclass

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QColor, QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from hepgui import __version__
from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.figures.chart import Figure
from hepgui.figures.diagram import Diagram
from hepgui.figures.paint.canvas import EM, PAPER
from hepgui.figures.paint.charts import paint_figure
from hepgui.figures.paint.diagrams import DiagramPainter

Drawable = Figure | Diagram
MAX_PIXELS = 100_000_000
_CM_PER_INCH, _POINTS_PER_INCH = 2.54, 72


@dataclass(frozen=True)
class Size:
    width_cm: float
    height_cm: float
    dpi: float
    font_points: float

    def dots(self, dpi: float) -> QSize:
        return (QSizeF(self.width_cm, self.height_cm) * (dpi / _CM_PER_INCH)).toSize()


SLIDE = Size(33.867, 19.05, 144, 20)
REPORT = Size(16, 10, 300, 9)
JOURNAL = Size(8.5, 6.5, 600, 7)


def _paint(device: QPaintDevice, drawable: Drawable, size: Size, dpi: float) -> None:
    dots, scale = size.dots(dpi), size.font_points * dpi / _POINTS_PER_INCH / EM
    painter = QPainter(device)
    try:
        painter.setRenderHints(
            QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing
        )
        painter.fillRect(QRectF(0, 0, dots.width(), dots.height()), QColor(PAPER.paper))
        painter.scale(scale, scale)
        painter.translate(0.7 * EM, 0.7 * EM)
        width, height = (max(side / scale - 1.4 * EM, EM) for side in (dots.width(), dots.height()))
        if isinstance(drawable, Figure):
            paint_figure(painter, drawable, width, height)
        else:
            DiagramPainter(drawable).paint(painter, width, height, PAPER, largest=1.5)
    finally:
        painter.end()


def to_image(drawable: Drawable, size: Size) -> QImage:
    dots = size.dots(size.dpi)
    if dots.width() * dots.height() > MAX_PIXELS:
        raise InputError(
            tr("That is over 100 million pixels. Choose a smaller size or resolution.")
        )
    image = QImage(dots, QImage.Format.Format_RGB32)
    _paint(image, drawable, size, size.dpi)
    image.setDotsPerMeterX(round(size.dpi / 0.0254))
    image.setDotsPerMeterY(round(size.dpi / 0.0254))
    return image


def writable_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def contents(buffer: QBuffer) -> bytes:
    return bytes(buffer.data().data())


def pdf_writer(buffer: QBuffer, title: str, page: QPageSize, dpi: int) -> QPdfWriter:
    writer = QPdfWriter(buffer)
    writer.setTitle(title)
    writer.setCreator(f"hepgui {__version__}")
    writer.setResolution(dpi)
    writer.setPageSize(page)
    writer.setPageMargins(QMarginsF(0, 0, 0, 0))
    return writer


def to_png(drawable: Drawable, size: Size) -> bytes:
    buffer = writable_buffer()
    to_image(drawable, size).save(buffer, "PNG")  # type: ignore[call-overload]
    return contents(buffer)


def to_svg(drawable: Drawable, size: Size) -> bytes:
    buffer, dpi = writable_buffer(), 300
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the default has no clipping
    generator.setOutputDevice(buffer)
    generator.setResolution(dpi)
    generator.setSize(size.dots(dpi))
    generator.setViewBox(QRectF(0, 0, size.dots(dpi).width(), size.dots(dpi).height()))
    generator.setTitle(drawable.title)
    generator.setDescription(f"hepgui {__version__}")
    _paint(generator, drawable, size, dpi)
    return contents(buffer)


def to_pdf(drawable: Drawable, size: Size) -> bytes:
    buffer, dpi = writable_buffer(), 600
    millimetres = QSizeF(size.width_cm * 10, size.height_cm * 10)
    page = QPageSize(
        millimetres, QPageSize.Unit.Millimeter, "", QPageSize.SizeMatchPolicy.ExactMatch
    )
    _paint(pdf_writer(buffer, drawable.title, page, dpi), drawable, size, dpi)
    return contents(buffer)


WRITERS = {"png": to_png, "svg": to_svg, "pdf": to_pdf}
