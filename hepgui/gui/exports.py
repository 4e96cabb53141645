"""Saves charts, tables and reports. The work runs on a worker of its own."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMainWindow, QProgressDialog

from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled, checkpoint
from hepgui.common.text import tr
from hepgui.files.atomic import write_atomically
from hepgui.gui import dialogs
from hepgui.gui.faults import report_fault
from hepgui.gui.session import Session
from hepgui.gui.widgets import decimal_comma
from hepgui.gui.worker import Worker

if TYPE_CHECKING:
    from hepgui.figures.blocks import Table
    from hepgui.figures.chart import Figure
    from hepgui.figures.paint.images import Drawable, Size


class Exports(QObject):
    """Painting modules are imported on first use, to keep them out of the start-up."""

    def __init__(self, window: QMainWindow, session: Session) -> None:
        super().__init__(window)
        self.window, self.session = window, session
        self.worker = Worker(self)
        self.worker.produced.connect(self._deliver)
        self.worker.finished.connect(self._finish)
        self._progress: QProgressDialog | None = None

    def image(self, drawable: "Drawable") -> None:
        from hepgui.figures.paint.images import WRITERS
        from hepgui.gui.image_dialog import ImageDialog

        dialog = ImageDialog(self.window, drawable)
        if not dialogs.run_dialog(dialog):
            return
        drawable, size, suffix = dialog.drawable, dialog.chosen_size(), dialog.suffix()
        if dialog.to_clipboard:
            self.copy(drawable, size)
        elif path := self._where(drawable.title, {suffix: suffix.upper()}):
            self._write(path, lambda: WRITERS[suffix](drawable, size))

    def copy(self, drawable: "Drawable", size: "Size | None" = None) -> None:
        from hepgui.figures.paint.images import REPORT, to_image

        self._start(lambda: to_image(drawable, size or REPORT))

    def data(self, source: "Table | Figure", suffix: str) -> None:
        kinds = {"csv": tr("CSV table"), "xlsx": tr("Excel workbook")}
        path = self._where(source.title, {suffix: kinds[suffix]})
        project, commas = self.session.project, decimal_comma()

        def content() -> bytes:
            from hepgui.figures.blocks import Table
            from hepgui.figures.brief import assumptions_sheet
            from hepgui.figures.spreadsheets import to_csv, to_xlsx
            from hepgui.figures.tabulate import figure_table

            table = source if isinstance(source, Table) else figure_table(source)
            if suffix == "csv":
                return to_csv(table, commas)
            return to_xlsx({tr("Data"): [table], **assumptions_sheet(project)})

        if path:
            self._write(path, content)

    def report(self, suffix: str) -> None:
        kinds = {
            "pdf": tr("PDF document"),
            "docx": tr("Word document"),
            "xlsx": tr("Excel workbook"),
        }
        project = self.session.project
        path = self._where(project.title or tr("Hepatitis B scenarios"), {suffix: kinds[suffix]})

        def write() -> Path | None:
            from hepgui.figures.paint.reports import write_report

            assert path
            write_report(project, path)
            return path

        if path:
            self._start(write)

    def _where(self, name: str, kinds: dict[str, str]) -> Path | None:
        return dialogs.choose_to_save(self.window, tr("Export"), name, kinds)

    def _write(self, path: Path, content: Callable[[], bytes]) -> None:
        def write() -> Path:
            data = content()
            checkpoint()
            write_atomically(path, data)
            return path

        self._start(write)

    def _start(self, task: Callable[[], object]) -> None:
        # Modal, so that a second export cannot replace this one before it is written.
        self._progress = QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 0, self.window)
        self._progress.setWindowTitle("hepgui")
        self._progress.setWindowModality(Qt.WindowModality.WindowModal)
        self._progress.canceled.connect(self.worker.cancel)
        self._progress.show()
        self.worker.submit(lambda: [task()])

    def _deliver(self, result: object) -> None:
        message = tr("Saved {path}", path=result)
        if isinstance(result, QImage):
            QApplication.clipboard().setImage(result)
            message = tr("The image is on the clipboard.")
        self.window.statusBar().showMessage(message, 15000)

    def _finish(self, error: Exception | None) -> None:
        if self._progress:
            self._progress.reset()
            self._progress.deleteLater()
            self._progress = None
        if isinstance(error, InputError):
            dialogs.tell(self.window, str(error))
        elif error and not isinstance(error, Cancelled):
            report_fault(error)
