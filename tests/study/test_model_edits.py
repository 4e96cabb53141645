import numpy as np
import pytest
from support import case, project_with, small_model

from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.reproduction import r0_indices, reproduction
from hepgui.analysis.sensitivity import equilibrium_indices
from hepgui.analysis.surface import r0_over
from hepgui.common.distribution import Distribution
from hepgui.common.errors import InputError
from hepgui.model.advice import advice
from hepgui.model.library import BUILT_IN
from hepgui.model.reader import read_model
from hepgui.model.setup import Setup
from hepgui.model.templates import Newcomer, blank_draft, copied_draft, with_compartment
from hepgui.solve.following import followed
from hepgui.solve.run import run
from hepgui.study import edits
from hepgui.study.model_edits import draft_for, with_edited_model
from hepgui.study.project_file import load_project, save_project
from hepgui.study.scenario import Intervention


def position(draft, table, name):
    return list(draft.data[table]).index(name)


def applied(project, draft):
    return with_edited_model(project, read_model(draft.data), draft.names)


@pytest.fixture
def project():
    plans = [
        Intervention("catch_up_vaccination", 0.1, 2030),
        Intervention("nu", 0.2, 2040, is_lever=False),
    ]
    return edits.set_value(project_with({"Plan": plans}), "nu", 0.01)


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_copy_runs_as_its_original_and_needs_no_advice(name):
    setup = case(name, list(case(name).model.presets)[-1])
    draft = copied_draft(setup.model, list(setup.model.presets)[-1], "mine")
    model = read_model(draft.data)
    own, original = run(Setup.of(model), [0, 9]), run(setup, [0, 9])
    for key, values in original.outputs.items():
        np.testing.assert_allclose(own.outputs[key], values, rtol=1e-8)
    assert "prevalence" not in draft.data["outputs"]
    assert not list(advice(model, draft, draft))


def test_renaming_changes_no_number_and_the_model_travels_in_the_project(project, tmp_path):
    draft = draft_for(project)
    draft = draft.with_cell("parameters", position(draft, "parameters", "nu"), "name", "jab")
    draft = draft.with_cell("compartments", 0, "name", "Well")
    carried = applied(project, draft)
    save_project(carried.project, tmp_path / "p.hepgui")
    loaded = load_project(tmp_path / "p.hepgui")
    assert not carried.lost and list(loaded.models) == ["my_khan2017"]
    new, old = (run(p.setup(p.current), [50]).matrix for p in (loaded, project))
    np.testing.assert_allclose(new, old, rtol=1e-8)
    assert draft_for(loaded).data["id"] == "my_khan2017"


def test_what_no_longer_applies_is_named(project):
    draft = draft_for(project)
    draft = draft.without_row("parameters", position(draft, "parameters", "nu"))
    draft = draft.without_row("flows", [f["rate"] for f in draft.rows("flows")].index("nu * S"))
    carried = applied(project, draft)
    assert not carried.project.current.values and not carried.project.current.interventions
    (sentence,) = carried.lost
    assert all(words in sentence for words in ("Plan", "(nu)", "Catch-up", "set to 0.2"))


def test_ranges_follow_a_name_and_a_fit_lasts_only_while_the_equations_do(project):
    spread = Distribution("uniform", 1, 4)
    project = edits.change_scenario(project, ranges={"beta": spread}, draws={"psi": (3.0, 3.5)})
    draft = draft_for(project)
    draft = draft.with_cell("parameters", position(draft, "parameters", "beta"), "name", "b2")
    kept = applied(project, draft).project.current
    assert (kept.ranges, kept.draws) == ({"b2": spread}, {"psi": (3.0, 3.5)})
    carried = applied(project, draft.with_cell("flows", 4, "rate", "2 * nu * S"))
    assert not carried.project.current.draws and "fitting again" in carried.lost[0]


