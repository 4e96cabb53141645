"""The parameters of the scenario in focus, as a Qt table model."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.gui.fields import number_text, read_number
from hepgui.gui.session import Session
from hepgui.gui.widgets import tooltip
from hepgui.model.definition import Quantity
from hepgui.study.edits import set_value
from hepgui.study.provenance import provenance

NAME, SYMBOL, VALUE, SLIDER, UNIT, RESET = range(6)
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_TOP = QModelIndex()


class ValueModel(QAbstractTableModel):
    refreshed = Signal()
    refused = Signal(int, str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.session = session
        self.parameters: list[Quantity] = []
        self.values: tuple[float, ...] = ()
        self.references: tuple[float, ...] = ()
        self._refused: dict[int, str] = {}  # what was typed, kept for correcting
        session.changed.connect(self.refresh)

    def refresh(self) -> None:
        project = self.session.project
        setup, reference = project.unscheduled(project.current), project.reference(project.current)
        parameters = list(setup.model.parameters.values())
        if parameters != self.parameters:
            self.beginResetModel()
            self.parameters, self.values, self.references = (
                parameters,
                setup.values,
                reference.values,
            )
            self._refused = {}
            self.endResetModel()
        old = list(zip(self.values, self.references, strict=True))
        self.values, self.references = setup.values, reference.values
        stale, self._refused = set(self._refused), {}
        for row, pair in enumerate(zip(self.values, self.references, strict=True)):
            if pair != old[row] or row in stale:
                self.dataChanged.emit(self.index(row, NAME), self.index(row, VALUE))
        self.refreshed.emit()

    def is_changed(self, row: int) -> bool:
        return self.values[row] != self.references[row]

    def _is_fitted(self, row: int) -> bool:
        """The country model fits some values; the number held here is then only their prior."""
        project = self.session.project
        if not project.plans_country:
            return False
        from hepgui.country.values import FITTED

        return (
            self.parameters[row].name in FITTED and self.values[row] == self.parameters[row].value
        )

    def explanation(self, row: int) -> str:
        project, parameter = self.session.project, self.parameters[row]
        source = provenance(project, project.current)[row].source.rstrip(".")
        return f"{parameter.help} {tr('Source:')} {source}.".strip()

    def set(self, row: int, value: float, gesture: object = None) -> bool:
        name = self.parameters[row].name
        try:
            self.session.edit(lambda project: set_value(project, name, value), gesture)
        except InputError as error:
            self._refuse(row, number_text(value), error)
            return False
        return True

    def _refuse(self, row: int, typed: str, error: InputError) -> None:
        self.refresh()
        self._refused = {row: typed}
        self.dataChanged.emit(self.index(row, VALUE), self.index(row, VALUE))
        self.refused.emit(row, str(error))
        self.session.set_problem(str(error))

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.parameters)

    def columnCount(self, parent: Index = _TOP) -> int:
        return RESET + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal:
            return [tr("Name"), tr("Symbol"), tr("Value"), "", tr("Unit"), ""][section]
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() == VALUE else flags

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = index.row(), index.column()
        if role in (Role.DisplayRole, Role.EditRole):
            parameter = self.parameters[row]
            if column == VALUE and self._is_fitted(row) and row not in self._refused:
                return tr("fitted")
            if column == VALUE:
                return self._refused.get(row) or number_text(self.values[row])
            return {NAME: parameter.label, SYMBOL: parameter.symbol, UNIT: parameter.unit}.get(
                column
            )
        if role == Role.FontRole and column == VALUE and self.is_changed(row):
            font = QFont()
            font.setBold(True)
            return font
        if role == Role.BackgroundRole and column == VALUE and row in self._refused:
            return QColor(213, 60, 30, 70)
        if role == Role.ToolTipRole:
            return tooltip(f"{self.parameters[row].title}\n{self.explanation(row)}")
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row = index.row()
        if value == self.data(index, Role.EditRole) and not self._refused:
            return True
        try:
            number = read_number(str(value), self.parameters[row].share)
        except InputError as error:
            self._refuse(row, str(value), error)
            return False
        return self.set(row, number)
