"""The tables that a profile is made of, and how they are read from plain cells."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.numbers import editable, parse_number
from hepgui.common.text import join_words, tr

FIRST_YEAR, LAST_YEAR, OLDEST = 1950, 2100, 100
AGE_GROUPS = (*(f"{age}-{age + 4}" for age in range(0, 100, 5)), "100+")
DEATH_AGES = ("0", "1", *(str(age) for age in range(5, 100, 5)), "100+")
MOTHER_AGES = AGE_GROUPS[2:11]
SEXES = {"f": 0.0, "female": 0.0, "women": 0.0, "m": 1.0, "male": 1.0, "men": 1.0}

Row = tuple[float, ...]
Cells = Sequence[Sequence[object]]


@dataclass(frozen=True)
class Table:
    """Rows in the order of the layout's columns. Sex is 0 for women and 1 for men."""

    rows: tuple[Row, ...] = ()
    source: str = ""
    filled: bool = False  # made by a rule, not observed


@dataclass(frozen=True)
class Layout:
    label: str
    columns: tuple[str, ...]
    description: str
    optional: tuple[str, ...] = ()


def layouts() -> dict[str, Layout]:
    """Each table that the user can replace, with the columns it is expected to have."""
    return {
        "population": Layout(
            tr("Population by age and sex"),
            ("year", "sex", *AGE_GROUPS),
            tr(
                "Thousands of people at 1 July, one row for each year and sex (F or M). Earlier "
                "and later years keep their present shape, scaled to meet yours."
            ),
        ),
        "death_rates": Layout(
            tr("Death rates by age and sex"),
            ("period", "sex", *DEATH_AGES),
            tr(
                "Deaths from all causes per person and year, one row for each period (2020-2025, "
                "or its first year) and sex (F or M). A column is named by its youngest age."
            ),
        ),
        "fertility": Layout(
            tr("Fertility by mother's age"),
            ("year", *MOTHER_AGES),
            tr("The percent of total fertility in each age group, one row a year."),
        ),
        "annual": Layout(
            tr("Births, deaths and migration"),
            ("year", "births_thousands", "deaths_thousands", "net_migration_thousands"),
            tr("Thousands in each calendar year, one row for every year from 1950 to 2100."),
        ),
        "coverage": Layout(
            tr("Vaccine coverage"),
            ("year", "hepb3_pct", "birth_dose_pct"),
            tr("Percent of infants, one row a year. Empty cells are filled by the gap rule."),
            ("hepb3_pct", "birth_dose_pct"),
        ),
        "surveys": Layout(
            tr("Prevalence surveys"),
            ("year", "age_from", "age_to", "prevalence_pct", "sample_size"),
            tr("Percent HBsAg-positive, with both ages included. The sample size may be empty."),
            ("sample_size",),
        ),
    }


def layout(name: str) -> Layout:
    if name not in (known := layouts()):
        raise unknown_name(tr("table"), name, known)
    return known[name]


def read_rows(name: str, header: Sequence[object], rows: Cells) -> tuple[Row, ...]:
    """The table's columns as numbers, in order of year. An empty optional cell is nan."""
    expected = layout(name)
    titles = [_title(cell) for cell in header]
    absent = [c for c in expected.columns if c not in titles and c not in expected.optional]
    if absent:
        raise InputError(tr("The table lacks the columns {names}.", names=join_words(absent)))
    for column in expected.columns:
        if titles.count(column) > 1:
            raise InputError(tr("The table has two columns named {name}.", name=column))
    found = []
    for number, row in enumerate(rows, 2):
        if all(_is_empty(cell) for cell in row):
            continue
        cells = dict(zip(titles, row, strict=False))
        with located(tr("Row {number}", number=number)):
            found.append(
                tuple(_cell(c, cells.get(c), c in expected.optional) for c in expected.columns)
            )
    if not found:
        raise InputError(tr("The table has no rows."))
    return tuple(sorted(found, key=lambda row: row[:2]))


def _title(cell: object) -> str:
    return editable(cell) if isinstance(cell, float) else str(cell).strip().lower()


def _is_empty(cell: object) -> bool:
    return cell is None or not str(cell).strip()


def _cell(column: str, cell: object, optional: bool) -> float:
    if _is_empty(cell):
        if optional:
            return math.nan
        raise InputError(tr("The cell under {column} is empty.", column=column))
    text = str(cell).strip()
    if column == "sex":
        if text.lower() not in SEXES:
            raise InputError(tr("Write the sex as F or M, not {text}.", text=text))
        return SEXES[text.lower()]
    if column == "period" and re.fullmatch(r"\d{4}[-–]\d{4}", text):
        return float(text[:4])
    with located(column):
        return parse_number(text.removesuffix("%") if column.endswith("_pct") else text)


def check_table(name: str, table: Table) -> None:
    """Refuse a table of demography that the model cannot use."""
    columns = layout(name).columns
    keys = 2 if "sex" in columns else 1
    with located(layout(name).label):
        for row in table.rows:
            if len(row) != len(columns) or not all(map(math.isfinite, row)):
                raise InputError(tr("Each row must hold {count} numbers.", count=len(columns)))
            check_year(row[0])
            with located(editable(row[0])):
                _check_values(name, row[keys:])
        found = [row[:keys] for row in table.rows]
        if found != sorted(set(found)):
            raise InputError(tr("A year is given twice, or the years are out of order."))
        years = sorted({row[0] for row in table.rows})
        if keys == 2 and found != [(year, sex) for year in years for sex in (0, 1)]:
            raise InputError(tr("Each year needs one row for women and one for men."))
        if name == "annual" and years and years != list(range(FIRST_YEAR, LAST_YEAR + 1)):
            raise InputError(tr("Give one row for every year from 1950 to 2100."))
        if name != "annual" and not years:
            raise InputError(tr("The table has no rows."))


def _check_values(name: str, values: Row) -> None:
    if min(values[:2] if name == "annual" else values) < 0:
        raise InputError(tr("A value is negative."))
    if name == "population" and min(values[0], sum(values[3:10])) <= 0:
        raise InputError(tr("There must be some young children and some adults."))
    if name == "population" and sum(values) > 5e6:
        raise InputError(tr("Give the population in thousands, not in people."))
    if name == "death_rates" and (max(values) > 10 or sorted(values)[len(values) // 2] > 1):
        raise InputError(tr("Give deaths per person and year, not per thousand."))
    if name == "fertility" and abs(sum(values) - 100) > 2:
        raise InputError(tr("The percentages must add up to 100."))


def check_year(year: float) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR or year != int(year):
        raise InputError(
            tr("{year} is not a whole year from 1950 to 2100.", year=editable(float(year)))
        )


def interpolate(points: Sequence[tuple[float, float]], at: float) -> float:
    """A straight line between sorted points, level beyond them."""
    before = points[0]
    for after in points:
        if after[0] >= at:
            if after[0] == at or after is points[0]:
                return after[1]
            return before[1] + (after[1] - before[1]) * (at - before[0]) / (after[0] - before[0])
        before = after
    return before[1]
