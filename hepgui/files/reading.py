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
    text = _decode(raw).replace("\r\n", "\n").replace("\r", "\n")
    if not text.strip():
        raise InputError(tr("The file is empty."))
    return text


def _decode(raw: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    if encoding is None and 0 in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        return raw.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError as error:
        raise InputError(
            tr(
                "Line {line} is not Unicode text. If you edited the file, save it again as UTF-8.",
                line=raw.count(b"\n", 0, error.start) + 1,
            )
        ) from None
