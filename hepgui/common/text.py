"""Visible text. The window plugs Qt's translation in here, so the core needs no Qt."""

from collections.abc import Callable, Iterable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill in its {placeholders}."""
    translated = _translate(text)
    return translated.format(**values) if values else translated


def join_words(words: Iterable[str]) -> str:
    """'a, b and c'."""
    *first, last = list(words) or [""]
    return tr("{first} and {last}", first=", ".join(first), last=last) if first else last


def mid_sentence(label: str) -> str:
    """A label as it reads inside a sentence; acronyms and symbols keep their capitals."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def one_line(text: str) -> str:
    """A name without line breaks or control characters, which no label or workbook can hold."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
