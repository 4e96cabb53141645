"""Internal: the window starts this to compile a kernel into the cache; see solve/native.py."""

import os
from argparse import Namespace

from hepgui.solve.native import load


def execute(arguments: Namespace) -> int:
    if hasattr(os, "nice"):
        os.nice(5)
    load(arguments.file)
    return 0
