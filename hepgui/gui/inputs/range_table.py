"""The range of every value, and how many draws are made."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
    QWidget,
)

from hepgui.common.distribution import FIXED, Distribution, kind_labels
from hepgui.common.errors import InputError
from hepgui.common.numbers import readable, rounded
from hepgui.common.text import tr
from hepgui.gui.fields import Field, number_text, read_number
from hepgui.gui.inputs.value_model import Index, Role
from hepgui.gui.session import Session
from hepgui.gui.widgets import Combo, Label, button, column, row, tooltip
from hepgui.study.edits import change_scenario, set_range
from hepgui.study.ranges import Range, origin_labels, ranges

NAME, KIND, LOW, HIGH, ORIGIN = range(5)
_TOP = QModelIndex()


class RangeModel(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.ranges: list[Range] = []

    def refresh(self) -> None:
        found = ranges(self.session.project, self.session.project.current)
        if [r.quantity for r in found] != [r.quantity for r in self.ranges]:
            self.beginResetModel()
            self.ranges = found
            self.endResetModel()
        elif found != self.ranges:
            self.ranges = found
            self.dataChanged.emit(self.index(0, NAME), self.index(len(found) - 1, ORIGIN))

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.ranges)

    def columnCount(self, parent: Index = _TOP) -> int:
        return ORIGIN + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return [tr("Name"), tr("Distribution"), tr("Low"), tr("High"), tr("Source")][section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if KIND <= index.column() <= HIGH else flags

    def data(self, index: Index, role: int = 0) -> Any:
        entry = self.ranges[index.row()]
        distribution, project = entry.distribution, self.session.project
        if role == Role.ToolTipRole:
            return tooltip(f"{entry.quantity.title} = {number_text(entry.value)}")
        if role not in (Role.DisplayRole, Role.EditRole):
            return None
        starts = entry.quantity.name in project.model_of(project.current).compartments
        ends = (distribution.low, distribution.high)
        return [
            tr("{name} at the start", name=entry.quantity.label)
            if starts
            else entry.quantity.label,
            tr("From a fit") if entry.draws else kind_labels()[distribution.kind],
            *("" if distribution.kind == FIXED else number_text(rounded(end, 6)) for end in ends),
            origin_labels()[entry.origin],
        ][index.column()]

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        entry = self.ranges[index.row()]
        if value == self.data(index, Role.EditRole):
            return True
        new = entry.distribution
        if new.kind == FIXED:
            new = Distribution("uniform", entry.value, entry.value)
        try:
            if index.column() == KIND:
                new = replace(new, kind=value)
            else:
                # Typing past the other end takes it along, so the two can be set in any order.
                end = read_number(str(value), entry.quantity.share)
                low, high = (
                    (end, max(end, new.high)) if index.column() == LOW else (min(end, new.low), end)
                )
                new = replace(new, low=low, high=high)
            self.session.edit(lambda project: set_range(project, entry.quantity.name, new))
        except InputError as error:
            self.refused.emit(f"{entry.quantity.label}: {error}")
            return False
        return True


class _KindDelegate(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        combo = QComboBox(parent)
        for kind, label in kind_labels().items():
            combo.addItem(label, kind)
        combo.activated.connect(lambda: self.commitData.emit(combo))
        return combo

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, QComboBox)
        editor.setCurrentIndex(editor.findText(index.data()))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QComboBox)
        if editor.currentIndex() >= 0 and editor.currentText() != index.data():
            model.setData(index, editor.currentData())


class RangePanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.ranges, self.table = session, RangeModel(session), QTableView()
        self._arrange_table()
        self.draws, self.sampler = Combo(tr("Draws")), Combo(tr("Sampling"))
        self.draws.activated.connect(lambda: self._change(samples=self.draws.currentData()))
        self.sampler.activated.connect(lambda: self._change(sampler=self.sampler.currentData()))
        self.seed = Field(tr("Seed"), lambda text: self._change(seed=round(read_number(text))), 50)
        self.error = Label(role="fault")
        self.ranges.refused.connect(self.error.say)
        self.reset = button(
            tr("Reset all"), lambda: session.edit(lambda p: change_scenario(p, ranges={}))
        )
        self.about = about = Label()
        top = row(None, self.draws, self.sampler, None, Label(tr("Seed")), self.seed)
        footer = row(None, about, self.reset)
        footer.setStretch(0, 1)
        layout = column(self, top, self.table, self.error, footer, None)
        layout.setContentsMargins(4, 6, 4, 4)
        layout.setStretch(1, 1000)
        session.changed.connect(self._refresh)

    def _arrange_table(self) -> None:
        table, width = self.table, self.fontMetrics().horizontalAdvance
        table.setModel(self.ranges)
        table.setAccessibleName(tr("Ranges"))
        table.setItemDelegateForColumn(KIND, _KindDelegate(table))
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.setAlternatingRowColors(True)
        table.setWordWrap(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        table.horizontalHeader().setHighlightSections(False)
        table.horizontalHeader().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        for section, sample in {
            KIND: "Log-uniform xx",
            LOW: "0.000426",
            HIGH: "0.000426",
            ORIGIN: "Assumed",
        }.items():
            table.setColumnWidth(section, width(sample) + 14)
        table.clicked.connect(self._edit)
        table.activated.connect(self._edit)

    def _edit(self, index: QModelIndex) -> None:
        if KIND <= index.column() <= HIGH and not self.table.indexWidget(index):
            self.table.edit(index)

    def _change(self, **changes: Any) -> None:
        self.session.edit(lambda project: replace(project, **changes))

    def showEvent(self, event: object) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():  # it would only slow the sliders
            return
        project = self.session.project
        self.ranges.refresh()
        self.error.say("")
        self.about.setText(
            tr(
                "In the country planner, each draw varies the model's values over their published "
                "or assumed ranges and the data within their errors, and is then fitted again."
            )
            if project.plans_country
            else tr(
                "Low and high are the limits; for beta and log-normal they hold 95% of the draws. "
                "A triangular distribution peaks at the value in use."
            )
        )
        for widget in (self.table, self.sampler, self.reset):
            widget.setVisible(not project.plans_country)
        usual = (50, 200, 1000) if project.plans_country else (200, 1000, 5000, 20_000, 100_000)
        counts = sorted({*usual, project.samples} - {0})
        offers = [(n, tr("{count} draws", count=readable(n, 7))) for n in counts]
        self.draws.offer([(0, tr("No uncertainty")), *offers], project.samples)
        samplers = [("sobol", tr("Sobol sequence")), ("latin", tr("Latin hypercube"))]
        self.sampler.offer(list(samplers), project.sampler)
        self.seed.show_text(str(project.seed))
        self.reset.setEnabled(bool(project.current.ranges))
