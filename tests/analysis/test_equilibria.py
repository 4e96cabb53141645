import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import REFERENCE, case, small_model, varied_setups

from hepgui.analysis.bifurcation import bifurcation
from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.global_endemic import endemic_stability
from hepgui.analysis.outlook import outlook
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.routh_hurwitz import routh_hurwitz
from hepgui.analysis.sensitivity import equilibrium_indices, indices_at_time
from hepgui.model.setup import Setup
from hepgui.solve.system import system_of


@pytest.mark.parametrize("reference", REFERENCE, ids=lambda r: f"{r['model']}{r['set']}")
def test_equilibria_match_the_reference(reference):
    found = find_equilibria(case(reference["model"], **reference["set"]))
    for ours, theirs in zip(found, reference["equilibria"], strict=True):
        assert (ours.kind, ours.stable) == (theirs["kind"], theirs["stable"])
        assert ours.state == pytest.approx(list(theirs["state"].values()), rel=1e-7, abs=0)
        roots = [complex(*root) for root in theirs["eigenvalues"]]
        assert ours.eigenvalues == pytest.approx(roots, rel=1e-7)


@given(varied_setups())
def test_equilibria_balance_and_there_is_one_endemic_state_exactly_above_threshold(setup):
    found, system, r0 = find_equilibria(setup), system_of(setup.model), reproduction(setup).r0
    for equilibrium in found:
        turnover = np.abs(system.flows(equilibrium.state, setup.values)).max()
        assert np.abs(system.rates(equilibrium.state, setup.values)).max() <= 1e-10 * turnover
        assert equilibrium.state.min() >= 0
        if equilibrium.growth:
            assert routh_hurwitz(equilibrium).stable == equilibrium.stable
    if r0 is not None:
        assert sum(e.endemic for e in found) == (r0 > 1)


def test_a_billion_people():
    shares = case("khan2018", "endemic")
    people = shares.with_values({"N": 1e9, "eta": 1.1e-10})
    expected = 1e6 * find_equilibria(shares)[1].state
    assert find_equilibria(people)[1].state == pytest.approx(expected, rel=1e-9)


def test_a_conserved_total_is_kept():
    free, endemic = find_equilibria(case("akbari2016", nu=0))
    assert (free.state.sum(), endemic.state.sum()) == pytest.approx((1, 1))
    assert endemic.stable


def limited_care_levels(beta, r=2, a=20, mu=0.1):
    """With S = 1 − I, the endemic states solve (beta (1 − I) − mu)(1 + a I) = r."""
    roots = np.roots([-beta * a, (beta - mu) * a - beta, beta - mu - r])
    return sorted(root.real for root in roots if root.imag == 0 and root.real > 0)


def endemic_levels(setup):
    return [e.prevalence for e in find_equilibria(setup) if e.endemic]


@given(st.floats(0.2, 4), st.floats(0.5, 5), st.floats(1, 2000))
def test_both_branches_of_a_backward_bifurcation_are_found(beta, r, a):
    setup, expected = case("limited_care", beta=beta, r=r, a=a), limited_care_levels(beta, r, a)
    if abs(beta - 0.1 - r) > 1e-9:
        assert endemic_levels(setup) == pytest.approx(expected, rel=1e-6)
        assert (outlook(setup).kind == "fades") == (not expected)


FOLD = max(np.roots([21**2, -2 * 21 * 2 - 160, 4]))  # where that quadratic's discriminant is zero


@pytest.mark.parametrize("beta", [FOLD * (1 - 1e-6), FOLD * (1 + 1e-6), 2.1 * (1 - 1e-6)])
def test_branches_that_nearly_touch_are_told_apart(beta):
    found = endemic_levels(case("limited_care", beta=beta))
    assert found == pytest.approx(limited_care_levels(beta), rel=1e-6)


@pytest.mark.parametrize("beta", np.linspace(0.3, 3, 19).tolist())
def test_a_model_that_is_no_polynomial_agrees_with_a_scan_over_the_force_of_infection(beta):
    setup, mu = case("age_proxy", beta=beta, alpha=0.5, f=0.01), 0.0143
    force = np.geomspace(1e-9, 100, 100_000)
    acute = force * mu / (mu + force) * 6 / (6 + mu) / (4 + mu)
    carriers = 4 * acute * (0.01 + 0.99 * np.exp(-0.645 * force**-0.455)) / (0.025 + mu)
    crossings = np.count_nonzero(np.diff(beta * (acute + 0.5 * carriers) > force))
    assert len(endemic_levels(setup)) == crossings


