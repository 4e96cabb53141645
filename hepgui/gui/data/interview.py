"""What must be asked to read a table. Runs on the worker, afresh after every answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.files.tables.grid import Ambiguous, Grid, Reading, shown
from hepgui.files.tables.series import splitting_column
from hepgui.files.tables.source import Source, read_grid
from hepgui.files.tables.table import Table, table_in

PREVIEW_ROWS = 200
_MOST_CHOICES = 2000


class Unanswered(Exception):
    """A choice that cannot be guessed has not been made yet."""


@dataclass(frozen=True)
class Question:
    key: str
    label: str
    choices: tuple[tuple[str, str], ...]
    value: str
    expert: bool


@dataclass(frozen=True)
class Sheet:
    """Cells to show."""

    headings: tuple[str, ...]
    labels: tuple[str, ...]  # of the rows
    rows: tuple[tuple[str, ...], ...]


@dataclass
class Preview:
    questions: list[Question] = field(default_factory=list)
    table: Sheet | None = None
    taken: Sheet | None = None  # what will be imported
    summary: str = ""
    notes: list[str] = field(default_factory=list)
    prompt: str = ""
    problem: str = ""
    result: object = None


class Interview:
    def __init__(self, source: Source, answers: Mapping[str, str]) -> None:
        self.source, self.answers = source, answers
        self.preview = Preview()

    def ask(
        self,
        key: str,
        label: str,
        choices: Mapping[str, str],
        default: str | None = None,
        *,
        expert: bool = False,
        prompt: str = "",
    ) -> str:
        """Without a default, the interview stops here until there is an answer."""
        value = next((v for v in (self.answers.get(key), default) if v in choices), None)
        items = tuple(choices.items())[:_MOST_CHOICES]
        if value is None:
            self.preview.questions.append(
                Question(key, label, (("", tr("Choose…")), *items), "", False)
            )
            raise Unanswered(prompt or tr("Make a choice under “{label}”.", label=label))
        self.preview.questions.append(Question(key, label, items, value, expert))
        return value

    def show(self, table: Table) -> None:
        records = table.records[:PREVIEW_ROWS]
        rows = tuple(tuple(shown(cell)[:200] for cell in record.cells) for record in records)
        self.preview.table = Sheet(table.headings, tuple(str(r.line) for r in records), rows)
        self.preview.summary = _summary(table)

    def table(self, grids: dict[tuple[str, str], Grid]) -> Table:
        """`grids` keeps what has been read, so that an answer does not read the file again."""
        key = (self.answers.get("sheet", ""), self.answers.get("encoding", ""))
        try:
            if key not in grids:
                grids[key] = read_grid(self.source, Reading(*key))
        finally:  # a wrong encoding must not take away the means to choose another
            if key[1] or (key in grids and grids[key].notes):
                self.ask("encoding", tr("Text encoding"), _encodings(), "")
        grid = grids[key]
        if len(grid.sheets) > 1:
            self.ask("sheet", tr("Sheet"), {name: name for name in grid.sheets}, grid.sheet)
        automatic = {"": tr("Automatic")}
        lines = {str(n): tr("Row {n}", n=n) for n in range(1, min(len(grid.rows), 60))}
        signs = {".": tr("Point, as in 0.5"), ",": tr("Comma, as in 0,5")}
        orders = {"day": tr("Day first: 31/12/2020"), "month": tr("Month first: 12/31/2020")}
        reading = Reading(
            *key,
            self.ask("decimal", tr("Decimal sign"), automatic | signs, "", expert=True),
            self.ask("date_order", tr("Dates"), automatic | orders, "", expert=True),
            int(self.ask("header", tr("Headings are in"), automatic | lines, "", expert=True) or 0),
        )
        table = table_in(grid, reading)
        self.preview.notes += table.notes
        self.show(table)
        return table

    def narrowed(self, table: Table, column: int, optional: bool = False) -> Table:
        is_country = column in table.country_columns
        label = tr("Country") if is_country else table.headings[column]
        values = sorted(table.values_in(column), key=lambda value: (not value, value.casefold()))
        # The prefix keeps an empty entry apart from no answer.
        choices = {f"={value}": value[:80] or tr("(empty)") for value in values}
        key = "country" if is_country else f"where {label}"
        if optional:
            chosen = self.ask(key, label, {"": tr("All rows"), **choices}, "")
        else:
            chosen = self.ask(
                key, label, choices, next(iter(choices)) if len(values) == 1 else None
            )
        table = table.keeping(column, chosen[1:]) if chosen else table
        self.show(table)
        return table

    def one_series(self, table: Table, clock: int | None) -> Table:
        """Ask for the country, and whatever else tells the table's series apart."""
        asked = set()
        while (column := splitting_column(table, clock)) is not None and column not in asked:
            asked.add(column)
            table = self.narrowed(table, column)
        return table


Purpose = Callable[[Interview, Table], object]


def conduct(
    source: Source, answers: Mapping[str, str], grids: dict[tuple[str, str], Grid], purpose: Purpose
) -> Preview:
    interview = Interview(source, answers)
    preview = interview.preview
    try:
        preview.result = purpose(interview, interview.table(grids))
    except Unanswered as waiting:
        preview.prompt = str(waiting)
    except Ambiguous as error:
        preview.problem = str(error)
        preview.questions = [
            replace(q, expert=False) if q.key == error.option else q for q in preview.questions
        ]
    except InputError as error:
        preview.problem = str(error)
    # An option that has been set stays in sight.
    preview.questions = [replace(q, expert=q.expert and not q.value) for q in preview.questions]
    return preview


def whole_table(interview: Interview, table: Table) -> Table:
    """The purpose that only settles how the table is read."""
    for column in table.country_columns[:1]:
        table = interview.narrowed(table, column, optional=True)
    for record in table.records:
        for column in table.number_columns:
            try:
                table.number(record, column)
            except Ambiguous:
                raise
            except InputError:
                continue  # the caller may have no use for this column
    return table


def _summary(table: Table) -> str:
    parts = [tr("{count:,} rows", count=len(table.records))]
    if table.header_line:
        parts.append(tr("headings in row {row}", row=table.header_line))
    if table.year_columns:
        parts.append(tr("years run across"))
    separators = {",": tr("commas"), ";": tr("semicolons"), "\t": tr("tabs")}
    if sign := table.grid.delimiter:
        parts.append(tr("separated by {sign}", sign=separators.get(sign, sign)))
    if len(table.records) > PREVIEW_ROWS:
        parts.append(tr("the first {count} are shown", count=PREVIEW_ROWS))
    return tr("As read: {how}", how="; ".join(parts))


def _encodings() -> dict[str, str]:
    return {
        "": tr("Western European"),
        "cp1250": tr("Central European"),
        "cp1251": tr("Cyrillic"),
        "cp1253": tr("Greek"),
        "cp1254": tr("Turkish"),
        "cp1256": tr("Arabic"),
        "cp1258": tr("Vietnamese"),
        "cp874": tr("Thai"),
        "gb18030": tr("Chinese, simplified"),
        "big5": tr("Chinese, traditional"),
        "cp932": tr("Japanese"),
        "cp949": tr("Korean"),
        "mac_roman": tr("Western European (Mac)"),
        "cp850": tr("Western European (DOS)"),
    }
