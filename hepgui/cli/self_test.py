"""hepgui self-test"""

import os
import sys
import traceback
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import Any

from hepgui.cli.output import emit
from hepgui.cli.window import has_display
from hepgui.common.errors import InputError
from hepgui.figures.blocks import Column, Table, Text


def execute(arguments: Namespace) -> int:
    if arguments.keep and arguments.keep.exists() and not _is_empty_folder(arguments.keep):
        raise InputError(f"--keep {arguments.keep}: give a new or empty folder.")
    if not has_display():
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from hepgui.gui.application import create_application
    from hepgui.gui.self_test.suite import CHECKS

    application = create_application()
    application.setQuitOnLastWindowClosed(False)
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = (arguments.keep or Path(scratch)).resolve()
        folder.mkdir(parents=True, exist_ok=True)
        results = {check.__name__: _attempt(check, folder, scratch) for check in CHECKS}
    application.clipboard().clear()
    failed = sum(map(bool, results.values()))
    rows = ([name, problem or "ok"] for name, problem in results.items())
    table = Table.of("Self-test", [Column("Check"), Column("Result")], rows)
    summary = Text(f"{len(results) - failed} passed, {failed} failed")
    checks = [{"name": name, "problem": problem or None} for name, problem in results.items()]
    emit(arguments, {"checks": checks}, [table, summary], [])
    return int(failed > 0)


def _is_empty_folder(path: Path) -> bool:
    return path.is_dir() and not any(path.iterdir())


def _attempt(check: Callable[[Any, Path], None], folder: Path, scratch: str) -> str:
    """Run one check in a new window with settings of its own; returns what went wrong."""
    from hepgui.gui.self_test.driver import CheckFailed, Driver

    home = os.environ["HEPGUI_HOME"] = mkdtemp(dir=scratch)
    driver, problem = Driver(), ""
    try:
        check(driver, folder)
    except CheckFailed as failure:
        problem = f"FAILED: {failure}"
    except Exception as error:
        traceback.print_exc()
        problem = f"FAILED: {error!r}"
    driver.photograph(folder / f"{check.__name__}.png")
    driver.close()
    if (log := Path(home, "hepgui.log")).exists():
        print(log.read_text(encoding="utf-8"), file=sys.stderr)
        problem = problem or "FAILED: an unexpected error was logged"
    return problem
