"""Shows cells, read-only."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QTableView

from hepgui.gui.data.interview import Sheet

Index = QModelIndex | QPersistentModelIndex
_EMPTY, _ROOT = Sheet((), (), ()), QModelIndex()


class _Cells(QAbstractTableModel):
    sheet = _EMPTY

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self.sheet.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.sheet.headings)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        shown = role == Qt.ItemDataRole.DisplayRole
        return self.sheet.rows[index.row()][index.column()] if shown else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        across = orientation == Qt.Orientation.Horizontal
        names = self.sheet.headings if across else self.sheet.labels
        shown = role == Qt.ItemDataRole.DisplayRole and 0 <= section < len(names)
        return names[section] if shown else None


class SheetView(QTableView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.cells = _Cells(self)
        self.setModel(self.cells)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setResizeContentsPrecision(12)
        header.setMaximumSectionSize(260)

    def show_sheet(self, sheet: Sheet | None) -> None:
        if (sheet := sheet or _EMPTY) != self.cells.sheet:
            self.cells.beginResetModel()
            self.cells.sheet = sheet
            self.cells.endResetModel()
            self.verticalHeader().setVisible(bool(sheet.labels))
            self.resizeColumnsToContents()
