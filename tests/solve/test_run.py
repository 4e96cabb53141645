import numpy as np
import pytest
from hypothesis import given
from scipy.integrate import solve_ivp
from support import REFERENCE, case, small_model, varied_setups

from hepgui.common.errors import InputError
from hepgui.model.setup import Change, Setup
from hepgui.solve.run import run
from hepgui.solve.system import system_of


def logistic(time, start=0.01, beta=0.5, loss=0.12):
    level = 1 - loss / beta
    return level / (1 + (level / start - 1) * np.exp(-(beta - loss) * time))


@pytest.mark.parametrize("reference", REFERENCE, ids=lambda r: f"{r['model']}{r['set']}")
def test_runs_match_the_reference(reference):
    result = run(case(reference["model"], **reference["set"]), reference["time"])
    assert not result.faults
    for name, expected in reference["states"].items():
        assert np.abs(result.states[name] - expected).max() <= 1e-6 * max(expected)


@given(varied_setups())
def test_runs_match_another_stiff_solver_at_any_values(setup):
    setup = setup.with_until(10)
    time, system = np.linspace(0, 10, 21), system_of(setup.model)
    result = run(setup, time)
    if not result.faults:
        other = solve_ivp(
            lambda t, x: system.rates.floats(x.tolist(), setup.values),
            (0, 10),
            setup.initial,
            "Radau",
            time,
            rtol=1e-9,
            atol=1e-15 * setup.size,
        ).y
        assert (np.abs(result.matrix - other).max(axis=1) <= 1e-6 * other.max(axis=1) + 1e-14).all()


@given(varied_setups(("khan2013", "akbari2016", "khan2013_arrivals")))
def test_shares_sum_to_one_and_stay_non_negative(setup):
    result = run(setup, np.linspace(0, setup.until, 50))
    assert result.matrix.sum(axis=0) == pytest.approx(1, abs=1e-8)
    assert result.matrix.min() >= 0


@pytest.mark.parametrize("start", [0.01, 1e-14, 1e-40])
def test_even_a_trace_of_infection_grows_as_in_the_closed_form(start):
    setup = case("sis").with_initial({"S": 1 - start, "I": start}).with_until(300)
    time = np.linspace(0, 300, 61)
    assert run(setup, time).states["I"] == pytest.approx(logistic(time, start), abs=1e-6)


def test_no_infection_stays_no_infection():
    setup = case("akbari2016", rho=500).with_initial({"E": 0, "I": 0, "C": 0}).with_until(5000)
    assert run(setup, [5000]).outputs["prevalence"] == [0]


def test_a_billion_people_behave_like_shares():
    shares = case("khan2017", "endemic")
    people = shares.with_values({"b": 0.0143e9, "beta": 3e-9, "eta": 0.11e-9})
    people = people.with_initial({k: 1e9 * v for k, v in shares.named_initial.items()})
    assert run(people, [60]).matrix == pytest.approx(1e9 * run(shares, [60]).matrix, rel=1e-7)


def test_totals_are_integrated_not_summed():
    # I′ = new − 0.12 I, and the integral of the logistic curve is known.
    integral = np.log(1 + 0.01 / 0.76 * (np.exp(0.38 * 100) - 1)) / 0.5
    expected = logistic(100) - 0.01 + 0.12 * integral
    assert run(case("sis"), [100]).totals["new_infections"] == pytest.approx([expected], rel=1e-8)


def decay(*changes):
    model = small_model({"X": 1.0}, {"k": 0.0}, ("X", None, "k * X"))
    return Setup.of(model).with_changes(changes)


@pytest.mark.parametrize("step", [None, 0.001])
def test_a_one_week_campaign_is_never_stepped_over(step):
    setup = decay(Change(0, 61.3, 0, 52, end=61.3 + 1 / 52))
    assert run(setup, [100], step).states["X"] == pytest.approx([np.exp(-1)], rel=1e-6)


def test_ramps_and_overlapping_changes_follow_the_closed_form():
    setup = decay(Change(0, 10, 0, 0.1, ramp=10, end=40), Change(0, 30, 0.5, 0))
    exposure = 0.1 * (10 / 2 + 10 + 10 / 2)
    assert run(setup, [100]).states["X"] == pytest.approx([np.exp(-exposure)], rel=1e-8)


def test_rk4_is_the_classical_method_and_reports_its_error():
    result = run(decay().with_values({"k": 1}).with_until(4), [4], 0.5)
    factor = 1 - 0.5 + 0.5**2 / 2 - 0.5**3 / 6 + 0.5**4 / 24
    assert result.states["X"] == pytest.approx([factor**8], rel=1e-13)
    assert result.rk4_error == pytest.approx(factor**2 - np.exp(-1), rel=1e-4)
    assert not result.faults


def test_too_large_an_rk4_step_is_reported():
    assert "step of 0.5 years is too large" in run(case("akbari2016"), [100], 0.5).faults[0]


def test_going_negative_is_reported_with_time_and_cause_and_not_clipped():
    setup = Setup.of(small_model({"X": 1.0}, {"h": 0.4}, ("X", None, "h")))
    result = run(setup, [0, 100])
    assert result.valid_until == pytest.approx(2.5)
    assert result.states["X"][-1] == pytest.approx(-39)
    assert "2.5 years" in result.faults[0]
    assert "flow out of X (h)" in result.faults[0]


def test_a_dip_below_zero_between_reported_times_is_found():
    result = run(case("khan2017").with_initial({"S": 0, "V": 0}), [0, 50])
    assert result.states["S"][-1] > 0
    assert "unprotected births" in result.faults[0]


def test_blowing_up_is_reported_with_time_and_cause():
    result = run(Setup.of(small_model({"X": 0.5}, {}, (None, "X", "X * X"))), [1, 3])
    assert result.states["X"][0] == pytest.approx(1)
    assert not result.complete
    assert "blows up after 2 years" in result.faults[0]


def test_a_negative_flow_and_a_division_by_zero_are_named():
    assert "1 - eta * C" in run(case("khan2017"), [50]).warnings[0]
    with pytest.raises(InputError, match=r"infections .* divides by zero"):
        run(case("khan2018", N=0), [1])
