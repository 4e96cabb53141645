"""Reads a user's text file, whatever encoding their editor gave it."""

import codecs
from pathlib import Path

from hepgui.common.errors import InputError
from hepgui.common.text import tr

MAX_BYTES = 20_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def read_text(path: Path) -> str:
    """The file's text with \\n line ends. Errors leave it to the caller to name the file."""
    if path.is_dir():
        raise InputError(tr("This is a folder, not a file."))
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise InputError(tr("There is no such file.")) from None
    except OSError as error:
        raise InputError(tr("The file cannot be read: {why}.", why=error.strerror)) from None
    if len(raw) > MAX_BYTES:
        raise InputError(tr("The file is larger than {size} MB.", size=MAX_BYTES // 10**6))
    text = decode(raw, "")[0].replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise InputError(tr("The file is empty."))
    return text


def decode(raw: bytes, encoding: str) -> tuple[str, str, tuple[str, ...]]:
    """The text, the encoding used, and a note if that was not certain."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), encoding)
    start = raw[:2000]
    if not encoding and start.count(0) > len(start) // 5:
        encoding = "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    try:
        return raw.decode(encoding or "utf-8").lstrip("\ufeff"), encoding or "utf-8", ()
    except LookupError:
        raise InputError(tr("There is no text encoding named {name}.", name=encoding)) from None
    except UnicodeError:
        if encoding:
            raise InputError(tr("The file is not {name} text.", name=encoding)) from None
    # Digits and separators are the same in every code page, so only names can come out wrong.
    note = tr(
        "The file is not Unicode and was read as Western European text. If names look wrong, "
        "choose its encoding; the numbers are not affected."
    )
    return raw.decode("cp1252", errors="replace"), "cp1252", (note,)
