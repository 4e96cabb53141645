"""A slider for one parameter."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QSlider

from hepgui.common.numbers import rounded
from hepgui.model.definition import Quantity

_STEPS = 1000


class ValueSlider(QSlider):
    """Finer at the low end for rates, which span orders of magnitude."""

    moved = Signal(float)

    def __init__(self, parameter: Quantity) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.parameter, self.limits = parameter, parameter.span()
        self.drags = 0
        self._power = 1 if parameter.share else 2
        self.setRange(0, _STEPS)
        self.setSingleStep(10)
        self.setPageStep(50)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the table's left and right keys move it
        self.setAccessibleName(parameter.label)
        self.valueChanged.connect(self._report)
        self.sliderPressed.connect(self._count_drag)

    def show_value(self, value: float, reference: float) -> None:
        if self.isSliderDown():
            return
        low, high = self.limits = self.parameter.span(value, reference)
        self.blockSignals(True)
        self.setValue(round(_STEPS * ((value - low) / (high - low or 1)) ** (1 / self._power)))
        self.blockSignals(False)

    def _count_drag(self) -> None:
        self.drags += 1

    def _report(self, position: int) -> None:
        low, high = self.limits
        value = rounded(low + (high - low) * (position / _STEPS) ** self._power, 3)
        self.moved.emit(min(max(value, low), high))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the table must not change values
