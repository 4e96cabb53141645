"""Lists the project's observed series, to change or remove them."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QListWidget, QWidget

from hepgui.common.errors import InputError
from hepgui.common.numbers import year_text
from hepgui.common.text import one_line, tr
from hepgui.gui.data.interview import Sheet
from hepgui.gui.data.sheet_view import SheetView
from hepgui.gui.data.wording import likelihoods_for, measurables
from hepgui.gui.fields import Field
from hepgui.gui.widgets import Combo, Label, button, column, row
from hepgui.study.imports import is_share
from hepgui.study.observations import ObservedSeries
from hepgui.study.project import Project


class ManageDialog(QDialog):
    """Once accepted, `series` replaces the project's observations."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Your data"))
        self.series = list(project.observations)
        self._model = project.model_of(project.current)
        self._models = list(project.models.values())
        self.names = QListWidget()
        self.names.setAccessibleName(tr("Series"))
        self.names.addItems([series.name for series in self.series])
        self.remove = button(tr("Remove"), self._remove)
        self.name = Field(tr("Name"), self._rename, 260)
        self.observes, self.kind = Combo(tr("They measure"), 260), Combo(tr("Kind of data"), 260)
        self.observes.activated.connect(lambda: self._change(observes=self.observes.currentData()))
        self.kind.activated.connect(lambda: self._change(likelihood=self.kind.currentData()))
        self.source, self.values = Label(), SheetView(tr("Values"))
        self.values.horizontalHeader().setStretchLastSection(True)
        form = QFormLayout()
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("They measure"), self.observes)
        form.addRow(tr("Kind of data"), self.kind)
        form.addRow(tr("Source"), self.source)
        self._details = QWidget()
        column(self._details, form, self.values)
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        middle = row(None, column(None, self.names, self.remove), self._details)
        column(self, middle, buttons).setContentsMargins(12, 12, 12, 12)
        self.resize(720, 460)
        self.names.setCurrentRow(0)
        self.names.currentRowChanged.connect(self._show)
        self._show()

    def _is_share(self, series: ObservedSeries) -> bool:
        return any(is_share(model, series.observes) for model in self._models)

    def _show(self) -> None:
        index = self.names.currentRow()
        present = 0 <= index < len(self.series)
        self._details.setEnabled(present)
        self.remove.setEnabled(present)
        if not present:
            self.name.show_text("")
            self.source.setText("")
            self.values.show_sheet(None)
            return
        series = self.series[index]
        share = self._is_share(series)
        # Shares cannot become numbers of people, or the other way round.
        choices = {
            name: label
            for name, label in measurables(self._model).items()
            if is_share(self._model, name) == share
        }
        choices.setdefault(series.observes, series.observes)
        kinds = likelihoods_for(share, has_sample_sizes=bool(series.tested))
        kinds.setdefault(series.likelihood, series.likelihood)
        self.name.show_text(series.name)
        self.observes.offer(list(choices.items()), series.observes)
        self.kind.offer(list(kinds.items()), series.likelihood)
        self.source.setText(series.source)
        columns = {
            tr("Year"): [year_text(year) for year in series.years],
            tr("Value"): [f"{100 * v:.6g}%" if share else f"{v:.12g}" for v in series.values],
        }
        if series.tested:
            columns[tr("People tested")] = [f"{size:.12g}" for size in series.tested]
        self.values.show_sheet(
            Sheet(tuple(columns), (), tuple(zip(*columns.values(), strict=True)))
        )

    def _change(self, **changes: Any) -> None:
        index = self.names.currentRow()
        self.series[index] = replace(self.series[index], **changes)
        self.names.item(index).setText(self.series[index].name)
        self._show()

    def _rename(self, text: str) -> None:
        name, index = one_line(text), self.names.currentRow()
        if not 0 < len(name) <= 80:
            raise InputError(tr("A name must have 1 to 80 characters."))
        if any(other.name == name for i, other in enumerate(self.series) if i != index):
            raise InputError(tr("There is already a series named {name}.", name=name))
        self._change(name=name)

    def _remove(self) -> None:
        index = self.names.currentRow()
        self.names.takeItem(index)
        del self.series[index]
        self._show()

    def accept(self) -> None:
        if self.name.error.isHidden():
            super().accept()
