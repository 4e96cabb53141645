"""From an edit to painted 1,000-draw bands, and the longest stall of the GUI thread meanwhile."""

import time
from functools import partial
from itertools import pairwise

import numpy as np
from PySide6.QtCore import Qt, QTimer

from benchmarks._tools import compare, open_window, until_repainted
from hepgui.gui.self_test.driver import wait_until

application, driver = open_window()
beats = []
timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
timer.timeout.connect(lambda: beats.append(time.perf_counter()))
for model, preset, name in (("khan2017", "endemic", "beta"), ("akbari2016", "default", "rho")):
    driver.pick(model, preset)
    slider = driver.inputs.values.table.sliders[driver.row_of(name)]
    central, banded = [], []
    beats.clear()
    timer.start()
    for position in range(300, 700, 5):
        began = time.perf_counter()
        central.append(until_repainted(driver, partial(slider.setValue, position)))
        wait_until(lambda: not driver.results.refiner.busy)
        application.processEvents()
        banded.append(time.perf_counter() - began)
    timer.stop()
    slow = partial(np.quantile, q=0.95)
    compare(f"{model}: bands, 95th percentile", slow(banded), "the central line", slow(central))
    print(f"  longest stall: {1e3 * max(b - a for a, b in pairwise(beats)):.0f} ms")
driver.close()
