"""Compartments that only add up, such as the dead or all cases so far.

They never settle, so a model with one would seem to have no endemic state at all. Nothing else
depends on them, and so equilibria are sought for the rest.
"""

from functools import lru_cache

import numpy as np

from hepgui.common.text import join_words, tr
from hepgui.model.setup import Setup
from hepgui.solve.system import system_of


@lru_cache(maxsize=64)
def tallies(setup: Setup) -> list[int]:
    """None without an inflow, since everything then runs out and settles by itself."""
    model = setup.model
    if model.why_no_equilibria:
        return []
    states = np.random.default_rng(0).uniform(0.1, 1, (len(setup.initial), 3)) * setup.size
    rates = system_of(model).flows(states * [1, 1e-6, 1e3], setup.values)
    flows = [flow for flow, rate in zip(model.flows, rates, strict=True) if rate.any()]
    found = {name for name, group in model.compartments.items() if not group.infected}
    found -= {flow.source for flow in model.flows if flow.new_infection}
    if all(flow.source for flow in flows):
        return []
    while acting := found & {
        name
        for flow in flows
        if not {flow.source, flow.target} <= found
        for name in (flow.source, *flow.rate.names)
    }:
        found -= acting
    filled = {flow.target for flow in flows} | {flow.source for flow in flows}
    return [i for i, name in enumerate(model.compartments) if name in found & filled]


def tally_note(setup: Setup) -> str:
    groups = list(setup.model.compartments.values())
    names = join_words(groups[i].title for i in tallies(setup))
    text = tr(
        "Equilibria and long-run prevalence leave out groups that only accumulate: {names}. Each "
        "adds a zero eigenvalue, which does not decide stability.",
        names=names,
    )
    return text if names else ""
