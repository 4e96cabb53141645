"""From a slider's move to the repainted chart, beside one bare scipy run of the same model."""

from functools import partial

import numpy as np
from scipy.integrate import solve_ivp

from benchmarks._tools import best_of, compare, open_window, until_repainted
from hepgui.country.form import example_profile
from hepgui.country.projection import project
from hepgui.solve.system import system_of
from hepgui.study import edits
from hepgui.study.country import calibration_of
from hepgui.study.country_edits import choose_country
from hepgui.study.project import new_project
from hepgui.study.scenario import Intervention

application, driver = open_window()


def measure(what, name, moves=100):
    setup = driver.project.setup(driver.project.current)
    rates = system_of(setup.model).rates.floats
    bare = partial(solve_ivp, lambda t, x: rates(x.tolist(), setup.values), (0, setup.until))
    peer, _ = best_of(5, lambda: bare(setup.initial, "LSODA", rtol=1e-10, atol=1e-14))
    drag(what, name, moves, "solve_ivp", peer)


def drag(what, name, moves, peer_name, peer):
    slider = driver.inputs.values.table.sliders[driver.row_of(name)]
    positions = np.linspace(203, 803, moves).astype(int).tolist()
    times = [until_repainted(driver, partial(slider.setValue, p)) for p in positions]
    compare(f"{what}, 95th percentile", np.quantile(times, 0.95), peer_name, peer)
    print(f"  median: {1e3 * np.median(times):.1f} ms")


measure("First screen", "beta")
for model, name in (
    ("khan2017", "beta"),
    ("khan2013", "beta"),
    ("khan2018", "beta"),
    ("akbari2016", "rho"),
):
    driver.pick(model)
    measure(model, name)
driver.option("show", "groups")
measure("akbari2016, all groups", "rho")
driver.pick("khan2017", "endemic")
for index in range(20):
    treatment = Intervention("treatment", 0.005 * (index + 1), driver.project.first_year + 2, 3)
    driver.session.edit(partial(edits.add_scenario, name="Treatment"))
    driver.session.edit(partial(edits.put_intervention, position=0, new=treatment))
driver.view("compare")
measure("20 scenarios, editing one", "beta", 30)
driver.session.look(scenario=0)
driver.settle()
measure("20 scenarios, editing the baseline", "beta", 15)
driver.session.open(choose_country(new_project(), example_profile("NGA")), None)
driver.settle()
scenario = driver.project.current
fit, setup = calibration_of(driver.project, scenario), driver.project.setup(scenario)
alone, _ = best_of(9, lambda: project(fit, setup, driver.project.first_year).outputs)
drag("Country planner", "birth_dose", 100, "one projection", alone)
driver.close()
