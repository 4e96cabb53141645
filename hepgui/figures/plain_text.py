"""Blocks as text for a terminal."""

import textwrap
from collections.abc import Iterable
from itertools import zip_longest

from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Table, Text, unfolded

_WIDTH, _CELL_WIDTH = 100, 44


def to_text(blocks: Iterable[Block]) -> str:
    parts = []
    for block in unfolded(blocks):
        if isinstance(block, Table):
            parts.append(_table(block))
        elif isinstance(block, Text):
            prefix = tr("Warning: ") if block.role in ("warning", "fault") else ""
            lines = (textwrap.fill(prefix + line, _WIDTH) for line in block.text.splitlines())
            parts.append("\n".join(lines))
    return "\n\n".join(parts)


def _table(table: Table) -> str:
    rows = [[column.title for column in table.columns], *table.shown_rows()]
    lines = [line for row in rows for line in zip_longest(*map(_cell_lines, row), fillvalue="")]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    justify = [str.ljust if column.kind == "text" else str.rjust for column in table.columns]
    body = ("  ".join(j(c, w) for j, c, w in zip(justify, n, widths, strict=True)) for n in lines)
    return "\n".join(line.rstrip() for line in (table.title, *body))


def _cell_lines(cell: str) -> list[str]:
    return [line for part in cell.split("\n") for line in textwrap.wrap(part, _CELL_WIDTH) or [""]]
