"""R0 over 200 × 200 values, beside numpy's eigenvalues of as many matrices of the same size."""

from functools import partial

import numpy as np

from benchmarks._tools import best_of, compare
from hepgui.analysis.surface import r0_over
from hepgui.model.library import find_model
from hepgui.model.setup import Setup

for name, pair in {
    "khan2017": ("beta", "nu"),
    "khan2013": ("beta", "p"),
    "khan2018": ("beta", "gamma3"),
    "akbari2016": ("rho", "u1"),
}.items():
    setup = Setup.of(find_model(name))
    axes = np.meshgrid(*(np.linspace(*setup.model.parameters[p].span(), 200) for p in pair))
    ours, _ = best_of(5, partial(r0_over, setup, dict(zip(pair, axes, strict=True))))
    size = len(setup.model.infected)
    matrices = np.random.default_rng(0).random((40_000, size, size))
    compare(name, ours, "numpy.linalg.eigvals", best_of(3, partial(np.linalg.eigvals, matrices))[0])
