"""Adds a compartment together with the flows that lead into and out of it."""

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.text import one_line, tr
from hepgui.gui.fields import read_number
from hepgui.gui.widgets import Combo, Label, row
from hepgui.model.draft import Draft
from hepgui.model.templates import Newcomer, with_compartment


class CompartmentDialog(QDialog):
    def __init__(self, parent: QWidget, draft: Draft) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add a compartment"))
        self.draft = draft
        self.label = QLineEdit(placeholderText=tr("for example Treated"))
        self.name = QLineEdit(placeholderText=tr("for example T"))
        self.label.textEdited.connect(self._suggest_name)
        self.infected = QCheckBox(tr("These people are infected, and count as such in the results"))
        self.infectiousness = QLineEdit(placeholderText="0")
        self.infectiousness.setEnabled(False)
        self.infectiousness.setAccessibleName(tr("Infectiousness"))
        self.infectiousness.setFixedWidth(100)
        self.infected.toggled.connect(self.infectiousness.setEnabled)
        groups: list[tuple[object, str]] = [
            (group["name"], f"{group.get('label', '')} ({group['name']})".strip())
            for group in draft.rows("compartments")
        ]
        leaving = {flow.get("from") for flow in draft.rows("flows") if not flow.get("to")}
        self.source, self.target = Combo(tr("They come from")), Combo(tr("They go on to"))
        self.dies_like = Combo(tr("They die as fast as"))
        self.source.offer([("", tr("Nowhere yet")), *groups], "")
        self.target.offer([("", tr("Nowhere")), *groups], "")
        self.dies_like.offer([("", tr("No deaths")), *(g for g in groups if g[0] in leaving)], "")
        self.entry, self.exit = QLineEdit(), QLineEdit()
        self.source.activated.connect(self._follow_source)
        self.error = Label(role="fault")

        form = QFormLayout(self)
        form.addRow(tr("Description"), self.label)
        form.addRow(tr("Name in formulas"), self.name)
        for combo, rate in ((self.source, self.entry), (self.target, self.exit)):
            rate.setAccessibleName(tr("Rate a year"))
            rate.setPlaceholderText(tr("such as 0.1"))
            rate.setFixedWidth(100)
            rate.setEnabled(False)
            combo.currentIndexChanged.connect(lambda index, rate=rate: rate.setEnabled(index > 0))
            parts = (combo, Label(tr("at")), rate, Label(tr("a\u00a0year")), None)
            form.addRow(combo.accessibleName(), row(None, *parts))
        form.addRow(self.dies_like.accessibleName(), self.dies_like)
        form.addRow(self.infected)
        compared = Label(tr("times that of the group they come from"))
        form.addRow(tr("Infectiousness"), row(None, self.infectiousness, compared))
        note = tr(
            "A rate of 0.1 moves about 10% of a group in a year. The new group starts empty, and "
            "passes on no infection at birth."
        )
        form.addRow(Label(note, "note"))
        form.addRow(self.error)
        kind = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kind.Ok | kind.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        self.setMinimumWidth(540)

    def _suggest_name(self, label: str) -> None:
        if not self.name.isModified():
            letter = next((c for c in label.upper() if c.isascii() and c.isalpha()), "")
            self.name.setText(letter and self.draft.unused_name(letter))

    def _follow_source(self) -> None:
        source = self.source.currentData()
        self.dies_like.setCurrentIndex(max(self.dies_like.findData(source), 0))
        group = self.draft.data.get("compartments", {}).get(source, {})
        self.infected.setChecked(bool(group.get("infected")))

    def _rate(self, combo: Combo, field: QLineEdit) -> float:
        with located(combo.accessibleName()):
            if combo.currentData() and not field.text().strip():
                raise InputError(tr("Type the rate a year."))
            return read_number(field.text()) if combo.currentData() else 0.0

    def accept(self) -> None:
        try:
            newcomer = Newcomer(
                self.name.text().strip(),
                one_line(self.label.text()),
                self.infected.isChecked(),
                self.source.currentData(),
                self._rate(self.source, self.entry),
                self.target.currentData(),
                self._rate(self.target, self.exit),
                self.dies_like.currentData(),
                read_number(self.infectiousness.text().strip() or "0") * self.infected.isChecked(),
            )
            self.draft = with_compartment(self.draft, newcomer)
        except InputError as error:
            self.error.say(str(error))
            return
        super().accept()
