import subprocess
import sys
from dataclasses import replace
from functools import partial

import pytest
from PySide6.QtWidgets import QMessageBox
from support import ROOT

from hepgui.analysis.reproduction import reproduction
from hepgui.common.numbers import readable_r0
from hepgui.gui.editor import actions
from hepgui.gui.self_test.driver import click, pressing
from hepgui.gui.self_test.model_checks import (
    CHECKS,
    open_compartment_dialog,
    settle,
    treated_group,
    type_cell,
    use,
)


@pytest.fixture(autouse=True)
def without_bands(request):
    """Bands would compile a kernel for every model made here."""
    if "driver" in request.fixturenames:
        request.getfixturevalue("driver").session.edit(lambda project: replace(project, samples=0))


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check.__name__)
def test_the_self_test(check, driver, tmp_path):
    check(driver, tmp_path)


def test_a_newcomer_adds_a_treated_group_to_a_built_in_model(driver):
    """Treated people infect nobody, so for R0 treatment is the same as faster recovery."""
    driver.add_scenario("lever:treatment")
    before = driver.project
    setup = before.unscheduled(before.current)

    def edit(editor):
        open_compartment_dialog(editor)
        use(editor)

    driver.answering(partial(actions.edit_model, driver.window), edit, treated_group("B"))

    peer = setup.with_values({"gamma2": setup.named_values["gamma2"] + 0.15})
    assert driver.headline()[0].startswith(readable_r0(reproduction(peer).r0))
    assert driver.project.current.interventions == before.current.interventions
    assert (
        "T" in driver.project.model_of(driver.project.current).outputs["prevalence"].formula.names
    )
    driver.menu("undo")
    assert driver.project == before


def test_mistakes_are_shown_mended_and_undone(driver):
    def edit(editor):
        type_cell(editor, "parameters", 0, "name", "S")
        assert "already in use" in editor.problem.text()
        type_cell(editor, "flows", 1, "rate", "cure * I")
        assert editor.problem.text().startswith("Flows › Flow 2: Unknown name cure")
        assert editor.pane.r0.text() == "Out of date"
        click(editor.declare)
        editor.views["parameters"].finish_typing()
        type_cell(editor, "parameters", 2, "value", "0,1")
        assert editor.pane.r0.text() == "R0 = 5"
        for _ in range(3):
            click(editor.undo)
        settle(editor)
        assert editor.pane.r0.text() == "R0 = 2"
        click(editor.redo)
        editor.reject()

    before = driver.project
    driver.answering(partial(actions.new_model, driver.window), edit, pressing("Discard"))
    assert driver.project == before


def test_a_file_that_cannot_be_imported_is_named(driver, tmp_path):
    def read(box):
        assert "page.xml: This XML file is not SBML" in box.text()
        QMessageBox.reject(box)

    (tmp_path / "page.xml").write_text("<html/>")
    driver.answering(partial(actions.import_sbml, driver.window, tmp_path / "page.xml"), read)


def test_the_menu_entries_load_no_heavy_library():
    code = "import sys, hepgui.gui.editor.actions; assert not {'numpy', 'libsbml'} & {*sys.modules}"
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)
