"""Runs that differ in one parameter."""

from collections.abc import Iterator

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.numbers import editable, readable, rounded
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.views.context import Context
from hepgui.figures.views.overlay import chosen_items, overlay, run_all
from hepgui.figures.views.trajectories import values_of

MAX_VALUES = 12


def build(context: Context) -> Iterator[Block]:
    setup = context.setup
    parameter = context.parameter("parameter", tr("Vary"), context.transmission_parameter())
    items = chosen_items(context)
    now = setup.named_values[parameter.name]
    spread = now * np.array([0.5, 0.75, 1.5, 2]) if now else np.linspace(*parameter.span(), 21)[:5]
    usual = {rounded(v, 3) for v in spread.clip(parameter.minimum, parameter.maximum)} | {now}
    values = context.numbers(
        f"values_{parameter.name}",
        tr("Values"),
        sorted(usual),
        share=parameter.share,
        free_length=True,
    )
    if len(values) > MAX_VALUES:
        raise InputError(tr("Give at most {count} values.", count=MAX_VALUES))
    runs = run_all(
        {
            f"{parameter.symbol} = {editable(value)}": setup.with_values({parameter.name: value})
            for value in sorted(values)
        }
    )
    ends = [values_of(items[0], run)[-1] if not run.faults else None for run in runs.values()]
    yield Text(
        tr(
            "With {symbol} from {low} to {high}, {what} in {year} goes from {first} to {last}.",
            symbol=parameter.symbol,
            low=readable(min(values)),
            high=readable(max(values)),
            what=mid_sentence(items[0].axis_label),
            year=context.clock.name(setup.until),
            first=readable(ends[0]),
            last=readable(ends[-1]),
        ),
        "lead",
    )
    yield from overlay(
        context, tr("Varying {name}", name=mid_sentence(parameter.label)), items, runs
    )
