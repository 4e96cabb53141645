"""Visible text. The window plugs Qt's translation in here, so the core needs no Qt."""

import re
from collections.abc import Callable, Iterable
from string import Formatter

from hepgui.common.languages import TRANSLATED

_SIGNS = {",": "\u00a0", ".": ","}
_language = "en"
_translate: Callable[[str], str] = str


def set_language(code: str, translate: Callable[[str], str]) -> None:
    global _language, _translate
    _language, _translate = code, translate


def language() -> str:
    return _language


def localised(number: str) -> str:
    """12,345.6 as the language writes it; read as French, it would be twelve and a bit."""
    if _language not in TRANSLATED:
        return number
    return re.sub(r"[,.](?=\d)", lambda sign: _SIGNS[sign[0]], number)


class _NumberFormatter(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return localised(text) if isinstance(value, int | float) else text


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}."""
    translated = _translate(text)
    return _NumberFormatter().vformat(translated, (), values) if values else translated


def join_words(words: Iterable[str]) -> str:
    """'a, b and c'."""
    *first, last = list(words) or [""]
    return tr("{first} and {last}", first=", ".join(first), last=last) if first else last


def quoted(name: str) -> str:
    return tr("“{name}”", name=name)


def mid_sentence(label: str) -> str:
    """A label as it reads inside a sentence; acronyms and symbols keep their capitals."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def one_line(text: str) -> str:
    """A name without line breaks or control characters, which no label or workbook can hold."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
