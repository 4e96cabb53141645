"""Asks the worker for the results of the present project, and shows them."""

import gc
import time
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled, checkpoint
from hepgui.common.text import tr
from hepgui.figures.views import WITH_BANDS, current_view
from hepgui.gui import dialogs
from hepgui.gui.exports import Exports
from hepgui.gui.faults import report_fault
from hepgui.gui.results.headline import HeadlineStrip
from hepgui.gui.results.navigation import Navigation
from hepgui.gui.results.veil import Veil
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, button, column, row
from hepgui.gui.worker import Worker
from hepgui.study.project import Project

if TYPE_CHECKING:
    from hepgui.figures.blocks import Apply
    from hepgui.gui.results.page_view import PageView

_PATIENCE_MS = 200  # quicker work shows no progress, so that dragging a slider does not flicker
_DRAG_SECONDS = 0.04


@cache
def _freeze_libraries(loaded_by: str) -> None:
    """So that collections skip them. Once for each worker, since nothing frozen is ever freed."""
    gc.freeze()


def _results(project: Project) -> Iterator[object]:
    from hepgui.figures.page import build_page, headline

    yield headline(project)
    yield build_page(project)


def _refinements(project: Project, dragging: bool) -> Iterator[object]:
    from hepgui.figures.page import refinements

    if dragging:  # the next move would discard the draws, and they would slow its painting
        time.sleep(_DRAG_SECONDS)
        checkpoint()
    return refinements(project)


