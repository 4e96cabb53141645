"""The list of scenarios, and the interventions of the one in focus."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog, QListWidget, QListWidgetItem, QPushButton, QWidget

from hepgui.common.errors import InputError
from hepgui.common.styles import COLOURS
from hepgui.common.text import one_line, tr
from hepgui.gui import dialogs
from hepgui.gui.inputs.intervention_dialog import InterventionDialog
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, button, colour_icon, column, row
from hepgui.study import edits
from hepgui.study.project import Project


class ScenarioPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._listed: list[tuple[str, str]] = []
        self.list, self.interventions = QListWidget(), QListWidget()
        self.interventions.setWordWrap(True)
        self.list.setAccessibleName(tr("Scenarios"))
        self.interventions.setAccessibleName(tr("Interventions"))
        self.interventions.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.heading, self.error = Label(role="caption"), Label(role="fault")
        self.buttons: dict[str, QPushButton] = {
            "add": button(tr("Add scenario…"), self.add),
            "duplicate": button(tr("Duplicate"), self._duplicate),
            "rename": button(tr("Rename"), lambda: self.list.editItem(self.list.currentItem())),
            "colour": button(tr("Colour…"), self._recolour),
            "up": button(tr("Up"), lambda: self._edit(partial(edits.move_scenario, by=-1))),
            "down": button(tr("Down"), lambda: self._edit(partial(edits.move_scenario, by=1))),
            "delete": button(tr("Delete"), lambda: self._edit(edits.delete_scenario)),
            "add_intervention": button(tr("Add intervention…"), lambda: self._intervene(None)),
            "change": button(tr("Change…"), self._change_intervention),
            "remove": button(tr("Remove"), self._remove_intervention),
        }
        b = self.buttons
        pairs = (("duplicate", "delete"), ("rename", "colour"), ("up", "down"))
        side = column(None, b["add"], *(row(None, b[one], b[two]) for one, two in pairs), None)
        top = row(None, self.list, side)
        top.setStretch(0, 1)
        below = row(None, b["add_intervention"], b["change"], b["remove"], None)
        layout = column(self, top, self.error, self.heading, self.interventions, below)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.setStretch(0, 3)
        layout.setStretch(3, 2)

        self.list.currentRowChanged.connect(lambda index: session.look(scenario=max(index, 0)))
        self.list.itemDelegate().closeEditor.connect(self._renamed)
        self.interventions.itemActivated.connect(self._change_intervention)
        self.interventions.currentRowChanged.connect(self._enable)
        session.changed.connect(self._refresh)
        self._refresh()

    def _edit(self, change: Callable[[Project], Project]) -> None:
        try:
            self.session.edit(change)
        except InputError as error:
            self._refresh()
            self.error.say(str(error))

    def add(self) -> None:
        project = edits.add_scenario(self.session.project, tr("Scenario"))
        dialog = InterventionDialog(self, project, None, new_scenario=True)
        if dialogs.run_dialog(dialog):
            self._edit(lambda _: dialog.result_project.focused(view="compare"))

    def _duplicate(self) -> None:
        current = self.session.project.current
        name = tr("{name} copy", name=current.name)
        self._edit(lambda project: edits.add_scenario(project, name, like=current))

    def _renamed(self) -> None:
        name = one_line(self.list.currentItem().text())
        self._listed = []
        self._edit(lambda project: edits.change_scenario(project, name=name))

    def _recolour(self) -> None:
        for index, colour in enumerate(COLOURS):
            QColorDialog.setCustomColor(index, QColor(colour))
        dialog = QColorDialog(QColor(self.session.project.current.colour), self)
        if dialogs.run_dialog(dialog):
            self._edit(lambda p: edits.change_scenario(p, colour=dialog.selectedColor().name()))

    def _selected(self) -> int | None:
        position = self.interventions.currentRow()
        return position if 0 <= position < len(self.session.project.current.interventions) else None

    def _intervene(self, position: int | None) -> None:
        dialog = InterventionDialog(self, self.session.project, position)
        if dialogs.run_dialog(dialog):
            self._edit(lambda _: dialog.result_project)

    def _change_intervention(self) -> None:
        if (position := self._selected()) is not None:
            self._intervene(position)

    def _remove_intervention(self) -> None:
        if (position := self._selected()) is not None:
            self._edit(lambda project: edits.put_intervention(project, position, None))

    def _refresh(self) -> None:
        project = self.session.project
        self.error.say("")
        self.list.blockSignals(True)
        listed = [(scenario.name, scenario.colour) for scenario in project.scenarios]
        if listed != self._listed:
            self._listed = listed
            while self.list.count() > len(listed):
                self.list.takeItem(len(listed))
            for index, (name, colour) in enumerate(listed):
                item = self.list.item(index) or QListWidgetItem(self.list)
                item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
                item.setText(name)
                item.setIcon(colour_icon(colour))
        self.list.setCurrentRow(project.focus.scenario)
        self.list.blockSignals(False)
        self._list_interventions(project)
        self._enable()

    def _list_interventions(self, project: Project) -> None:
        scenario, model = project.current, project.model_of(project.current)
        self.heading.setText(tr("Interventions in “{name}”", name=scenario.name))
        own = [item.describe(model, project.clock) for item in scenario.interventions]
        inherited = () if scenario.model else project.scenarios[0].interventions
        fixed = [tr("From the baseline: ") + i.describe(model, project.clock) for i in inherited]
        texts = [*own, *fixed] or [tr("None")]
        if texts != [self.interventions.item(i).text() for i in range(self.interventions.count())]:
            self.interventions.clear()
            self.interventions.addItems(texts)
            for index in range(len(own), len(texts)):
                self.interventions.item(index).setFlags(Qt.ItemFlag.NoItemFlags)
            self.interventions.setCurrentRow(len(own) - 1)

    def _enable(self) -> None:
        project = self.session.project
        index, chosen = project.focus.scenario, self._selected() is not None
        states = {"delete": index > 0, "up": index > 1, "change": chosen, "remove": chosen}
        for name, enabled in (states | {"down": 0 < index < len(project.scenarios) - 1}).items():
            self.buttons[name].setEnabled(enabled)
