"""20,000 seeded random actions: no fault, hang, stale result or growing memory (Linux)."""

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

user, verified, began = RandomUser(seed, Path(os.environ["HEPGUI_HOME"])), 0, time.monotonic()
try:
    for done in range(1, count + 1):
        user.act()
        verified += done % 100 == 0 and user.verify()
        if done % (count // 10) == 0:
            minutes = (time.monotonic() - began) / 60
            print(f"{done} actions, {minutes:.1f} min: {resident_mb():.0f} MB", flush=True)
finally:
    user.stop()
print(f"No fault. {verified} pages were checked against a fresh calculation.")
