"""The blocks that a page or report is made of. All text in them is plain, never markup."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from hepgui.common.numbers import MISSING, percent, readable, readable_r0, year_text
from hepgui.figures.chart import Figure
from hepgui.figures.diagram import Diagram
from hepgui.model.notation import Pieces
from hepgui.study.project import Project

Cell = str | float | None

_FORMATS: dict[str, Callable[[float], str]] = {
    "number": readable,
    "precise": lambda value: readable(value, 6),
    "plain": lambda value: f"{value:.7g}",
    "percent": percent,
    "r0": readable_r0,
    "year": year_text,
}


@dataclass(frozen=True)
class Text:
    """`role` is "title", "lead", "heading", "body", "bullet", "note", "warning" or "fault"."""

    text: str
    role: str = "body"


@dataclass(frozen=True)
class Column:
    """`kind` is "text" or one of the number formats above; "percent" takes a share."""

    title: str
    kind: str = "text"

    def show(self, cell: Cell) -> str:
        if cell is None or cell != cell:
            return MISSING
        return cell if isinstance(cell, str) else _FORMATS.get(self.kind, readable)(cell)


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]

    @staticmethod
    def of(title: str, columns: Iterable[Column], rows: Iterable[Iterable[Cell]]) -> "Table":
        return Table(title, tuple(columns), tuple(tuple(row) for row in rows))

    def shown_rows(self) -> list[list[str]]:
        return [[c.show(v) for c, v in zip(self.columns, row, strict=True)] for row in self.rows]


@dataclass(frozen=True)
class Formula:
    lines: tuple[Pieces, ...]


@dataclass(frozen=True)
class Fold:
    """Detail that stays closed until asked for."""

    title: str
    blocks: tuple["Block", ...]


@dataclass(frozen=True)
class Offer:
    """A button that leads to the next step; `command` names one of the window's actions."""

    label: str
    command: str


@dataclass(frozen=True)
class Apply:
    """A button that changes the project, as one step of undo."""

    label: str
    change: Callable[[Project], Project]


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Text | Table | Formula | Figure | Diagram | Fold | Offer | Apply | PageBreak


def unfolded(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Fold):
            yield Text(block.title, "heading")
            yield from unfolded(block.blocks)
        else:
            yield block


def notices(faults: Iterable[str], warnings: Iterable[str]) -> list[Block]:
    """At most one box of each kind, so that many warnings do not push the results away."""
    boxes = (("\n".join(faults), "fault"), ("\n".join(warnings), "warning"))
    return [Text(text, role) for text, role in boxes if text]
