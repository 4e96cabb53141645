"""Finds the table in a grid: its headings, its rows, and which way the years run."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import pairwise

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr
from hepgui.files.tables.dates import names_a_time
from hepgui.files.tables.grid import Cell, Grid, Reading, Row, check_size, column_letters, shown
from hepgui.files.tables.numbers import decimal_signs, is_missing, is_number, read_number
from hepgui.files.tables.source import Source, read_grid

_CLOCKS = (
    r"time|years?|annee|ano|jahr|год|年|年份",
    r"(time|year|t) (in )?(years?|yr|y)|(calendar|survey|report|reporting) year|year of .*|yr",
    r"dates?|period|time period|timedim|dim time|fecha|datum",
)
_COUNTRIES = (
    r"country( name| or area| territory)?|entity|location|pays|pais|geo name short",
    r"iso ?3( code)?|(country|iso) code|ref area|spatialdimvaluecode",
)
_NOTE = re.compile(r"[#*†‡¹²³]|\(?[a-z1-9]\) |\[\w]|(foot)?notes?\b|sources?\b", re.IGNORECASE)
_TYPOGRAPHY = str.maketrans("‘’ʼ`“”–—−‑", "''''\"\"----")
_HEADER_WITHIN = 60


@lru_cache(maxsize=4096, typed=True)
def spelling(cell: Cell) -> str:
    """The same for entries that differ only in case, accents or the style of quotes and dashes."""
    letters = unicodedata.normalize("NFKD", shown(cell).translate(_TYPOGRAPHY))
    return "".join(c for c in letters if not "\u0300" <= c <= "\u036f").casefold()


def folded(text: str) -> str:
    """For comparing names regardless of punctuation and spacing too."""
    return " ".join(re.sub(r"[\W_]", " ", spelling(text)).split())


def matching(wanted: str, names: Iterable[str]) -> list[int]:
    """The positions of the name as written or, failing that, spelt more and more loosely."""
    names = list(names)
    for form in (str.strip, lambda name: name.strip().casefold(), spelling, folded):
        if found := [i for i, name in enumerate(names) if form(name) == form(wanted)]:
            return found
    return []


@dataclass(frozen=True)
class Record:
    line: int
    cells: Row  # as many as there are headings


@dataclass(frozen=True)
class Table:
    headings: tuple[str, ...]
    records: tuple[Record, ...]
    header_line: int  # 0 if the table has no headings
    grid: Grid = field(repr=False)
    reading: Reading
    notes: tuple[str, ...]

    def column(self, name: str) -> int:
        found = matching(name, self.headings)
        if not found:
            raise unknown_name(tr("column"), name, self.headings)
        if len(found) > 1:
            raise InputError(tr("Several columns are named {name}. Rename one.", name=name))
        return found[0]

    def named(self, patterns: Iterable[str]) -> list[int]:
        names = [folded(heading) for heading in self.headings]
        return [i for p in patterns for i, name in enumerate(names) if re.fullmatch(p, name)]

    @cached_property
    def clock(self) -> int | None:
        """The column of years or dates."""
        return next(iter(self.named(_CLOCKS)), None)

    @cached_property
    def year_columns(self) -> list[int]:
        """Not empty if the years run across."""
        found = [i for i, heading in enumerate(self.headings) if names_a_time(heading)]
        return found if self.clock is None or len(found) > 1 else []

    @cached_property
    def country_columns(self) -> list[int]:
        """Names first, then codes. "Name" counts only beside a code, as in WHO's exports."""
        names, codes = (self.named([pattern]) for pattern in _COUNTRIES)
        plain_names, plain_codes = self.named(["name"]), self.named(["code"])
        if not names and (codes or plain_codes):
            names = plain_names
        return names + codes + (plain_codes if names else [])

    @cached_property
    def number_columns(self) -> list[int]:
        """Those whose filled cells are mostly numbers, going by rows from all over the table."""
        sample = self.grid.rows[self.header_line :]
        sample = sample[:: len(sample) // 2000 + 1]
        found = []
        for index in range(len(self.headings)):
            cells = [r[index] for r in sample if index < len(r) and not is_missing(r[index])][:60]
            if 2 * sum(map(is_number, cells)) >= len(cells):
                found.append(index)
        return found

    def values_in(self, column: int) -> list[str]:
        """The different entries of a column, each as it first appears."""
        found: dict[str, str] = {}
        for record in self.records:
            found.setdefault(spelling(record.cells[column]), shown(record.cells[column]))
        return list(found.values())

    def keeping(self, column: int, value: str) -> "Table":
        values = self.values_in(column)
        found = matching(value, values)
        if len(found) != 1:
            raise unknown_name(self.headings[column], value, values)
        kept = spelling(values[found[0]])
        records = tuple(record for record in self.records if spelling(record.cells[column]) == kept)
        return replace(self, records=records)

    def of_country(self, name_or_code: str) -> "Table":
        if not self.country_columns:
            raise InputError(tr("The table has no column of countries."))
        for column in self.country_columns:
            if matching(name_or_code, self.values_in(column)):
                return self.keeping(column, name_or_code)
        known = (value for column in self.country_columns for value in self.values_in(column))
        raise unknown_name(tr("country"), name_or_code, known)

    def place(self, line: int, column: int) -> str:
        cell = f"{column_letters(column)}{line}"
        return tr("Cell {cell} (column {name})", cell=cell, name=self.headings[column])

    def number(self, record: Record, column: int) -> float | None:
        """None if the cell is empty; a Percent if it was written as one."""
        cell, chosen = record.cells[column], self.reading.decimal
        needs_sign = isinstance(cell, str) and ("," in cell or "." in cell)
        sign = chosen or (self._decimal_sign(column, str(cell)) if needs_sign else "")
        return read_number(cell, self.place(record.line, column), sign, strict=bool(chosen))

    @cached_property
    def _proven_signs(self) -> dict[int | None, set[str]]:
        return {}

    def _decimal_sign(self, column: int, text: str) -> str:
        """What other cells prove: those of the column or else, under None, the whole table."""
        for key in (column, None):
            if key not in self._proven_signs:
                part = slice(None) if key is None else slice(key, key + 1)
                rows = self.grid.rows[self.header_line :]
                self._proven_signs[key] = decimal_signs(c for row in rows for c in row[part])
            if signs := self._proven_signs[key]:
                return next(iter(signs)) if len(signs) == 1 else ""
        # Programs that separate by commas write decimal points.
        return "." if self.grid.delimiter == "," and "," not in text else ""


def read_table(source: Source, reading: Reading | None = None) -> Table:
    reading = reading or Reading()
    return table_in(read_grid(source, reading), reading)


def table_in(grid: Grid, reading: Reading) -> Table:
    lines = [(line, row) for line, row in enumerate(grid.rows, 1) if row]
    if not lines:
        raise InputError(tr("The table is empty."))
    header_line, first = (
        (reading.header_line, reading.header_line + 1) if reading.header_line else _start(lines)
    )
    body = [(line, row) for line, row in lines if line >= first]
    header = grid.rows[header_line - 1] if 0 < header_line <= len(grid.rows) else ()
    notes = list(grid.notes)
    skipped = {line for line, row in body if _is_note(row) or row == header}
    body = [(line, row) for line, row in body if line not in skipped]
    if not body:
        raise InputError(tr("The table has no rows below its headings."))
    if skipped:
        listed = ", ".join(map(str, sorted(skipped)[:8])) + ("…" if len(skipped) > 8 else "")
        notes.append(tr("Left out as notes or repeated headings: row {rows}.", rows=listed))
    width = max(len(header), *(len(row) for _, row in body))
    check_size(0, 0, width * len(body))
    for line, row in body if header and grid.delimiter == "," else ():
        if any(map(is_number, row[len(header) :])):
            raise InputError(
                tr(
                    "Row {row} has more cells than there are headings. A number with a comma in "
                    "it, such as 1,234, must be in quotation marks.",
                    row=line,
                )
            )
    headings = tuple(
        shown(cell) or tr("Column {letter}", letter=column_letters(index))
        for index, cell in enumerate(_padded(header, width))
    )
    records = tuple(Record(line, _padded(row, width)) for line, row in body)
    return Table(headings, records, header_line, grid, reading, tuple(notes))


def _padded(row: Row, width: int) -> Row:
    return row + ("",) * (width - len(row))


def _filled(row: Row) -> list[Cell]:
    return [cell for cell in row if cell != ""]


def _is_note(row: Row) -> bool:
    first = next(cell for cell in row if cell != "")
    if not isinstance(first, str) or not _NOTE.match(first):
        return False
    return first.startswith("# ") or not any(map(is_number, row))


def _start(lines: list[tuple[int, Row]]) -> tuple[int, int]:
    """The line of the headings (0 for none) and the first line that may hold data."""
    top = [pair for pair in lines[:_HEADER_WITHIN] if not _is_note(pair[1])] or lines[:1]
    widths = sorted(len(_filled(row)) for _, row in top[len(top) // 2 :])
    least = min(widths[-1], max(2, 0.6 * widths[len(widths) // 2]))
    wide = [(line, row) for line, row in top if len(_filled(row)) >= least]
    for (line, row), (_, below) in pairwise(wide):
        clocks = [i for i, c in enumerate(row) if re.fullmatch("|".join(_CLOCKS), folded(shown(c)))]
        # Ages may be headings too, but "Year, 2020" is a title and "D, 5, years" is data.
        times = [
            cell
            for i in clocks
            for cell in below[i : i + 1]
            if is_number(cell) or names_a_time(cell)
        ]
        if times or (clocks and not any(map(is_number, row))):
            return line, line + 1
    header = 0
    for line, row in wide:
        numbers = [cell for cell in row if is_number(cell) or names_a_time(cell)]
        years = [cell for cell in numbers if names_a_time(cell)]
        if len(years) == len(numbers) and len(set(years)) > 1:
            return line, line + 1
        if len(years) < len(numbers):  # the first row of data
            return header, header + 1 if header else line
        if not header or len(_filled(row)) > len(_filled(dict(wide)[header])):
            header = line
    return header, header + 1
