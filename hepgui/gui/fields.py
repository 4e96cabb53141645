"""Text fields that hand their value on, and say beside themselves why if it is refused."""

import re
from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from hepgui.common.errors import InputError
from hepgui.common.numbers import editable, parse_number
from hepgui.gui.widgets import Label, column, row, thousands_point


def read_number(text: str, share: bool = False) -> float:
    return parse_number(text, share=share, decimal_comma=thousands_point())


def read_numbers(text: str, share: bool = False) -> tuple[float, ...]:
    """Separated by semicolons or by a comma and a space; a bare comma may be a decimal sign."""
    return tuple(read_number(part, share) for part in re.split(r";|,\s", text) if part.strip())


def number_text(value: float) -> str:
    return editable(value, decimal_comma=thousands_point())


def numbers_text(values: Sequence[float]) -> str:
    return "; ".join(map(number_text, values))


class Field(QWidget):
    """`commit` gets the typed text and may raise InputError. Escape brings back the last value."""

    problem = Signal(str)

    def __init__(
        self, name: str, commit: Callable[[str], object], width: int = 110, unit: str = ""
    ) -> None:
        super().__init__()
        self._commit, self._shown = commit, ""
        self.edit = QLineEdit()
        self.edit.setAccessibleName(name)
        self.edit.setFixedWidth(width)
        self.edit.editingFinished.connect(self._finish)
        self.unit, self.error = Label(unit), Label(role="fault")
        self.unit.setWordWrap(False)
        self.unit.setVisible(bool(unit))
        self.setFocusProxy(self.edit)
        column(self, row(None, self.edit, self.unit, None), self.error).setSpacing(3)

    def show_text(self, text: str) -> None:
        """Leaves alone what the user is in the middle of typing."""
        if text != self._shown or not self.edit.isModified():
            self.edit.setText(text)
            self.edit.setCursorPosition(0)
        self._shown = text
        self.error.say("")

    def _finish(self) -> None:
        if not self.edit.isModified():
            return
        self.edit.setModified(False)
        try:
            self._commit(self.edit.text())
        except InputError as error:
            self.error.say(str(error))
            self.problem.emit(str(error))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.edit.text() != self._shown:
            self.edit.setText(self._shown)
            self.error.say("")
            self.problem.emit("")
        else:
            super().keyPressEvent(event)
