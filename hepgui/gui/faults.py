"""An unexpected error becomes a log entry and a readable dialog."""

import traceback
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMessageBox

from hepgui import __version__
from hepgui.common.text import tr
from hepgui.gui.dialogs import message_box
from hepgui.gui.storage import state_folder

_LARGEST_LOG = 1_000_000
_open_boxes: list[QMessageBox] = []


def _log(details: str) -> Path | None:
    path = state_folder() / "hepgui.log"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
        with path.open("a", encoding="utf-8", errors="replace") as log:
            log.write(f"{datetime.now():%Y-%m-%d %H:%M:%S} hepgui {__version__}\n{details}\n")
    except OSError:
        return None
    return path


def report_fault(error: BaseException) -> None:
    """One dialog at a time: a fault that repeats must not bury the window."""
    details = "".join(traceback.format_exception(error))
    path = _log(details)
    if _open_boxes:
        return
    text = tr(
        "Something went wrong inside hepgui, and the last step was not completed. Your project is "
        "still open: you can undo the last change or save your work."
    )
    if path:
        text += "\n\n" + tr("Details were written to {path}", path=path)
    box = message_box(QApplication.activeWindow(), QMessageBox.Icon.Critical, text)
    box.setDetailedText(details)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.finished.connect(lambda: _open_boxes.clear())
    _open_boxes.append(box)
    box.open()
