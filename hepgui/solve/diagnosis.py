"""Says in words when and why a run stopped making sense."""

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.numbers import readable, year_text
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array, Values
from hepgui.solve.steppers import Event
from hepgui.solve.system import system_of


def check_computable(setup: Setup) -> None:
    """Refuse values with which a flow has no value at the start, such as a division by zero."""
    for time in setup.breakpoints()[:-1]:
        rates = system_of(setup.model).flows.floats(setup.initial, setup.values_at(time), time)
        for flow, rate in zip(setup.model.flows, rates, strict=True):
            if not np.isfinite(rate):
                raise InputError(
                    tr(
                        "With these values {flow} cannot be computed: it divides by zero, "
                        "overflows or is undefined.",
                        flow=setup.model.describe(flow),
                    )
                )


def explain(setup: Setup, event: Event, fixed_step: bool) -> str:
    model = setup.model
    group = list(model.compartments.values())[event.compartment]
    state = event.state[: len(setup.initial)].copy()
    if event.kind == "negative":
        state[model.people] = np.maximum(state[model.people], 0)
        state[event.compartment] = 0
    system = system_of(model)
    rates = np.nan_to_num(system.flows(state, setup.values_at(event.time), event.time))
    gains = system.stoichiometry[event.compartment] * rates
    words = {"name": group.title, "time": year_text(event.time)}
    too_large = tr("the RK4 step is too large")
    if event.kind == "negative":
        flow = model.describe(model.flows[int(np.argmin(gains))])
        drained = tr("{flow} takes people from it when it is empty", flow=flow)
        return tr(
            "{name} goes negative {time} years into the run, because {cause}. "
            "Results from then on describe no real population.",
            cause=too_large if fixed_step and gains.sum() >= 0 else drained,
            **words,
        )
    if event.kind == "blow-up":
        outward = gains * np.sign(state[event.compartment])
        flow = model.describe(model.flows[int(np.argmax(outward))])
        return tr(
            "The run blows up after {time} years and stops there: {name} grows without limit, "
            "{cause}.",
            cause=tr("perhaps because {cause}", cause=too_large)
            if fixed_step
            else tr("driven by {flow}", flow=flow),
            **words,
        )
    if event.kind == "undefined":
        return tr(
            "The run stops after {time} years: a flow can no longer be computed, as with a "
            "division by zero, an overflow or the root of a negative number.",
            **words,
        )
    return tr(
        "The run stops after {time} years: the values change too abruptly to follow accurately. "
        "Try a shorter time span or less extreme rates.",
        **words,
    )


def backward_flows(setup: Setup, time: Array, states: Array, values: Values) -> list[str]:
    """Warnings for flows that turn negative, such as births times (1 − ηC) with C a head count."""
    people, states = setup.model.people, states.copy()
    states[people] = np.maximum(states[people], 0)
    rates = system_of(setup.model).flows(states, values, time)
    found = []
    for flow, rate in zip(setup.model.flows, rates, strict=True):
        negative = time[rate < -1e-12 * np.nanmax(np.abs(rate), initial=0)]
        if negative.size and not flow.reversible:
            found.append(
                tr(
                    "From about {first} to {last} years into the run, {flow} is negative, which "
                    "no real flow can be. Read these results as an illustration only.",
                    first=readable(negative[0], 2),
                    last=readable(negative[-1], 2),
                    flow=setup.model.describe(flow),
                )
            )
    return found
