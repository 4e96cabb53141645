"""A model of 60 compartments: a run beside libroadrunner's, and an edit beside a small model's."""

from dataclasses import replace
from functools import partial

import numpy as np
import roadrunner

from benchmarks._tools import best_of, compare, open_window, until_repainted
from hepgui.model.draft import Draft
from hepgui.model.reader import read_model
from hepgui.model.sbml.exporter import export_sbml
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.study.edits import set_value
from hepgui.study.model_edits import with_new_model


def age_groups(count):
    """SEIR in each age group, with ageing, and everyone mixing evenly."""
    starts = {"S": 0.99, "E": 0, "I": 0.01, "R": 0}
    values = {"beta": 1.5, "sigma": 6, "gamma": 0.5, "mu": 0.014, "ageing": count / 75}
    flows = [{"to": "S0", "rate": "mu"}]
    for i in range(count):
        flows += [
            {"from": f"S{i}", "to": f"E{i}", "rate": f"force * S{i}", "new_infection": True},
            {"from": f"E{i}", "to": f"I{i}", "rate": f"sigma * E{i}"},
            {"from": f"I{i}", "to": f"R{i}", "rate": f"gamma * I{i}"},
        ]
        for stage in starts:
            flows.append({"from": f"{stage}{i}", "rate": f"mu * {stage}{i}"})
            if i + 1 < count:
                ends = {"from": f"{stage}{i}", "to": f"{stage}{i + 1}"}
                flows.append(ends | {"rate": f"ageing * {stage}{i}"})
    return {
        "format": 1,
        "id": f"ages{count}",
        "amounts": "shares",
        "compartments": {
            f"{stage}{i}": {"initial": start / count, "infected": stage in "EI"}
            for i in range(count)
            for stage, start in starts.items()
        },
        "parameters": {name: {"value": value} for name, value in values.items()},
        "definitions": {
            "force": {"formula": f"beta * ({' + '.join(f'I{i}' for i in range(count))})"}
        },
        "flows": flows,
    }


def in_the_window(application, driver, data):
    """Seconds from a changed value to repainted results: in the window, and in the editor."""
    from hepgui.gui.editor.dialog import ModelEditor
    from hepgui.gui.results.block_views import Services
    from hepgui.gui.self_test.model_checks import settle

    session, values = driver.session, iter(np.linspace(1, 2, 20).tolist())
    session.edit(lambda project: with_new_model(project, read_model(data)).project)
    driver.settle()
    move = partial(session.edit, lambda project: set_value(project, "beta", next(values)))
    window = min(until_repainted(driver, move) for _ in range(5))
    editor = ModelEditor(
        driver.window,
        Draft.of(data),
        lambda model, _: with_new_model(session.project, model),
        Services(session, print, print, print),
    )
    editor.show()

    def edit():
        editor.change(lambda draft: draft.with_cell("parameters", 0, "value", next(values)))
        settle(editor)
        application.processEvents()

    editing = best_of(5, edit)[0]
    editor.done(0)
    return window, editing


def main():
    setup, times = Setup.of(read_model(age_groups(15))), np.linspace(0, 100, 201)
    peer = roadrunner.RoadRunner(export_sbml(setup).decode())
    peer.integrator.relative_tolerance, peer.integrator.absolute_tolerance = 1e-10, 1e-18
    theirs = best_of(5, lambda: (peer.reset(), peer.simulate(0, 100, 201)))[0]
    compare("a run", best_of(5, partial(run, setup, times))[0], "libroadrunner", theirs)
    application, driver = open_window()
    driver.session.edit(lambda project: replace(project, samples=0))
    small, large = (in_the_window(application, driver, age_groups(count)) for count in (2, 15))
    compare("a changed value", large[0], "8 compartments", small[0])
    compare("an edit in the editor", large[1], "8 compartments", small[1])
    driver.close()


if __name__ == "__main__":
    main()
