import basico
import libsbml
import numpy as np
import pytest
from sbml_support import assert_agree, imported, ours, theirs
from support import ROOT, case

from hepgui.analysis.reproduction import reproduction
from hepgui.cli import main
from hepgui.model.library import BUILT_IN, load_model
from hepgui.model.reader import read_model
from hepgui.model.sbml.exporter import export_sbml
from hepgui.model.setup import Change, Setup
from hepgui.study.project_file import load_project


def scheduled():
    setup = case("khan2017", "endemic")
    nu, beta = (list(setup.model.parameters).index(name) for name in ("nu", "beta"))
    return setup.with_changes(
        [
            Change(nu, 3, 1, 0.05, ramp=4, end=30),
            Change(nu, 5.2, 1, 4, end=5.3),
            Change(beta, 10, 0.7, 0),
        ]
    )


def unusual():
    rate = "min(force, 0.4) * S * (1 + 0.3 * sin(time)) * (time < 20 or not time < 30) + 1e-7"
    data = {
        "format": 1,
        "id": "1 odd <id>",
        "compartments": {"S": {"initial": "population - I"}, "I": {"initial": 2, "infected": True}},
        "parameters": {"lambda": {"value": 0.5}, "population": {"value": 50}},
        "definitions": {"force": {"formula": "lambda * I / (S + I)"}},
        "flows": [
            {"from": "S", "to": "I", "rate": rate},
            {"from": "I", "to": "S", "rate": "log10(2 + sqrt(4)) * rem(7, 3) * I / 4"},
        ],
        "outputs": {"my result": {"formula": "max(S, I)"}},
    }
    return Setup.of(read_model(data)).with_values({"population": 80})


SETUPS = {name: case(name) for name in BUILT_IN} | {"scheduled": scheduled(), "unusual": unusual()}


@pytest.mark.parametrize("name", SETUPS)
def test_an_export_is_valid_and_three_simulators_reproduce_it(name):
    setup = SETUPS[name]
    text, expected = export_sbml(setup, "A & B").decode(), ours(setup, 40, 81)
    document = libsbml.readSBMLFromString(text)
    document.checkConsistency()
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    assert not [e.getMessage() for e in errors if e.getSeverity() >= libsbml.LIBSBML_SEV_ERROR]
    assert_agree(ours(imported(text), 40, 81), expected)
    assert_agree(theirs(text, list(expected), 40, 81), expected)
    model = basico.load_model_from_string(text)
    table = basico.run_time_course(
        duration=40, intervals=80, automatic=False, use_sbml_id=True, r_tol=1e-11, a_tol=1e-14
    )
    basico.remove_datamodel(model)
    assert_agree({key: np.array(table[key]) for key in expected}, expected)


def test_marks_survive_the_round_trip(tmp_path):
    setup = case("khan2017", "endemic")
    (tmp_path / "model.xml").write_bytes(export_sbml(setup))
    model = load_model(tmp_path / "model.xml")
    assert reproduction(Setup.of(model)).r0 == pytest.approx(reproduction(setup).r0, rel=1e-12)
    assert model.outputs["deaths"].kind == "flow"


def test_the_command_writes_a_scenario_of_a_project(tmp_path, capsys):
    path, output = ROOT / "resources" / "examples" / "vaccination.hepgui", tmp_path / "out.xml"
    project = load_project(path)
    scenario = project.scenarios[-1]
    assert main(["sbml", str(path), "--scenario", scenario.name, "-o", str(output)]) == 0
    expected = ours(project.setup(scenario), 30, 31)
    assert_agree(theirs(output.read_text(encoding="utf-8"), list(expected), 30, 31), expected)
    assert main(["sbml", str(path), "--scenario", "nothing", "-o", str(output)]) == 2
    assert "Unknown scenario nothing" in capsys.readouterr().err
