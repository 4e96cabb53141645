"""Inputs beside results or, where the window is too narrow for both, one at a time."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from hepgui.common.text import tr
from hepgui.gui.widgets import button

_INPUT_LETTERS, _NARROW_LETTERS, _INPUT_SHARE = 76, 130, 0.45


class Sides(QSplitter):
    def __init__(self, inputs: QWidget, results: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.inputs, self.results, self._narrow = inputs, results, False
        self.setChildrenCollapsible(False)
        self.setMinimumSize(480, 280)  # or the window could not fit a small screen at 200%
        self.addWidget(inputs)
        self.addWidget(results)
        self.setStretchFactor(1, 1)
        self._letter = self.fontMetrics().horizontalAdvance("x")
        self.setSizes([_INPUT_LETTERS * self._letter, 850])
        self.switch = button("", self.toggle)  # for the status bar
        self.switch.hide()

    def toggle(self) -> None:
        self._show(self.inputs.isHidden())

    def _show(self, inputs: bool) -> None:
        self.inputs.setVisible(inputs)
        self.results.setHidden(self._narrow and inputs)
        self.switch.setText(tr("Show the results") if inputs else tr("Show the inputs"))
        self.switch.setVisible(self._narrow or not inputs)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        width = self.width()
        if (narrow := width < _NARROW_LETTERS * self._letter) != self._narrow:
            self._narrow = narrow
            self._show(not narrow)
        if not narrow and not self.inputs.isHidden():
            left = min(self.sizes()[0] or width, round(_INPUT_SHARE * width))
            self.setSizes([left, width - self.handleWidth() - left])
