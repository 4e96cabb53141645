"""The SBML Test Suite's cases and models from BioModels."""

import json

import libsbml
import numpy as np
import pytest
from sbml_support import assert_agree, imported, ours, shared, theirs

from hepgui.cli import main
from hepgui.common.errors import InputError


@pytest.mark.parametrize("path", shared("sbml/suite/*/*.xml"))
def test_a_suite_case_passes_at_its_own_tolerances(path, capsys):
    case = path.parent / path.parent.name
    lines = case.with_name(f"{case.name}-settings.txt").read_text().splitlines()
    settings = {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}
    header, *rows = case.with_name(f"{case.name}-results.csv").read_text().strip().splitlines()
    expected = np.array([row.split(",") for row in rows], dtype=float).T
    span = ["--until", settings["duration"], "--points", str(int(settings["steps"]) + 1)]
    assert main(["run", str(path), *span, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert not result["warnings"]
    document, states = libsbml.readSBML(str(path)), result["states"]
    model = document.getModel()

    def value(name):
        if name in states:
            return np.array(states[name])
        constant = model.getParameter(name)
        return constant.getValue() if constant else model.getCompartment(name).getSize()

    for name, column in zip(header.replace(" ", "").split(",")[1:], expected[1:], strict=True):
        species = model.getSpecies(name)
        found = np.array(states[name]) if species else value(name)
        if species and name in settings["concentration"].replace(" ", "").split(","):
            found = found / value(species.getCompartment())
        allowed = float(settings["absolute"]) + float(settings["relative"]) * np.abs(column)
        assert (np.abs(found - column) <= allowed).all(), name


@pytest.mark.parametrize("path", shared("sbml/biomodels/*.xml"))
def test_a_published_model_runs_as_in_libroadrunner(path):
    text = path.read_text(encoding="utf-8")
    if "<event " in text:
        with pytest.raises(InputError, match="events"):
            imported(text)
        return
    document = libsbml.readSBMLFromString(text)
    names = {species.getId() for species in document.getModel().getListOfSpecies()}
    names |= {rule.getVariable() for rule in document.getModel().getListOfRules()}
    assert_agree(ours(imported(text), 50, 101), theirs(text, sorted(names), 50, 101))
