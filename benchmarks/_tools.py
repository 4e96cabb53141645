"""Timing helpers."""

import os
import tempfile
import time
from pathlib import Path


def best_of(repeats, work, clock=time.perf_counter):
    """The shortest time in seconds, and the last result."""
    times = []
    for _ in range(repeats):
        start = clock()
        result = work()
        times.append(clock() - start)
    return min(times), result


def compare(what, seconds, peer, peer_seconds):
    ratio = seconds / peer_seconds
    print(f"{what}: {1e3 * seconds:.1f} ms, {ratio:.3g} × {peer} ({1e3 * peer_seconds:.1f} ms)")


def resident_mb(field="VmRSS"):
    status = dict(line.split(":") for line in Path("/proc/self/status").read_text().splitlines())
    return int(status[field].split()[0]) / 1024


def open_window():
    os.environ["HEPGUI_HOME"] = tempfile.mkdtemp()
    from hepgui.gui.application import create_application

    application = create_application()
    from hepgui.gui.self_test.driver import Driver

    return application, Driver()


def until_repainted(driver, action):
    """Seconds from an action until the charts that it leads to have been painted."""
    from PySide6.QtCore import QEventLoop
    from PySide6.QtWidgets import QApplication

    loop = QEventLoop()
    driver.session.caught_up.connect(loop.quit)
    start = time.perf_counter()
    action()
    loop.exec()
    for _ in range(3):  # layout, the scene's update, and the paint
        QApplication.processEvents()
    driver.session.caught_up.disconnect(loop.quit)
    return time.perf_counter() - start
