"""Years and dates in cells."""

import calendar
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date

from hepgui.common.text import tr
from hepgui.files.tables.grid import Ambiguous, Cell, shown
from hepgui.files.tables.numbers import without_remark

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEAR = re.compile(r"(?:yr?|x|year )?((?:1[89]|2[01])\d\d)(?:[.,]0+|年)?")
_TIME_OF_DAY = re.compile(r"[t ]\d\d?:\d\d[\d:.]* ?([ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?$")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|[-/m](\d\d?))")
_YEAR_LAST = re.compile(r"(\d\d?)[-/.] ?(?:(\d\d?)[-/.] ?)?(\d{4})")
_NAMED = re.compile(r"(?:(\d\d?)\w*[ -])?([a-z]{3})[a-z]*\.?[ -](?:(\d\d?)\w*,? )?(\d{4})")
_QUARTER = re.compile(r"(\d{4})[ -]?q([1-4])")
_SPAN = re.compile(r"(?:fy ?)?((?:19|2[01])\d\d) ?[-–/] ?(\d\d|\d{4})")


def financial_year_in(cell: Cell) -> float | None:
    """2007 for "2007/08" or "2007-2008". Up to "2011/12", such a cell could also be a month."""
    match = _SPAN.fullmatch(without_remark(shown(cell)).lower())
    return float(match[1]) if match and str(int(match[1]) + 1).endswith(match[2]) else None


def year_in(cell: Cell) -> float | None:
    """The year that a heading names: 2004, "2004 [YR2004]" or "Y2004"."""
    match = _YEAR.fullmatch(without_remark(shown(cell)).lower())
    return float(match[1]) if match else None


def names_a_time(cell: Cell) -> bool:
    return bool(year_in(cell) or dates_in(cell) or financial_year_in(cell))


def month_in(cell: Cell) -> int | None:
    text = shown(cell).lower()
    if text.isdecimal():
        return int(text) if len(text) < 3 and 1 <= int(text) <= 12 else None
    return _MONTHS.index(text[:3]) + 1 if text[:3] in _MONTHS else None


def dates_in(cell: Cell) -> dict[str, date]:
    """The cell's date if the day comes first, and if the month does; empty if it is no date."""
    if not isinstance(cell, str):
        return {"day": cell, "month": cell} if isinstance(cell, date) else {}
    text = _TIME_OF_DAY.sub("", without_remark(cell[:60]).lower())
    swapped = None
    if match := _YEAR_FIRST.fullmatch(text):
        parts = int(match[1]), int(match[2] or match[4]), int(match[3] or 1)
    elif match := _YEAR_LAST.fullmatch(text):
        parts = int(match[3]), int(match[2] or match[1]), int(match[1] if match[2] else 1)
        swapped = (parts[0], parts[2], parts[1]) if match[2] else None
    elif (match := _NAMED.fullmatch(text)) and match[2] in _MONTHS:
        parts = int(match[4]), _MONTHS.index(match[2]) + 1, int(match[1] or match[3] or 1)
    elif match := _QUARTER.fullmatch(text):
        parts = int(match[1]), 3 * int(match[2]) - 2, 1
    else:
        return {}
    found = {}
    for order, numbers in (("day", parts), ("month", swapped or parts)):
        with suppress(ValueError):
            found[order] = date(*numbers)
    return found


def years_of_dates(cells: Sequence[tuple[Cell, str]], order: str) -> list[float]:
    """Each cell comes with its place. Dates that all fall on one day of the year name that year."""
    found = [dates_in(cell) for cell, _ in cells]
    orders = [o for o in ([order] if order else ["day", "month"]) if all(o in f for f in found)]
    answers = [_years([dates[o] for dates in found]) for o in orders]
    if answers and answers[0] == answers[-1]:
        return answers[0]
    cell, place = next(
        pair for pair, f in zip(cells, found, strict=True) if f.get("day") != f.get("month")
    )
    raise Ambiguous(
        tr(
            "{place}: it is unclear whether the day or the month comes first in “{text}”. Say "
            "which, or write dates as 2020-12-31.",
            place=place,
            text=shown(cell),
        ),
        "date_order",
    )


def _years(dates: list[date]) -> list[float]:
    if len({(day.month, day.day) for day in dates}) == 1:
        return [float(day.year) for day in dates]
    return [d.year + (d.timetuple().tm_yday - 1) / (365 + calendar.isleap(d.year)) for d in dates]
