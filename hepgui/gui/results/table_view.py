"""A read-only table: as tall as its rows if they are few, scrolling if they are many."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, QRect, Qt
from PySide6.QtGui import QFontMetrics, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView

from hepgui.figures.blocks import Table
from hepgui.figures.columns import fit_columns
from hepgui.figures.glossary import explanations
from hepgui.figures.spreadsheets import as_inert_text
from hepgui.gui.results.block_views import BlockView, Services
from hepgui.gui.widgets import Label, column, tooltip

_MOST_ROWS_IN_FULL, _PADDING = 60, 14
_TOP = QModelIndex()
Index = QModelIndex | QPersistentModelIndex


class _Cells(QAbstractTableModel):
    def __init__(self, table: Table, parent: QTableView) -> None:
        super().__init__(parent)
        self.table = table

    def rowCount(self, parent: Index = _TOP) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self.table.columns)

    def _alignment(self, section: int) -> int:
        text = self.table.columns[section].kind == "text"
        side = Qt.AlignmentFlag.AlignLeft if text else Qt.AlignmentFlag.AlignRight
        return int(side | Qt.AlignmentFlag.AlignVCenter)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal and section < len(self.table.columns):
            if role == Qt.ItemDataRole.DisplayRole:
                return self.table.columns[section].title
            if role == Qt.ItemDataRole.ToolTipRole:
                return tooltip(explanations(self.table.columns[section].title))
            if role == Qt.ItemDataRole.TextAlignmentRole:
                return self._alignment(section) | int(Qt.TextFlag.TextWordWrap)
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            section = index.column()
            return self.table.columns[section].show(self.table.rows[index.row()][section])
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return self._alignment(index.column())
        return None


class _Grid(QTableView):
    def __init__(self, table: Table) -> None:
        super().__init__()
        self.cells = _Cells(table, self)
        self.setModel(self.cells)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setStyleSheet("QHeaderView::section { padding: 0 3px }")
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_table(self, table: Table) -> None:
        self.cells.beginResetModel()
        self.cells.table = table
        self.cells.endResetModel()
        self.setAccessibleName(table.title)
        self._fit()

    def _fit(self) -> None:
        table, metrics = self.cells.table, self.fontMetrics()
        long = len(table.rows) > _MOST_ROWS_IN_FULL
        policy = Qt.ScrollBarPolicy
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if long else policy.ScrollBarAlwaysOff
        )
        room = (
            self.width()
            - 2 * self.frameWidth()
            - long * self.verticalScrollBar().sizeHint().width()
        )
        widths = fit_columns(
            table, room, lambda text, _: metrics.horizontalAdvance(text) + _PADDING
        )
        for section, width in enumerate(widths):
            self.setColumnWidth(section, int(width))
        header = _height(metrics, [c.title for c in table.columns], widths) + 2
        self.horizontalHeader().setFixedHeight(header)
        if long:
            self.setMinimumHeight(240)
            self.setMaximumHeight(100_000)
            return
        heights = [_height(metrics, cells, widths) for cells in table.shown_rows()]
        for index, height in enumerate(heights):
            self.setRowHeight(index, height)
        bar = self.horizontalScrollBar().sizeHint().height() if sum(widths) > room + 1 else 0
        self.setFixedHeight(header + sum(heights) + bar + 2 * self.frameWidth())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
            return
        rows: dict[int, list[str]] = {}
        for index in sorted(self.selectedIndexes(), key=lambda i: (i.row(), i.column())):
            text = as_inert_text(str(index.data()).replace("\n", "; "))
            rows.setdefault(index.row(), []).append(text)
        QApplication.clipboard().setText("\n".join("\t".join(cells) for cells in rows.values()))


def _height(metrics: QFontMetrics, texts: list[str], widths: list[float]) -> int:
    wrap = int(Qt.TextFlag.TextWordWrap)
    boxes = (
        metrics.boundingRect(QRect(0, 0, int(width) - _PADDING + 3, 10_000), wrap, text)
        for text, width in zip(texts, widths, strict=True)
    )
    return max(metrics.height(), *(box.height() for box in boxes)) + 6


class TableView(BlockView[Table]):
    def __init__(self, services: Services, block: Table) -> None:
        super().__init__(services, block)
        self.title, self.grid = Label(role="caption"), _Grid(block)
        column(self, self.title_row(self.title, "csv", "xlsx"), self.grid).setSpacing(3)

    def draw(self) -> None:
        self.stretch = int(len(self.block.rows) > _MOST_ROWS_IN_FULL)
        self.title.setText(self.block.title)
        self.grid.show_table(self.block)
