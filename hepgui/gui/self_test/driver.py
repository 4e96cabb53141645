"""Clicks and types in the window."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QEvent, QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QProgressDialog,
    QWidget,
)

from hepgui.figures.blocks import Text, unfolded
from hepgui.gui.fields import Field
from hepgui.gui.inputs.intervention_dialog import InterventionDialog
from hepgui.gui.inputs.value_model import VALUE
from hepgui.gui.main_window import MainWindow
from hepgui.gui.results.page_view import PageView
from hepgui.study.project import Project

T = TypeVar("T")
Answer = Callable[[Any], object]
_LEFT, _PATIENCE_SECONDS = Qt.MouseButton.LeftButton, 180


class CheckFailed(Exception):
    pass


def expect(condition: object, what: str) -> None:
    if not condition:
        raise CheckFailed(what)


def wait_until(condition: Callable[[], object]) -> None:
    """In a real event loop: QTest's own waiting holds the GIL and starves the worker."""
    deadline, loop, timer = time.monotonic() + _PATIENCE_SECONDS, QEventLoop(), QTimer(interval=2)
    timer.timeout.connect(
        lambda: loop.quit() if condition() or time.monotonic() > deadline else None
    )
    timer.start()
    loop.exec()
    timer.stop()
    timer.timeout.disconnect()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    expect(condition(), "the window did not respond in time")


def click(button: QAbstractButton) -> None:
    expect(button.isEnabled() and button.isVisible(), f"“{button.text()}” cannot be clicked")
    button.click()


def type_into(edit: QLineEdit | Field, text: str, confirm: bool = True) -> None:
    line = edit.edit if isinstance(edit, Field) else edit
    line.setFocus()
    line.selectAll()
    if text.isascii() and text:
        QTest.keyClicks(line, text)
    else:
        line.insert(text)
    if confirm:
        QTest.keyClick(line, Qt.Key.Key_Return)


def select(combo: QComboBox, value: object) -> None:
    index = combo.findData(value)
    expect(index >= 0, f"{value} is not offered")
    combo.setCurrentIndex(index)
    combo.activated.emit(index)


def file_named(path: Path) -> Answer:
    def answer(dialog: QFileDialog) -> None:
        name = dialog.findChild(QLineEdit, "fileNameEdit")
        assert name
        name.setText(str(path))
        dialog.accept()

    return answer


def pressing(text: str) -> Answer:
    def answer(box: QMessageBox) -> None:
        click(next(button for button in box.buttons() if button.text() == text))

    return answer


class Driver:
    def __init__(self) -> None:
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        self.window = MainWindow()
        self.session, self.inputs = self.window.session, self.window.inputs
        self.results = self.window.results
        self.window.resize(1366, 728)
        self.window.show()
        self.settle()

    @property
    def project(self) -> Project:
        return self.session.project

    @property
    def page(self) -> PageView:
        assert self.results.page
        return self.results.page

    def settle(self) -> None:
        workers = (self.results.worker, self.results.refiner, self.window.exports.worker)
        for _ in range(2):  # a slider's last move starts only when the one before has finished
            wait_until(lambda: self.results.page and not any(worker.busy for worker in workers))

    def photograph(self, path: Path) -> None:
        for _ in range(5):  # nested layouts settle one event at a time
            QApplication.processEvents()
        self.window.grab().save(str(path))

    def close(self) -> None:
        self.window.stop_work()
        self.window.documents.autosave.clear()
        self.window.hide()
        self.window.deleteLater()
        wait_until(lambda: True)

    def answering(self, action: Callable[[], object], *answers: Answer) -> None:
        """Do something that opens dialogs, and give each its answer in turn."""
        waiting, errors = list(answers), list[BaseException]()
        seen: list[QWidget] = []

        def answer() -> None:
            dialog = QApplication.activeModalWidget()
            if not isinstance(dialog, QDialog) or isinstance(dialog, QProgressDialog):
                return
            if any(dialog is other for other in seen):
                return
            seen.append(dialog)
            # From a timer of its own, so that an answer may itself open the next dialog.
            QTimer.singleShot(0, lambda: respond(dialog))

        def respond(dialog: QDialog) -> None:
            try:
                said = dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
                expect(waiting, f"an unexpected dialog: {said}")
                waiting.pop(0)(dialog)
                expect(not dialog.isVisible(), f"the dialog stayed open: {said}")
            except Exception as error:
                errors.append(error)
                dialog.reject()

        timer = QTimer(interval=10)
        timer.timeout.connect(answer)
        timer.start()
        try:
            action()
            self.settle()
        finally:
            timer.stop()
            timer.timeout.disconnect()
        if errors:
            raise errors[0]
        expect(not waiting, "a dialog did not appear")

    def menu(self, name: str, *answers: Answer) -> None:
        self.answering(lambda: self.window.menus.run(name), *answers)

    def pick(self, model: str, preset_or_figure: str = "default") -> None:
        tree, item = self.inputs.picker.tree, self.inputs.picker.items[model, preset_or_figure]
        tree.scrollToItem(item)
        QTest.mouseClick(tree.viewport(), _LEFT, pos=tree.visualItemRect(item).center())
        self.settle()

    def row_of(self, name: str) -> int:
        return [parameter.name for parameter in self.inputs.values.table.values.parameters].index(
            name
        )

    def type_value(self, name: str, text: str, confirm: bool = True) -> None:
        table = self.inputs.values.table
        self.inputs.tabs.setCurrentWidget(self.inputs.values)
        cell = table.values.index(self.row_of(name), VALUE)
        table.scrollTo(cell)
        QTest.mouseClick(table.viewport(), _LEFT, pos=table.visualRect(cell).center())
        editor = table.indexWidget(cell)
        assert isinstance(editor, QLineEdit)
        type_into(editor, text, confirm)
        self.settle()

    def view(self, name: str) -> None:
        navigation = self.results.navigation
        tab = next(i for i, tab in enumerate(navigation.tabs) if name in tab.views)
        QTest.mouseClick(navigation.bar, _LEFT, pos=navigation.bar.tabRect(tab).center())
        if self.project.focus.view != name:
            click(navigation.buttons[name])
        self.settle()

    def option(self, key: str, value: object = None) -> None:
        """Choose, type or (with no value) tick one of the view's options."""
        if key not in self.page.controls.options:
            click(self.page.controls.more)
        widget = self.page.controls.options[key].input
        if isinstance(widget, QComboBox):
            select(widget, value)
        elif isinstance(widget, Field):
            type_into(widget, str(value))
        elif isinstance(widget, QAbstractButton):
            click(widget)
        self.settle()

    def add_scenario(self, kind: str, **typed: str) -> None:
        def fill(dialog: InterventionDialog) -> None:
            select(dialog.kind, kind)
            for key, text in typed.items():
                type_into(dialog.fields[key], text, confirm=False)
            dialog.accept()

        self.menu("add_scenario", fill)

    def blocks(self, kind: type[T]) -> list[T]:
        shown = unfolded(view.block for view in self.page.blocks.views)
        return [block for block in shown if isinstance(block, kind)]

    def text(self, role: str = "") -> str:
        return " ".join(block.text for block in self.blocks(Text) if role in ("", block.role))

    def headline(self) -> list[str]:
        strip = self.results.headline
        return [*(value.text() for value, _ in strip.cards), strip.sentence.text()]