def test_nobody_is_told_that_infection_dies_out_beside_a_stable_endemic_state():
    verdict = outlook(case("leaky_vaccine"))
    assert verdict.r0 < 1
    assert "dies out" not in verdict.sentence
    assert [e.stable for e in find_equilibria(case("leaky_vaccine"))] == [True, False, True]


def test_each_strain_has_its_own_equilibrium():
    states = [e.state[0] for e in find_equilibria(case("two_strains"))]
    assert states == pytest.approx([1, 0.15 / 0.4, 0.15 / 0.6])


def test_the_bifurcation_diagram_passes_through_the_fold():
    diagram = bifurcation(case("limited_care"), "beta", 0, 4)
    assert [value for value, _ in diagram.folds] == pytest.approx([FOLD], rel=1e-8)
    kinds = sorted((branch.endemic, branch.stable) for branch in diagram.branches)
    assert kinds == [(False, False), (False, True), (True, False), (True, True)]
    for branch in (b for b in diagram.branches if b.endemic):
        for beta, state in branch.points:
            level = state.prevalence
            assert (beta * (1 - level) - 0.1) * (1 + 20 * level) == pytest.approx(2)
        ends = sorted(value for value, _ in branch.points)
        assert (ends[0], ends[-1]) == pytest.approx((FOLD, 4 if branch.stable else 2.1), rel=1e-3)


def test_indices_of_prevalence_match_the_closed_form():
    setup, level = case("sis"), 1 - 0.12 / 0.5
    expected = {"beta": 0.12 / 0.5 / level, "gamma": -0.1 / 0.5 / level, "mu": -0.02 / 0.5 / level}
    assert equilibrium_indices(setup, find_equilibria(setup)[1], "prevalence") == pytest.approx(
        expected
    )
    assert indices_at_time(setup, "prevalence", 100) == pytest.approx(expected, abs=1e-5)
    # While infection is rare, I grows as exp((beta − gamma − mu) t).
    rare = setup.with_initial({"S": 1, "I": 1e-12})
    assert indices_at_time(rare, "I", 4) == pytest.approx(
        {"beta": 2, "gamma": -0.4, "mu": -0.08}, abs=1e-4
    )


def saturating(*more, **groups):
    return Setup.of(
        small_model(
            {"S": 0.9, "I": 0.1, **groups},
            {"beta": 0.9, "mu": 0.1, "al": 0.001, "burial": 0},
            (None, "S", "mu"),
            ("S", "I", "beta * S * I", True),
            ("I", "S", "I / (1 + 20 * I)"),
            ("S", None, "mu * S"),
            ("I", None, "mu * I"),
            *more,
            infected="I",
        )
    )


@pytest.mark.parametrize(
    "flows",
    [
        [("I", "D", "al * I")],
        [("I", None, "al * I"), (None, "D", "beta * S * I")],
        [("I", "D", "al * I"), ("D", None, "burial * D")],
        [("I", "D", "al * I"), ("D", "E", "D")],
    ],
)
def test_a_group_that_only_accumulates_hides_no_endemic_state(flows):
    plain, counted = (
        saturating(("I", None, "al * I")),
        saturating(*flows, **{f[1]: 0 for f in flows if f[1]}),
    )
    wanted, found = find_equilibria(plain), find_equilibria(counted)
    assert outlook(counted).kind == "depends"
    assert [e.stable for e in found] == [e.stable for e in wanted] == [True, False, True]
    assert [e.prevalence for e in found] == pytest.approx([e.prevalence for e in wanted])
    assert np.isnan(found[-1].sizes[2])
    folds = [bifurcation(case, "beta", 0.05, 1.5).folds[0][0] for case in (plain, counted)]
    assert folds[1] == pytest.approx(folds[0], rel=1e-6)
    indices = [
        equilibrium_indices(case, states[-1], "prevalence")
        for case, states in ((plain, wanted), (counted, found))
    ]
    assert indices[1] == pytest.approx(indices[0])
    assert endemic_stability(counted.with_values({"beta": 3})).verdict == "evidence"


def test_a_closed_population_that_all_get_vaccinated_has_a_disease_free_state():
    flows = ("S", "I", "S * I / 1000", True), ("I", "R", "0.1 * I"), ("S", "V", "0.01 * S")
    setup = Setup.of(small_model({"S": 900, "I": 100, "R": 0, "V": 0}, {}, *flows, infected="I"))
    assert find_equilibria(setup)[0].state == pytest.approx([0, 0, 0, 1000])
