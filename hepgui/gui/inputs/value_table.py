"""The editable table of parameters."""

from functools import partial

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QAbstractSlider,
    QHeaderView,
    QTableView,
    QToolButton,
    QWidget,
)

from hepgui.common.text import tr
from hepgui.gui.fields import number_text
from hepgui.gui.inputs.slider import ValueSlider
from hepgui.gui.inputs.value_model import NAME, RESET, SLIDER, SYMBOL, UNIT, VALUE, ValueModel
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, Notice, button, column, row, tooltip
from hepgui.study.edits import change_scenario

_LONGEST_WAIT_MS = 200


class ValueTable(QTableView):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.values = session, ValueModel(session)
        self.sliders: list[ValueSlider] = []
        self.resets: list[QToolButton] = []
        self.error = Notice(self.viewport(), "fault")
        self._pending: tuple[int, float, object] | None = None
        self._wait = QTimer(self, singleShot=True, interval=_LONGEST_WAIT_MS)
        self._wait.timeout.connect(self._apply_pending)
        self.setModel(self.values)
        self._arrange()
        self.values.modelReset.connect(self._add_widgets)
        self.values.refreshed.connect(self._show_values)
        self.values.refused.connect(self._show_error)
        self.clicked.connect(self._edit_row)
        session.caught_up.connect(self._apply_pending, Qt.ConnectionType.QueuedConnection)
        self.values.refresh()

    def _arrange(self) -> None:
        self.setAccessibleName(tr("Values"))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header, width = self.horizontalHeader(), self.fontMetrics().horizontalAdvance
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setMinimumSectionSize(20)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        samples = {SYMBOL: tr("Symbol"), VALUE: "0.000532", SLIDER: "x" * 11, UNIT: "times acute"}
        for section, sample in {**samples, RESET: "xx"}.items():
            header.resizeSection(section, width(sample) + (16 if section == VALUE else 10))

    def _choose_columns(self) -> None:
        """Names come before symbols where room is short; the country model has no equations."""
        narrow = self.width() < self.fontMetrics().horizontalAdvance("x") * 64
        self.setColumnHidden(SYMBOL, narrow or self.session.project.plans_country)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._choose_columns()

    def _add_widgets(self) -> None:
        self._pending, self.sliders, self.resets = None, [], []
        self._choose_columns()
        for index, parameter in enumerate(self.values.parameters):
            slider, reset = ValueSlider(parameter), QToolButton(autoRaise=True)
            slider.moved.connect(partial(self._slide, index))
            reset.setText("↺")
            reset.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            reset.setAccessibleName(tr("Reset {name}", name=parameter.label))
            reset.clicked.connect(lambda _=False, index=index: self._reset(index))
            self.setIndexWidget(self.values.index(index, SLIDER), slider)
            self.setIndexWidget(self.values.index(index, RESET), reset)
            self.sliders.append(slider)
            self.resets.append(reset)

    def _show_values(self) -> None:
        self.error.hide()
        for index, (slider, reset) in enumerate(zip(self.sliders, self.resets, strict=True)):
            reference, changed = self.values.references[index], self.values.is_changed(index)
            if not self._pending:
                slider.show_value(self.values.values[index], reference)
            reset.setEnabled(changed)
            reset.setText("↺" if changed else "")
            hint = tr("Changed. Reset to {value} (Delete key)", value=number_text(reference))
            reset.setToolTip(tooltip(hint) if changed else "")

    def _show_error(self, index: int, message: str) -> None:
        self.scrollTo(self.values.index(index, VALUE))
        top = self.rowViewportPosition(index)
        self.error.show_at(message, top + self.rowHeight(index))
        if self.error.geometry().bottom() > self.viewport().height():
            self.error.move(0, top - self.error.height())

    def _slide(self, index: int, value: float) -> None:
        """Hold a move back until the last is drawn, or results would be outdated on arrival."""
        slider = self.sliders[index]
        self._pending = (index, value, (id(slider), slider.drags))
        if self.currentIndex().row() != index:
            self.setCurrentIndex(self.values.index(index, VALUE))
        if not self.session.computing:
            self._apply_pending()
        elif not self._wait.isActive():
            self._wait.start()

    def _apply_pending(self) -> None:
        self._wait.stop()
        pending, self._pending = self._pending, None
        if pending:
            self.values.set(*pending)

    def _reset(self, index: int) -> None:
        self.values.set(index, self.values.references[index])

    def _edit_row(self, index: QModelIndex) -> None:
        if index.column() == VALUE and self.state() != QAbstractItemView.State.EditingState:
            self.edit(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Keys act on the value of the current row, whichever of its cells is current."""
        index, key = self.currentIndex().row(), event.key()
        if index < 0 or self.state() == QAbstractItemView.State.EditingState:
            super().keyPressEvent(event)
            return
        cell, steps = self.values.index(index, VALUE), QAbstractSlider.SliderAction
        self.setCurrentIndex(cell)
        if key == Qt.Key.Key_Right:
            self.sliders[index].triggerAction(steps.SliderSingleStepAdd)
        elif key == Qt.Key.Key_Left:
            self.sliders[index].triggerAction(steps.SliderSingleStepSub)
        elif key == Qt.Key.Key_Delete:
            self._reset(index)
        elif key == Qt.Key.Key_Escape:
            self.values.refresh()
            self.session.set_problem("")
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.edit(cell)
        else:
            super().keyPressEvent(event)


class ValuePanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.table, self.help = session, ValueTable(session), Label()
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.help.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 2)
        self.reset_all = button(
            tr("Reset all"), lambda: session.edit(lambda p: change_scenario(p, values={}))
        )
        footer = row(None, self.help, self.reset_all)
        footer.setStretch(0, 1)
        column(self, self.table, footer).setContentsMargins(4, 4, 4, 4)
        self.table.selectionModel().currentRowChanged.connect(self._refresh)
        self.table.values.refreshed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        index = self.table.currentIndex().row()
        invitation = tr("Drag a slider, or click a value and type. Select a row to read about it.")
        self.help.setText(self.table.values.explanation(index) if index >= 0 else invitation)
        self.reset_all.setEnabled(bool(self.session.project.current.values))
