"""Compiles Python source to machine code with numba, and keeps the result across starts.

numba's own disk cache looks beside the source file and checks its date, which fails in a frozen
or read-only install. So the source is written to the user's cache, in a folder named after
everything that the machine code depends on, the processor included.
"""

import hashlib
import importlib.util
import os
import platform
import shutil
import sys
import tempfile
import threading
from functools import cache
from pathlib import Path
from types import ModuleType

from platformdirs import user_cache_path

from hepgui.files.atomic import write_atomically

_lock = threading.Lock()


def cache_folder() -> Path:
    home = os.environ.get("HEPGUI_CACHE")
    return Path(home) if home else user_cache_path("hepgui", appauthor=False)


def _machine() -> str:
    import llvmlite.binding
    import numba
    import numpy

    processor = llvmlite.binding.get_host_cpu_name(), llvmlite.binding.get_host_cpu_features()
    versions = sys.version, numba.__version__, llvmlite.__version__, numpy.__version__
    return repr((platform.machine(), processor[0], processor[1].flatten(), versions))


@cache
def native_module(source: str) -> ModuleType:
    """Import `source`, whose functions are decorated with numba.njit(SIGNATURE, cache=True)."""
    key = hashlib.sha256((_machine() + source).encode()).hexdigest()[:24]
    with _lock:
        folder = cache_folder() / "kernels" / key
        try:
            return _load(folder, key, source)
        except Exception:
            # The cache is damaged or cannot be written: compile afresh somewhere else.
            shutil.rmtree(folder, ignore_errors=True)
            return _load(Path(tempfile.mkdtemp(prefix="hepgui-")), key, source)


def _load(folder: Path, key: str, source: str) -> ModuleType:
    path = folder / f"hepgui_kernel_{key}.py"
    folder.mkdir(parents=True, exist_ok=True)
    if not path.exists() or path.read_bytes() != source.encode():
        write_atomically(path, source.encode())
    spec = importlib.util.spec_from_file_location(path.stem, path)
    assert spec and spec.loader
    module = sys.modules[path.stem] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
