"""20,000 seeded random actions: no fault, hang, stale result or growing memory (Linux)."""

import ctypes
import gc
import os
import sys
import tempfile
import time
from pathlib import Path

from benchmarks._tools import resident_mb
from hepgui.gui.application import create_application

seed, count = map(int, sys.argv[1:] or (0, 20_000))
os.environ["HEPGUI_HOME"] = tempfile.mkdtemp()
application = create_application()
application.setQuitOnLastWindowClosed(False)
from hepgui.gui.self_test.random_actions import RandomUser  # noqa: E402


def without_caches():
    """The caches are bounded but large; what they do not explain would be a leak."""
    for name, module in list(sys.modules.items()):
        if name.startswith(("hepgui.study.", "hepgui.country.solvers", "hepgui.country.proj")):
            for value in vars(module).values():
                getattr(value, "cache_clear", int)()
    gc.collect()
    ctypes.CDLL("libc.so.6").malloc_trim(0)
    return resident_mb()


user, verified, began = RandomUser(seed, Path(os.environ["HEPGUI_HOME"])), 0, time.monotonic()
try:
    for done in range(1, count + 1):
        user.act()
        verified += done % 100 == 0 and user.verify()
        if done % (count // 10) == 0:
            minutes = (time.monotonic() - began) / 60
            print(f"{done} actions, {minutes:.1f} min: {resident_mb():.0f} MB", flush=True)
        if done in (count // 5, count):
            print(f"  with results' caches emptied: {without_caches():.0f} MB", flush=True)
finally:
    user.stop()
print(f"No fault. {verified} pages were checked against a fresh calculation.")
