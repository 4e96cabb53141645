"""Builds small SBML documents, and runs SBML in hepgui and in libroadrunner."""

import os
from pathlib import Path

import libsbml
import numpy as np
import pytest
import roadrunner

from hepgui.model.reader import read_model
from hepgui.model.sbml.importer import import_sbml
from hepgui.model.setup import Setup
from hepgui.solve.run import run


def shared(pattern):
    """Test parameters for the files of the shared folder that match, or one that skips."""
    folder = os.environ.get("HEPGUI_SHARED")
    found = sorted(Path(folder).glob(pattern)) if folder else []
    skip = pytest.mark.skip(reason="set HEPGUI_SHARED to the folder with the SBML material")
    return [pytest.param(p, id=p.stem) for p in found] or [pytest.param(None, marks=skip)]


def mathml(formula):
    return libsbml.writeMathMLToString(libsbml.parseL3Formula(formula)).split("?>")[1]


def document(attributes="", root="", **lists):
    """Level 3 Version 2, with `Rules="…"` as the content of listOfRules."""
    body = "".join(f"<listOf{name}>{content}</listOf{name}>" for name, content in lists.items())
    return (
        '<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2" '
        f'{root}><model id="m" {attributes}>{body}</model></sbml>'
    )


def parameters(constant=False, **values):
    return "".join(
        f'<parameter id="{name}" value="{value}" constant="{str(constant).lower()}"/>'
        for name, value in values.items()
    )


def rules(kind, **formulas):
    return "".join(
        f'<{kind}Rule variable="{name}">{mathml(formula)}</{kind}Rule>'
        for name, formula in formulas.items()
    )


def imported(text):
    return Setup.of(read_model(import_sbml(text).data))


def ours(setup, until, points):
    result = run(setup.with_until(until), np.linspace(0, until, points))
    assert not result.faults
    return {**result.states, **result.reported}


def theirs(text, names, until, points):
    """Species as amounts."""
    runner = roadrunner.RoadRunner(text)
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-11, 1e-14
    runner.integrator.maximum_num_steps = 1_000_000
    return dict(zip(names, np.array(runner.simulate(0, until, points, list(names))).T, strict=True))


def assert_agree(found, expected, tolerance=1e-6):
    """To within a share of each quantity's peak."""
    for name, values in expected.items():
        allowed = tolerance * np.abs(values).max() + 1e-12
        np.testing.assert_allclose(found[name], values, rtol=0, atol=allowed, err_msg=name)