def test_advice_points_at_formulas_that_an_edit_leaves_behind(project):
    first = draft_for(project)
    draft = with_compartment(first, Newcomer("T", "Treated", True, "B", 0.1, dies_like="B"))
    assert draft.rows("flows")[-1] == {"from": "T", "rate": "(mu0 + mu1) * T"}
    draft = draft.with_cell("flows", 3, "rate", "beta * S * (A + T)")
    draft = draft.with_cell("flows", 4, "rate", "nu")
    draft = draft.with_row("parameters", {"name": "spare", "value": 1})
    said = " ".join(advice(read_model(draft.data), draft, first))
    assert draft.data["outputs"]["chronic"]["formula"] == "B + C + T"
    plain = with_compartment(first, Newcomer("T", "Treated", True, "A", 0.1))
    assert "leave out T: Chronic infections and Deaths." in " ".join(
        advice(read_model(plain.data), plain, first)
    )
    assert draft.data["outputs"]["deaths"]["formula"] == "mu1 * B + mu2 * C + mu1 * T"
    assert "“New infections” has a formula of its own" in said
    assert "flow 5 does not involve S" in said
    assert "No formula uses spare" in said


def test_no_r0_is_given_while_an_infectious_group_is_not_marked():
    draft = with_compartment(blank_draft("m"), Newcomer("T", "Treated", False, "I", 1, "S", 1))
    setup = Setup.of(read_model(draft.with_cell("flows", 0, "rate", "beta * S * (I + T)").data))
    assert "treated (T) can give rise to infection" in reproduction(setup).problem
    assert np.isnan(r0_over(setup, {"beta": np.array([1.0, 2])})).all()


def test_each_host_keeps_its_own_infected_in_the_disease_free_state():
    """Ross's model: R0² = (a H / r)(a M / g), with H people and M mosquitoes."""
    model = small_model(
        {"S": 9, "I": 1, "U": 20, "V": 30},
        {"a": 0.1, "r": 2, "g": 0.5},
        *(("S", "I", "a * S * V", True), ("I", "S", "r * I")),
        *(("U", "V", "a * U * I", True), ("V", "U", "g * V")),
        infected="I V",
    )
    assert reproduction(Setup.of(model)).r0 == pytest.approx(5**0.5)


def test_analyses_follow_a_start_that_depends_on_a_parameter():
    """In a closed SIS model R0 = beta n / gamma, and the endemic prevalence is 1 − 1/R0."""
    draft = blank_draft("m").with_key("amounts", "people")
    draft = draft.with_row("parameters", {"name": "n", "value": 2})
    setup = Setup.of(read_model(draft.with_cell("compartments", 0, "initial", "n - I").data))
    assert reproduction(setup.with_values({"n": 3})).r0 == pytest.approx(6)
    assert r0_indices(setup) == pytest.approx({"beta": 1, "gamma": -1, "n": 1})
    assert r0_over(setup, {"n": np.array([1.0, 2, 5])}) == pytest.approx([2, 4, 10])
    inputs = np.array([[*setup.values, *setup.initial]] * 2).T
    inputs[2] = [3, 5]
    assert followed(setup, inputs, {"n"})[3] == pytest.approx([2.99, 4.99])
    assert followed(setup, inputs, {"n", "S"})[3] == pytest.approx([1.99, 1.99])
    endemic = find_equilibria(setup)[-1]
    assert equilibrium_indices(setup, endemic, "prevalence")["n"] == pytest.approx(1 / 3)


def test_an_infectious_new_group_adds_its_own_term_to_r0_and_to_new_infections():
    first = blank_draft("mine")  # beta 0.5, recovery 0.25
    treated = Newcomer("T", "Treated", True, "I", 0.15, "S", 0.5, infectiousness=0.2)
    setup = Setup.of(read_model(with_compartment(first, treated).data))
    assert reproduction(setup).r0 == pytest.approx(0.5 / 0.4 * (1 + 0.2 * 0.15 / 0.5))

    copy = copied_draft(case("khan2017").model, "endemic", "mine")
    draft = with_compartment(copy, Newcomer("T", "Treated", True, "B", 0.1, infectiousness=0.2))
    assert "gamma * (B + k_T * T)" in draft.data["outputs"]["new_infections"]["formula"]
    with pytest.raises(InputError, match="not simply proportional"):
        with_compartment(first.with_cell("flows", 0, "rate", "beta * S * I / (S + I)"), treated)
