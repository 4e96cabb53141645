"""The tree of models, their presets and the published figures."""

from dataclasses import dataclass

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.gui import dialogs
from hepgui.gui.session import Session
from hepgui.gui.widgets import Label, column, tooltip
from hepgui.model.definition import DEFAULT_PRESET, Model, PublishedFigure
from hepgui.model.library import built_in_models
from hepgui.study.edits import choose_model, show_figure
from hepgui.study.project import is_country
from hepgui.study.scenario import Scenario


@dataclass(frozen=True)
class _Entry:
    description: str
    model: Model | None = None
    preset: str = ""
    figure: PublishedFigure | None = None


class ModelPicker(QWidget):
    """A click or Enter chooses; the arrow keys only show descriptions, so nothing is lost."""

    country_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setAccessibleName(tr("Models"))
        self.tree.setHeaderLabels([tr("Model"), tr("Short name")])
        self.tree.setExpandsOnDoubleClick(False)
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.description = Label()
        self.description.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.description.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 2)
        self.tree.setMinimumHeight(4 * self.fontMetrics().lineSpacing())
        column(self, self.tree, self.description).setSpacing(4)

        self._models: dict[str, Model] = {}
        self._entries: list[_Entry] = []
        self.items: dict[tuple[str, str], QTreeWidgetItem] = {}  # by model and preset or figure
        self._active: QTreeWidgetItem | None = None
        self.tree.itemClicked.connect(self._choose)
        for key in ("Return", "Enter"):
            shortcut = QShortcut(
                QKeySequence(key), self.tree, context=Qt.ShortcutContext.WidgetShortcut
            )
            shortcut.activated.connect(lambda: self._choose(self.tree.currentItem()))
        self.tree.currentItemChanged.connect(self._describe)
        session.changed.connect(self._refresh)
        self._refresh()

    def _add(self, parent: QTreeWidgetItem, texts: list[str], entry: _Entry) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent, texts)
        item.setData(0, Qt.ItemDataRole.UserRole, len(self._entries))
        item.setToolTip(0, tooltip(entry.description))
        self._entries.append(entry)
        return item

    def _entry(self, item: QTreeWidgetItem) -> _Entry:
        return self._entries[int(item.data(0, Qt.ItemDataRole.UserRole))]

    def _fill(self) -> None:
        self._active = None
        self.tree.clear()
        self._entries, self.items = [], {}
        root = self.tree.invisibleRootItem()
        about = _Entry(
            tr(
                "What a birth dose, screening or treatment would do in your country, what it "
                "would cost, and when WHO's targets would be met."
            )
        )
        self.country_item = self._add(root, [tr("Plan for a country…")], about)
        self.country_item.setForeground(0, self.palette().highlight())
        for model in sorted(self._models.values(), key=lambda model: not is_country(model)):
            parent = self._add(root, [model.title, model.id], _Entry(model.description, model))
            for preset in model.presets.values():
                entry = _Entry(f"{model.description} {preset.description}", model, preset.name)
                self.items[model.id, preset.name] = self._add(parent, [preset.title], entry)
        about = _Entry(tr("The papers' figures, recomputed. You can edit their values as usual."))
        figures = self._add(root, [tr("Published figures")], about)
        for model in (m for m in self._models.values() if m.figures):
            parent = self._add(figures, [model.title, model.id], _Entry(model.citation))
            for figure in model.figures:
                entry = _Entry(figure.note, model, figure=figure)
                self.items[model.id, figure.title] = self._add(parent, [figure.title], entry)

    def _refresh(self) -> None:
        project = self.session.project
        models = {**built_in_models(), **project.models}
        if models != self._models:
            self._models = models
            self._fill()
        root = project.root(project.current)
        item = self.items.get((root.model, project.focus.figure))
        item = item or self.items[root.model, root.preset]
        if item is not self._active:
            if self._active:
                self._embolden(self._active, False)
                if (old := self._active.parent()) is not item.parent() and old and not old.parent():
                    old.setExpanded(False)
            self._embolden(item, True)
            self._active = item
            self.tree.setCurrentItem(item)

    def _embolden(self, item: QTreeWidgetItem, bold: bool) -> None:
        font = self.tree.font()
        font.setBold(bold)
        for part in filter(None, (item, item.parent())):
            part.setFont(0, font)

    def _describe(self, item: QTreeWidgetItem | None) -> None:
        self.description.setText(self._entry(item).description if item else "")

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is None:
            return
        entry = self._entry(item)
        model, figure = entry.model, entry.figure
        if item is self.country_item:
            self.country_wanted.emit()
        elif model is None or (self._active and item is self._active.parent()):
            item.setExpanded(True)
        elif figure or item is not self._active:
            try:
                old = self.session.project
                new = (
                    show_figure(old, model, figure)
                    if figure
                    else choose_model(old, model, entry.preset or DEFAULT_PRESET)
                )
                if self._may_replace(old.current, new.current):
                    self.session.edit(lambda _: new)
                elif self._active:
                    self.tree.setCurrentItem(self._active)
            except InputError as error:
                dialogs.tell(self, str(error))

    def _may_replace(self, old: Scenario, new: Scenario) -> bool:
        """Browsing the tree must not quietly cost a scenario its interventions or its fit."""
        if (new.interventions or not old.interventions) and not old.draws:
            return True
        question = tr(
            "This replaces “{name}”, which loses its interventions and fitted values. To keep "
            "them, cancel and start a new project.",
            name=old.name,
        )
        return dialogs.ask(self, question, [tr("Replace"), tr("Cancel")]) == 0
