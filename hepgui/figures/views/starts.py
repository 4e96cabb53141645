"""Runs that differ in their start."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hepgui.common.numbers import readable
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Block, Cell, Column, Fold, Table, Text
from hepgui.figures.views.context import Context
from hepgui.figures.views.overlay import chosen_items, overlay, run_all
from hepgui.figures.views.trajectories import values_of
from hepgui.model.setup import Setup

_INFECTION_FACTORS = (0.02, 0.3, 3.0, 10.0)


def build(context: Context) -> Iterator[Block]:
    items, cases = chosen_items(context), several_starts(context, context.setup)
    runs = run_all(cases)
    ends = [float(values_of(items[0], run)[-1]) for run in runs.values() if not run.faults]
    yield Text(
        tr(
            "From {count} different starts, {what} in {year} lies between {low} and {high}.",
            count=len(ends),
            what=mid_sentence(items[0].axis_label),
            year=context.clock.name(context.setup.until),
            low=readable(min(ends, default=None)),
            high=readable(max(ends, default=None)),
        ),
        "lead",
    )
    yield from overlay(context, tr("Runs from several starts"), items, runs)
    groups = context.groups()
    columns = [Column(tr("Run")), *(Column(group.label, "number") for group in groups)]
    rows: list[list[Cell]] = [
        [name, *(v * groups[0].factor for v in case.initial)] for name, case in cases.items()
    ]
    yield Fold(tr("The starts"), (Table.of(groups[0].unit, columns, rows),))


def several_starts(context: Context, setup: Setup) -> dict[str, Setup]:
    """Evenly toward a second start if one is given; otherwise with more or less infection."""
    own, other = np.array(setup.initial), np.array(context.stored_numbers("other_start"))
    if len(other) == len(own) and other.min() >= 0:
        starts = list(np.linspace(own, other, 5)[1:])
    else:
        infected = np.array([group.infected for group in setup.model.compartments.values()])
        sick = np.where(infected, own if own[infected].any() else 0.01 * setup.size, 0.0)
        well = np.where(infected, 0.0, own)
        mixes = [well + factor * sick for factor in _INFECTION_FACTORS]
        starts = [mix * setup.size / (mix.sum() or 1.0) for mix in mixes]
    return {tr("Your start"): setup} | {
        tr("Start {number}", number=number): replace(setup, initial=tuple(start.tolist()))
        for number, start in enumerate(starts, 2)
    }
