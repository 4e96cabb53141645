"""Vaccination and treatment in akbari2016, beside a direct search over 2 × 6 levels by scipy."""

import numpy as np
from scipy.optimize import minimize

from benchmarks._tools import best_of, compare
from hepgui.analysis.control.optimum import optimise
from hepgui.analysis.control.problem import ControlProblem, Effort
from hepgui.analysis.control.simulation import simulate
from hepgui.model.library import find_model
from hepgui.model.setup import Setup

efforts = (Effort("catch_up_vaccination", 0, 0.5, 1), Effort("treatment", 0, 0.5, 1))
for preset in ("default", "endemic"):
    problem = ControlProblem(Setup.of(find_model("akbari2016"), preset), efforts, "prevalence")
    knots = np.linspace(0, problem.setup.until, 6)

    def cost(levels, problem=problem, knots=knots):
        return simulate(problem, knots, levels.reshape(2, 6)).cost

    def direct(cost=cost):
        options = {"eps": 1e-5, "ftol": 1e-5}
        return minimize(cost, np.full(12, 0.05), bounds=[(0, 0.5)] * 12, options=options)

    ours, found = best_of(3, lambda problem=problem: optimise(problem))
    peer, coarse = best_of(1, direct)
    assert found.converged
    compare(f"{preset} (target 2 s)", ours, "direct L-BFGS-B", peer)
    print(f"  cost {found.best.cost:.4f}, against {coarse.fun:.4f}")
