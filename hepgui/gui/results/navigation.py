"""The tabs, and the views within the chosen tab."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QTabBar, QToolButton, QWidget

from hepgui.common.text import tr
from hepgui.figures.views import Tab, current_view, tabs, view_names
from hepgui.gui.session import Session
from hepgui.gui.widgets import Flow, column

# The style alone barely marks the chosen button in a dark palette.
_CHOSEN = """
QToolButton { border: 1px solid transparent; padding: 2px 4px; border-bottom-width: 3px }
QToolButton:focus { border-color: palette(window-text); border-bottom-color: transparent }
QToolButton:checked { border-bottom-color: palette(highlight) }
QToolButton:focus, QToolButton:hover { background: palette(base) }
"""


class Navigation(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.tabs: list[Tab] = []
        self.bar = QTabBar(expanding=False, documentMode=True)
        self.bar.setAccessibleName(tr("Results"))
        self.buttons: dict[str, QToolButton] = {}
        self._row = Flow(gap=4)
        self._row.setStyleSheet(_CHOSEN)
        column(self, self.bar, self._row).setSpacing(4)
        self.bar.currentChanged.connect(lambda i: self._choose(next(iter(self.tabs[i].views))))
        session.changed.connect(self._refresh)
        self._refresh()

    def _fill(self, offered: list[Tab]) -> None:
        self.tabs = offered
        while self.bar.count():
            self.bar.removeTab(0)
        for tab in offered:
            self.bar.addTab(tab.title)

    def _offer(self, views: dict[str, str]) -> None:
        self.buttons = {}
        for name, title in views.items():
            self.buttons[name] = button = QToolButton()
            button.setText(title)
            button.setCheckable(True)
            button.clicked.connect(partial(self._choose, name))
            enter = QShortcut(QKeySequence("Return"), button, button.click)
            enter.setContext(Qt.ShortcutContext.WidgetShortcut)
        self._row.set_widgets(list(self.buttons.values()))
        self._row.setVisible(len(views) > 1)
        for first, second in pairwise([self.bar, *self.buttons.values()]):
            QWidget.setTabOrder(first, second)

    def step(self, by: int) -> None:
        """To the next or previous view, across the tabs."""
        names = view_names(self.session.project)
        self._choose(names[(names.index(current_view(self.session.project)) + by) % len(names)])

    def _choose(self, view: str, _checked: bool = False) -> None:
        self.session.look(view=view)

    def _refresh(self) -> None:
        view, offered = current_view(self.session.project), tabs(self.session.project)
        self.bar.blockSignals(True)
        if offered != self.tabs:
            self._fill(offered)
        index = next(i for i, tab in enumerate(self.tabs) if view in tab.views)
        self.bar.setCurrentIndex(index)
        self.bar.blockSignals(False)
        if list(self.tabs[index].views) != list(self.buttons):
            self._offer(self.tabs[index].views)
        for name, button in self.buttons.items():
            button.setChecked(name == view)
