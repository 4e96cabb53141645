"""The menu's entries for data."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QApplication, QWidget

from hepgui.common.text import tr
from hepgui.files.tables.source import Source
from hepgui.files.tables.table import Table
from hepgui.gui.data.interview import whole_table
from hepgui.gui.data.manage_dialog import ManageDialog
from hepgui.gui.data.purposes import Change, import_into
from hepgui.gui.data.table_dialog import TableDialog
from hepgui.gui.dialogs import choose_to_open, run_dialog, tell

if TYPE_CHECKING:
    from hepgui.gui.main_window import MainWindow

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".gz", ".zip")


def _choose_file(window: QWidget, title: str) -> Path | None:
    return choose_to_open(window, title, tr("Tables"), " ".join(f"*{s}" for s in TABLE_SUFFIXES))


def _import(window: "MainWindow", source: Source) -> None:
    purpose = partial(import_into, window.session.project)
    dialog = TableDialog(window, tr("Import data"), source, purpose)
    if run_dialog(dialog):
        window.session.edit(cast(Change, dialog.preview.result))


def import_data(window: "MainWindow", path: Path | None = None) -> None:
    if path := path or _choose_file(window, tr("Import data")):
        _import(window, path)


def paste_data(window: "MainWindow") -> None:
    text = QApplication.clipboard().text()
    if text.strip():
        _import(window, text)
    else:
        tell(window, tr("First copy the cells in your spreadsheet, with their headings."))


def manage_data(window: "MainWindow") -> None:
    if not window.session.project.observations:
        tell(window, tr("This project has no observations yet. Import or paste a table first."))
        return
    dialog = ManageDialog(window, window.session.project)
    if run_dialog(dialog):
        window.session.edit(lambda project: replace(project, observations=tuple(dialog.series)))


def choose_table(window: QWidget, title: str) -> Table | None:
    """Asks for a file, and for its sheet, country and whatever it leaves ambiguous."""
    path = _choose_file(window, title)
    if path is None:
        return None
    dialog = TableDialog(window, title, path, whole_table)
    return cast(Table, dialog.preview.result) if run_dialog(dialog) else None
