"""R0 as a formula and by stage, and the region in which the population stays."""

from collections.abc import Iterator

from hepgui.analysis.bounds import long_run_bounds
from hepgui.analysis.formulas import formulas
from hepgui.analysis.reproduction import r0_by_stage, reproduction
from hepgui.common.numbers import percent, readable, readable_r0
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Block, Column, Fold, Formula, Table, Text
from hepgui.figures.views.context import Context
from hepgui.figures.views.stability import matrix_table
from hepgui.model.definition import Model
from hepgui.model.expression import total, variable
from hepgui.model.notation import EQUALS, PLUS, Pieces, Ratio, Word, typeset
from hepgui.model.setup import Setup


def build(context: Context) -> Iterator[Block]:
    setup, model = context.steady_setup(), context.model
    found = reproduction(setup)
    if model.why_no_equilibria:
        yield Text(found.problem, "lead")
        return
    stages = {model.compartments[n].label: v for n, v in r0_by_stage(setup).items() if v > 0}
    if stages and found.r0:
        top = max(stages, key=lambda label: stages[label])
        lead = tr(
            "R0 is {r0}. The largest part, {share}, is passed on by the group “{group}”.",
            r0=readable_r0(found.r0),
            share=percent(stages[top] / found.r0, 2),
            group=top,
        )
        yield Text(lead, "lead")
        yield Table.of(
            tr("R0 by infectious stage"),
            [
                Column(tr("Stage")),
                Column(tr("Part of R0"), "precise"),
                Column(tr("Share"), "percent"),
            ],
            ([label, part, part / found.r0] for label, part in stages.items()),
        )
    else:
        yield Text(found.problem or tr("R0 is {r0}.", r0=readable_r0(found.r0)), "lead")
    yield Text(tr("R0 as a formula"), "heading")
    if lines := _r0_lines(model):
        if found.problem:
            yield Text(tr("This formula does not apply to the present values."), "warning")
        yield Formula(lines)
    else:
        yield Text(
            tr("No short formula was found. R0 is computed as the spectral radius of F V⁻¹.")
        )
    if matrices := found.matrices:
        names = list(model.new_infections)
        tables = (
            matrix_table(tr("F: new infections (per year)"), names, matrices.infections.tolist()),
            matrix_table(tr("V: transitions (per year)"), names, matrices.transitions.tolist()),
        )
        yield Fold(tr("The next-generation matrices"), tables)
    yield Text(tr("Feasible region"), "heading")
    yield from _feasible_region(setup)


def _r0_lines(model: Model) -> tuple[Pieces, ...]:
    derived = formulas(model)
    if not derived.stages:
        return ()
    at_rest = {name: model.symbols[name] + "⁰" for name in model.compartments}
    symbols = model.symbols | at_rest
    parts = {name: Word(f"ℛ({model.symbols[name]})") for name in derived.stages}
    used = {name for stage in derived.stages.values() for name in stage.names}
    return (
        (Word("ℛ₀"), EQUALS, *[p for part in parts.values() for p in (PLUS, part)][1:]),
        *((parts[n], EQUALS, *typeset(stage, symbols)) for n, stage in derived.stages.items()),
        *(
            (Word(at_rest[name], True), EQUALS)
            + (
                typeset(derived.disease_free[name], symbols)
                if name in derived.disease_free
                else (Word(tr("its value in the disease-free state")),)
            )
            for name in model.compartments
            if name in used
        ),
    )


def _feasible_region(setup: Setup) -> Iterator[Block]:
    model, bounds = setup.model, long_run_bounds(setup)
    everyone = typeset(total(variable(name) for name in model.compartments), model.symbols)
    if (change := formulas(model).total_change) is not None:
        rate = Ratio((Word("d"),), (Word("d"), Word("t", True)))
        line = (rate, Word("("), *everyone, Word(")"), EQUALS, *typeset(change, model.symbols))
        yield Formula((line,))
    if bounds is None:
        yield Text(tr("No bound on the population could be shown for these values."))
        return
    limit = readable(float(bounds.population), 6)
    yield Text(
        tr("The total never exceeds its starting value, so every run stays in the region:")
        if bounds.closed
        else tr(
            "The total falls whenever it is above {limit}, so every run approaches the region:",
            limit=limit,
        )
    )
    yield Formula(((Word("0 ≤ "), *everyone, Word(f" ≤ {limit}")),))
    groups = list(model.compartments.values())
    if bounds.may_go_negative:
        names = join_words(mid_sentence(groups[i].title) for i in bounds.may_go_negative)
        yield Text(
            tr(
                "It could not be shown that {names} stays non-negative from every start in this "
                "region. A run that goes negative is reported.",
                names=names,
            ),
            "warning",
        )
    else:
        yield Text(tr("Inside it, no group can become negative."))
