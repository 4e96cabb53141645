"""Runs the named benchmarks, or all, each in a process of its own."""

import os
import subprocess
import sys
from contextlib import nullcontext
from pathlib import Path

from build_spec.roots import virtual_display

ALL = sorted(p.stem for p in Path(__file__).parent.glob("*.py") if p.stem[0] != "_")
names = sys.argv[1:] or ALL
if unknown := set(names) - set(ALL):
    sys.exit(f"Unknown benchmark {', '.join(unknown)}: choose from {', '.join(ALL)}.")
needs_display = sys.platform == "linux" and not os.environ.get("DISPLAY")
with virtual_display() if needs_display else nullcontext() as display:
    settings = {"OPENBLAS_NUM_THREADS": "1", **os.environ} | (
        {"DISPLAY": display} if display else {}
    )
    settings.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy has its bytecode
    for name in names:
        print(f"\n== {name}", flush=True)
        subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], env=settings, check=True)
