"""Compiles Python source to machine code with numba, and keeps the result across starts.

numba's own disk cache looks beside the source file and checks its date, which fails in a frozen
or read-only install. So the source is written to the user's cache, in a folder named after
everything that the machine code depends on, the processor included.
"""

import atexit
import hashlib
import importlib.util
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from functools import cache
from pathlib import Path
from types import ModuleType

from platformdirs import user_cache_path

from hepgui.common.progress import Cancelled, checkpoint
from hepgui.files.atomic import write_atomically

COMPILE_COMMAND = "compile-kernel"  # internal: not part of the public command line

_lock = threading.Lock()
_elsewhere = False
_compilers: dict[Path, "subprocess.Popen[bytes]"] = {}


def cache_folder() -> Path:
    home = os.environ.get("HEPGUI_CACHE")
    return Path(home) if home else user_cache_path("hepgui", appauthor=False)


@cache
def _machine() -> str:
    import llvmlite.binding
    import numba
    import numpy

    processor = llvmlite.binding.get_host_cpu_name(), llvmlite.binding.get_host_cpu_features()
    versions = sys.version, numba.__version__, llvmlite.__version__, numpy.__version__
    return repr((platform.machine(), processor[0], processor[1].flatten(), versions))


def compile_in_other_processes() -> None:
    """For the window: compiling holds the GIL for seconds, and a thread cannot be stopped."""
    global _elsewhere
    _elsewhere = True
    atexit.register(_stop_compilers)


def _stop_compilers() -> None:
    for process in _compilers.values():
        process.kill()


@cache
def native_module(source: str) -> ModuleType:
    """Import `source`, whose functions are decorated with numba.njit(SIGNATURE, cache=True)."""
    key = hashlib.sha256((_machine() + source).encode()).hexdigest()[:24]
    try:
        return _from_folder(cache_folder() / "kernels" / key, source)
    except Cancelled:
        raise
    except Exception:
        # The cache is damaged or cannot be written: compile afresh somewhere else.
        shutil.rmtree(cache_folder() / "kernels" / key, ignore_errors=True)
        return _from_folder(_scratch() / key, source)


@cache
def _scratch() -> Path:
    folder = tempfile.mkdtemp(prefix="hepgui-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def _from_folder(folder: Path, source: str) -> ModuleType:
    path = folder / f"hepgui_kernel_{folder.name}.py"
    with _lock:
        folder.mkdir(parents=True, exist_ok=True)
        if not path.exists() or path.read_bytes() != source.encode():
            write_atomically(path, source.encode())
    if _elsewhere and not path.with_suffix(".ready").exists():
        _await_compiler(path)
    with _lock:
        return load(path)


def _await_compiler(path: Path) -> None:
    """If the wait is cancelled the compiler goes on, so that its work is there next time."""
    with _lock:
        if path not in _compilers:
            program = [] if getattr(sys, "frozen", False) else ["-m", "hepgui"]
            _compilers[path] = subprocess.Popen(
                [sys.executable, *program, COMPILE_COMMAND, str(path)],
                cwd=Path(__file__).parents[2],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
    while _compilers[path].poll() is None:
        checkpoint()
        time.sleep(0.01)


def load(path: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(path.stem, path)
    assert spec and spec.loader
    module = sys.modules[path.stem] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    path.with_suffix(".ready").touch()
    return module
