"""Blocks as an editable Word document."""

import io
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from hepgui.common.numbers import unbroken
from hepgui.common.progress import tracked
from hepgui.figures.blocks import Block, PageBreak, Table, Text
from hepgui.figures.chart import Figure
from hepgui.figures.paint.canvas import EM, PAPER
from hepgui.figures.paint.images import Size, to_png
from hepgui.figures.paint.pdf_report import (
    ACCENT,
    BOX_COLOURS,
    SHADE,
    TEXT_WIDTH,
    column_widths,
    figure_height,
    split_wide,
)

_WIDTH_CM, _CHART_POINTS = 17.0, 9
_UNITS_PER_CM = 72 / 2.54 * EM / _CHART_POINTS
_STYLES = {"title": "Title", "heading": "Heading 1", "bullet": "List Bullet"}


def to_docx(blocks: Sequence[Block], title: str, footer: str) -> bytes:
    document = _blank(title, footer)
    new_page = False
    for block in tracked(blocks):
        if isinstance(block, Text):
            _text(document, block).paragraph_format.page_break_before = new_page
        elif isinstance(block, Table):
            for part in split_wide(block):
                _table(document, part)
        elif isinstance(block, Figure):
            _figure(document, block)
        new_page = isinstance(block, PageBreak)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def _blank(title: str, footer: str) -> Any:
    document: Any = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments = title[:255], "hepgui", ""
    about.created = about.modified = datetime.now(UTC)
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(2)
    for name, points in (("Normal", 10), ("Title", 18), ("Heading 1", 12), ("Footer", 8)):
        style = document.styles[name]
        style.font.name, style.font.size = "Calibri", Pt(points)
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(5), 1.0
        if name in _STYLES.values():
            style.font.color.rgb = RGBColor.from_string(ACCENT[1:])
    document.styles["Heading 1"].paragraph_format.space_before = Pt(10)
    page.footer.paragraphs[0].text = footer
    return document


def _shading(colour: str) -> Any:
    return OxmlElement("w:shd", {qn("w:val"): "clear", qn("w:fill"): colour[1:]})


def _text(document: Any, block: Text) -> Any:
    paragraph = document.add_paragraph(style=_STYLES.get(block.role))
    run = paragraph.add_run(unbroken(block.text))
    if block.role in BOX_COLOURS:
        paragraph.paragraph_format.element.get_or_add_pPr().append(
            _shading(BOX_COLOURS[block.role])
        )
    if block.role == "note":
        run.font.color.rgb = RGBColor.from_string(PAPER.muted[1:])
    if block.role == "lead":
        run.bold = paragraph.paragraph_format.keep_with_next = True
        paragraph.paragraph_format.space_before = Pt(8)
    return paragraph


def _rule_and_pad(grid: Any) -> None:
    """As in the PDF, whose column widths the table takes. Word wants these in this order."""
    rules, margins = OxmlElement("w:tblBorders"), OxmlElement("w:tblCellMar")
    line = {qn("w:val"): "single", qn("w:sz"): "4", qn("w:color"): PAPER.grid[1:]}
    rules.extend(OxmlElement(f"w:{side}", line) for side in ("bottom", "insideH"))
    padding = {qn("w:w"): "60", qn("w:type"): "dxa"}
    margins.extend(OxmlElement(f"w:{side}", padding) for side in ("left", "right"))
    layout = grid._tbl.tblPr.find(qn("w:tblLayout"))
    layout.addprevious(rules)
    layout.addnext(margins)


def _table(document: Any, table: Table) -> None:
    _text(document, Text(table.title, "lead"))
    grid = document.add_table(0, len(table.columns))
    grid.autofit = False
    _rule_and_pad(grid)
    for column, width in zip(grid.columns, column_widths(table), strict=True):
        column.width = Cm(_WIDTH_CM * width / TEXT_WIDTH)
    for index, texts in enumerate([[c.title for c in table.columns], *table.shown_rows()]):
        row = grid.add_row()
        row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        if index == 0:
            row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
        for cell, column, text in zip(row.cells, table.columns, texts, strict=True):
            paragraph = cell.paragraphs[0]
            paragraph.paragraph_format.space_before = Pt(1.5)
            paragraph.paragraph_format.space_after = Pt(1.5)
            paragraph.paragraph_format.keep_with_next = index < min(len(table.rows), 4)
            if column.kind != "text":
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            run = paragraph.add_run(unbroken(text))
            run.font.size, run.bold = Pt(8), index == 0
            if index == 0:
                cell._tc.get_or_add_tcPr().append(_shading(SHADE))
    document.add_paragraph().paragraph_format.space_after = Pt(0)


def _figure(document: Any, figure: Figure) -> None:
    height = min(figure_height(figure, _WIDTH_CM * _UNITS_PER_CM) / _UNITS_PER_CM + 0.5, 22)
    image = to_png(figure, Size(_WIDTH_CM, height, 220, _CHART_POINTS))
    picture = document.add_picture(io.BytesIO(image), width=Cm(_WIDTH_CM))
    picture._inline.docPr.set("descr", figure.title)
