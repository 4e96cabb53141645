"""Shares a width among a table's columns."""

from collections.abc import Callable
from dataclasses import replace

from hepgui.common.numbers import unbroken
from hepgui.figures.blocks import Table

_ROWS_MEASURED = 150


def fit_columns(table: Table, total: float, width_of: Callable[[str, bool], float]) -> list[float]:
    """Each column gets its longest word, even past `total`; those with more text share the rest.

    `width_of` measures a text with its padding, in bold if it is a heading.
    """
    rows = replace(table, rows=table.rows[:_ROWS_MEASURED]).shown_rows()
    least, wanted = [], []
    for index, column in enumerate(table.columns):
        lines = {line for row in rows for line in row[index].split("\n")}
        words = lines
        if column.kind == "text":
            words = {word for line in lines for word in unbroken(line).split(" ")}
        widths = [width_of(word, True) for word in column.title.split()]
        widths += [width_of(word, False) for word in words]
        full = max((width_of(line, False) for line in lines), default=0)
        # A short name reads better on one line than broken at every word.
        least.append(min(max([*widths, min(full, total / 7)]), max(total / 4, 90)))
        wanted.append(max(least[-1], min(full, 0.7 * total)))
    if sum(wanted) <= total:
        return [width + (total - sum(wanted)) / len(wanted) for width in wanted]
    if sum(least) >= total:
        return least
    share = (total - sum(least)) / (sum(wanted) - sum(least))
    return [a + (b - a) * share for a, b in zip(least, wanted, strict=True)]
