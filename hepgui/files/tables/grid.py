"""Cells as a file holds them, the reader's options, and its limits."""

from dataclasses import dataclass
from datetime import date

from hepgui.common.errors import InputError
from hepgui.common.text import tr

MAX_FILE_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 500_000
MAX_COLUMNS = 2_000
MAX_CELLS = 10_000_000
MAX_PARTS = 2_000
MAX_NESTING = 64


class Percent(float):
    """A share that was written as a percentage: 85% is Percent(0.85)."""


Cell = str | float | date  # an empty cell is ""
Row = tuple[Cell, ...]


@dataclass(frozen=True)
class Reading:
    """Answers to what a file may leave open. The defaults mean: work it out, or ask."""

    sheet: str = ""
    encoding: str = ""
    decimal: str = ""  # "." or ","
    date_order: str = ""  # "day" or "month", whichever comes first
    header_line: int = 0


@dataclass(frozen=True)
class Grid:
    rows: tuple[Row, ...]  # empty ones too, so that positions are those the user sees
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    delimiter: str = ""
    encoding: str = ""
    notes: tuple[str, ...] = ()


class Ambiguous(InputError):
    """A cell can be read in two ways; `option` is the field of Reading that settles it."""

    def __init__(self, message: str, option: str) -> None:
        super().__init__(message)
        self.option = option


def check_size(rows: int, columns: int, cells: int) -> None:
    if rows > MAX_ROWS:
        raise InputError(tr("The table has more than {limit:,} rows.", limit=MAX_ROWS))
    if columns > MAX_COLUMNS:
        raise InputError(tr("The table has more than {limit:,} columns.", limit=MAX_COLUMNS))
    if cells > MAX_CELLS:
        raise InputError(tr("The table has more than {limit:,} cells.", limit=MAX_CELLS))


def check_unpacked(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // 10**6
        raise InputError(tr("The file unpacks to more than {size} MB.", size=limit))


def trimmed(cells: list[Cell]) -> Row:
    while cells and cells[-1] == "":
        cells.pop()
    return tuple(cells)


def column_letters(index: int) -> str:
    """A for 0, as a spreadsheet names its columns."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def shown(cell: Cell) -> str:
    if isinstance(cell, Percent):
        return f"{100 * cell:.12g}%"
    return f"{cell:.12g}" if isinstance(cell, float) else str(cell)
