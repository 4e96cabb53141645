"""One table of a draft, edited in place."""

import re
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from hepgui.common.errors import InputError
from hepgui.common.text import one_line, tr
from hepgui.gui.editor.columns import Column, Sheet
from hepgui.gui.fields import number_text, read_number
from hepgui.gui.widgets import tooltip
from hepgui.model.draft import Draft, Row

Index = QModelIndex | QPersistentModelIndex
Change = Callable[[Callable[[Draft], Draft]], bool]
_Role, _ROOT = Qt.ItemDataRole, QModelIndex()


class SheetModel(QAbstractTableModel):
    def __init__(self, sheet: Sheet, change: Change, parent: QWidget) -> None:
        super().__init__(parent)
        self.sheet, self._change = sheet, change
        self.rows: list[Row] = []
        self._groups: list[str] = []
        self._fault: tuple[int, str, str] | None = None

    def show_draft(self, draft: Draft) -> None:
        rows, self._groups = draft.rows(self.sheet.table), list(draft.data.get("compartments", {}))
        if len(rows) == len(self.rows):
            self.rows = rows
            self._redraw()
        else:
            self.beginResetModel()
            self.rows = rows
            self.endResetModel()

    def show_fault(self, fault: tuple[int, str, str] | None) -> None:
        """Row, key (or none, for the whole row) and message."""
        if fault != self._fault:
            self._fault = fault
            self._redraw()

    def _redraw(self) -> None:
        # A range of cells, because a change to one cell would reset what is being typed in it.
        if self.rows:
            last = self.index(len(self.rows) - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.sheet.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.DisplayRole:
            return None
        across = orientation == Qt.Orientation.Horizontal
        return self.sheet.columns[section].title if across else section + 1

    def choices(self, column: Column) -> dict[str, str]:
        if column.kind == "group":
            return {"": tr("(outside)"), **{name: name for name in self._groups}}
        return dict(column.choices)

    def flags(self, index: Index) -> Qt.ItemFlag:
        ticked = self.sheet.columns[index.column()].kind == "flag"
        way = Qt.ItemFlag.ItemIsUserCheckable if ticked else Qt.ItemFlag.ItemIsEditable
        return super().flags(index) | way

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = self.rows[index.row()], self.sheet.columns[index.column()]
        fault = self._fault if self._fault and self._fault[0] == index.row() else None
        if fault and fault[1].replace("start", "value") in ("", column.key):
            if role == _Role.BackgroundRole:
                return QColor(213, 60, 30, 70)
            if role == _Role.ToolTipRole:
                return tooltip(fault[2])
        if column.kind == "flag":
            state = Qt.CheckState.Checked if row.get(column.key, column.default) else None
            return (state or Qt.CheckState.Unchecked) if role == _Role.CheckStateRole else None
        implied = {"unit": tr("share"), "min": 0, "max": 1} if row.get("share") else {}
        value: Any = {**implied, "value": row.get("start", ""), **row}.get(column.key, "")
        text = value if isinstance(value, str) else number_text(value)
        if choices := self.choices(column):
            text = text or next(iter(choices))
            text = text if role == _Role.EditRole else choices.get(text, text)
        if role == _Role.ToolTipRole:
            return tooltip("\n".join(filter(None, (text, row.get("help")))))
        return text if role in (_Role.DisplayRole, _Role.EditRole) else None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        column, row = self.sheet.columns[index.column()], index.row()
        if role == _Role.EditRole and value == self.data(index, role):
            return True
        return self._change(
            lambda draft: draft.with_cell(self.sheet.table, row, column.key, _stored(column, value))
        )


def _stored(column: Column, value: Any) -> object:
    if column.kind == "flag":
        ticked = Qt.CheckState(value) == Qt.CheckState.Checked
        return None if ticked == column.default else ticked
    text = one_line(str(value))
    if column.kind == "amount":
        try:
            return read_number(text)
        except InputError:
            if re.search(r"[A-Za-z_*/^+(]", text):
                return text
            raise
    if column.kind == "number" and text:
        return read_number(text)
    return text if text or column.kind == "formula" or column.key == "name" else None


class _Delegate(QStyledItemDelegate):
    def __init__(self, cells: SheetModel, parent: QWidget) -> None:
        super().__init__(parent)
        self.cells = cells

    def createEditor(self, parent: QWidget, option: Any, index: Index) -> QWidget:
        choices = self.cells.choices(self.cells.sheet.columns[index.column()])
        if not choices:
            return QLineEdit(parent)
        combo = QComboBox(parent)
        for value, label in choices.items():
            combo.addItem(label, value)
        combo.activated.connect(lambda: self.commitData.emit(combo))
        return combo

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(max(editor.findData(index.data(_Role.EditRole)), 0))
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if isinstance(editor, QComboBox):
            model.setData(index, editor.currentData())
        else:
            super().setModelData(editor, model, index)


class SheetView(QTableView):
    def __init__(self, sheet: Sheet, change: Change) -> None:
        super().__init__()
        self.cells = SheetModel(sheet, change, self)
        self.setModel(self.cells)
        self.setItemDelegate(_Delegate(self.cells, self))
        self.setAccessibleName(sheet.title)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setEditTriggers(self.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.verticalHeader().setVisible(sheet.table == "flows")
        for position, column in enumerate(sheet.columns):
            if column.width:
                self.setColumnWidth(
                    position, column.width * self.fontMetrics().horizontalAdvance("x")
                )
            else:
                self.horizontalHeader().setSectionResizeMode(
                    position, QHeaderView.ResizeMode.Stretch
                )

    def go_to(self, row: int, key: str) -> QModelIndex:
        keys = [column.key for column in self.cells.sheet.columns]
        index = self.cells.index(row, keys.index(key) if key in keys else 0)
        self.setCurrentIndex(index)
        self.scrollTo(index)
        self.setFocus()
        return index

    def finish_typing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            self.commitData(editor)
            self.closeEditor(editor, QStyledItemDelegate.EndEditHint.NoHint)
