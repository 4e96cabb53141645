"""Blocks as an A4 PDF, with real text and vector charts."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPageSize, QPainter, QPdfWriter

from hepgui.common.progress import tracked
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, PageBreak, Table, Text
from hepgui.figures.chart import Figure
from hepgui.figures.columns import fit_columns
from hepgui.figures.paint.canvas import EM, PAPER, draw_text, font, pen, text_width, wrapped
from hepgui.figures.paint.charts import heading_height, paint_figure
from hepgui.figures.paint.images import contents, pdf_writer, writable_buffer

_DPI, _BODY_POINTS = 600, 10
_UNITS_PER_MM = 72 / 25.4 * EM / _BODY_POINTS
_MARGIN, TEXT_WIDTH, _HEIGHT = 20 * _UNITS_PER_MM, 170 * _UNITS_PER_MM, 255 * _UNITS_PER_MM
_LEADING, _PADDING = 1.38, 5.0
ACCENT, SHADE = "#1f5c8b", "#e3eef8"
BOX_COLOURS = {"warning": "#fdf3d9", "fault": "#fbe0dc"}


def to_pdf(blocks: Sequence[Block], title: str, footer: str) -> bytes:
    buffer = writable_buffer()
    pages = _Pages(pdf_writer(buffer, title, QPageSize(QPageSize.PageSizeId.A4), _DPI), footer)
    try:
        for index, block in enumerate(tracked(blocks)):
            if isinstance(block, Text):
                pages.text(block)
            elif isinstance(block, Table):
                pages.table(block)
            elif isinstance(block, Figure):
                match blocks[index + 1 : index + 3]:
                    case [Text() as last, PageBreak()]:
                        pages.figure(block, last)
                    case _:
                        pages.figure(block, None)
            elif isinstance(block, PageBreak):
                pages.turn()
    finally:
        pages.painter.end()
    return contents(buffer)


def _needed_widths(table: Table) -> list[float]:
    body, head = font(0.86), font(0.86, bold=True)

    def width_of(text: str, bold: bool) -> float:
        return text_width(text, head if bold else body) + 2 * _PADDING + 1

    return fit_columns(table, TEXT_WIDTH, width_of)


def column_widths(table: Table) -> list[float]:
    widths = _needed_widths(table)
    return [width * TEXT_WIDTH / sum(widths) for width in widths]


def split_wide(table: Table) -> list[Table]:
    """In as few parts as fit the page with no number broken; each repeats the first column."""
    for most in range(9, 1, -1):
        parts = _in_parts(table, most)
        if all(sum(_needed_widths(part)) <= TEXT_WIDTH + 1 for part in parts):
            break
    return parts


def _in_parts(table: Table, most: int) -> list[Table]:
    count = len(table.columns) - 1
    parts = -(-count // (most - 1)) or 1
    size = -(-count // parts) or 1
    return [
        Table.of(
            table.title if start == 1 else tr("{title} (continued)", title=table.title),
            (table.columns[0], *table.columns[start : start + size]),
            ((row[0], *row[start : start + size]) for row in table.rows),
        )
        for start in range(1, max(count, 1) + 1, size)
    ]


class _Pages:
    def __init__(self, writer: QPdfWriter, footer: str) -> None:
        self.writer, self.footer = writer, footer
        self.painter = QPainter(writer)
        scale = _DPI / 25.4 / _UNITS_PER_MM
        self.painter.scale(scale, scale)
        self.painter.translate(_MARGIN, _MARGIN)
        self.number, self.y = 1, 0.0
        self._foot()

    def _foot(self) -> None:
        y, small = _HEIGHT + 2 * EM, font(0.79)
        draw_text(self.painter, 0, y, self.footer, small, PAPER.muted)
        draw_text(self.painter, TEXT_WIDTH, y, str(self.number), small, PAPER.muted, 1)

    def turn(self) -> None:
        self.writer.newPage()
        self.number, self.y = self.number + 1, 0.0
        self._foot()

    def _need(self, height: float) -> bool:
        turning = self.y > 0 and self.y + height > _HEIGHT
        if turning:
            self.turn()
        return turning

    def text(self, block: Text) -> None:
        face, colour = {
            "title": (font(1.8, bold=True), ACCENT),
            "heading": (font(1.2, bold=True), ACCENT),
            "lead": (font(bold=True), PAPER.ink),
            "note": (font(0.93), PAPER.muted),
        }.get(block.role, (font(), PAPER.ink))
        ground = BOX_COLOURS.get(block.role)
        indent = 1.2 * EM if block.role == "bullet" else 0.6 * EM if ground else 0.0
        lines = wrapped(block.text, face, TEXT_WIDTH - indent * (2 if ground else 1))
        height = face.pixelSize() * _LEADING
        if block.role == "heading":
            self._need(21 * EM)  # more than the start of a table or chart needs
            self.y += 0.6 * EM if self.y else 0
        self._need(min(len(lines), 4) * height)
        for row, line in enumerate(lines):
            self._need(height)
            if ground:
                top = 0 if row else _PADDING
                box = QRectF(0, self.y - top, TEXT_WIDTH, height + top + _PADDING)
                self.painter.fillRect(box, QColor(ground))
            if block.role == "bullet" and not row:
                draw_text(self.painter, 2, self.y + height / 2, "•", face, ACCENT)
            draw_text(self.painter, indent, self.y + height / 2, line, face, colour)
            self.y += height
        self.y += 1.1 * EM if ground else 0.45 * EM

    def table(self, whole: Table) -> None:
        for table in split_wide(whole):
            self.y += 0.4 * EM
            self._need(min(len(table.rows) + 4, 9) * 1.8 * EM)
            self.text(Text(table.title, "lead"))
            widths, header = column_widths(table), [c.title for c in table.columns]
            self._row(table, header, widths, None)
            for cells in table.shown_rows():
                self._row(table, cells, widths, header)
            self.y += EM

    def _row(
        self, table: Table, cells: list[str], widths: list[float], header: list[str] | None
    ) -> None:
        """`header` is repeated if the row starts a page; None marks the header row itself."""
        face: QFont = font(0.86, bold=header is None)
        leading = face.pixelSize() * 1.3
        lines = [wrapped(c, face, w - 2 * _PADDING) for c, w in zip(cells, widths, strict=True)]
        count = max(map(len, lines))
        if self._need(min(count, 12) * leading + _PADDING) and header:
            self._row(table, header, widths, None)
        if header is None:
            self.painter.fillRect(
                QRectF(0, self.y, TEXT_WIDTH, count * leading + _PADDING), QColor(SHADE)
            )
        self.y += _PADDING / 2
        for row in range(count):
            self._need(leading)
            x = 0.0
            for column, width, texts in zip(table.columns, widths, lines, strict=True):
                right = column.kind != "text"
                at = x + (width - _PADDING if right else _PADDING)
                if row < len(texts):
                    draw_text(
                        self.painter, at, self.y + leading / 2, texts[row], face, PAPER.ink, right
                    )
                x += width
            self.y += leading
        self.y += _PADDING / 2
        self.painter.setPen(pen(PAPER.grid))
        self.painter.drawLine(QPointF(0, self.y), QPointF(TEXT_WIDTH, self.y))

    def figure(self, figure: Figure, last_on_page: Text | None) -> None:
        """The last figure before a page break gives way, so that its page does not overflow."""
        scale = 0.9
        height = min(figure_height(figure, TEXT_WIDTH / scale) * scale, _HEIGHT)
        if last_on_page:
            lines = len(wrapped(last_on_page.text, font(), TEXT_WIDTH - 1.2 * EM))
            room = _HEIGHT - self.y - (lines * _LEADING + 1.1) * EM
            height = max(min(1.3 * height, room), 11 * EM)
        self._need(height)
        self.painter.save()
        self.painter.translate(0, self.y)
        self.painter.scale(scale, scale)
        paint_figure(self.painter, figure, TEXT_WIDTH / scale, height / scale)
        self.painter.restore()
        self.y += height + EM


def figure_height(figure: Figure, width: float) -> float:
    return heading_height(figure, width) + figure.height
