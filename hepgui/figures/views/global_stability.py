"""Whether the outcome is the same from every start."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from hepgui.analysis.convergence import second_compound
from hepgui.analysis.equilibria import find_equilibria
from hepgui.analysis.global_disease_free import disease_free_stability, lyapunov_weights
from hepgui.analysis.global_endemic import endemic_stability
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.verdict import ESTABLISHED, EVIDENCE, FALSE, NOT_ESTABLISHED, GlobalStability
from hepgui.common.numbers import readable
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Column, Fold, Table, Text
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context
from hepgui.figures.views.stability import matrix_table
from hepgui.model.setup import Setup
from hepgui.study.outcome import charted_run


def build(context: Context) -> Iterator[Block]:
    setup = context.steady_setup()
    if setup.model.why_no_equilibria:
        yield Text(reproduction(setup).problem, "lead")
        return
    fading, lasting = disease_free_stability(setup), endemic_stability(setup)
    yield Text(_summary(fading, lasting), "lead")
    yield from verdict_blocks(tr("Infection dies out from every start"), fading)
    if blocks := tuple(_lyapunov(context, setup)):
        yield Fold(tr("The Lyapunov function along the run"), blocks)
    yield from verdict_blocks(tr("Infection settles at one level from every start"), lasting)
    stable = [e for e in find_equilibria(setup) if e.endemic and e.stable]
    if stable and 2 <= len(setup.initial) <= 8:
        pairs = [f"{a},{b}" for a, b in combinations(setup.model.compartments, 2)]
        compound = second_compound(stable[-1].jacobian).tolist()
        table = matrix_table(tr("At the endemic state (per year)"), pairs, compound)
        yield Fold(tr("The second additive compound matrix"), (table,))
    yield Text(
        tr(
            "Established: shown by an exact bound. Evidence: seen in sampled runs, which is no "
            "proof. Not established: neither shown nor ruled out. False: ruled out."
        ),
        "note",
    )


def _summary(fading: GlobalStability, lasting: GlobalStability) -> str:
    if fading.verdict == ESTABLISHED:
        return tr("In this model, hepatitis B dies out however many are infected at the start.")
    if fading.verdict == EVIDENCE:
        return tr("Hepatitis B died out from every start tried, but this is not proved.")
    if lasting.verdict == EVIDENCE:
        return tr(
            "Hepatitis B settled at the same level from every start tried; this is not proved."
        )
    if fading.verdict == lasting.verdict == FALSE:
        return tr("There is no single state that every start leads to.")
    return tr("It could not be decided whether every start leads to the same state.")


def verdict_blocks(claim: str, result: GlobalStability) -> Iterator[Block]:
    words = {
        ESTABLISHED: tr("established"),
        EVIDENCE: tr("evidence"),
        NOT_ESTABLISHED: tr("not established"),
        FALSE: tr("false"),
    }
    yield Text(f"{claim}: {words[result.verdict]}", "heading")
    yield Text(result.reason)
    if result.conditions:
        columns = map(Column, (tr("Method"), tr("Condition"), tr("Outcome"), tr("Reason")))
        rows = ([c.method, c.statement, words[c.outcome], c.reason] for c in result.conditions)
        yield Fold(tr("The conditions, one by one"), (Table.of(claim, columns, rows),))


def _lyapunov(context: Context, setup: Setup) -> Iterator[Block]:
    weights = lyapunov_weights(setup)
    if weights is None:
        return
    terms = zip(weights.tolist(), setup.model.new_infections, strict=True)
    yield Text("Q = " + " + ".join(f"{readable(weight, 4)} {name}" for weight, name in terms))
    yield Text(
        tr(
            "With R0 below 1, Q falls wherever condition H2 holds. A run that starts outside that "
            "region can see Q rise first. With R0 above 1 it is no Lyapunov function."
        ),
        "note",
    )
    result, unit = charted_run(setup), context.groups()[0]
    values = weights @ result.matrix[setup.model.infected] * unit.factor
    series = Series("Q", "Q", context.clock.origin + result.time, np.asarray(values), *style(0))
    chart = Chart(context.time_axis(), Axis(f"Q ({unit.unit.lower()})", from_zero=True), (series,))
    yield Figure(tr("The Lyapunov function Q"), (chart,), with_legend=False, height=240)
