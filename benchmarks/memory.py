"""Resident memory over 10,000 edits, each computed and drawn (Linux)."""

import random
from functools import partial

from benchmarks._tools import open_window, resident_mb, until_repainted

application, driver = open_window()
table, generator = driver.inputs.values.table, random.Random(0)


def report(when):
    print(f"{when}: {resident_mb():.0f} MB, {resident_mb('RssAnon'):.0f} MB without library files")


report("With the first bands")
for edit in range(1, 10_001):
    until_repainted(
        driver, partial(table.values.set, driver.row_of("beta"), generator.uniform(1, 6))
    )
    if edit in (1000, 5000, 10_000):
        report(f"After {edit} edits")
driver.close()
