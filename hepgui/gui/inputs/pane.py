"""Lays out the model tree and the editors of the scenario in focus."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from hepgui.common.text import tr
from hepgui.gui.inputs.model_tree import ModelPicker
from hepgui.gui.inputs.range_table import RangePanel
from hepgui.gui.inputs.scenarios import ScenarioPanel
from hepgui.gui.inputs.start_form import StartForm
from hepgui.gui.inputs.value_table import ValuePanel
from hepgui.gui.session import Session
from hepgui.gui.widgets import Combo, Label, colour_icon, column, row


class InputPane(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self._view = session, session.project.focus.view
        self.picker = ModelPicker(session)
        self.values, self.start = ValuePanel(session), StartForm(session)
        self.scenarios = ScenarioPanel(session)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("Inputs"))
        self.tabs.addTab(self.values, tr("Values"))
        self.tabs.addTab(self.start, tr("Population and time"))
        self.tabs.addTab(self.scenarios, tr("Scenarios"))
        self.ranges = RangePanel(session)
        self.tabs.addTab(self.ranges, tr("Uncertainty"))

        self.editing = Combo(tr("Scenario being edited"), 320)
        self.editing.activated.connect(lambda index: session.look(scenario=index))
        self._editing_row, label = QWidget(), Label(tr("You are editing:"), "caption")
        label.setWordWrap(False)
        row(self._editing_row, label, self.editing, None)

        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.picker)
        splitter.addWidget(self.tabs)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([15 * self.fontMetrics().height(), 450])
        column(self, self._editing_row, splitter).setContentsMargins(8, 6, 4, 0)
        session.changed.connect(self._refresh)
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A low window keeps its room for the values; the tree's tooltips say the same."""
        self.picker.description.setVisible(self.height() > 30 * self.fontMetrics().height())

    def add_scenario(self) -> None:
        self.tabs.setCurrentWidget(self.scenarios)
        self.scenarios.add()

    def _refresh(self) -> None:
        project = self.session.project
        self._editing_row.setVisible(len(project.scenarios) > 1)
        if len(project.scenarios) > 1:
            names = list(enumerate(scenario.name for scenario in project.scenarios))
            self.editing.offer(list(names), project.focus.scenario)
            self.editing.setItemIcon(project.focus.scenario, colour_icon(project.current.colour))
        if project.focus.view == "compare" != self._view:
            self.tabs.setCurrentWidget(self.scenarios)
        self._view = project.focus.view
