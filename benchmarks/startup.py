"""Time to the window and to the first curve, beside an empty Qt window."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks._tools import compare

EMPTY = """
from PySide6.QtWidgets import QApplication, QWidget
class Window(QWidget):
    def paintEvent(self, event):
        print("window", flush=True)
application, window = QApplication([]), Window()
window.setWindowTitle("hepgui")
window.show()
application.exec()
"""
OURS = """
from hepgui.cli import main
from hepgui.gui.results.pane import ResultsPane
from PySide6.QtCore import QTimer
load, finish = ResultsPane._load, ResultsPane._finish
ResultsPane._load = lambda self: (print("window", flush=True), load(self))
def painted(self, error):
    finish(self, error)
    QTimer.singleShot(0, lambda: (self.repaint(), print("curve", flush=True)))
ResultsPane._finish = painted
main([])
"""


def start(command):
    settings = {**os.environ, "HEPGUI_HOME": tempfile.mkdtemp()}
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=settings)


def times_of(script, lines):
    began, process = time.perf_counter(), start([sys.executable, "-c", script])
    times = [process.stdout.readline() and time.perf_counter() - began for _ in range(lines)]
    process.kill()
    process.wait()
    return times


def until_mapped(command):
    began, process = time.perf_counter(), start(command)
    search = ["xdotool", "search", "--onlyvisible", "--name", "hepgui"]
    while subprocess.run(search, capture_output=True).returncode:
        time.sleep(0.02)
    elapsed = time.perf_counter() - began
    process.kill()
    process.wait()
    time.sleep(0.3)
    return elapsed


peer = statistics.median(times_of(EMPTY, 1)[0] for _ in range(5))
window, curve = map(statistics.median, zip(*(times_of(OURS, 2) for _ in range(5)), strict=True))
compare("Window visible", window, "an empty Qt window", peer)
compare("First curve", curve, "an empty Qt window", peer)
if (frozen := Path("dist/hepgui/hepgui")).exists() and shutil.which("xdotool"):
    visible = statistics.median(until_mapped([frozen]) for _ in range(5))
    compare("Window visible, frozen build", visible, "an empty Qt window", peer)
