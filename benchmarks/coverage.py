"""How often 95% intervals cover the truth. Give the number of simulated data sets (default 200).

The data come from the closed form of an SIS epidemic, so they owe nothing to the solver.
"""

import sys
from pathlib import Path

import numpy as np

from hepgui.analysis.fitting.fit import fit
from hepgui.analysis.fitting.problem import Problem, Target, Unknown
from hepgui.model.library import load_model
from hepgui.model.setup import Setup

REPEATS = int(sys.argv[1]) if sys.argv[1:] else 200
TRUTH, PEOPLE = {"beta": 0.7, "gamma": 0.2}, 500
setup = Setup.of(load_model(Path(__file__).parent.parent / "tests/data/models/sis.toml"))
times, level = np.arange(0.0, 30, 2), 1 - 0.22 / 0.7
ill = level / (1 + (level / 0.01 - 1) * np.exp(-0.48 * times))
random = np.random.default_rng(0)


def target(values, *options, observes="I", **more):
    return Target(observes, observes, tuple(times), tuple(map(float, values)), *options, **more)


SIMULATIONS = {
    "least squares": lambda: [target(random.normal(ill, 0.03))],
    "least squares, two series": lambda: [
        target(random.normal(ill, 0.05)),
        target(random.normal(1 - ill, 0.02), observes="S"),
    ],
    "Poisson": lambda: [target(random.poisson(PEOPLE * ill), "poisson", factor=PEOPLE)],
    "negative binomial": lambda: [
        target(
            random.negative_binomial(20, 20 / (20 + PEOPLE * ill)),
            "negative-binomial",
            factor=PEOPLE,
        )
    ],
    "binomial": lambda: [
        target(random.binomial(PEOPLE, ill) / PEOPLE, "binomial", (PEOPLE,) * len(times))
    ],
}
for name, simulate in SIMULATIONS.items():
    covered, poor = dict.fromkeys(TRUTH, 0), 0
    for _ in range(REPEATS):
        result = fit(Problem(setup, tuple(simulate()), tuple(map(Unknown, TRUTH)), starts=2))
        poor += result.poor
        for key, found in result.estimates.items():
            covered[key] += (found.low or 0) <= TRUTH[key] <= (found.high or np.inf)
    shares = ", ".join(f"{key} {count / REPEATS:.1%}" for key, count in covered.items())
    print(f"{name}: {shares}; wrongly called poor {poor / REPEATS:.1%}", flush=True)
print(f"Chance alone moves each by up to {1.96 * np.sqrt(0.95 * 0.05 / REPEATS):.1%}.")
