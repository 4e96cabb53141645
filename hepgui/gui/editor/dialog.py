"""The model editor: tables on the left, and what they amount to on the right."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialog, QPushButton, QSplitter, QTabWidget, QWidget

from hepgui.common.errors import InputError
from hepgui.common.progress import Cancelled
from hepgui.common.text import join_words, tr
from hepgui.gui import dialogs
from hepgui.gui.editor.about import AboutPage
from hepgui.gui.editor.columns import Sheet, sheets
from hepgui.gui.editor.compartment_dialog import CompartmentDialog
from hepgui.gui.editor.preview import Carry, Preview, previews
from hepgui.gui.editor.preview_pane import PreviewPane
from hepgui.gui.editor.table import SheetView
from hepgui.gui.faults import report_fault
from hepgui.gui.results.block_views import Services
from hepgui.gui.widgets import Label, button, column, row, without_shortcut
from hepgui.gui.worker import Worker
from hepgui.model.draft import Draft, Row


class ModelEditor(QDialog):
    def __init__(self, parent: QWidget, draft: Draft, carry: Carry, services: Services) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Model editor"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.drafts, self._undone, self._carry = [draft], list[Draft](), carry
        self.preview: Preview | None = None  # of the present draft, once it is known to be valid
        self._accept_when_ready = self._refused = False
        self._fault: tuple[str, int, str] | None = None
        self.worker = Worker(self)
        self.worker.produced.connect(self._show_preview)
        self.worker.finished.connect(self._finish)

        self.tabs, self.about, self.pane = (
            QTabWidget(),
            AboutPage(self.change),
            PreviewPane(services),
        )
        self.views: dict[str, SheetView] = {}
        self.add_buttons: dict[str, QPushButton] = {}
        self.remove_buttons: dict[str, QPushButton] = {}
        for sheet in sheets():
            self.tabs.addTab(self._page(sheet), sheet.title)
        self.tabs.addTab(self.about, tr("About"))
        self.problem = Label(role="fault")
        self.show_me = button(tr("Show me"), self._go_to_fault)
        self.declare = button("", self._declare_unknown)
        self.undo = button(tr("Undo"), lambda: self._step(self.drafts, self._undone))
        self.redo = button(tr("Redo"), lambda: self._step(self._undone, self.drafts))
        self.undo.setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        self.redo.setShortcut(QKeySequence(QKeySequence.StandardKey.Redo))
        self.use = button(tr("Use this model"), self.accept)

        left, splitter = QWidget(), QSplitter(Qt.Orientation.Horizontal, childrenCollapsible=False)
        mend = row(None, self.show_me, self.declare, None)
        column(left, self.tabs, self.problem, mend).setStretch(0, 1)
        splitter.addWidget(left)
        splitter.addWidget(self.pane)
        splitter.setSizes([600, 700])
        buttons = row(None, self.undo, self.redo, None, self.use, button(tr("Cancel"), self.reject))
        layout = column(self, splitter, buttons)
        layout.setContentsMargins(10, 10, 10, 10)
        layout.setStretch(0, 1)
        self.resize((self.screen().availableSize() - QSize(30, 60)).boundedTo(QSize(1440, 860)))
        self._refresh()

    @property
    def draft(self) -> Draft:
        return self.drafts[-1]

    def _page(self, sheet: Sheet) -> QWidget:
        page, table = QWidget(), sheet.table
        self.views[table] = SheetView(sheet, self.change)
        add = self.add_buttons[table] = button(sheet.add, partial(self._add, table))
        remove = self.remove_buttons[table] = button(tr("Remove"), partial(self._remove, table))
        layout = column(page, Label(sheet.hint), self.views[table], row(None, add, remove, None))
        layout.setContentsMargins(8, 8, 8, 8)
        return page

    def change(self, change: Callable[[Draft], Draft]) -> bool:
        try:
            changed = change(self.draft)
        except InputError as error:
            self._refused = True
            self.problem.say(tr("That change was not made. {why}", why=error))
            return False
        if changed != self.draft:
            self.drafts.append(changed)
            self._undone.clear()
            self._refresh()
        return True

    def _step(self, source: list[Draft], target: list[Draft]) -> None:
        target.append(source.pop())
        self._refresh()

    def _refresh(self) -> None:
        self.preview, self._accept_when_ready, self._refused = None, False, False
        for view in self.views.values():
            view.cells.show_draft(self.draft)
        self.about.show_draft(self.draft)
        self.undo.setEnabled(len(self.drafts) > 1)
        self.redo.setEnabled(bool(self._undone))
        self._show_problem("")
        self.pane.r0.setEnabled(False)
        self.worker.submit(partial(previews, self.draft, self.drafts[0], self._carry))

    def _add(self, table: str) -> None:
        if table == "compartments":
            dialog = CompartmentDialog(self, self.draft)
            if dialogs.run_dialog(dialog):
                self.change(lambda _: dialog.draft)
        elif self.change(lambda draft: draft.with_row(table, _new_row(draft, table))):
            view = self.views[table]
            view.edit(view.go_to(len(view.cells.rows) - 1, "name"))

    def _remove(self, table: str) -> None:
        if (position := self.views[table].currentIndex().row()) < 0:
            self.problem.say(tr("First choose the row to remove."))
        else:
            self.change(lambda draft: draft.without_row(table, position))

    def _show_preview(self, preview: Preview) -> None:
        self.preview = preview
        self.pane.show_preview(preview)

    def _finish(self, error: Exception | None) -> None:
        if isinstance(error, InputError):
            self._show_problem(str(error))
            self.pane.mark_out_of_date()
        elif error and not isinstance(error, Cancelled):
            report_fault(error)
        elif self._accept_when_ready and self.preview:
            self.accept()

    def _show_problem(self, message: str) -> None:
        place = self.draft.place_of(message)
        self._fault = place[:3] if place else None
        for table, view in self.views.items():
            view.cells.show_fault(place[1:] if place and place[0] == table else None)
        unknown = self.draft.unknown_names(*place[:2]) if place else []
        if place:
            table, position, _, why = place
            name = self.draft.rows(table)[position].get("name")
            message = f"{name or tr('Flow {number}', number=position + 1)}: {why}"
            message = f"{self.views[table].cells.sheet.title} › {message}"
        self.problem.say(message)
        self.show_me.setVisible(bool(place))
        self.declare.setVisible(bool(unknown))
        offer = tr("Add as a new parameter: {names}", names=join_words(unknown[:3])[:40])
        self.declare.setText(without_shortcut(offer))
        self.use.setEnabled(not message)

    def _go_to_fault(self) -> None:
        if self._fault:
            table, position, key = self._fault
            self.tabs.setCurrentIndex(list(self.views).index(table))
            self.views[table].go_to(position, key)

    def _declare_unknown(self) -> None:
        def declared(draft: Draft) -> Draft:
            assert self._fault
            for name in draft.unknown_names(*self._fault[:2])[:3]:
                draft = draft.with_row("parameters", _new_row(draft, "parameters") | {"name": name})
            return draft

        if self.change(declared):
            view = self.views["parameters"]
            self.tabs.setCurrentIndex(list(self.views).index("parameters"))
            view.edit(view.go_to(len(view.cells.rows) - 1, "value"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # Enter only ends a cell
            super().keyPressEvent(event)

    def accept(self) -> None:
        for view in self.views.values():
            view.finish_typing()
        if self._refused:  # not without the user seeing that what they typed was left out
            self._refused = False
        elif self.preview:
            super().accept()
        else:
            self._accept_when_ready = True

    def reject(self) -> None:
        question, answers = tr("Discard your changes to the model?"), [tr("Discard"), tr("Go back")]
        if len(self.drafts) == 1 or dialogs.ask(self, question, answers) == 0:
            super().reject()

    def done(self, result: int) -> None:
        self.worker.stop()
        super().done(result)


def _new_row(draft: Draft, table: str) -> Row:
    if table == "flows":
        return {"from": next(iter(draft.data.get("compartments", {})), ""), "rate": "0"}
    if table == "parameters":
        return {"name": draft.unused_name("k"), "value": 0, "min": 0, "origin": "assumed"}
    return {"name": draft.unused_name("result" if table == "outputs" else "x"), "formula": "0"}
