from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from support import PUBLISHED, case, small_model, varied_setups

from hepgui.analysis.bounds import long_run_bounds
from hepgui.analysis.convergence import second_compound
from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.global_disease_free import disease_free_stability, lyapunov_weights
from hepgui.analysis.global_endemic import endemic_stability
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.solve.system import system_of


@pytest.mark.parametrize(
    ("name", "values", "disease_free", "endemic"),
    [
        ("khan2017", {}, "established", "false"),
        ("khan2013", {}, "established", "false"),
        ("khan2018", {}, "established", "false"),
        ("akbari2016", {"rho": 1.5}, "established", "false"),
        ("akbari2016", {"rho": 1.5, "nu": 0}, "established", "false"),
        ("khan2017", {"beta": 1600}, "false", "evidence"),
        ("khan2013", {"beta": 40}, "false", "evidence"),
        ("khan2018", {"beta": 10}, "false", "evidence"),
        ("akbari2016", {}, "false", "evidence"),
        ("khan2018", {"N": 5000}, "false", "false"),
        ("khan2013_arrivals", {}, "false", "evidence"),
        ("leaky_vaccine", {}, "false", "false"),
        ("limited_care", {}, "false", "false"),
        ("limited_care", {"beta": 0.45}, "evidence", "false"),
        ("closed_sir", {"beta": 0.1}, "not established", "false"),
        # The bound S ≤ S⁰ needs lambda4 ≥ nu p2.
        ("akbari2016", {"lambda4": 0, "p2": 0.9, "u1": 0.02}, "evidence", "false"),
    ],
)
def test_verdicts(name, values, disease_free, endemic):
    setup = case(name, **values)
    assert disease_free_stability(setup).verdict == disease_free
    assert endemic_stability(setup).verdict == endemic


def test_an_endemic_state_inside_a_cycle_is_not_called_stable():
    flows = [
        (None, "S", "S * (1 - S / 4)"),
        ("S", "I", "2 * S * I / (1 + S)", True),
        ("I", None, "I"),
    ]
    setup = Setup.of(small_model({"S": 1, "I": 1}, {}, *flows, infected="I"))
    assert endemic_stability(setup).verdict == "false"


def test_khan2018s_proof_says_that_it_needs_non_negative_runs():
    assert "stays non-negative" in disease_free_stability(case("khan2018")).reason
    assert "stays non-negative" not in disease_free_stability(case("khan2017")).reason


def test_theorem_3_3_is_silent_and_persistence_is_shown():
    conditions = {c.method: c for c in endemic_stability(case("akbari2016")).conditions}
    assert (
        f"{-0.0121 + 6 + 2 * (10 * 1.1 + 0.1 * 4):.3g}"
        in conditions["Theorem 3.3 of the paper"].reason
    )
    assert conditions["Uniform persistence"].outcome == "established"
    assert conditions["Li-Muldowney"].outcome == "evidence"


@given(varied_setups())
def test_proved_bounds_hold_for_real_runs_and_real_rates(setup):
    bounds, infected = long_run_bounds(setup), setup.model.infected
    ceilings = np.array(bounds.ceilings, dtype=float)
    for equilibrium in find_equilibria(setup):
        assert (equilibrium.state <= ceilings * (1 + 1e-9) + 1e-12).all()
    states = np.random.default_rng(0).uniform(0, 1, (len(ceilings), 50)) * ceilings[:, None]
    rates = system_of(setup.model).rates(states, setup.values)[infected]
    limit = np.array(bounds.infection_ceiling, dtype=float) @ states[infected]
    assert (rates <= limit + 1e-9 * np.abs(limit).max()).all()


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_lyapunov_function_falls_inside_the_region(name):
    setup = case(name, rho=1.5) if name == "akbari2016" else case(name)
    start = 0.9 * find_equilibria(setup)[0].state
    start[setup.model.infected] = 0.02 * start.sum()
    result = run(replace(setup, initial=tuple(start.tolist())), np.linspace(0, 20, 200))
    assert (np.diff(lyapunov_weights(setup) @ result.matrix[setup.model.infected]) < 0).all()


def test_the_second_compound_has_the_sums_of_pairs_of_eigenvalues():
    matrix = np.random.default_rng(0).normal(size=(5, 5))
    sums = [a + b for a, b in combinations(np.linalg.eigvals(matrix), 2)]
    assert np.poly(second_compound(matrix)) == pytest.approx(np.poly(sums))
