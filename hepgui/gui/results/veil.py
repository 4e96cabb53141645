"""Fades results that no longer match the values, and says why."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QWidget

from hepgui.common.text import tr
from hepgui.gui.widgets import Notice


class Veil(QWidget):
    """Clicks pass through it, so that an option can still be corrected."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.covered = parent
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.notice = Notice(parent, "warning")
        self.retry = QPushButton(tr("Calculate again"), parent)
        self.hide()
        self.retry.hide()
        parent.installEventFilter(self)

    @property
    def message(self) -> str:
        return "" if self.isHidden() else self.notice.label.text()

    def cover(self, message: str, can_retry: bool) -> None:
        if not message and self.isHidden():
            return
        self.setGeometry(self.covered.rect())
        self.setVisible(bool(message))
        self.raise_()
        self.notice.show_at(message, self.height() // 3)
        self.retry.setVisible(can_retry)
        self.retry.move(
            (self.width() - self.retry.width()) // 2, self.notice.geometry().bottom() + 8
        )
        self.retry.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.cover(self.message, not self.retry.isHidden())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = self.palette().window().color()
        colour.setAlpha(165)
        QPainter(self).fillRect(self.rect(), colour)
