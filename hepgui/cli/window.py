"""hepgui [FILE]"""

import os
import sys
from argparse import Namespace

from hepgui.common.errors import InputError


def has_display() -> bool:
    """Qt aborts the process when it finds no display, so look first."""
    settings = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return not sys.platform.startswith("linux") or any(map(os.environ.get, settings))


def execute(arguments: Namespace) -> int:
    if not has_display():
        raise InputError(
            "There is no display, so the window cannot open. The command line needs none, for "
            "example: hepgui analyse akbari2016 (from a checkout: python3 tasks.py run analyse "
            "akbari2016)."
        )
    from hepgui.gui.application import run_window

    return run_window(arguments.file)
