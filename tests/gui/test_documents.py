import shutil
import subprocess
import sys

from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication
from support import DATA, ROOT

from hepgui.gui.recovery import leftovers
from hepgui.gui.self_test.driver import file_named, pressing
from hepgui.study.project_file import load_project

SAMPLE = DATA / "projects" / "format1.hepgui"


def drop(driver, path, *answers):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    rest = (
        Qt.DropAction.CopyAction,
        data,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.NoModifier,
    )

    def send():
        for kind in (QDragEnterEvent, QDropEvent):
            QApplication.sendEvent(driver.window, kind(QPoint(5, 5), *rest))

    driver.answering(send, *answers)


def test_a_dropped_project_opens_and_becomes_recent(driver, tmp_path):
    path = shutil.copy(SAMPLE, tmp_path / "R&D é.hepgui")
    drop(driver, path)
    assert len(driver.project.scenarios) == 4
    driver.menu("new")
    menu = driver.window.menus.recent
    menu.aboutToShow.emit()
    driver.answering(menu.actions()[0].trigger)
    assert driver.session.path == path


def test_a_dropped_model_joins_the_tree_and_a_bad_file_changes_nothing(driver, tmp_path):
    drop(driver, DATA / "models" / "leaky_vaccine.toml")
    assert ("leaky_vaccine", "default") in driver.inputs.picker.items
    assert "can persist" in driver.headline()[-1]
    (tmp_path / "cut.hepgui").write_bytes(SAMPLE.read_bytes()[:500])
    before = driver.project
    drop(driver, tmp_path / "cut.hepgui", pressing("OK"))
    assert driver.project is before


def test_closing_asks_and_saves_even_a_value_still_being_typed(driver, tmp_path):
    driver.window.activateWindow()
    driver.type_value("beta", "4", confirm=False)
    driver.answering(driver.window.close, pressing("Cancel"))
    assert driver.window.isVisible()
    driver.answering(driver.window.close, pressing("Save"), file_named(tmp_path / "Plan v1.2"))
    assert load_project(tmp_path / "Plan v1.2.hepgui").current.values == {"beta": 4}
    assert not driver.window.isVisible()


def test_a_failed_save_keeps_the_work_and_the_window(driver, tmp_path):
    (tmp_path / "gone").mkdir()
    driver.menu("save", file_named(tmp_path / "gone" / "p.hepgui"))
    driver.type_value("beta", "4")
    shutil.rmtree(tmp_path / "gone")
    driver.answering(driver.window.close, pressing("Save"), pressing("OK"))
    assert (driver.window.isVisible(), driver.session.modified) == (True, True)


def test_work_is_recovered_after_a_crash(driver):
    script = """
import os
from hepgui.gui.application import create_application
application = create_application()
from hepgui.gui.self_test.driver import Driver, wait_until
driver = Driver()
autosave = driver.window.documents.autosave
autosave.timer.setInterval(10)
driver.type_value("beta", "7")
wait_until(autosave.path.exists)
os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 9
    driver.answering(lambda: driver.window.documents.start(None), pressing("Recover"))
    assert (driver.project.current.values, driver.session.modified) == ({"beta": 7}, True)
    assert driver.window.documents.autosave.path.exists()
    assert leftovers() == []  # an open window's autosave is not offered to another
