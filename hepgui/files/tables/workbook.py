"""Excel workbooks (.xlsx)."""

import io
import re
import warnings
import zipfile
from datetime import date, datetime
from typing import Any
from xml.parsers import expat

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.progress import Cancelled, checkpoint
from hepgui.common.text import tr
from hepgui.files.tables.delimited import tidy
from hepgui.files.tables.grid import MAX_NESTING, Cell, Grid, Percent, check_size, trimmed

UNCOMPUTED = "=?"  # stands for a formula whose result the workbook does not hold
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):\1(\d{1,7})"')
_INSPECTED_BYTES = 100_000

warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which are not read


def choose_sheet(wanted: str, sheets: tuple[str, ...]) -> str:
    for sheet in (*(s for s in sheets if s == wanted), *sheets):
        if tidy(sheet).casefold() == tidy(wanted).casefold():
            return sheet
    raise unknown_name(tr("sheet"), wanted, sheets)


def grid_of_workbook(raw: bytes, archive: zipfile.ZipFile, sheet: str) -> Grid:
    try:
        for name in archive.namelist():
            if name.endswith((".xml", ".rels")):
                with archive.open(name) as part:
                    _check_nesting(part.read(_INSPECTED_BYTES))
        return _read(raw, archive, sheet)
    except (InputError, Cancelled):
        raise
    except Exception:  # openpyxl lets through whatever a damaged part happens to raise
        raise InputError(tr("The workbook is damaged. Open it and save it again.")) from None


def _check_nesting(start: bytes) -> None:
    depth = 0

    def step(by: int) -> None:
        nonlocal depth
        depth += by
        if depth > MAX_NESTING:
            raise InputError(tr("The workbook is nested more than {n} deep.", n=MAX_NESTING))

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda *_: step(1)
    parser.EndElementHandler = lambda *_: step(-1)
    parser.EntityDeclHandler = lambda *_: step(MAX_NESTING + 1)  # entities nest without limit
    parser.Parse(start, False)


def _read(raw: bytes, archive: zipfile.ZipFile, wanted: str) -> Grid:
    from openpyxl import load_workbook
    from openpyxl.utils import column_index_from_string

    book = load_workbook(io.BytesIO(raw), read_only=True, data_only=True, keep_links=False)
    ordered = sorted(book.worksheets, key=lambda sheet: sheet.sheet_state != "visible")
    sheets = tuple(sheet.title for sheet in ordered)
    for name in [choose_sheet(wanted, sheets)] if wanted else sheets:
        rows = _cells(book[name])
        if sum(sum(cell != "" for cell in row) > 1 for row in rows) > 1:
            break  # not a cover sheet
    xml = archive.read(book[name]._worksheet_path)
    if _FORMULA.search(xml):
        _mark_uncomputed(rows, book[name], load_workbook(io.BytesIO(raw), read_only=True)[name])
    for letters, first, last in _MERGED.findall(xml):
        # A name merged down several rows belongs to each of them; a number counts only once.
        column = column_index_from_string(letters.decode()) - 1
        top, *below = rows[int(first) - 1 : int(last)] or [[]]
        if column < len(top) and isinstance(top[column], str):
            for row in (row for row in below if column < len(row)):
                row[column] = top[column]
    return Grid(tuple(map(trimmed, rows)), name, sheets)


def _cells(sheet: Any) -> list[list[Cell]]:
    sheet.reset_dimensions()  # some programs state them wrongly
    rows: list[list[Cell]] = []
    count = 0
    for cells in sheet.iter_rows():
        rows.append([_value(cell) for cell in cells])
        count += len(cells)
        check_size(len(rows), len(trimmed(list(rows[-1]))), count)
        if not len(rows) % 256:
            checkpoint()
    return rows


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A % sign in quotes or after a backslash is decoration, and does not scale the number.
        scaled = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
        return Percent(value) if scaled else float(value)
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    return tidy(str(value))


def _mark_uncomputed(rows: list[list[Cell]], results: Any, formulas: Any) -> None:
    formulas.reset_dimensions()
    for row, found, written in zip(rows, results.iter_rows(), formulas.iter_rows(), strict=False):
        checkpoint()
        for index, (result, cell) in enumerate(zip(found, written, strict=False)):
            # A formula that gave empty text has the type "str" or "s", and is truly empty.
            if cell.data_type == "f" and result.value is None and result.data_type == "n":
                row[index] = UNCOMPUTED