class ResultsPane(QWidget):
    command = Signal(str)

    def __init__(self, session: Session, exports: Exports) -> None:
        super().__init__()
        self.session, self.exports = session, exports
        self.headline, self.navigation = HeadlineStrip(), Navigation(session)
        self.page: PageView | None = None
        self._body, self._starting = QWidget(), Label(tr("Starting…"), "lead")
        self._starting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._body_layout = column(self._body, self._starting)
        layout = column(self, self.headline, self.navigation, self._body)
        layout.setContentsMargins(6, 6, 8, 0)
        layout.setStretch(2, 1)
        self.veil = Veil(self._body)
        self.veil.retry.clicked.connect(self._request)

        self.worker = Worker(self)
        self.worker.produced.connect(self._show)
        self.worker.progressed.connect(self._show_progress)
        self.worker.finished.connect(self._finish)
        # A second worker, so that an edit never waits for draws or for their compilation.
        self.refiner = Worker(self)
        self.refiner.produced.connect(self._show)
        self.refiner.progressed.connect(self._show_progress)
        self.refiner.finished.connect(self._finish_refining)
        self._doing = Label()
        self._doing.setWordWrap(False)
        self.progress, self._bar = QWidget(), QProgressBar(textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        self.cancel = button(tr("Cancel"), self._cancel)
        row(self.progress, None, self._doing, self._bar, self.cancel)
        self._bar.setFixedWidth(160)
        self.progress.setFixedHeight(self.fontMetrics().height() + 5)
        self.progress.hide()
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(self._show_state)

        self._started, self._failure = False, ""
        self._headline_current = self._dragging = False
        session.changed.connect(self._request)
        session.problem_changed.connect(self._show_state)

    @property
    def up_to_date(self) -> bool:
        """Whether what is on screen belongs to the values on screen."""
        return bool(self.page) and not (self.worker.busy or self._failure or self.session.problem)

    def paintEvent(self, event: QPaintEvent) -> None:
        """The numeric libraries load only once the window is on screen."""
        if not self._started:
            self._started = True
            QTimer.singleShot(0, self, self._load)

    def _load(self) -> None:
        from hepgui.gui.results.block_views import Services
        from hepgui.gui.results.page_view import PageView

        self.page = PageView(Services(self.session, self._export, self.command.emit, self._apply))
        self._starting.hide()
        self._body_layout.addWidget(self.page)
        self._request()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.page:
            self.page.clear()
            self._request()

    def _request(self) -> None:
        if not self.page:
            return
        project, self._dragging = self.session.project, self.refiner.busy
        self.refiner.cancel()
        if current_view(project) != self.page.view:
            self.page.clear()
        self.session.computing, self._headline_current, self._failure = True, False, ""
        if not self._patience.isActive() and not self.worker.busy:
            self._patience.start()
        self._bar.setRange(0, 0)
        self.worker.submit(partial(_results, project))
        self._show_state()

    def _show(self, result: object) -> None:
        from hepgui.figures.page import Headline, Page

        if isinstance(result, Headline):
            self._headline_current = True
            self.headline.show_headline(result, self.session.project)
        elif isinstance(result, Page) and self.page:
            self.page.show_page(result)
        self._show_state()

    def _show_progress(self, done: float) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(round(100 * done))

    def _finish(self, error: Exception | None) -> None:
        self._patience.stop()
        if isinstance(error, Cancelled):
            self._failure = tr("The calculation was cancelled.")
        elif isinstance(error, InputError):
            self._failure = str(error)
        elif error:
            self._failure = tr("The calculation failed.")
            report_fault(error)
        elif self.session.project.samples:
            self._patience.start()
            self.refiner.submit(partial(_refinements, self.session.project, self._dragging))
        self._show_state()
        _freeze_libraries("worker")
        self.session.computing = False
        self.session.caught_up.emit()

    def _finish_refining(self, error: Exception | None) -> None:
        self._patience.stop()
        self._show_state()
        if not error:
            _freeze_libraries("refiner")
        elif not isinstance(error, Cancelled):
            report_fault(error)

    def _cancel(self) -> None:
        if self.refiner.busy:  # bands from fewer draws than were asked for must not stay
            self.refiner.cancel()
            self.session.edit(lambda project: replace(project, samples=0))
        else:
            self.worker.cancel()

    def _show_state(self) -> None:
        impatient = not self._patience.isActive()
        slow = self.worker.busy and impatient
        problem = self.session.problem or self._failure
        self._doing.setText(tr("Working out the uncertainty…") if self.refiner.busy else "")
        self.progress.setVisible(slow or (self.refiner.busy and impatient))
        if problem:
            message = tr("Out of date: these are the last good results. {why}", why=problem)
            self.veil.cover(message, can_retry=not self.session.problem)
        else:
            self.veil.cover(tr("Calculating…") if slow else "", can_retry=False)
        self.headline.setEnabled(
            not self.session.problem and (self._headline_current or not (slow or problem))
        )

    def export_first(self, how: str) -> None:
        """Export the page's first chart, as the menu asks."""
        if self.page and (block := self.page.first_exportable(how)):
            self._export(block, how)
        else:
            dialogs.tell(self, tr("This view has no chart to export."))

    def _export(self, block: object, how: str) -> None:
        from hepgui.figures.blocks import Table
        from hepgui.figures.chart import Figure
        from hepgui.figures.diagram import Diagram

        if not self.up_to_date:
            dialogs.tell(self, tr("These results are out of date, so they cannot be exported."))
        elif self.refiner.busy and current_view(self.session.project) in WITH_BANDS:
            self._export_once_refined(block, how)
        elif how in ("image", "copy") and isinstance(block, Figure | Diagram):
            (self.exports.image if how == "image" else self.exports.copy)(block)
        elif isinstance(block, Figure | Table):
            self.exports.data(block, how)

    def _export_once_refined(self, block: object, how: str) -> None:
        waiting = QProgressDialog(tr("Working out the uncertainty…"), tr("Cancel"), 0, 0, self)
        waiting.setWindowTitle("hepgui")
        self.refiner.finished.connect(waiting.accept)
        ready = dialogs.run_dialog(waiting)
        self.refiner.finished.disconnect(waiting.accept)
        if ready and self.page and (refined := self.page.counterpart(block)):
            self._export(refined, how)

    def _apply(self, block: "Apply") -> None:
        try:
            if not self.up_to_date:
                raise InputError(tr("These results are out of date, so they cannot be used."))
            self.session.edit(block.change)
        except InputError as error:
            dialogs.tell(self, str(error))
