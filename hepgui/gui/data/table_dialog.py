"""Previews a table and asks what is needed to use it."""

from itertools import pairwise

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from hepgui.common.text import tr
from hepgui.files.tables.grid import Grid
from hepgui.files.tables.source import Source
from hepgui.gui.data.interview import Preview, Purpose, conduct
from hepgui.gui.data.sheet_view import SheetView
from hepgui.gui.faults import report_fault
from hepgui.gui.widgets import Combo, Label, column, discard, row
from hepgui.gui.worker import Worker


class TableDialog(QDialog):
    """Once accepted, `preview.result` is what `purpose` returned."""

    def __init__(self, parent: QWidget, title: str, source: Source, purpose: Purpose) -> None:
        super().__init__(parent)
        self.setWindowTitle(title if isinstance(source, str) else f"{title}: {source.name}")
        self._source, self._purpose = source, purpose
        self._answers: dict[str, str] = {}
        self._grids: dict[tuple[str, str], Grid] = {}
        self.preview = Preview()
        self.combos: dict[str, Combo] = {}
        self._labels: dict[str, Label] = {}
        self.worker = Worker(self)
        self.worker.produced.connect(self._show)
        self.worker.finished.connect(lambda error: report_fault(error) if error else None)
        self.finished.connect(self.worker.stop)

        self._form = QFormLayout()
        self.more = QCheckBox(tr("More reading options"))
        self.more.toggled.connect(self._show_questions)
        questions = QWidget()
        questions.setFixedWidth(self.fontMetrics().horizontalAdvance("x") * 58)
        column(questions, self._form, self.more, None)
        self.summary, self.notes, self.prompt = Label(), Label(), Label(role="warning")
        self.problem = Label(role="fault")
        self.table, self.taken = SheetView(tr("The table as read")), SheetView(tr("To import"))
        self.taken.horizontalHeader().setStretchLastSection(True)
        self._taken_box = QWidget()
        self._taken_box.setFixedWidth(self.fontMetrics().horizontalAdvance("x") * 36)
        column(self._taken_box, Label(tr("To import")), self.taken)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.use = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(
            False
        )  # Enter must not cancel
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        middle = row(None, questions, column(None, self.summary, self.table), self._taken_box)
        middle.setSpacing(12)
        middle.setStretch(1, 1)
        layout = column(self, middle, self.notes, self.prompt, self.problem, buttons)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setStretch(0, 1)
        self.resize(QSize(1180, 580).boundedTo(self.screen().availableSize() - QSize(40, 60)))
        self._show(self.preview)
        self._refresh()

    def _refresh(self) -> None:
        self.use.setEnabled(False)
        self.summary.setText(tr("Reading…"))
        job = (self._source, dict(self._answers), self._grids, self._purpose)
        self.worker.submit(lambda: [conduct(*job)])

    def _answer(self, key: str) -> None:
        self._answers[key] = str(self.combos[key].currentData())
        if key in ("sheet", "column"):  # a unit chosen for other numbers says nothing about these
            for stale in ("unit", "share_unit", *(("header",) if key == "sheet" else ())):
                self._answers.pop(stale, None)
        self._refresh()

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        self.summary.setText(preview.summary)
        self.notes.say("\n".join(preview.notes[:6]))
        self.prompt.say(preview.prompt)
        self.problem.say(preview.problem)
        self.table.show_sheet(preview.table)
        self.taken.show_sheet(preview.taken)
        self._taken_box.setVisible(preview.taken is not None)
        self.use.setEnabled(preview.result is not None)
        self.use.setDefault(True)
        self._show_questions()

    def _show_questions(self) -> None:
        """Widgets are kept from one answer to the next, so that the keyboard focus is too."""
        asked = sorted(self.preview.questions, key=lambda question: question.expert)
        shown = {q.key: q for q in asked if self.more.isChecked() or not q.expert}
        while self._form.rowCount():
            self._form.takeRow(0)
        for key in self.combos.keys() - shown.keys():
            discard(self.combos.pop(key))
            discard(self._labels.pop(key))
        for key, question in shown.items():
            if key not in self.combos:
                self.combos[key], self._labels[key] = Combo(question.label, 1000), Label()
                self.combos[key].activated.connect(lambda _, key=key: self._answer(key))
                self._labels[key].setWordWrap(False)
            label = question.label
            self._labels[key].setText(label if len(label) <= 22 else label[:21] + "…")
            self.combos[key].offer(list(question.choices), question.value)
            self._form.addRow(self._labels[key], self.combos[key])
        self.more.setVisible(any(question.expert for question in asked))
        for first, second in pairwise(
            [*(self.combos[key] for key in shown), self.more, self.table]
        ):
            QWidget.setTabOrder(first, second)
