"""Takes a series over time, or a set of named values, from a table."""

import re
from dataclasses import dataclass

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.files.tables.dates import (
    dates_in,
    financial_year_in,
    month_in,
    names_a_time,
    year_in,
    years_of_dates,
)
from hepgui.files.tables.grid import Cell, Percent, shown
from hepgui.files.tables.numbers import is_missing, is_number
from hepgui.files.tables.table import Record, Table, folded, matching, spelling

_SUMMARY = re.compile(r"(grand |sub ?)?totals?\b.*|sum|mean|average|all years")
_PERCENT_HEADING = re.compile(r"%|percent|per cent|(?<![a-z])pct(?![a-z])", re.IGNORECASE)


class SeveralSeries(InputError):
    """The rows hold more than one series, told apart by `column`."""

    def __init__(self, table: Table, column: int) -> None:
        values = table.values_in(column)
        super().__init__(
            tr(
                "The table holds several series. Choose one {column}: {values}.",
                column=table.headings[column],
                values=", ".join(values[:8]) + (", …" if len(values) > 8 else ""),
            )
        )
        self.column = column


@dataclass(frozen=True)
class TimeSeries:
    """In order of time, without empty cells."""

    name: str
    years: tuple[float, ...]
    values: tuple[float, ...]
    places: tuple[str, ...]
    lines: tuple[int, ...]
    first_year: float  # of the rows, even if that row's cell is empty
    percent_signs: bool  # the cells had them, so the values are already shares
    notes: tuple[str, ...]

    @property
    def percent_heading(self) -> bool:
        return not self.percent_signs and bool(_PERCENT_HEADING.search(self.name))


def splitting_column(table: Table, clock: int | None = None) -> int | None:
    """A column in which a value must be chosen before the rows are a single series."""
    clock = table.clock if clock is None else clock
    across = bool(table.year_columns)
    data = [r for r in table.records if any(map(is_number, r.cells))]
    for column in table.country_columns[:1]:
        if len({spelling(record.cells[column]) for record in data}) > 1:
            return column
    when = [] if across or clock is None else [clock, *table.named(["month"])]
    for column in range(len(table.headings)):
        if column not in when + table.year_columns and column not in table.number_columns:
            seen: dict[tuple[Cell, ...], Cell] = {}
            for record in data:
                key = tuple(record.cells[index] for index in when)
                label = spelling(record.cells[column])
                if seen.setdefault(key, label) != label:
                    return column
    return None


def time_series(table: Table, name: str = "", clock: int | None = None) -> TimeSeries:
    """`name` is a column or, where years run across, a row's label if there are several rows."""
    notes: list[str] = []
    if table.year_columns:
        table = _row_named(table, name)
    elif clock is None and table.clock is None:
        raise InputError(
            tr(
                "No column is named year, time or date, and the headings are not years. The "
                "headings are: {names}.",
                names=", ".join(table.headings[:12]),
            )
        )
    if (splitting := splitting_column(table, clock)) is not None:
        raise SeveralSeries(table, splitting)
    if table.year_columns:
        header = Record(table.header_line, table.headings)
        years = _years(table, [(header, column) for column in table.year_columns])
        timed = list(zip(years, table.year_columns, strict=True))
        cells = [(year, record, column) for record in table.records for year, column in timed]
        labels = [c for r in table.records[:1] for c in r.cells[: table.year_columns[0]] if c != ""]
        name = name or ", ".join(map(shown, labels))
    else:
        column = table.column(name)
        name = table.headings[column]
        cells = [(year, r, column) for year, r in _timed_records(table, clock, column, notes)]
    points = [
        (year, value, table.place(record.line, column), record.line)
        for year, record, column in sorted(cells, key=lambda cell: cell[0])
        if (value := table.number(record, column)) is not None
    ]
    if not points:
        raise InputError(tr("{name} has no numbers in the chosen rows.", name=name))
    if gaps := len(cells) - len(points):
        notes.append(
            tr("Empty or missing values in {name}, left out: {count}.", name=name, count=gaps)
        )
    times, values, places, lines = zip(*points, strict=True)
    signs = any(isinstance(value, Percent) for value in values)
    for value, place in zip(values, places, strict=True):
        if signs and value and not isinstance(value, Percent):
            raise InputError(tr("{place} has no % sign, though others have one.", place=place))
    if len(set(times)) < len(times):
        notes.append(tr("{name} has several values for the same time; all are kept.", name=name))
    first = min(cell[0] for cell in cells)
    plain = tuple(map(float, values))
    return TimeSeries(name, times, plain, places, lines, first, signs, tuple(notes))


def _row_named(table: Table, name: str) -> Table:
    labels = [c for c in range(len(table.headings)) if c not in table.year_columns]
    for column in labels if name else ():
        if matching(name, table.values_in(column)):
            return table.keeping(column, name)
    if name and folded(name) != "value":
        raise InputError(
            tr(
                "The years run across, and no row is labelled {name}. Give a row's label, or "
                "“value” if there is just one row.",
                name=name,
            )
        )
    return table


def _timed_records(
    table: Table, chosen: int | None, column: int, notes: list[str]
) -> list[tuple[float, Record]]:
    clock = table.clock if chosen is None else chosen
    assert clock is not None
    records = []
    for record in table.records:
        when, value = record.cells[clock], record.cells[column]
        if is_number(when) or names_a_time(when):
            records.append(record)
        elif any(_SUMMARY.fullmatch(folded(shown(cell))) for cell in record.cells):
            notes.append(tr("Row {row} is a total or average and was left out.", row=record.line))
        elif is_number(value):
            place = table.place(record.line, clock)
            raise InputError(
                tr("{place}: “{text}” is not a year or date.", place=place, text=shown(when)[:60])
            )
    years = _years(table, [(record, clock) for record in records])
    for months in table.named(["month"])[:1] if all(y.is_integer() for y in years) else ():
        for index, record in enumerate(records):
            if (month := month_in(record.cells[months])) is None:
                raise InputError(
                    tr("{place} is not a month.", place=table.place(record.line, months))
                )
            years[index] += (month - 1) / 12
    return list(zip(years, records, strict=True))


def _years(table: Table, sources: list[tuple[Record, int]]) -> list[float]:
    cells = [(record.cells[column], table.place(record.line, column)) for record, column in sources]
    spans = [year for cell, _ in cells if (year := financial_year_in(cell))]
    if len(spans) == len(cells):
        return spans
    dated = [i for i, (cell, _) in enumerate(cells) if not is_number(cell) and dates_in(cell)]
    found = years_of_dates([cells[i] for i in dated], table.reading.date_order) if dated else []
    from_dates = dict(zip(dated, found, strict=True))
    years = []
    for index, (cell, place) in enumerate(cells):
        year = from_dates.get(index) or year_in(cell) or table.number(*sources[index])
        if year is not None and 10_000 <= year < 80_000:
            raise InputError(
                tr(
                    "{place}: {text} looks like a spreadsheet's day number. Format the column as "
                    "dates, and save it again.",
                    place=place,
                    text=shown(cell),
                )
            )
        if year is None or abs(year) > 9999:
            raise InputError(
                tr("{place}: “{text}” is not a year or date.", place=place, text=shown(cell))
            )
        years.append(float(year))
    return years


def named_values(table: Table, names: int, values: int) -> list[tuple[str, float, str]]:
    """Each row's name, number and place. Rows without a number are left out."""
    found = []
    for record in table.records:
        if not is_missing(record.cells[names]):
            value = table.number(record, values)
            if value is not None:
                found.append((shown(record.cells[names]), value, table.place(record.line, values)))
    return found
