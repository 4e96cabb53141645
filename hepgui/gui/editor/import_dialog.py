"""The step of an SBML import in which the user says what the file cannot."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from hepgui.common.errors import InputError
from hepgui.common.numbers import readable
from hepgui.common.progress import Cancelled
from hepgui.common.text import tr
from hepgui.gui.editor.preview import r0_in_words
from hepgui.gui.faults import report_fault
from hepgui.gui.widgets import Combo, Label, column, row, tooltip
from hepgui.gui.worker import Worker
from hepgui.model.definition import Model
from hepgui.model.reader import read_model
from hepgui.model.sbml.marks import (
    Imported,
    Marks,
    marked,
    suggest,
    suggest_infections,
    suggest_people,
)
from hepgui.model.setup import Setup

_INFECTED, _PEOPLE, _NEW = 1, 2, 1


class ImportDialog(QDialog):
    def __init__(self, parent: QWidget, imported: Imported, unmarked: Model) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import SBML"))
        self._imported, self._unmarked = imported, unmarked
        self.model: Model | None = None
        self.worker = Worker(self)
        self.worker.produced.connect(self._show)
        self.worker.finished.connect(self._finish)
        marks = suggest(unmarked, imported)
        self._people = suggest_people(unmarked, imported)
        self.groups = _tree([tr("Compartment"), tr("Infected"), tr("People")])
        self.group_items, self.flow_items = dict[str, QTreeWidgetItem](), list[QTreeWidgetItem]()
        for name, group in unmarked.compartments.items():
            item = self.group_items[name] = QTreeWidgetItem(self.groups, [group.title])
            item.setToolTip(0, tooltip(group.title))
            _tick(item, _INFECTED, name in marks.infected)
            _tick(item, _PEOPLE, bool(marks.infected) and name in self._people)
        self.flows = _tree([tr("Flow into an infected compartment"), tr("New infection")])
        for flow in unmarked.flows:
            text = f"{flow.source or tr('(outside)')} → {flow.target}:  {flow.formula}"
            self.flow_items.append(QTreeWidgetItem(self.flows, [text]))
            self.flow_items[-1].setToolTip(0, tooltip(f"{flow.label}\n{text}"))
        self._infected = marks.infected
        self._offer_flows(marks.new_infections)
        self.unit = Combo(tr("The file's unit of time"), 300)
        self._offer_units()
        self.r0, self.meaning = Label(role="title"), Label()
        kind = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kind.Ok | kind.Cancel)
        self.ok = buttons.button(kind.Ok)
        self.ok.setText(tr("Import"))
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.groups.itemChanged.connect(self._group_changed)
        self.flows.itemChanged.connect(self._recompute)
        self.unit.activated.connect(self._recompute)

        guessed = tr(
            "SBML does not say who is infected. The ticks are a guess from the names: check them, "
            "because R0 and prevalence depend on them."
        )
        about_time = tr(
            "Rates are converted to years. Files often state the wrong unit, so check it against "
            "the paper."
        )
        lists = row(None, self.groups, self.flows)
        lists.setStretch(0, 2)
        lists.setStretch(1, 3)
        unit_label = Label(self.unit.accessibleName())
        unit_label.setWordWrap(False)
        units = row(None, unit_label, self.unit, Label(about_time))
        units.setStretch(2, 1)
        intro = Label(
            tr("The ticks are those saved in the file.") if imported.recorded else guessed
        )
        parts = (Label(unmarked.title, "heading"), intro, lists, units, self.r0, self.meaning)
        layout = column(self, *parts, buttons)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setStretch(2, 1)
        self.resize(1000, 580)
        self._recompute()

    def _offer_units(self) -> None:
        units = {1.0: tr("Years"), 12.0: tr("Months"), 365.25 / 7: tr("Weeks"), 365.25: tr("Days")}
        units |= {8766.0: tr("Hours"), 525960.0: tr("Minutes"), 31557600.0: tr("Seconds")}
        stated = self._imported.per_year
        if stated is None:
            self.unit.offer([(0.0, tr("Not stated: choose one")), *units.items()], 0.0)
            return
        chosen = next((n for n in units if math.isclose(n, stated, rel_tol=2e-3)), stated)
        name = units.get(chosen, tr("{count} in a year", count=readable(stated)))
        units[chosen] = tr("{unit}, as the file states", unit=name)
        self.unit.offer(list(units.items()), chosen)

    def _ticked(self, position: int) -> frozenset[str]:
        return frozenset(n for n, item in self.group_items.items() if _is_ticked(item, position))

    def _offer_flows(self, ticked: frozenset[int]) -> None:
        self.flows.blockSignals(True)
        for position, item in enumerate(self.flow_items):
            item.setHidden(self._unmarked.flows[position].target not in self._infected)
            _tick(item, _NEW, position in ticked and not item.isHidden())
        self.flows.blockSignals(False)

    def _new_infections(self) -> frozenset[int]:
        return frozenset(i for i, item in enumerate(self.flow_items) if _is_ticked(item, _NEW))

    def _group_changed(self) -> None:
        before, self._infected = self._infected, self._ticked(_INFECTED)
        if self._infected and not before and not self._ticked(_PEOPLE):
            for name in self._people:
                _tick(self.group_items[name], _PEOPLE, True)
        # The suggestion follows the compartments, and the user's departures from it stay.
        old, new = (suggest_infections(self._unmarked, each) for each in (before, self._infected))
        self._offer_flows((self._new_infections() - (old - new)) | (new - old))
        self._recompute()

    def _recompute(self) -> None:
        self.model = None
        self.ok.setEnabled(False)
        self.r0.setEnabled(False)
        marks, people = Marks(self._infected, self._new_infections()), self._ticked(_PEOPLE)
        data = marked(self._imported, marks, people, self.unit.currentData() or 1.0)
        self.worker.submit(partial(_examine, data))

    def _show(self, found: tuple[Model, str, str]) -> None:
        model, r0, meaning = found
        self.r0.setText(r0)
        self.r0.setEnabled(True)
        if self.unit.currentData():
            self.model = model
            self.ok.setEnabled(True)
        else:
            meaning += " " + tr("Choose the unit of time to go on.")
        self.meaning.setText(meaning)

    def _finish(self, error: Exception | None) -> None:
        if isinstance(error, InputError):
            self.r0.setText(tr("No R0"))
            self.meaning.setText(str(error))
        elif error and not isinstance(error, Cancelled):
            report_fault(error)

    def done(self, result: int) -> None:
        self.worker.stop()
        super().done(result)


def _examine(data: Mapping[str, Any]) -> Iterator[tuple[Model, str, str]]:
    model = read_model(data)
    yield (model, *r0_in_words(Setup.of(model)))


def _tree(titles: list[str]) -> QTreeWidget:
    tree = QTreeWidget(columnCount=len(titles))
    tree.setRootIsDecorated(False)
    tree.setHeaderLabels(titles)
    tree.setAccessibleName(titles[0])
    tree.setSelectionBehavior(QTreeWidget.SelectionBehavior.SelectItems)  # to tick by keyboard
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    return tree


def _tick(item: QTreeWidgetItem, position: int, ticked: bool) -> None:
    item.setCheckState(position, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)


def _is_ticked(item: QTreeWidgetItem, position: int) -> bool:
    return item.checkState(position) == Qt.CheckState.Checked
