"""The window: inputs on the left, results on the right."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow

from hepgui.gui.documents import Documents
from hepgui.gui.exports import Exports
from hepgui.gui.inputs.pane import InputPane
from hepgui.gui.menus import Menus
from hepgui.gui.results.pane import ResultsPane
from hepgui.gui.session import Session
from hepgui.gui.sides import Sides
from hepgui.gui.storage import settings
from hepgui.gui.worker import stop_workers
from hepgui.study.project import new_project


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.session = Session(new_project(), self)
        self.documents = Documents(self, self.session)
        self.exports = Exports(self, self.session)
        self.inputs = InputPane(self.session)
        self.results = ResultsPane(self.session, self.exports)
        self.sides = Sides(self.inputs, self.results)
        self.menus = Menus(self)
        self.results.command.connect(self.menus.run)
        self.inputs.picker.country_wanted.connect(self.menus.actions["country"].trigger)
        self.statusBar().addPermanentWidget(self.results.progress)
        self.statusBar().addPermanentWidget(self.sides.switch)
        self.setCentralWidget(self.sides)
        self.setAcceptDrops(True)
        self.resize(self.screen().availableSize().boundedTo(QSize(1500, 920)) - QSize(0, 30))
        geometry = settings().value("geometry")
        if isinstance(geometry, QByteArray):
            self.restoreGeometry(geometry)
        self.session.changed.connect(self._show_title)
        self.session.saved.connect(self._show_title)
        self._show_title()

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.documents.name.replace('[*]', '')}[*] – hepgui")
        self.setWindowModified(self.session.modified)

    def finish_typing(self) -> None:
        """A value typed but not yet confirmed counts, before saving, exporting or closing."""
        if focused := self.focusWidget():
            focused.clearFocus()
            if focused.isVisible():
                focused.setFocus()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        path = next(Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile())
        # Later, so that the program it was dragged from is not held up by a question here.
        QTimer.singleShot(0, self, lambda: self.menus.open_any(path))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.finish_typing()
        if not self.documents.may_discard():
            event.ignore()
            return
        settings().setValue("geometry", self.saveGeometry())
        self.documents.autosave.clear()
        self.stop_work()

    def abandon(self) -> None:
        """End without questions, as the system asks; unsaved work is left for recovery."""
        if self.session.modified:
            self.documents.autosave.save()
        QApplication.exit(0)

    def stop_work(self) -> None:
        stop_workers(self)
