"""A four-parameter fit with intervals, beside scipy's fit from one start without intervals."""

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

from benchmarks._tools import best_of, compare
from hepgui.analysis.fitting.draws import joint_draws
from hepgui.analysis.fitting.fit import fit
from hepgui.analysis.fitting.problem import Problem, Target, Unknown
from hepgui.model.library import find_model
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.solve.system import system_of

GUESS = {"rho": 6.0, "lambda3": 0.05, "p3": 0.2, "lambda4": 0.015}
truth, times = Setup.of(find_model("akbari2016")), np.arange(31.0)
exact = run(truth, times).matrix[[0, 2, 3]]
noise = 0.02 * exact.mean(axis=1, keepdims=True)
seen = exact + noise * np.random.default_rng(0).normal(size=exact.shape)
targets = tuple(Target(n, n, tuple(times), tuple(row)) for n, row in zip("SIC", seen, strict=True))
problem = Problem(truth.with_values(GUESS), targets, tuple(map(Unknown, GUESS)))
rates = system_of(truth.model).rates.floats


def residuals(logs):
    values = list(
        {**truth.named_values, **dict(zip(GUESS, np.exp(logs).tolist(), strict=True))}.values()
    )
    path = solve_ivp(
        lambda _, x: rates(x.tolist(), values),
        (0, 30),
        truth.initial,
        "LSODA",
        times,
        rtol=1e-9,
        atol=1e-13,
    )
    return ((path.y[[0, 2, 3]] - seen) / noise).ravel()


ours, result = best_of(3, lambda: fit(problem))
peer, found = best_of(
    3, lambda: least_squares(residuals, np.log(list(GUESS.values())), diff_step=1e-5)
)
assert np.allclose([e.value for e in result.estimates.values()], np.exp(found.x), rtol=0.01)
compare("8 starts and 4 intervals (target 3 s)", ours, "least_squares, 1 start", peer)
compare("200 joint draws", best_of(3, lambda: joint_draws(result))[0], "the same", peer)
