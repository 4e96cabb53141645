"""Equilibria and their local stability."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np

from hepgui.analysis.equilibria import Equilibrium, find_equilibria, residual
from hepgui.analysis.outlook import outlook
from hepgui.analysis.routh_hurwitz import routh_hurwitz
from hepgui.analysis.tallies import tally_note
from hepgui.common.numbers import percent, readable
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Cell, Column, Fold, Formula, Table, Text
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context
from hepgui.model.notation import MINUS, PLUS, TIMES, Pieces, Raised, Word, default_symbol
from hepgui.model.setup import Setup


def build(context: Context) -> Iterator[Block]:
    setup = context.steady_setup()
    equilibria, verdict = find_equilibria(setup), outlook(setup)
    names = equilibrium_names(equilibria)
    if target := verdict.settles_at:
        yield Text(_settling(target), "lead")
    if not target or setup != context.setup.after():
        yield Text(verdict.sentence, "body" if target else "lead")
    if not equilibria:
        return
    yield Table.of(
        tr("Equilibria: states in which nothing changes any more"),
        [
            Column(tr("Equilibrium")),
            Column(tr("Prevalence"), "percent"),
            Column(tr("After a small disturbance")),
            Column(tr("Slowest time scale (years)"), "number"),
        ],
        (
            [name, e.prevalence, _behaviour(e), e.slowest_time]
            for name, e in zip(names, equilibria, strict=True)
        ),
    )
    if note := tally_note(setup):
        yield Text(note, "note")
    yield _eigenvalue_figure(names, equilibria, context)
    yield Fold(tr("Each group at equilibrium"), (_state_table(context, setup, names, equilibria),))
    yield Fold(tr("Eigenvalues"), (eigenvalue_table(names, equilibria),))
    for name, equilibrium in zip(names, equilibria, strict=True):
        title = tr("{name}: Jacobian and Routh-Hurwitz conditions", name=name)
        yield Fold(title, tuple(_routh_hurwitz(setup, equilibrium)))


def equilibrium_names(equilibria: Sequence[Equilibrium]) -> list[str]:
    kinds = [tr("Endemic") if e.endemic else tr("Disease-free") for e in equilibria]
    return [
        f"{kind} {kinds[: i + 1].count(kind)}" if kinds.count(kind) > 1 else kind
        for i, kind in enumerate(kinds)
    ]


def _settling(target: Equilibrium) -> str:
    text = (
        tr("The stable state has {level} of people infected.", level=percent(target.prevalence, 2))
        if target.endemic
        else tr("The stable state is free of hepatitis B.")
    )
    if not target.growth:
        return text
    years = readable(math.log(2) / abs(target.growth), 2)
    return text + " " + tr("Near it, the remaining gap halves every {years} years.", years=years)


def _behaviour(equilibrium: Equilibrium) -> str:
    if equilibrium.growth == 0:
        return tr("Borderline: it neither returns nor leaves")
    return tr("Stable: it returns") if equilibrium.stable else tr("Unstable: it moves away")


def _state_table(
    context: Context, setup: Setup, names: list[str], equilibria: Sequence[Equilibrium]
) -> Table:
    groups = context.groups()
    rows: list[list[Cell]] = [
        [group.label, *(float(e.sizes[i]) * group.factor for e in equilibria)]
        for i, group in enumerate(groups)
    ]
    left = [residual(setup, e) * groups[0].factor for e in equilibria]
    rows.append([tr("Largest change left, a year"), *left])
    columns = [Column(tr("Group")), *(Column(name, "precise") for name in names)]
    return Table.of(groups[0].unit, columns, rows)


def eigenvalue_table(names: list[str], equilibria: Sequence[Equilibrium]) -> Table:
    return Table.of(
        tr("Eigenvalues of the full system (per year)"),
        [
            Column(tr("Equilibrium")),
            Column(tr("Real part"), "precise"),
            Column(tr("Imaginary part"), "precise"),
        ],
        (
            [name, root.real, root.imag]
            for name, e in zip(names, equilibria, strict=True)
            for root in reversed(e.eigenvalues.tolist())
        ),
    )


def _eigenvalue_figure(
    names: list[str], equilibria: Sequence[Equilibrium], context: Context
) -> Figure:
    series = tuple(
        Series(
            name,
            name,
            np.array(e.eigenvalues.real),
            np.array(e.eigenvalues.imag),
            style(2 * i)[0],
            mark="dots" if e.endemic else "rings",
        )
        for i, (name, e) in enumerate(zip(names, equilibria, strict=True))
    )
    limits = None
    if context.toggle("near_zero", tr("Zoom in on the slowest eigenvalues")):
        reach = 1.5 * max(abs(e.growth) for e in equilibria) or 1.0
        limits = (-2 * reach, reach)
    chart = Chart(
        Axis(tr("Real part (per year)"), limits=limits),
        Axis(tr("Imaginary part (per year)")),
        series,
        x_rules=(0.0,),
    )
    title = tr("Eigenvalues: a state is stable when all lie left of the line")
    return Figure(title, (chart,), context.hidden(), height=220)


def matrix_table(title: str, labels: Sequence[str], rows: Sequence[Sequence[float]]) -> Table:
    columns = [Column(""), *(Column(label, "number") for label in labels)]
    return Table.of(
        title, columns, ([label, *row] for label, row in zip(labels, rows, strict=True))
    )


def _routh_hurwitz(setup: Setup, equilibrium: Equilibrium) -> Iterator[Block]:
    yield matrix_table(
        tr("Jacobian (per year)"), list(setup.model.compartments), equilibrium.jacobian.tolist()
    )
    test = routh_hurwitz(equilibrium)
    if test is None:
        yield Text(tr("The conditions are tabulated for up to 12 compartments."), "note")
        return
    if len(equilibrium.reduced) < len(equilibrium.jacobian):
        note = tr("Totals that are conserved or only grow, with eigenvalue 0, are left out.")
        yield Text(note, "note")
    yield Text(tr("Characteristic polynomial:"))
    yield Formula((_polynomial(test.coefficients),))
    yield Table.of(
        tr("Hurwitz determinants: all must be positive"),
        [Column(tr("Determinant")), Column(tr("Value"), "precise"), Column(tr("Positive"))],
        (
            [default_symbol(f"Δ{k}"), _as_float(value), tr("Yes") if value > 0 else tr("No")]
            for k, value in enumerate(test.determinants, 1)
        ),
    )
    if equilibrium.growth == 0 or test.stable != equilibrium.stable:
        yield Text(tr("The state is borderline, so rounding decides these signs."))
    elif test.stable:
        yield Text(tr("All are positive: the state is stable, as its eigenvalues also show."))
    else:
        yield Text(tr("Not all are positive: the state is unstable, as its eigenvalues also show."))


def _as_float(value: Fraction) -> float | None:
    return float(value) if abs(value) < 1e300 else None


def _polynomial(coefficients: Sequence[Fraction]) -> Pieces:
    pieces: Pieces = ()
    for index, value in enumerate(coefficients):
        power = len(coefficients) - 1 - index
        if index:
            size = Word(readable(_as_float(abs(value)), 4))
            pieces += (MINUS if value < 0 else PLUS, size, TIMES)
        pieces += (Word("λ", italic=True),) if power else ()
        pieces += (Raised((Word(str(power)),)),) if power > 1 else ()
    return pieces
