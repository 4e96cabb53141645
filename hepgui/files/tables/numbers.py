"""Numbers in cells, however they are written."""

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.files.tables.grid import Ambiguous, Cell, Percent
from hepgui.files.tables.workbook import UNCOMPUTED

_MISSING = re.compile(
    r"|[-–—.…:?*]+|#?n[./]?[ad]\.?|nan|null|none|nr|missing|unknown"
    r"|no data|not (available|reported)"
)
# A footnote mark, or the interval that follows an estimate: 12*, 12 (a), 12[1], 0.5 [0.3-0.8].
_REMARK = re.compile(r"(?<=[\d%])(?<!x10)(?<!×10) ?([*†‡§ᵃᵇᶜᵈᵉ¹²³⁴⁵⁶⁷⁸⁹]+|\[[^]]*]|\([^)]*\))$")
_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "’": "'", "٫": ".", "٬": "'", "％": "%", "．": ".", "，": ",", "٪": "%"}
)


def _pattern(decimal: str, group: str) -> re.Pattern[str]:
    # Groups of two before the last three are the Indian way: 12,34,567.
    whole = rf"[1-9]\d{{0,2}}(?P<g>[{group} '])(?:(?:\d{{3}}(?P=g))*|(?:\d\d(?P=g))+)\d{{3}}|\d+"
    return re.compile(
        rf"[+-]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d{{1,3}})?"
    )


_FORMS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_MISSING.fullmatch(cell.lower()))


def without_remark(text: str) -> str:
    """Also without what keeps a spreadsheet from reformatting a cell: '12 and ="12"."""
    text = text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")
    return _REMARK.sub("", text)


def readings(text: str) -> dict[str, float]:
    """The text's value under each decimal sign that can explain it."""
    if len(text) > 80:
        return {}
    body = without_remark(text).translate(_SIGNS).lower()
    if not body.isascii():
        body = "".join(str(unicodedata.decimal(sign, sign)) for sign in body)
    percent = body.endswith("%") or body.startswith("%")
    body = body.strip("% ")
    found: dict[str, float] = {}
    for sign, form in _FORMS.items():
        if match := form.fullmatch(body):
            digits = body.replace(match["g"], "") if match["g"] else body
            value = float(Decimal(digits.replace(",", ".")).scaleb(-2 if percent else 0))
            if math.isfinite(value):
                found[sign] = Percent(value) if percent else value
    return found


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and bool(readings(cell)))


def decimal_signs(cells: Iterable[Cell]) -> set[str]:
    """The decimal signs that some of these cells prove: 0,5 and 1.234.567 both prove a comma."""
    marked = (c for c in cells if isinstance(c, str) and ("," in c or "." in c))
    return {next(iter(found)) for found in map(readings, marked) if len(found) == 1}


def read_number(cell: Cell, place: str, decimal: str, *, strict: bool = False) -> float | None:
    """None for an empty cell. With `strict`, a cell that contradicts `decimal` is refused."""
    if isinstance(cell, float):
        return cell
    if is_missing(cell):
        return None
    if cell == UNCOMPUTED:
        raise InputError(
            tr(
                "{place} holds a formula without its result. Open the workbook in a spreadsheet "
                "program and save it again.",
                place=place,
            )
        )
    text = str(cell)
    found = readings(text)
    if decimal in found:
        return found[decimal]
    if not found:
        raise InputError(tr("{place}: “{text}” is not a number.", place=place, text=text[:60]))
    if strict:
        raise InputError(
            tr(
                "{place}: “{text}” is not a number with “{sign}” as the decimal sign.",
                place=place,
                text=text,
                sign=decimal,
            )
        )
    if len(set(found.values())) > 1:
        small, large = sorted(found.values(), key=abs)
        raise Ambiguous(
            tr(
                "{place}: “{text}” could be {large:.12g} or about {small:.2g}. Say which decimal "
                "sign the table uses.",
                place=place,
                text=text,
                large=large,
                small=small,
            ),
            "decimal",
        )
    return next(iter(found.values()))
