"""Time and peak memory of `hepgui ensemble` as the number of samples grows (Linux)."""

import os
import subprocess
import sys
import time

earlier = None
for count in (1000, 250_000, 500_000, 1_000_000):
    options = ["--samples", str(count), "--vary", "rho=7:13", "theta=0.07:0.13", "--json"]
    began = time.perf_counter()
    command = [sys.executable, "main.py", "ensemble", "akbari2016", *options]
    _, _, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    seconds = time.perf_counter() - began
    ratio = f", {seconds / earlier:.2f} × the row above" if earlier else ""
    print(f"{count:>9,} samples: {seconds:.1f} s{ratio}; {usage.ru_maxrss / 1024:.0f} MB")
    earlier = seconds
