"""Resident memory over 10,000 edits, each computed and drawn (Linux)."""

import random
from functools import partial

from benchmarks._tools import open_window, resident_mb, until_repainted

application, driver = open_window()
table, generator = driver.inputs.values.table, random.Random(0)
print(f"At the first curve: {resident_mb():.0f} MB")
for edit in range(1, 10_001):
    until_repainted(
        driver, partial(table.values.set, driver.row_of("beta"), generator.uniform(1, 6))
    )
    if edit in (1000, 5000, 10_000):
        print(f"After {edit} edits: {resident_mb():.0f} MB")
driver.close()
