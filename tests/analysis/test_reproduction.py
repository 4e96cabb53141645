import numpy as np
import pytest
from hypothesis import given
from support import PUBLISHED, REFERENCE, TRANSMISSION, case, small_model, varied_setups

from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.formulas import formulas
from hepgui.analysis.outlook import outlook
from hepgui.analysis.printed import computed_value
from hepgui.analysis.reproduction import r0_by_stage, r0_indices, reproduction
from hepgui.analysis.surface import r0_over
from hepgui.analysis.threshold import find_threshold
from hepgui.model.expression import evaluate
from hepgui.model.setup import Setup


@pytest.mark.parametrize("reference", REFERENCE, ids=lambda r: f"{r['model']}{r['set']}")
def test_r0_and_its_indices_match_the_reference(reference):
    setup = case(reference["model"], **reference["set"])
    assert reproduction(setup).r0 == pytest.approx(reference["r0"], rel=1e-7)
    assert r0_indices(setup) == pytest.approx(reference["r0_indices"], abs=1e-7)


def akbari_r0(nu, rho, theta, lambda1, lambda2, lambda3, lambda4, p1, p2, p3, u1, u2):
    """Equation 2.3 of the paper."""
    leaving, turnover = nu + lambda3 + u2 - p1 * nu, nu - nu * p2 + lambda4
    s0 = turnover / (turnover + u1)
    return (
        rho
        * lambda1
        * (leaving + theta * p3 * lambda2)
        * s0
        / ((nu + lambda1) * (nu + lambda2) * leaving)
    )


@given(varied_setups(("akbari2016",)))
def test_r0_and_indices_match_the_closed_form_at_any_values(setup):
    values, r0 = setup.named_values, reproduction(setup).r0
    if r0 and (values["p2"] < 1 or values["lambda4"]):
        assert r0 == pytest.approx(akbari_r0(**values), rel=1e-9)
        for name, index in r0_indices(setup).items():
            stepped = akbari_r0(**{**values, name: values[name] * (1 + 1e-30j)})
            assert index == pytest.approx(stepped.imag / 1e-30 / r0, abs=1e-8, rel=1e-8)


@given(varied_setups())
def test_r0_exceeds_one_exactly_when_the_disease_free_state_is_unstable(setup):
    r0, free = reproduction(setup).r0, find_equilibria(setup)[0]
    if r0 is None:
        assert not free.stable
    else:
        assert (r0 > 1) == (free.growth > 0)


@pytest.mark.parametrize("name", PUBLISHED)
@pytest.mark.parametrize("preset", ["default", "endemic"])
@pytest.mark.parametrize("excess", [-1e-6, -1e-8, 1e-8, 1e-6])
def test_the_verdict_is_right_beside_the_threshold(name, preset, excess):
    setup, key = case(name, preset), TRANSMISSION[name]
    setup = setup.with_values(
        {key: setup.named_values[key] * (1 + excess) / reproduction(setup).r0}
    )
    found = [(e.kind, e.stable) for e in find_equilibria(setup)]
    above = [("disease-free", False), ("endemic", True)]
    assert found == (above if excess > 0 else [("disease-free", True)])
    assert outlook(setup).kind == ("persists" if excess > 0 else "fades")


@pytest.mark.parametrize(
    ("name", "values", "reason"),
    [
        ("khan2018", {"N": 5000}, "infected births"),
        ("khan2018", {"N": 1e9}, "infected births"),
        ("khan2017", {"mu0": 0}, "never settles"),
        ("khan2013_arrivals", {}, "keep arriving"),
        ("akbari2016", {"lambda3": 0, "p1": 1}, "never ends"),
    ],
)
def test_r0_is_undefined_with_a_reason_where_the_method_fails(name, values, reason):
    setup = case(name, **values)
    assert reproduction(setup).r0 is None
    assert reason in reproduction(setup).problem
    assert outlook(setup).kind != "fades"


def test_no_transmission_gives_zero_and_no_indices():
    assert reproduction(case("khan2017", beta=0)).r0 == 0
    assert r0_indices(case("khan2017", beta=0)) == {}


def test_closed_and_self_limiting_populations():
    assert reproduction(case("closed_sir")).r0 == pytest.approx(3)
    assert r0_indices(case("closed_sir")) == pytest.approx({"beta": 1, "gamma": -1})
    flows = [(None, "S", "r * S * (1 - S / K)"), ("S", "I", "b * S * I", True), ("I", None, "I")]
    model = small_model({"S": 1, "I": 1}, {"r": 1, "K": 500, "b": 0.004}, *flows, infected="I")
    assert r0_indices(Setup.of(model)) == pytest.approx({"r": 0, "K": 1, "b": 1})


def test_the_arrivals_variant_is_the_paper_without_arrivals():
    expected = reproduction(case("khan2013")).r0
    assert reproduction(case("khan2013_arrivals", m=0)).r0 == pytest.approx(expected)
    assert outlook(case("khan2013_arrivals", s=1)).kind == "fades"


@pytest.mark.parametrize("name", [*PUBLISHED, "leaky_vaccine", "limited_care"])
def test_the_formula_gives_each_stage_of_r0(name):
    setup = case(name)
    derived, values = formulas(setup.model), setup.named_values
    values |= {group: evaluate(level, values) for group, level in derived.disease_free.items()}
    stages = {stage: evaluate(part, values) for stage, part in derived.stages.items()}
    assert stages == pytest.approx({k: v for k, v in r0_by_stage(setup).items() if v > 1e-18})
    assert sum(stages.values()) == pytest.approx(reproduction(setup).r0)


def test_values_set_beside_the_printed_ones():
    def computed(name):
        model = case(name).model
        return [computed_value(model, d) for d in model.differences if d.computed]

    table = [1, 0.9098, -0.8248, -0.1514, -0.0739, 0.0546, 0.0606, 0.2370]
    assert computed("khan2018")[:8] == pytest.approx(table, abs=5e-5)
    assert computed("khan2018")[-1] is None
    assert computed("khan2017") == pytest.approx([0.0121 / 0.069, 0.0853, 0.0818, 68.7], rel=1e-3)


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [
        ("khan2017", "mu0", "nu"),
        ("khan2018", "eta", "gamma3"),
        ("akbari2016", "lambda4", "u1"),
        ("khan2013_arrivals", "s", "beta"),
        ("two_strains", "b1", "b2"),
        ("closed_sir", "beta", "gamma"),
        ("age_proxy", "beta", "mu"),
    ],
)
def test_the_heat_map_agrees_with_single_values_also_where_undefined(name, first, second):
    setup = case(name)
    xs, ys = (np.array([0, 0.001, 0.02, 0.3, 1.0]) for _ in range(2))
    grid = r0_over(setup, {first: xs[:, None], second: ys[None, :]})
    single = [
        [reproduction(setup.with_values({first: x, second: y})).r0 for y in ys.tolist()]
        for x in xs.tolist()
    ]
    np.testing.assert_allclose(grid, np.array(single, dtype=float), rtol=1e-9)


def test_thresholds():
    (crossing,) = find_threshold(case("akbari2016"), "u1").crossings
    assert crossing.value == pytest.approx(0.04089 * (5.269119673 - 1))
    assert (crossing.safe_above, crossing.sufficient) == (True, True)
    treatment = find_threshold(case("akbari2016"), "u2")
    assert not treatment.crossings
    assert treatment.lowest == pytest.approx(10 * 6 / (6.0121 * 4.0121))
    assert not find_threshold(case("leaky_vaccine"), "beta").crossings[0].sufficient
