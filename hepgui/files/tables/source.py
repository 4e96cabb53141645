"""Opens a file of any supported kind, going by its content and not its name."""

import gzip
import io
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.files.tables import grid as limits
from hepgui.files.tables.delimited import grid_of_bytes, grid_of_text
from hepgui.files.tables.grid import Grid, Reading, check_unpacked
from hepgui.files.tables.workbook import choose_sheet, grid_of_workbook

Source = Path | str  # a file, or pasted text
_ZIP, _GZIP, _OLD_EXCEL = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"


def read_grid(source: Source, reading: Reading) -> Grid:
    """Errors leave it to the caller to name the file."""
    if isinstance(source, str):
        _check_length(len(source))
        return grid_of_text(source)
    raw = _read_bytes(source)
    if raw.startswith(_OLD_EXCEL):
        raise InputError(
            tr("This workbook is in the old .xls format or has a password. Save it as .xlsx.")
        )
    try:
        if raw.startswith(_ZIP):
            return _from_archive(raw, reading)
        if raw.startswith(_GZIP):
            with gzip.open(io.BytesIO(raw)) as packed:
                return _from_unpacked(packed.read(limits.MAX_UNPACKED_BYTES + 1), reading)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError):
        raise InputError(tr("The file is damaged or incomplete. Get a fresh copy.")) from None
    return grid_of_bytes(raw, reading.encoding)


def _check_length(length: int) -> None:
    if length > limits.MAX_FILE_BYTES:
        size = limits.MAX_FILE_BYTES // 10**6
        raise InputError(tr("The file is larger than {size} MB.", size=size))


def _read_bytes(path: Path) -> bytes:
    if path.is_dir():
        raise InputError(tr("This is a folder, not a file."))
    try:
        with path.open("rb") as file:
            raw = file.read(limits.MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(tr("There is no such file.")) from None
    except OSError as error:
        raise InputError(tr("The file cannot be read: {why}.", why=error.strerror)) from None
    _check_length(len(raw))
    return raw


def _from_unpacked(raw: bytes, reading: Reading) -> Grid:
    check_unpacked(len(raw))
    if raw.startswith((_ZIP, _GZIP)):
        raise InputError(tr("The file holds another packed file. Unpack it first."))
    return grid_of_bytes(raw, reading.encoding)


def _from_archive(raw: bytes, reading: Reading) -> Grid:
    """A workbook, or a zip of text tables, which are offered as its sheets, largest first."""
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        parts = sorted(archive.infolist(), key=lambda part: -part.file_size)
        if len(parts) > limits.MAX_PARTS:
            raise InputError(tr("The file has more than {limit:,} parts.", limit=limits.MAX_PARTS))
        check_unpacked(sum(part.file_size for part in parts))
        if "xl/workbook.xml" in archive.namelist():
            return grid_of_workbook(raw, archive, reading.sheet)
        names = tuple(p.filename for p in parts if p.filename.lower().endswith((".csv", ".tsv")))
        if not names:
            raise InputError(
                tr("This is not a table. Save it as CSV or as an Excel workbook (.xlsx).")
            )
        name = choose_sheet(reading.sheet, names) if reading.sheet else names[0]
        return replace(_from_unpacked(archive.read(name), reading), sheet=name, sheets=names)
