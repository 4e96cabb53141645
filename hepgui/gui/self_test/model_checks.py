"""The self-test's checks of the model editor and of SBML. R0 comes from closed forms."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit

from hepgui.common.numbers import readable_r0
from hepgui.gui.editor import actions
from hepgui.gui.editor.compartment_dialog import CompartmentDialog
from hepgui.gui.editor.dialog import ModelEditor
from hepgui.gui.editor.import_dialog import ImportDialog
from hepgui.gui.self_test.driver import (
    Driver,
    click,
    expect,
    file_named,
    select,
    type_into,
    wait_until,
)


def settle(dialog: ModelEditor | ImportDialog) -> None:
    wait_until(lambda: not dialog.worker.busy)


def type_cell(editor: ModelEditor, table: str, row: int, key: str, text: str) -> None:
    view = editor.views[table]
    editor.tabs.setCurrentIndex(list(editor.views).index(table))
    index = view.go_to(row, key)
    view.edit(index)
    line = view.indexWidget(index)
    assert isinstance(line, QLineEdit)
    type_into(line, text)
    wait_until(lambda: view.indexWidget(index) is None)
    settle(editor)


def use(editor: ModelEditor) -> None:
    settle(editor)
    click(editor.use)


def open_compartment_dialog(editor: ModelEditor) -> None:
    click(editor.add_buttons["compartments"])


def treated_group(source: str, target: str = "") -> Callable[[CompartmentDialog], None]:
    def fill(dialog: CompartmentDialog) -> None:
        type_into(dialog.label, "Treated", confirm=False)
        select(dialog.source, source)
        type_into(dialog.entry, "0.15", confirm=False)
        if target:
            select(dialog.target, target)
            type_into(dialog.exit, "0.5", confirm=False)
        dialog.accept()

    return fill


def own_model(driver: Driver, folder: Path) -> None:
    def edit(editor: ModelEditor) -> None:
        settle(editor)
        expect(editor.pane.r0.text() == "R0 = 2", "a new model has R0 = beta / gamma")
        open_compartment_dialog(editor)
        settle(editor)
        expect(editor.pane.r0.text() == "R0 = 1.25", "treatment shortens infection")
        type_cell(editor, "flows", 0, "rate", "bta * S * (I + T)")
        expect("did you mean beta?" in editor.problem.text(), "a misspelt name gets a suggestion")
        expect(not editor.use.isEnabled(), "a model with a mistake cannot be used")
        type_cell(editor, "flows", 0, "rate", "beta * S * (I + T)")
        use(editor)

    driver.answering(partial(actions.new_model, driver.window), edit, treated_group("I", "S"))
    r0 = readable_r0(0.5 / 0.4 * (1 + 0.15 / 0.5))
    expect(driver.headline()[0] == r0, f"R0 of the own model is {driver.headline()[0]}, not {r0}")
    path = folder / "own model.toml"
    driver.answering(partial(actions.save_model, driver.window), file_named(path))
    driver.pick("khan2017")
    driver.answering(partial(driver.window.documents.open_file, path))
    expect(driver.headline()[0] == r0, "a saved model opens with the same R0")


def sbml_out_and_in(driver: Driver, folder: Path) -> None:
    def confirm(dialog: ImportDialog) -> None:
        settle(dialog)
        click(dialog.ok)

    driver.pick("akbari2016")
    path = folder / "model.xml"
    driver.answering(partial(actions.export_sbml, driver.window), file_named(path))
    driver.answering(partial(actions.import_sbml, driver.window, path), confirm)
    expect(driver.project.current.model == "akbari2016_2", "an import gets an id of its own")
    expect(driver.headline()[0] == "5.27", "R0 survives export and import")


CHECKS: list[Callable[[Driver, Path], None]] = [own_model, sbml_out_and_in]
