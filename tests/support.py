"""Helpers shared by the tests."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
from hypothesis import strategies as st

from hepgui.model.library import BUILT_IN, find_model, load_model
from hepgui.model.reader import read_model
from hepgui.model.setup import Setup
from hepgui.study import edits
from hepgui.study.project import new_project

ROOT = Path(__file__).parent.parent
DATA = ROOT / "tests" / "data"
REFERENCE = json.loads((DATA / "reference_values.json").read_text())["cases"]
PUBLISHED = ("khan2017", "khan2013", "khan2018", "akbari2016")
TRANSMISSION = {"khan2017": "beta", "khan2013": "beta", "khan2018": "beta", "akbari2016": "rho"}


def model_named(name):
    return find_model(name) if name in BUILT_IN else load_model(DATA / "models" / f"{name}.toml")


def case(name, preset="default", **values):
    return Setup.of(model_named(name), preset).with_values(values)


def small_model(initial, parameters, *flows, infected=""):
    """Flows are (from, to, rate), with True added for a new infection."""
    return read_model(
        {
            "format": 1,
            "id": "small",
            "compartments": {
                name: {"initial": value, "infected": name in infected.split()}
                for name, value in initial.items()
            },
            "parameters": {name: {"value": value} for name, value in parameters.items()},
            "flows": [
                dict(zip(("from", "to", "rate", "new_infection"), flow, strict=False))
                for flow in flows
            ],
        }
    )


def project_with(scenarios, model="khan2017", preset="endemic"):
    """`scenarios` maps names to lists of interventions. The first year is 2026."""
    project = replace(new_project(model_named(model), preset), first_year=2026)
    for name, interventions in scenarios.items():
        project = edits.add_scenario(project, name)
        project = edits.change_scenario(project, interventions=tuple(interventions))
    return project.checked()


@st.composite
def varied_setups(draw, names=PUBLISHED):
    """Every value up to 30 times smaller or larger than in a preset, and sometimes zero."""
    setup = case(draw(st.sampled_from(names)), draw(st.sampled_from(["default", "endemic"])))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    values = {}
    for name, value in setup.named_values.items():
        value = (value or 0.01) * 30 ** random.uniform(-1, 1)
        may_be_zero = (
            name not in ("N", "b", "mu0", "d0", "delta")
            and setup.model.parameters[name].label != "Birth and death rate"
        )
        value *= not (may_be_zero and random.random() < 0.05)
        values[name] = float(min(value, setup.model.parameters[name].maximum))
    return setup.with_values(values)
