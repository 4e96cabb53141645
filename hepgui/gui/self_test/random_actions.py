"""A seeded stream of random actions on the real window, mostly without waiting for results."""

import random
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEvent, QPoint, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QProgressDialog,
    QToolButton,
    QWidget,
)

from hepgui.common.errors import InputError
from hepgui.country.form import example_names, example_profile
from hepgui.figures.blocks import Table, Text, unfolded
from hepgui.figures.chart import Figure
from hepgui.figures.page import build_page, headline
from hepgui.figures.views import view_names
from hepgui.gui.fields import Field
from hepgui.gui.inputs.value_model import VALUE
from hepgui.gui.results.figure_view import FigureView, LegendButton
from hepgui.gui.self_test.driver import Driver, expect, select, type_into, wait_until
from hepgui.gui.storage import state_folder
from hepgui.study import edits
from hepgui.study.country_edits import choose_country
from hepgui.study.project import Project
from hepgui.study.project_file import load_project
from hepgui.study.scenario import Intervention

_TYPED = ("0", "1", "0,5", "5%", "2e-3", "12", "0.02", "-1", "x", "", "1,234", "40", "2040")
_MOST_SCENARIOS = 6


class RandomUser:
    def __init__(self, seed: int, folder: Path) -> None:
        self.random, self.file = random.Random(seed), folder / "random.hepgui"
        self.driver = Driver()
        self._dismiss = QTimer(interval=20)
        self._dismiss.timeout.connect(self._close_dialog)
        self._dismiss.start()
        self._actions: dict[Callable[[], object], float] = {
            self._slide: 25,
            self._type_value: 10,
            self._type_in_form: 4,
            self._switch_view: 12,
            self._change_option: 10,
            self._use_page: 6,
            self._pick: 4,
            self._country: 0.5,
            self._add_scenario: 3,
            self._scenario_button: 5,
            lambda: self.driver.window.menus.run("undo"): 8,
            lambda: self.driver.window.menus.run("redo"): 3,
            lambda: self.driver.results.cancel.click(): 2,
            self._save_and_open: 1.5,
            self._close_mid_run: 0.2,
        }

    def act(self) -> None:
        (action,) = self.random.choices(list(self._actions), list(self._actions.values()))
        action()
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        if self.random.random() < 0.3:
            waited = QTimer(singleShot=True, interval=self.random.randrange(60))
            waited.start()
            wait_until(lambda: not waited.isActive())
        log = state_folder() / "hepgui.log"
        expect(not log.exists(), log.read_text(encoding="utf-8") if log.exists() else "")

    def verify(self) -> bool:
        """That what is shown belongs to the present project; False if it is marked out of date."""
        driver = self.driver
        driver.settle()
        if not driver.results.up_to_date:
            expect(driver.results.veil.message, "outdated results are marked")
            return False
        fresh = list(unfolded(build_page(driver.project, refined=True).blocks))
        for kind in (Text, Table):
            wanted = [block for block in fresh if isinstance(block, kind)]
            expect(
                repr(driver.blocks(kind)) == repr(wanted), f"the page {driver.page.view} is stale"
            )
        figures = [block for block in fresh if isinstance(block, Figure)]
        expect(_ends(driver.blocks(Figure)) == _ends(figures), "a chart is stale")
        expect(headline(driver.project).sentence in driver.headline()[-1], "the headline is stale")
        return True

    def stop(self) -> None:
        self._dismiss.stop()
        self.driver.close()

    def _close_dialog(self) -> None:
        dialog = QApplication.activeModalWidget()
        if isinstance(dialog, QDialog) and not isinstance(dialog, QProgressDialog):
            dialog.reject()

    def _edit(self, change: Callable[[Project], Project]) -> None:
        with suppress(InputError):
            self.driver.session.edit(change)

    def _slide(self) -> None:
        slider = self.random.choice(self.driver.inputs.values.table.sliders)
        slider.setValue(slider.value() + self.random.randint(-150, 150))

    def _type_value(self) -> None:
        values = self.driver.inputs.values.table.values
        cell = values.index(self.random.randrange(values.rowCount()), VALUE)
        values.setData(cell, self.random.choice(_TYPED))

    def _type_in_form(self) -> None:
        form = self.driver.inputs.start
        self.driver.inputs.tabs.setCurrentIndex(
            self.random.randrange(self.driver.inputs.tabs.count())
        )
        fields = [
            *form.initial.values(),
            *(form.fields[k] for k in ("until", "population", "title")),
        ]
        type_into(self.random.choice(fields), self.random.choice(_TYPED[:-1]))

    def _switch_view(self) -> None:
        self.driver.session.look(view=self.random.choice(view_names(self.driver.project)))

    def _change_option(self) -> None:
        bar = self.driver.page.controls
        widget: QWidget = self.random.choice([*(o.input for o in bar.options.values()), bar.more])
        if isinstance(widget, QComboBox):
            select(widget, widget.itemData(self.random.randrange(widget.count())))
        elif isinstance(widget, Field):
            type_into(widget, self.random.choice(_TYPED))
        elif isinstance(widget, QAbstractButton) and widget.isCheckable():
            widget.click()

    def _use_page(self) -> None:
        """Open a fold, hide a series, or point at a chart."""
        page = self.driver.page.blocks
        buttons = [*page.findChildren(QToolButton), *page.findChildren(LegendButton)]
        if usable := [b for b in buttons if b.isCheckable() and b.isVisible()]:
            self.random.choice(usable).click()
        for view in (v for v in page.views if isinstance(v, FigureView)):
            point = QPoint(self.random.randrange(700), self.random.randrange(250))
            QTest.mouseMove(view.plots.viewport(), point)

    def _pick(self) -> None:
        picker = self.driver.inputs.picker
        presets = [item for (_, key), item in picker.items.items() if key in ("default", "endemic")]
        among = presets if self.random.random() < 0.8 else list(picker.items.values())
        picker.tree.itemClicked.emit(self.random.choice(among), 0)

    def _country(self) -> None:
        profile = example_profile(self.random.choice(list(example_names())))
        self._edit(lambda project: replace(choose_country(project, profile), samples=50))

    def _add_scenario(self) -> None:
        project = self.driver.project
        if len(project.scenarios) < _MOST_SCENARIOS:
            lever = self.random.choice(list(project.model_of(project.scenarios[0]).levers))
            start = project.first_year + self.random.uniform(0, project.until)
            step = Intervention(lever, self.random.random(), start, self.random.choice((0, 3)))
            self._edit(lambda p: edits.put_intervention(edits.add_scenario(p, "<b>&"), 0, step))

    def _scenario_button(self) -> None:
        panel = self.driver.inputs.scenarios
        panel.list.setCurrentRow(self.random.randrange(panel.list.count()))
        names = ["delete", "delete", "up", "down", "remove", "add_intervention"]
        panel.buttons[
            self.random.choice(names + ["duplicate"] * (panel.list.count() < _MOST_SCENARIOS))
        ].click()

    def _save_and_open(self) -> None:
        self.driver.session.path = self.file
        self.driver.window.menus.run("save")
        saved = load_project(self.file)
        expect(saved.scenarios == self.driver.project.scenarios, "a saved project is whole")
        self.driver.window.documents.open_file(self.file)

    def _close_mid_run(self) -> None:
        self._slide()
        self.driver.close()
        self.driver = Driver()


def _ends(figures: list[Figure]) -> str:
    charts = [chart for figure in figures for chart in figure.charts]
    return repr([(s.key, s.y[-1:], s.band is None) for chart in charts for s in chart.series])
