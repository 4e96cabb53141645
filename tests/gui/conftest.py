import gc
import sys

import pytest

from hepgui.gui.application import collect_garbage_in_gui_thread
from hepgui.gui.self_test.driver import Driver
from hepgui.gui.storage import state_folder


@pytest.fixture(scope="session")
def application(qapp):
    qapp.setQuitOnLastWindowClosed(False)
    collect_garbage_in_gui_thread(qapp)
    return qapp


@pytest.fixture
def driver(application, qtbot):
    gc.disable()
    driver = Driver()
    yield driver
    driver.close()
    gc.enable()
    workers = [f for f in sys._current_frames().values() if "worker.py" in f.f_code.co_filename]
    assert not workers
    assert not (state_folder() / "hepgui.log").exists(), (state_folder() / "hepgui.log").read_text()
