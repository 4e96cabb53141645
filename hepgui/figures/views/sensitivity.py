"""Which values matter most."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from hepgui.analysis.outlook import outlook
from hepgui.analysis.reproduction import r0_indices, reproduction
from hepgui.analysis.sensitivity import equilibrium_indices, indices_at_time, value_at
from hepgui.common.numbers import percent
from hepgui.common.styles import COLOURS
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Block, Column, Fold, Table, Text
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context
from hepgui.figures.views.differences import printed_table
from hepgui.model.setup import Setup


@dataclass(frozen=True)
class _Target:
    name: str
    setup: Setup
    indices: Mapping[str, float]
    value: Callable[[Setup], float | None]
    why_none: str


def build(context: Context) -> Iterator[Block]:
    target = _target(context)
    parameters = context.model.parameters
    ranked = sorted(
        ((name, index) for name, index in target.indices.items() if abs(index) > 1e-12),
        key=lambda pair: -abs(pair[1]),
    )
    if not ranked:
        yield Text(target.why_none, "lead")
        return
    leaders = join_words(mid_sentence(parameters[name].label) for name, _ in ranked[:3])
    # R0 is simply proportional to the transmission rate, so another example says more.
    policy = set(context.policy_parameters()) - {context.transmission_parameter()}
    example = next((name for name, _ in ranked if name in policy), ranked[0][0])
    lead = tr("What matters most for {target}: {names}.", target=target.name, names=leaders)
    if example not in dict(ranked[:3]):
        strongest = mid_sentence(parameters[example].label)
        lead += " " + tr("Of what a policy can change, {name} comes first.", name=strongest)
    yield Text(f"{lead} {_effect(target, example)}", "lead")
    if context.project.focus.figure and (printed := printed_table(context.model, "index:")).rows:
        yield printed
    labels = [f"{parameters[name].label} ({parameters[name].symbol})" for name, _ in ranked]
    yield signed_bars(
        tr("Sensitivity of {target}", target=target.name),
        tr("% change in {target} for a 1% rise in the value", target=target.name),
        dict(zip(labels, (index for _, index in ranked), strict=True)),
    )
    values = target.setup.named_values
    if zeros := [mid_sentence(p.label) for name, p in parameters.items() if values[name] == 0]:
        yield Text(
            tr(
                "Not ranked, because a percentage of zero is zero: {names}. Their effect can still "
                "be large: see “What would end it?”.",
                names=join_words(zeros),
            ),
            "note",
        )
    columns = [Column(tr("Value")), Column(tr("Symbol")), Column(tr("Index"), "precise")]
    rows = ((parameters[n].label, parameters[n].symbol, v) for n, v in target.indices.items())
    table = Table.of(tr("Normalised sensitivity index, (p / y) ∂y/∂p"), columns, rows)
    yield Fold(tr("The indices as numbers"), (table,))


def signed_bars(title: str, axis_label: str, values: Mapping[str, float]) -> Figure:
    sizes, rows = np.array(list(values.values())), np.arange(len(values), dtype=float)
    series = tuple(
        Series(name, name, sizes[mask], rows[mask], colour, mark="bars")
        for name, mask, colour in (
            (tr("Raises it"), sizes >= 0, COLOURS[2]),
            (tr("Lowers it"), sizes < 0, COLOURS[0]),
        )
        if mask.any()
    )
    across, down = Axis(axis_label, from_zero=True), Axis("", categories=tuple(values))
    chart = Chart(across, down, series, x_rules=(0.0,))
    return Figure(title, (chart,), with_legend=False, height=60 + 19 * len(values))


def _target(context: Context) -> _Target:
    choices = {"r0": "R0"}
    if "prevalence" in context.model.outputs:
        choices["settled"] = tr("Prevalence in the long run")
    items = {f"at:{item.name}": item for item in (*context.outputs(), *context.groups())}
    choices |= {key: tr("{what} in a chosen year", what=item.label) for key, item in items.items()}
    chosen = context.choice("target", tr("Effect on"), choices)
    if chosen == "r0":
        setup = context.steady_setup()
        why = reproduction(setup).problem or tr(
            "R0 is zero, or shared between two routes of infection, so it has no sensitivity."
        )
        return _Target("R0", setup, r0_indices(setup), lambda case: reproduction(case).r0, why)
    if chosen == "settled":
        setup = context.steady_setup()
        state = outlook(setup).settles_at
        indices = equilibrium_indices(setup, state, "prevalence") if state and state.endemic else {}
        why = tr("Infection does not settle at one lasting level, so there is nothing to rank.")
        return _Target(tr("long-run prevalence"), setup, indices, _settled_prevalence, why)
    item, setup, time = items[chosen], context.setup, context.time("year")
    return _Target(
        tr("{what} in {year}", what=mid_sentence(item.label), year=context.clock.name(time)),
        setup,
        indices_at_time(setup, item.name, time),
        lambda case: value_at(case, item.name, time),
        tr("This result is zero, undefined or unaffected, so there is nothing to rank."),
    )


def _settled_prevalence(setup: Setup) -> float | None:
    state = outlook(setup).settles_at
    return state.prevalence if state else None


def _effect(target: _Target, name: str) -> str:
    """Recomputed for a real 10% change, since the index holds only for very small ones."""
    parameter, value = target.setup.model.parameters[name], target.setup.named_values[name]
    rising = 1.1 * value <= parameter.maximum
    changed = max(value * (1.1 if rising else 0.9), parameter.minimum)
    before, after = (target.value(target.setup.with_values({name: v})) for v in (value, changed))
    if not before or after is None or np.isnan(after):
        return ""
    return tr(
        "{change} {name} by a tenth {direction} {target} by about {size}.",
        change=tr("Raising") if rising else tr("Lowering"),
        name=mid_sentence(parameter.label),
        direction=tr("raises") if after > before else tr("lowers"),
        target=target.name,
        size=percent(abs(after / before - 1), 2),
    )
