"""The state in which a population settles when there is no infection."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hepgui.analysis.newton import SteadyStates
from hepgui.common.text import tr
from hepgui.model.definition import Model
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.system import system_of


@dataclass(frozen=True)
class DiseaseFree:
    """All disease-free states, the one that R0 refers to first; or why there is none."""

    states: tuple[Array, ...]
    problem: str = ""
    imported: bool = False  # infection enters even when nobody is infected
    settles: bool = False  # the first state attracts when there is no infection


def disease_free_equations(setup: Setup) -> SteadyStates:
    """Anchored at the start with its infected people counted as susceptible."""
    model = setup.model
    anchor = np.array(setup.initial)
    names = list(model.compartments)
    for index in model.infected:
        if (origin := _infected_from(model, names[index])) is not None:
            anchor[names.index(origin)] += anchor[index]
        elif index in model.people:
            anchor[model.uninfected[0]] += anchor[index]
    return SteadyStates(setup, model.uninfected, anchor)


@lru_cache(maxsize=512)
def _infected_from(model: Model, name: str) -> str | None:
    """The nearest susceptible group upstream, so that two kinds of host are not mixed."""
    reached = [name]
    for current in reached:
        for flow in model.flows:
            if flow.target == current and flow.source and flow.source not in reached:
                if model.compartments[flow.source].infected:
                    reached.append(flow.source)
                elif flow.new_infection:
                    return flow.source
    sources = {flow.source for flow in model.flows if flow.new_infection}
    susceptible = (n for n, c in model.compartments.items() if n in sources and not c.infected)
    return next(susceptible, None) if model.compartments[name].people else None


@lru_cache(maxsize=64)
def find_disease_free(setup: Setup) -> DiseaseFree:
    model = setup.model
    if model.why_no_equilibria:
        return DiseaseFree((), model.why_no_equilibria)
    if not model.uninfected:
        return DiseaseFree((), tr("every compartment is marked as infected"))
    equations = disease_free_equations(setup)
    sizes = setup.size * np.array([1.0, 1e-3, 1e3, 1e9])
    starts = np.column_stack([equations.anchor, np.outer(np.ones(len(equations.free)), sizes)])
    points = equations.solve(starts)
    probes = equations.expand(points if points.size else starts[:, :2])
    entering = system_of(model).rates(probes, setup.values)[model.infected]
    infection_free = ~(np.nan_to_num(entering) != 0).any(axis=0)
    if not infection_free.any():
        problem = tr("infected people keep arriving, so there is no disease-free state")
        return DiseaseFree((), problem, imported=True)
    if not points.size:
        return DiseaseFree(
            (),
            tr(
                "the population never settles even without infection (for example, births with "
                "no deaths), so there is no disease-free state"
            ),
        )
    points = points[:, infection_free]
    jacobians = np.nan_to_num(equations.jacobian(points))
    attracts = np.linalg.eigvals(jacobians).real.max(axis=1) < 0
    order = np.argsort(~attracts, kind="stable")
    return DiseaseFree(tuple(equations.expand(points).T[order]), settles=bool(attracts.any()))
