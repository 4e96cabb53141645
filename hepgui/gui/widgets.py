"""Small widgets and helpers used all over the window."""

import html
from collections.abc import Callable

from PySide6.QtCore import QEvent, QLocale, QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QLabel,
    QLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from hepgui.common.languages import TRANSLATED
from hepgui.common.text import language
from hepgui.figures.paint.canvas import Theme

_TINTS = {"warning": "230, 159, 0", "fault": "213, 60, 30"}


def decimal_comma() -> bool:
    return QLocale().decimalPoint() == ","


def thousands_point() -> bool:
    """Whether the user might write a thousand as 1.000, by their system or their language."""
    return decimal_comma() or language() in TRANSLATED


def theme() -> Theme:
    palette = QApplication.palette()
    ink, paper = palette.color(QPalette.ColorRole.Text), palette.color(QPalette.ColorRole.Base)
    return Theme(ink.name(), paper.name(), _mix(ink, paper, 0.12), _mix(ink, paper, 0.68))


def _mix(first: QColor, second: QColor, share: float) -> str:
    channels = (
        (first.red(), second.red()),
        (first.green(), second.green()),
        (first.blue(), second.blue()),
    )
    return "#" + "".join(f"{round(share * a + (1 - share) * b):02x}" for a, b in channels)


def tooltip(text: str) -> str:
    """Qt reads a tooltip as markup if it looks like markup, so make it markup that says `text`."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def without_shortcut(text: str) -> str:
    """For a button or menu, where & would underline a letter."""
    return text.replace("&", "&&")


class Label(QLabel):
    """Plain text that wraps, styled by the roles of figures.blocks.Text."""

    def __init__(self, text: str = "", role: str = "body", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.role = role
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setText(text)
        font = self.font()
        scale = {"title": 1.55, "lead": 1.12, "heading": 1.08}.get(role, 1.0)
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(role in ("title", "heading", "caption"))
        self.setFont(font)
        if role in _TINTS:
            self.setStyleSheet(
                f"Label {{ background: rgba({_TINTS[role]}, 45); padding: 5px; "
                f"border-left: 4px solid rgb({_TINTS[role]}); }}"
            )
            if not text:
                self.hide()

    def say(self, text: str) -> None:
        """Show the text, or hide the label if there is none."""
        self.setText(text)
        self.setVisible(bool(text))


class Notice(QWidget):
    """A message that floats over its parent, so that nothing jumps when it appears."""

    def __init__(self, parent: QWidget, role: str) -> None:
        super().__init__(parent)
        self.label = Label(role=role)
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        column(self, self.label)
        self.hide()

    def show_at(self, text: str, top: int) -> None:
        self.label.say(text)
        parent = self.parentWidget()
        width = parent.width() if parent else 300
        self.setGeometry(0, top, width, self.label.heightForWidth(width))
        self.setVisible(bool(text))
        self.raise_()


class Combo(QComboBox):
    """A list of values with labels, which does not grow with its longest label."""

    def __init__(self, name: str, widest: int = 230) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMaximumWidth(widest)
        self.setMinimumWidth(60)
        self.setMaxVisibleItems(20)
        self.setStyleSheet("combobox-popup: 0")  # or Fusion ignores that limit
        self.view().setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self._items: list[tuple[object, str]] = []

    def offer(self, items: list[tuple[object, str]], chosen: object) -> None:
        if items != self._items:
            self._items = items
            self.clear()
            for value, label in items:
                self.addItem(label, value)
            self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        self.setCurrentIndex([value for value, _ in items].index(chosen))


def button(text: str, action: Callable[[], object]) -> QPushButton:
    result = QPushButton(text)
    result.setAutoDefault(False)
    result.clicked.connect(lambda: action())
    return result


def colour_icon(colour: str) -> QIcon:
    pixmap = QPixmap(28, 28)
    pixmap.fill(Qt.GlobalColor.white)
    painter = QPainter(pixmap)
    painter.fillRect(3, 3, 22, 22, QColor(colour))
    painter.end()
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)  # or Qt tints it with the selection's colour
    return icon


def _fill(layout: QBoxLayout, items: tuple[QWidget | QLayout | None, ...]) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def column(owner: QWidget | None, *items: QWidget | QLayout | None) -> QBoxLayout:
    """A layout without margins; None is a stretch."""
    layout = QVBoxLayout(owner) if owner else QVBoxLayout()
    _fill(layout, items)
    return layout


def row(owner: QWidget | None, *items: QWidget | QLayout | None) -> QBoxLayout:
    layout = column(owner)
    layout.setDirection(QBoxLayout.Direction.LeftToRight)
    _fill(layout, items)
    return layout


def discard(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()


class Flow(QWidget):
    """Holds widgets side by side, wrapping like words."""

    def __init__(self, gap: int) -> None:
        super().__init__()
        self.gap = gap
        self.widgets: list[QWidget] = []

    def set_widgets(self, widgets: list[QWidget]) -> None:
        for old in self.widgets:
            if old not in widgets:
                discard(old)
        self.widgets = widgets
        for widget in widgets:
            if widget.parent() is not self:
                widget.setParent(self)
            widget.show()
        self.arrange()

    def arrange(self) -> None:
        x = y = line = 0
        for widget in self.widgets:
            size = widget.sizeHint().boundedTo(QSize(self.width(), 1000))
            if x and x + size.width() > self.width():
                x, y, line = 0, y + line + self.gap // 4, 0
            widget.setGeometry(QRect(QPoint(x, y), size))
            x, line = x + size.width() + self.gap, max(line, size.height())
        self.setFixedHeight(y + line)

    def resizeEvent(self, event: object) -> None:
        self.arrange()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.arrange()
        return super().event(event)
