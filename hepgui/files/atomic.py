"""Writes a file so that either all of it is there or the earlier file still is."""

import errno
import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

from hepgui.common.errors import InputError
from hepgui.common.text import tr


def write_atomically(path: Path, content: bytes) -> None:
    target = Path(os.path.realpath(path))  # saving through a link must not replace the link
    temporary = target.with_name(f".hepgui-{uuid.uuid4().hex[:12]}.tmp")
    try:
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise OSError(errno.EACCES if target.is_file() else errno.EISDIR, "")
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no earlier file, or no modes on this drive
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise InputError(
            tr(
                "{path} could not be saved: {cause}. Any earlier version is untouched.",
                path=path,
                cause=_cause(error),
            )
        ) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("the disk is full")
    if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
        return tr("the folder or file is read-only, or the file is open in another program")
    if error.errno in (errno.ENOENT, errno.ENOTDIR):
        return tr("the folder does not exist")
    if error.errno == errno.EISDIR:
        return tr("that name belongs to a folder or a device")
    return error.strerror or str(error)
