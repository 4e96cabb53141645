"""Tables as CSV and XLSX, in which users' text is never taken for a formula."""

import csv
import io
import math
import re
import textwrap
from collections.abc import Iterable, Mapping
from typing import Any

from hepgui.figures.blocks import Block, Cell, Column, Table, Text

_NUMBER_FORMATS = {"percent": "0.00%", "r0": "0.000"}


def as_inert_text(text: str) -> str:
    """With an apostrophe in front if a spreadsheet would read it as a formula."""
    return "'" + text if text.lstrip().startswith(tuple("=+-@")) else text


def to_csv(table: Table, decimal_comma: bool = False) -> bytes:
    """With a byte-order mark, and semicolons where the decimal sign is a comma, as Excel needs."""

    def field(cell: Cell, column: Column | None = None) -> str:
        if isinstance(cell, str):
            return as_inert_text(cell)
        if cell is None or not math.isfinite(cell):
            return ""
        text = f"{cell * (100 if column and column.kind == 'percent' else 1):.12g}"
        return text.replace(".", ",") if decimal_comma else text

    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if decimal_comma else ",")
    writer.writerow(field(c.title + (" (%)" if c.kind == "percent" else "")) for c in table.columns)
    writer.writerows(map(field, row, table.columns) for row in table.rows)
    return buffer.getvalue().encode("utf-8-sig")


def to_xlsx(sheets: Mapping[str, Iterable[Block]]) -> bytes:
    from openpyxl import Workbook

    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, blocks in sheets.items():
        sheet = workbook.create_sheet(re.sub(r"[\\/*?:\[\]']", " ", name)[:28].strip() or "-")
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        _SheetWriter(sheet).write(list(blocks))
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


class _SheetWriter:
    def __init__(self, sheet: Any) -> None:
        from openpyxl.styles import Alignment, Font, PatternFill

        self.sheet, self.row = sheet, 1
        self.widths: dict[str, float] = {}
        self.bold, self.shade = (
            Font(name="Calibri", size=11, bold=True),
            PatternFill("solid", fgColor="E3EEF8"),
        )
        self.wrapped = Alignment(wrap_text=True, vertical="top")
        self.right = Alignment(wrap_text=True, vertical="top", horizontal="right")

    def write(self, blocks: list[Block]) -> None:
        for block in blocks:
            if isinstance(block, Table):
                self._table(block)
            elif isinstance(block, Text):
                for line in block.text.splitlines():
                    self._line(line, bold=block.role == "title")
        for letter, width in self.widths.items():
            self.sheet.column_dimensions[letter].width = width
        if blocks and isinstance(blocks[0], Table):
            self.sheet.freeze_panes = "A3"

    def _put(self, column: int, value: Cell) -> Any:
        cell = self.sheet.cell(self.row, column)
        if isinstance(value, str):
            cell.value = value
            cell.data_type = "s"
            cell.quotePrefix = as_inert_text(value) != value  # stays text if the cell is edited
        elif value is not None and math.isfinite(value):
            cell.value = value
        return cell

    def _line(self, text: str, bold: bool) -> None:
        cell = self._put(1, text)
        if bold:
            cell.font = self.bold
        self.row += 1

    def _table(self, table: Table) -> None:
        self.row += self.row > 1
        self._line(table.title, bold=True)
        for index, column in enumerate(table.columns, 1):
            cell = self._put(index, column.title)
            cell.font, cell.fill = self.bold, self.shade
            cell.alignment = self.wrapped if column.kind == "text" else self.right
            texts = [value for row in table.rows if isinstance(value := row[index - 1], str)]
            width = min(max([16, *(len(text) + 2 for text in texts)]), 70)
            self.widths[cell.column_letter] = max(width, self.widths.get(cell.column_letter, 0))
        lines = max(len(textwrap.wrap(column.title, 13)) for column in table.columns)
        self.sheet.row_dimensions[self.row].height = 15 * max(lines, 1)
        for row in table.rows:
            self.row += 1
            for index, (column, value) in enumerate(zip(table.columns, row, strict=True), 1):
                cell = self._put(index, value)
                cell.alignment = self.wrapped
                if isinstance(value, float):
                    large = column.kind == "number" and abs(value) >= 100
                    tiny = 0 < abs(value) < 1e-3
                    usual = "#,##0" if large else _NUMBER_FORMATS.get(column.kind, "General")
                    cell.number_format = "0.00E+00" if tiny and column.kind == "r0" else usual
        self.row += 2
