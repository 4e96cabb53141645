import subprocess
import sys
import threading
import time

import pytest
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication
from support import ROOT

from hepgui.common.progress import checkpoint
from hepgui.gui.self_test.driver import click, wait_until
from hepgui.gui.storage import state_folder
from hepgui.gui.worker import Worker


def endless(context):
    while True:
        checkpoint(0.5)
        time.sleep(0.005)


def test_a_finished_but_outdated_result_is_never_delivered(application):
    owner, delivered, sent = QObject(), [], threading.Event()
    worker = Worker(owner)
    worker.produced.connect(delivered.append)

    def old():
        try:
            yield "old"
        finally:
            sent.set()

    worker.submit(old)
    assert sent.wait(30)
    worker.submit(lambda: ["new", threading.current_thread() is threading.main_thread()])
    wait_until(lambda: not worker.busy)
    worker.stop()
    assert delivered == ["new", False]


def test_long_work_shows_progress_and_can_be_cancelled_and_repeated(driver, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("hepgui.figures.views.phase.build", endless)
        driver.session.look(view="phase")
        wait_until(driver.results.progress.isVisible)
        assert not driver.page.blocks.views
        click(driver.results.cancel)
    assert "cancelled" in driver.results.veil.message
    click(driver.results.veil.retry)
    driver.settle()
    assert (driver.page.view, driver.results.up_to_date) == ("phase", True)


def test_an_unexpected_error_gives_a_dialog_and_a_log(driver, monkeypatch):
    monkeypatch.setattr("hepgui.figures.views.phase.build", lambda context: 1 / 0)
    driver.view("phase")
    box, log = QApplication.activeModalWidget(), state_folder() / "hepgui.log"
    assert str(log) in box.text()
    assert "ZeroDivisionError" in log.read_text()
    box.accept()
    log.unlink()
    driver.view("stability")
    assert driver.results.up_to_date


CLOSING = """
driver.session.look(options={"method": "rk4", "step": (0.00003,)})
wait_until(driver.results.progress.isVisible)
assert driver.window.close()
"""
ENDED_IN_A_DIALOG = """
from PySide6.QtCore import QTimer
QTimer.singleShot(0, lambda: driver.window.menus.run("export_image"))
QTimer.singleShot(300, driver.window.abandon)
application.exec()
driver.window.stop_work()
"""


@pytest.mark.parametrize("ending", [CLOSING, ENDED_IN_A_DIALOG], ids=["closed", "ended"])
def test_closing_in_the_middle_of_a_run_exits_cleanly(ending):
    script = f"""
from hepgui.gui.application import create_application
application = create_application()
from hepgui.gui.self_test.driver import Driver, wait_until
driver = Driver()
{ending}"""
    result = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True
    )
    assert (result.returncode, "QThread" in result.stderr, "Traceback" in result.stderr) == (
        0,
        False,
        False,
    )
    assert not (state_folder() / "hepgui.log").exists()
