"""The country planner's speed, beside numpy stepping an array the size of its state."""

import time

import numpy as np

from benchmarks._tools import best_of, compare
from hepgui.country.calibration import calibrate
from hepgui.country.definition import country_model, ready_scenarios, with_actions
from hepgui.country.engine import kernel
from hepgui.country.form import example_profile
from hepgui.country.projection import project
from hepgui.country.solvers import cheapest_mix
from hepgui.country.uncertainty import project_draws
from hepgui.model.setup import Setup

FIRST_YEAR, PEER = 2026, "numpy's 300 matrix steps"


def matrix_steps():
    """One fixed linear step for each of the projection's: no ages, care or transmission."""
    state, step = np.ones((808, 28)), np.full((28, 28), 1 / 28)
    for _ in range(300):
        state = state @ step


def report(what, repeats, work):
    start = time.process_time()
    seconds, _ = best_of(repeats, work)
    used = (time.process_time() - start) / repeats
    compare(
        f"{what} ({1e3 * used:.0f} ms of processor)", seconds, PEER, best_of(9, matrix_steps)[0]
    )


profile = example_profile("NGA")
baseline = Setup.of(country_model(profile))
setups = [
    with_actions(baseline.with_values(scenario.values), scenario.actions, FIRST_YEAR)
    for scenario in ready_scenarios(profile, FIRST_YEAR)
]
report("Loading the kernel, or compiling it the first time", 1, kernel)
report("First calibration", 1, lambda: calibrate(profile, baseline))
fit = calibrate(profile, baseline)
report("One projection", 50, lambda: project(fit, setups[2], FIRST_YEAR).outputs)
report("200 draws of five scenarios", 1, lambda: project_draws(fit, setups, FIRST_YEAR, 200))
report("The same, with the draws known", 1, lambda: project_draws(fit, setups, FIRST_YEAR, 200))
report("Cheapest mix", 1, lambda: cheapest_mix(fit, baseline, FIRST_YEAR, "child_prevalence", 2040))
