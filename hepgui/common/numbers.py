"""Numbers as people type and read them."""

import math
import re
from decimal import Decimal

from hepgui.common.errors import InputError
from hepgui.common.text import localised, tr

MISSING = "–"

_PLAIN = re.compile(r"(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,4})?", re.ASCII)
_GROUPED = re.compile(r"([1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?", re.ASCII)
_THOUSAND_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def parse_number(text: str, *, share: bool = False, decimal_comma: bool = False) -> float:
    """Read 0.02, 0,02, 2e-2, 1 000 000 or, for a share, 2%. What could be misread is refused.

    `decimal_comma` says that the user's locale may write a thousand as 1.000.
    """
    typed = " ".join(text.split())
    body = typed.lower().replace("−", "-")
    percent = body.endswith("%")
    if percent and not share:
        raise InputError(tr("This value is not a share, so type it without the % sign."))
    body = body.removesuffix("%").strip()
    sign = "-" if body.startswith("-") else ""
    body = body[1:] if body[:1] in ("+", "-") else body

    unclear = _THOUSAND_OR_DECIMAL.fullmatch(body)
    if unclear and not percent and (unclear[1] == "," or decimal_comma):
        raise InputError(
            tr(
                "{typed} can be read in two ways. Type {whole} or {decimal}.",
                typed=typed,
                whole=sign + body.replace(unclear[1], ""),
                decimal=f"{sign}{body}0",
            )
        )
    grouped = _GROUPED.fullmatch(body)
    if _PLAIN.fullmatch(body):
        digits = body.replace(",", ".")
    elif grouped and grouped[2] != grouped[3]:
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}"
    else:
        raise InputError(tr("“{typed}” is not a number. Type one such as 0.02.", typed=typed))
    exact = Decimal(sign + digits).scaleb(-2 if percent else 0)
    value = float(exact) + 0.0
    if math.isinf(value) or (value == 0 and exact != 0):
        raise InputError(tr("{typed} is too large or too small to compute with.", typed=typed))
    return value


def editable(value: float, *, decimal_comma: bool = False) -> str:
    """The value as a field shows it, in a form that `parse_number` reads back."""
    text = localised(f"{value:.12g}")
    if (decimal_comma or "," in text) and _THOUSAND_OR_DECIMAL.fullmatch(text.lstrip("-")):
        return text + "0"
    return text


def rounded(value: float, digits: int) -> float:
    """Round to significant digits."""
    return float(f"{value:.{digits}g}")


def readable(value: float | None, digits: int = 3) -> str:
    """A number for reading: 0.0123, 12,300, 1.23 million, 1.8 × 10⁻⁵."""
    if value is None or not math.isfinite(value):
        return MISSING
    if value == 0:
        return "0"
    return localised(_in_words(rounded(value, digits), digits))


def _in_words(value: float, digits: int) -> str:
    size, sign = abs(value), "−" if value < 0 else ""
    if size < 1e-4 or size >= 1e15:
        mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
        power = "10" + str(int(exponent)).translate(_SUPERSCRIPT)
        return sign + (power if float(mantissa) == 1 else f"{float(mantissa):.{digits}g} × {power}")
    for limit, word in ((1e12, tr("trillion")), (1e9, tr("billion")), (1e6, tr("million"))):
        if size >= limit:
            return f"{sign}{size / limit:.{max(digits, 3)}g} {word}"
    return sign + f"{size:,.{max(digits, 7)}g}"


def unbroken(text: str) -> str:
    """So that no line ends on the "2.3" of "2.3 million", or on "US$"."""
    scales = "|".join(map(re.escape, (tr("trillion"), tr("billion"), tr("million"))))
    parts = rf"US\$ (?=\d)|\d (?:{scales})(?!\w)|\d × 10"
    return re.sub(parts, lambda found: found[0].replace(" ", "\u00a0"), text)


def percent(share: float | None, digits: int = 3) -> str:
    if share is None or not math.isfinite(share):
        return MISSING
    return readable(100 * share, digits) + "%"


def readable_r0(r0: float | None) -> str:
    """R0 with as many digits as it takes to tell it from 1."""
    digits = 3
    while r0 is not None and digits < 12 and rounded(r0, digits) == 1:
        digits += 1
    return readable(r0, digits)


def year_text(year: float) -> str:
    """A year, never grouped in thousands."""
    return localised(f"{year:.3g}" if abs(year) < 1 else f"{round(year, 2):.10g}")
