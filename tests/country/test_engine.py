"""The engine against closed forms and an independent solver."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp

from hepgui.country.demography import years_left
from hepgui.country.engine import advance, kernel, seeded, setting
from hepgui.country.tables import Table
from hepgui.country.values import INDEX, regional_values

DEFAULTS = {name: value.quantity.value for name, value in regional_values("").items()}
NO_SPREAD = {"spread_young": 0, "spread_child": 0, "spread_older": 0}
STAGES = ("IT", "IR", "IC", "CHB", "CC", "DC", "HCC")


@pytest.fixture(scope="module")
def flat(profile):
    """1,000 people of each sex at every age, for ever, who die at 2% a year."""
    return setting(
        replace(
            profile,
            population=Table(tuple((2000, sex, *[5.0] * 20, 1.0) for sex in (0, 1))),
            death_rates=Table(tuple((2000, sex, *[0.02] * 22) for sex in (0, 1))),
            annual=Table(),
        )
    )


def row(name, care="UNDIAGNOSED"):
    return (getattr(kernel(), name) + getattr(kernel(), care)) // kernel().ROW


def run(where, years, shares, **values):
    """From a population that has these shares at every age."""
    start = seeded(where, 0.0)
    start.state[:, row("OPEN")] = 1 - sum(shares.values())
    for name, share in shares.items():
        start.state[:, row(name)] = share
    schedule = np.tile(np.array(list((DEFAULTS | values).values()), float), (int(4 * years), 1))
    return advance(start, schedule)


@pytest.mark.parametrize(("male", "treated"), [(0, False), (1, False), (1, True)])
def test_a_cohort_follows_the_published_natural_history(flat, male, treated):
    def slopes(age, y):
        it, ir, ic, chb, cc, dc, hcc = y
        e = 1 + 9.5 * np.exp(-0.47 * age)
        g = (0.032 * max(age - 25, 0)) ** 2 * (8.2 if male else 1) * (0.2 if treated else 1)
        h = (0.00061 * max(age - 10, 0)) ** 2 * (1.5 if male else 1)
        active, scarred, failing, half = (0.2, 0.7, 0.75, 0.5) if treated else (1, 1, 1, 1)
        cancer = h * np.array([it, 2 * active * ir, 0.5 * ic, 2 * active * chb, 13 * scarred * cc])
        late = 0.005 * (age > 20) * ir
        return [
            -0.1 * e * it - cancer[0],
            0.1 * e * it - 0.05 * e * ir - late - 0.028 * g * ir - cancer[1],
            0.05 * e * ir - 0.02 * ic - cancer[2],
            late + 0.01 * ic - 0.04 * g * chb - cancer[3],
            g * (0.028 * ir + 0.04 * chb) - 0.04 * (1 + half) * cc - cancer[4],
            0.04 * half * cc - (0.04 * failing + 0.3 * half) * dc,
            cancer.sum() + 0.04 * failing * dc - 0.5 * hcc,
        ]

    care = {"diagnosed": 1, "treated": 1} if treated else {}
    state = run(flat, 50, {"IT": 1.0}, **care).state[male, :, 200]
    found = [sum(state[row(s, c)] for c in ("UNDIAGNOSED", "DIAGNOSED", "TREATED")) for s in STAGES]
    exact = solve_ivp(slopes, (0.125, 50.125), [1, 0, 0, 0, 0, 0, 0], rtol=1e-9, atol=1e-13)
    # Treatment starts at the next step, so a few people pass one untreated.
    assert np.array(found) == pytest.approx(exact.y[:, -1], rel=0.01 if treated else 0.001)


def test_cancer_deaths_decay_exponentially_and_cost_the_remaining_life(flat):
    trace = run(flat, 4, {"HCC": 1e-4}, mother_negative=0, **NO_SPREAD)
    assert trace.state[0, row("HCC"), 100] == pytest.approx(1e-4 * np.exp(-2), rel=0.01)
    first_step = 202_000 * 1e-4 * (1 - np.exp(-0.5 / 4))
    assert trace.column("deaths")[0] == pytest.approx(first_step, rel=0.005)
    for rate in (0.0, 0.03):
        force = 0.02 + np.log(1 + rate)
        ending = np.exp(-force * 71)  # after 101, ten years are left
        assert years_left(flat.people, rate)[0, 0, 120] == pytest.approx(
            (1 - ending) / force + 10 * ending, rel=1e-6
        )
    mean_left = np.mean(50 - 40 * np.exp(-0.02 * np.linspace(0, 101, 999)))
    assert trace.column("life_years")[0] / first_step == pytest.approx(mean_left, rel=0.01)


def test_infection_at_birth_follows_the_mothers_and_their_protection(flat):
    care = {"birth_dose": 0.6, "antenatal_testing": 0.5, "antivirals": 0.8, "dose_shortfall": 0}
    trace = run(flat, 0.25, {"IT": 0.02, "IC": 0.08}, infant_doses=0.7, **care)
    with_drug = 0.4 * 0.06 + 0.6 * 0.01
    positive = 0.02 * 0.8 * (0.64 * (1 - 0.6 * 0.83) + 0.36 * with_drug)
    negative = 0.08 * 0.12 * (0.98 * (1 - 0.6 * 0.95) + 0.02 * with_drug)
    infected = positive + negative
    assert trace.column("births")[0] == pytest.approx(500)
    assert trace.column("mother_to_child")[0] == pytest.approx(500 * 0.885 * infected)
    assert trace.column("antiviral_courses")[0] == pytest.approx(500 * 0.4 * (0.018 + 0.004))
    at_risk = trace.state[0, [row("OPEN"), row("FAILED")], 0].sum()
    assert at_risk == pytest.approx((1 - infected) * (1 - 0.7 * 0.95))


def test_spread_among_young_children_matches_its_integral(flat):
    values = NO_SPREAD | {"spread_young": 0.01}
    trace = run(flat, 0.25, {"IT": 0.01, "IC": 0.05}, **values)
    force = 0.01 * (15 * 0.01 + 0.05)
    lasting = quad(lambda age: np.exp(-0.645 * age**0.455), 1, 5)[0]
    expected = 2000 * 0.94 * (1 - np.exp(-force / 4)) * lasting
    assert trace.column("early_childhood")[0] == pytest.approx(expected, rel=0.002)


def test_catch_up_reaches_its_band_once(flat):
    values = {"catch_up_school": 0.8, "school_from": 6, "school_to": 9, "dose_shortfall": 0}
    trace = run(flat, 0.5, {}, **values)
    assert trace.column("catch_up") == pytest.approx([0.8 * 8000, 0.8 * 500])
    assert trace.state[0, row("IMMUNE"), [20, 32, 44]] == pytest.approx([0, 0.8 * 0.95, 0])


def test_people_are_conserved_with_every_programme_running_and_then_cut(flat):
    levers = ("infant_doses", "birth_dose", "diagnosed", "treated", "catch_up_adults")
    trace = run(flat, 30, {"IT": 0.1, "IC": 0.1}, **dict.fromkeys(levers, 0.6))
    schedule = np.tile(np.array(list(DEFAULTS.values())), (40, 1))
    schedule[:, INDEX["treated"]] = 0.1
    state = advance(trace, schedule).state
    assert state.min() >= 0 and state[:, row("ALIVE")].min() < 0.99
    everyone = state[:, : row("UNVACCINATED")].sum(axis=1)
    assert everyone == pytest.approx(state[:, row("ALIVE")], abs=1e-12)
