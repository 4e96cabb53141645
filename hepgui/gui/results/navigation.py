"""The tabs, and the views within the chosen tab."""

from functools import partial

from PySide6.QtWidgets import QTabBar, QToolButton, QWidget

from hepgui.common.text import tr
from hepgui.figures.views import tabs
from hepgui.gui.session import Session
from hepgui.gui.widgets import column, row


class Navigation(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.tabs = session, tabs()
        self.bar = QTabBar(expanding=False, documentMode=True)
        self.bar.setAccessibleName(tr("Results"))
        self.buttons: dict[str, QToolButton] = {}
        for tab in self.tabs:
            self.bar.addTab(tab.title)
            for name, title in tab.views.items():
                self.buttons[name] = button = QToolButton(autoRaise=True)
                button.setText(title)
                button.setCheckable(True)
                button.clicked.connect(partial(self._choose, name))
        column(self, self.bar, row(None, *self.buttons.values(), None)).setSpacing(4)
        self.bar.currentChanged.connect(lambda i: self._choose(next(iter(self.tabs[i].views))))
        session.changed.connect(self._refresh)
        self._refresh()

    def _choose(self, view: str, _checked: bool = False) -> None:
        self.session.look(view=view)

    def _refresh(self) -> None:
        view = self.session.project.focus.view
        index = next((i for i, tab in enumerate(self.tabs) if view in tab.views), 0)
        self.bar.blockSignals(True)
        self.bar.setCurrentIndex(index)
        self.bar.blockSignals(False)
        views = self.tabs[index].views
        for name, button in self.buttons.items():
            button.setVisible(name in views and len(views) > 1)
            button.setChecked(name == view)
