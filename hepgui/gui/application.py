"""Starts Qt and the window."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from hepgui import __version__
from hepgui.common.resources import resource
from hepgui.figures.paint.language import use_language
from hepgui.gui.faults import report_fault
from hepgui.gui.main_window import MainWindow
from hepgui.gui.storage import chosen_language
from hepgui.solve.native import compile_in_other_processes


def create_application(language: str = "en") -> QApplication:
    application = QApplication(["hepgui"])
    application.setApplicationName("hepgui")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("hepgui")
    application.setStyle("Fusion")
    application.setWindowIcon(QIcon(str(resource("icons", "hepgui.png"))))
    use_language(language)
    sys.excepthook = lambda kind, error, trace: report_fault(error)
    # The GUI thread gives up the GIL at many Qt calls, and must get it back soon from the worker.
    sys.setswitchinterval(0.0002)
    collect_garbage_in_gui_thread(application)
    compile_in_other_processes()
    return application


def collect_garbage_in_gui_thread(application: QApplication) -> None:
    """A collection that happened to start in the worker would destroy widgets there, and crash."""

    def collect() -> None:
        young, middle, old = gc.get_count()
        if young > 2000:
            gc.collect(2 if old > 30 else 1 if middle > 10 else 0)

    gc.disable()
    timer = QTimer(application, interval=250)
    timer.timeout.connect(collect)
    timer.start()


def run_window(file: Path | None) -> int:
    application = create_application(chosen_language())
    window = MainWindow()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: window.abandon())
    window.show()
    QTimer.singleShot(0, lambda: window.documents.start(file))
    code = application.exec()
    window.stop_work()
    return code
