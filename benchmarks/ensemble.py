"""Microseconds a run on one core, beside libroadrunner, COPASI and scipy.

Every parameter ±30%, 100 years, 101 points. The peers run at rtol 1e-6; hepgui at its own default.
The error is the largest difference from a tight run, as a share of that compartment's peak.
"""

import os
import time
from functools import partial

import basico
import COPASI
import numpy as np
import roadrunner
from scipy.integrate import solve_ivp

from benchmarks._tools import best_of
from hepgui.analysis.uncertainty.bands import bands
from hepgui.analysis.uncertainty.sampling import Design, Uncertain
from hepgui.common.distribution import Distribution
from hepgui.model.library import find_model
from hepgui.model.setup import Setup
from hepgui.solve.ensemble.engine import run_samples, with_inputs
from hepgui.solve.run import run
from hepgui.solve.system import system_of

TIMES, CHECKED, RTOL, ATOL = np.linspace(0, 100, 101), 100, 1e-6, 1e-9


def sbml(setup):
    """Plain reactions, written here so that the peers do not depend on hepgui's own export."""
    import libsbml

    document = libsbml.SBMLDocument(2, 4)
    model = document.createModel()
    place = model.createCompartment()
    place.setId("place"), place.setSize(1)
    for name, value in setup.named_initial.items():
        species = model.createSpecies()
        species.setId(name), species.setCompartment("place"), species.setInitialAmount(value)
    for name, value in setup.named_values.items():
        parameter = model.createParameter()
        parameter.setId(name), parameter.setValue(value)
    for number, flow in enumerate(setup.model.flows):
        reaction = model.createReaction()
        reaction.setId(f"flow{number}")
        if flow.source:
            reaction.createReactant().setSpecies(flow.source)
        if flow.target:
            reaction.createProduct().setSpecies(flow.target)
        reaction.createKineticLaw().setMath(libsbml.parseL3FormulaWithModel(flow.formula, model))
    return libsbml.writeSBMLToString(document)


def with_roadrunner(setup):
    runner = roadrunner.RoadRunner(sbml(setup))
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = RTOL, ATOL
    runner.timeCourseSelections = list(setup.model.compartments)
    order = [setup_index(setup, name) for name in runner.model.getGlobalParameterIds()]

    def one(inputs):
        runner.reset()
        runner.model.setGlobalParameterValues(inputs[order])
        return np.array(runner.simulate(0, 100, 101)).T

    return one


def setup_index(setup, name):
    return list(setup.model.parameters).index(name)


def with_copasi(setup):
    document = basico.load_model_from_string(sbml(setup))
    model, task = document.getModel(), document.getTask("Time-Course")
    basico.run_time_course(model=document, duration=100, intervals=100, r_tol=RTOL, a_tol=ATOL)
    values = [model.getModelValue(name) for name in setup.model.parameters]
    changed = COPASI.ObjectStdVector()
    for value in values:
        changed.push_back(value.getInitialValueReference())

    def one(inputs):
        for value, number in zip(values, inputs.tolist(), strict=False):
            value.setInitialValue(number)
        model.updateInitialValues(changed)
        task.process(True)

    def read():
        series = task.getTimeSeries()
        titles = [series.getTitle(i) for i in range(series.getNumVariables())]
        columns = map(titles.index, setup.model.compartments)
        return np.array([[series.getConcentrationData(t, i) for t in range(101)] for i in columns])

    return one, read


def with_scipy(setup):
    rates = system_of(setup.model).rates.floats

    def one(inputs):
        values = inputs[: len(setup.values)].tolist()
        change = lambda t, x: rates(x.tolist(), values)  # noqa: E731
        return solve_ivp(change, (0, 100), setup.initial, "LSODA", TIMES, rtol=RTOL, atol=ATOL).y

    return one


def measure(name):
    setup = Setup.of(find_model(name)).with_until(100)
    limits = [parameter.maximum for parameter in setup.model.parameters.values()]
    spans = [(0.7 * v, min(1.3 * v, top)) for v, top in zip(setup.values, limits, strict=True)]
    case = Uncertain(setup, tuple(enumerate(Distribution("uniform", *span) for span in spans)))
    plan, groups = Design(8192), list(setup.model.compartments)
    inputs = case.inputs(next(plan.chunks(case.dimensions, plan.count)))
    few = list(inputs.T[:CHECKED])
    exact = np.array([run(with_inputs(setup, column), TIMES).matrix for column in few])
    copasi, read = with_copasi(setup)
    peers = {
        "libroadrunner": with_roadrunner(setup),
        "COPASI": copasi,
        "solve_ivp": with_scipy(setup),
    }

    def error(results):
        return (np.abs(np.array(results) - exact).max(axis=2) / exact.max(axis=2)).max()

    rows = {}
    for label, one in peers.items():
        seconds, results = best_of(5, lambda one=one: list(map(one, few)), time.process_time)
        if label == "COPASI":  # reading its results is slow in Python, and is left out of its time
            results = [copasi(column) or read() for column in few]
        rows[label] = seconds / CHECKED, error(results)
    ours = partial(run_samples, setup, inputs, TIMES, groups)
    seconds, samples = best_of(7, ours, time.process_time)
    rows["hepgui"] = seconds / plan.count, error(np.moveaxis(samples.values[..., :CHECKED], -1, 0))
    seconds, _ = best_of(7, partial(bands, case, plan, TIMES, groups), time.process_time)
    rows["hepgui, with sampling and quantiles"] = seconds / plan.count, rows["hepgui"][1]
    print(name)
    for label, (seconds, worst) in rows.items():
        ratio = rows["libroadrunner"][0] / seconds
        print(
            f"  {label:36} {1e6 * seconds:8.1f} µs  {ratio:6.2f} × libroadrunner  error {worst:.0e}"
        )


if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
for model_id in ("akbari2016", "khan2017", "khan2013", "khan2018"):
    measure(model_id)
