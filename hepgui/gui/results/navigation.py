"""The tabs, and the views within the chosen tab."""

from functools import partial

from PySide6.QtWidgets import QTabBar, QToolButton, QWidget

from hepgui.common.text import tr
from hepgui.figures.views import Tab, current_view, tabs
from hepgui.gui.session import Session
from hepgui.gui.widgets import column, discard, row


class Navigation(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.tabs: list[Tab] = []
        self.bar = QTabBar(expanding=False, documentMode=True)
        self.bar.setAccessibleName(tr("Results"))
        self.buttons: dict[str, QToolButton] = {}
        self._row = row(None, None)
        column(self, self.bar, self._row).setSpacing(4)
        self.bar.currentChanged.connect(lambda i: self._choose(next(iter(self.tabs[i].views))))
        session.changed.connect(self._refresh)
        self._refresh()

    def _fill(self, offered: list[Tab]) -> None:
        self.tabs = offered
        while self.bar.count():
            self.bar.removeTab(0)
        for old in self.buttons.values():
            discard(old)
        self.buttons = {}
        previous: QWidget = self.bar
        for tab in offered:
            self.bar.addTab(tab.title)
            for name, title in tab.views.items():
                self.buttons[name] = button = QToolButton(autoRaise=True)
                button.setText(title)
                button.setCheckable(True)
                button.clicked.connect(partial(self._choose, name))
                self._row.insertWidget(self._row.count() - 1, button)
                if self.isAncestorOf(button):
                    QWidget.setTabOrder(previous, button)
                previous = button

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
        views = self.tabs[index].views
        for name, button in self.buttons.items():
            button.setVisible(name in views and len(views) > 1)
            button.setChecked(name == view)
