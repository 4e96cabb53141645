"""CSV, TSV and pasted text: the encoding, the separator and the cells."""

import csv
import io
import re
import unicodedata
from collections import Counter
from itertools import islice

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.files.reading import decode
from hepgui.files.tables.grid import Grid, Row, check_size, trimmed

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060\x1a"))
_DELIMITERS = "\t;|,"  # in a tie the comma loses, since it may be a decimal sign
_SAMPLE_CHARACTERS, _SAMPLE_ROWS = 200_000, 200


def tidy(text: str) -> str:
    """Without stray spaces and invisible marks, and with accents in one form."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    return " ".join(text.split())


def grid_of_bytes(raw: bytes, encoding: str = "") -> Grid:
    text, used, notes = decode(raw, encoding)
    grid = grid_of_text(text)
    return Grid(grid.rows, delimiter=grid.delimiter, encoding=used, notes=notes)


def grid_of_text(text: str) -> Grid:
    text = re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff")).rstrip("\0\x1a")
    if "\0" in text or text.lstrip()[:9].lower().startswith(
        ("<?xml", "<html", "<!doctype", "%pdf")
    ):
        raise InputError(tr("This is not a table. Save it as CSV or as an Excel workbook (.xlsx)."))
    check_size(text.count("\n"), 0, 0)
    if declared := re.match(r'"?sep=(.)"?[^\w\n]*(?=\n)', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = max(_DELIMITERS, key=lambda sign: _regularity(text[:_SAMPLE_CHARACTERS], sign))
    check_size(0, 0, text.count(delimiter))
    rows: list[Row] = []
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            check_size(0, len(cells), 0)
            # A quote that is never closed would swallow the rows below it without a word.
            if any(cell.count("\n") > 1 and cell.count(delimiter) > 1 for cell in cells[-1:]) and (
                text.count('"') % 2
            ):
                raise csv.Error
            rows.append(trimmed([tidy(cell) for cell in cells]))
    except (csv.Error, ValueError):
        raise InputError(
            tr("Row {row} has a quotation mark that is not closed.", row=len(rows) + 1)
        ) from None
    return Grid(tuple(rows), delimiter=delimiter)


def _regularity(sample: str, delimiter: str) -> float:
    """How many rows this separator splits into the same number of cells."""
    try:
        rows = list(islice(csv.reader(io.StringIO(sample), delimiter=delimiter), _SAMPLE_ROWS))
    except csv.Error:
        return 0
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if not widths:
        return 0
    # Rows may stop early. A comma gets no credit for that, as decimal commas look the same.
    return max(widths.values()) if delimiter == "," else widths.total()
