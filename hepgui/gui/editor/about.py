"""The editor's page for what a model is called and what it assumes."""

from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from hepgui.common.text import one_line, tr
from hepgui.gui.editor.table import Change
from hepgui.gui.widgets import Combo
from hepgui.model.draft import Draft


class AboutPage(QWidget):
    def __init__(self, change: Change) -> None:
        super().__init__()
        self._change, self._showing = change, False
        form = QFormLayout(self)
        self.lines = {key: QLineEdit() for key in ("title", "description", "citation")}
        labels = (tr("Title"), tr("Description"), tr("Source"))
        for label, (key, line) in zip(labels, self.lines.items(), strict=True):
            line.textEdited.connect(lambda text, key=key: self._set(key, one_line(text)))
            form.addRow(label, line)
        self.amounts = Combo(tr("Compartments hold"), 300)
        self.amounts.activated.connect(lambda: self._set("amounts", self.amounts.currentData()))
        form.addRow(self.amounts.accessibleName(), self.amounts)
        self.assumptions = QPlainTextEdit(tabChangesFocus=True)
        self.assumptions.textChanged.connect(lambda: self._set("assumptions", self._typed()))
        form.addRow(tr("Assumptions,\none a line"), self.assumptions)

    def _typed(self) -> list[str]:
        return list(filter(None, map(one_line, self.assumptions.toPlainText().splitlines())))

    def _set(self, key: str, value: object) -> None:
        if not self._showing:
            self._change(lambda draft: draft.with_key(key, value))

    def show_draft(self, draft: Draft) -> None:
        self._showing = True
        for key, line in self.lines.items():
            if one_line(line.text()) != one_line(draft.text(key)):
                line.setText(draft.text(key))
                line.setCursorPosition(0)
        units: list[tuple[object, str]] = [
            ("people", tr("Numbers of people")),
            ("shares", tr("Shares of the population")),
        ]
        self.amounts.offer(units, draft.text("amounts") or "people")
        if self._typed() != (assumptions := draft.data.get("assumptions", [])):
            self.assumptions.setPlainText("\n".join(assumptions))
        self._showing = False
