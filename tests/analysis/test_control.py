import numpy as np
import pytest
from scipy.optimize import minimize
from support import case, project_with, small_model

from hepgui.analysis.control.optimum import optimise
from hepgui.analysis.control.problem import ControlProblem, Effort, idle_level
from hepgui.model.reader import read_model
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.study import edits
from hepgui.study.controls import as_interventions, history_until, setup_from
from hepgui.study.project_file import load_project, save_project
from hepgui.study.scenario import Intervention
from hepgui.study.schedules import add_scheduled_scenario

BOTH = (Effort("catch_up_vaccination", 0, 0.15, 1), Effort("treatment", 0, 0.15, 1))


def drained(burden):
    """X′ = −u from X = 1, over two years."""
    data = small_model({"X": 1.0}, {"u": 0.0}, ("X", None, "u")).data
    level = {"label": "Rate", "value": 0.1}
    extra = {
        "until": 2,
        "outputs": {"burden": {"label": "Burden", "kind": "amount", "formula": burden}},
        "levers": {"drain": {"label": "Drain", "level": level, "sets": {"u": "u + level"}}},
    }
    return Setup.of(read_model({**data, **extra}))


def test_the_linear_quadratic_regulator_has_its_known_solution():
    found = optimise(ControlProblem(drained("X^2"), (Effort("drain", -5, 5, 1),), "burden"))
    assert found.converged
    assert found.best.cost == pytest.approx(np.tanh(2), rel=1e-6)
    exact = np.sinh(2 - found.best.time) / np.cosh(2)
    assert found.best.levels[0] == pytest.approx(exact, abs=3e-4)
    assert found.constant.levels[0, 0] == pytest.approx(3 / 7, abs=1e-4)  # of 2 − 4u + 14u²/3


def test_bounds_and_discounting_give_the_known_clipped_solution():
    found = optimise(ControlProblem(drained("X"), (Effort("drain", 0.1, 0.3, 2),), "burden", 0.1))
    exact = np.clip((1 - np.exp(-0.1 * (2 - found.best.time))) / 0.1 / 4, 0.1, 0.3)
    assert found.best.levels[0] == pytest.approx(exact, abs=1e-3)


def direct_costs(knots, until=20, steps=400):
    """Akbari's equations written out again, by RK4, for many piecewise-linear schedules at once."""
    grid = np.linspace(0, until, knots.shape[1])
    basis = np.array(
        [np.interp(np.linspace(0, until, 2 * steps + 1), grid, e) for e in np.eye(len(grid))]
    )
    levels, h = np.einsum("lkn,kt->tln", knots, basis), until / steps

    def rates(x, u):
        (s, e, i, c, r, _), nu = x, 0.0121
        new = 10 * (i + 0.1 * c) * s
        return np.array(
            [
                nu * (1 - 0.11 * c - 0.1 * r) - new - (nu + u[0]) * s + 0.03 * r,
                new - (nu + 6) * e,
                6 * e - (nu + 4) * i,
                nu * 0.11 * c + 0.4 * i - (nu + 0.025 + u[1]) * c,
                nu * 0.1 * r + u[0] * s + 3.6 * i + (0.025 + u[1]) * c - (nu + 0.03) * r,
                e + i + c + u[0] ** 2 + u[1] ** 2,
            ]
        )

    x = np.outer([0.493, 0.0035, 0.0035, 0.007, 0.493, 0], np.ones(knots.shape[2]))
    for step in range(steps):
        start, middle, end = levels[2 * step : 2 * step + 3]
        k1 = rates(x, start)
        k2 = rates(x + h / 2 * k1, middle)
        k3 = rates(x + h / 2 * k2, middle)
        x = x + h / 6 * (k1 + 2 * k2 + 2 * k3 + rates(x + h * k3, end))
    return x[-1]


def test_a_direct_optimisation_without_adjoints_finds_the_same_schedule():
    def objective(flat):
        nudged = flat[:, None] + 1e-7 * np.eye(83)[1:]
        costs = direct_costs(nudged.reshape(2, 41, 83))
        return costs[0], (costs[1:] - costs[0]) / 1e-7

    direct = minimize(objective, np.full(82, 0.05), jac=True, bounds=[(0, 0.15)] * 82)
    found = optimise(ControlProblem(case("akbari2016").with_until(20), BOTH, "prevalence"))
    assert found.converged and found.best.cost < found.constant.cost < found.nothing.cost
    assert found.best.cost == pytest.approx(direct.fun, rel=1e-4)
    ours = [np.interp(np.linspace(0, 20, 41), found.best.time, row) for row in found.best.levels]
    # On average, as the direct search's knots cannot follow the corner where a bound is left.
    assert np.abs(np.ravel(ours) - direct.x).mean() < 3e-4


def test_a_search_that_is_cut_short_says_so():
    found = optimise(ControlProblem(case("akbari2016"), BOTH, "prevalence"), max_sweeps=1)
    assert not found.converged and "did not converge" in found.problem


def test_doing_nothing_keeps_todays_coverage():
    assert idle_level(case("khan2017", xi=0.3), "newborn_vaccination") == pytest.approx(0.7)


@pytest.mark.parametrize(("focus", "start"), [(0, 0), (1, 0), (1, 10)])
def test_the_scenario_costs_what_the_optimum_does(tmp_path, focus, start):
    project = project_with({"Other": []}, "akbari2016").focused(scenario=0)
    project = edits.put_intervention(project, 0, Intervention("safer_contacts", 0.5, 2030, 20))
    project = project.focused(scenario=focus)
    problem = ControlProblem(setup_from(project.setup(project.current), start), BOTH, "prevalence")
    best, year = optimise(problem).best, 2026 + start
    chain = history_until(project, year) + as_interventions(problem, best, year)
    save_project(add_scheduled_scenario(project, "Best", chain).checked(), tmp_path / "p.hepgui")
    project = load_project(tmp_path / "p.hepgui")
    setup, times = project.setup(project.scenarios[-1]), np.linspace(start, 60, 1201)
    extra = np.array([setup.values_at(time) for time in times]) - problem.setup.values
    rate = run(setup, times).outputs["prevalence"] + (extra**2).sum(axis=1)
    assert np.trapezoid(rate, times) == pytest.approx(best.cost, rel=5e-4)
