"""Which uncertain values drive a result, when all of them vary at once."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from hepgui.analysis.uncertainty.bands import failure_warning
from hepgui.analysis.uncertainty.global_sensitivity import Estimates, prcc, sobol, sobol_runs
from hepgui.analysis.uncertainty.results import Drawn, r0_of, result_of
from hepgui.analysis.uncertainty.sampling import Design, Uncertain
from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable
from hepgui.common.styles import COLOURS
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Block, Offer, Text, notices
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.ranges import ranges_note
from hepgui.figures.views.context import Context
from hepgui.solve.ensemble.engine import TOTAL
from hepgui.solve.kernel import Array
from hepgui.study.spread import design, uncertain

Result = Callable[[Array], Drawn]
_MOST_BARS, _MOST_DRAWS = 14, 16_384


def build(context: Context) -> Iterator[Block]:
    project = context.project
    case, plan = uncertain(project, project.current), design(project)
    plan = replace(plan, count=min(plan.count, _MOST_DRAWS))
    what, result = _result(context, case)
    methods = {
        "tornado": tr("One at a time (tornado)"),
        "sobol": tr("Share of variance (Sobol)"),
        "prcc": tr("Rank correlation (PRCC)"),
    }
    method = context.choice("driver_method", tr("Method"), methods)
    inputs = case.inputs(np.hstack(list(plan.chunks(case.dimensions, plan.count))))
    drawn = result(inputs)
    valid, rows = np.isfinite(drawn.values), [row for row in case.rows if np.ptp(inputs[row])]
    warnings = notices((), filter(None, [failure_warning(drawn.failures, plan.count)]))
    if valid.sum() < len(rows) + 10 or not np.ptp(drawn.values[valid]):
        yield Text(
            tr("This result is undefined or does not vary, so there is nothing to rank."), "lead"
        )
        yield from warnings
        return
    if method == "tornado":
        yield from _tornado(case, rows, inputs, result, what)
    elif method == "prcc":
        yield from _prcc(case, rows, prcc(inputs[rows][:, valid], drawn.values[valid]), what)
        yield from warnings
    else:
        yield from _sobol(case, plan, result, what)
    yield Text(ranges_note(project, project.current), "note")
    yield Offer(tr("Change the ranges"), "edit_ranges")


def _result(context: Context, case: Uncertain) -> tuple[str, Result]:
    outputs, until = context.model.outputs, context.setup.until
    choices = {"r0": "R0"}
    choices |= {name: tr("{what} in a chosen year", what=o.label) for name, o in outputs.items()}
    choices |= {
        TOTAL + name: tr("{what}, cumulative", what=output.total_label)
        for name, output in outputs.items()
        if output.kind == "flow"
    }
    name = context.choice("driven", tr("Effect on"), choices)
    if name == "r0":
        return "R0", partial(r0_of, case)
    time = until if name.startswith(TOTAL) else context.time("year")
    label = choices[name] if name.startswith(TOTAL) else outputs[name].label
    what = tr("{what} in {year}", what=mid_sentence(label), year=context.clock.name(time))
    return what, partial(result_of, case, name, time)


def _label(case: Uncertain, row: int) -> str:
    model = case.setup.model
    if row == len(case.names):
        return tr("The fitted values, together")
    if (name := case.names[row]) in model.parameters:
        return f"{model.parameters[name].label} ({model.symbols[name]})"
    return tr("{name} at the start", name=model.compartments[name].label)


def _bars(
    title: str, axis: str, labels: list[str], sets: Mapping[str, Estimates], size: Array
) -> Figure:
    """One bar for each label and set, the largest by `size` first."""
    order = np.argsort(-np.nan_to_num(size), kind="stable")[:_MOST_BARS]
    paired = len(sets) > 1
    series = tuple(
        Series(
            name,
            name,
            estimates.value[order],
            np.asarray(np.arange(len(order)) + (0.42 * index - 0.21) * paired, dtype=float),
            COLOURS[2 * index],
            mark="bars",
            width=1.1 if paired else 2.0,
            reach=None
            if estimates.low is estimates.value
            else np.array([estimates.low, estimates.high])[:, order],
        )
        for index, (name, estimates) in enumerate(sets.items())
    )
    names = Axis("", categories=tuple(labels[i] for i in order))
    chart = Chart(Axis(axis, from_zero=True), names, series, x_rules=(0.0,))
    if len(labels) > len(order):
        title = tr(
            "{title} (the largest {count} of {total})",
            title=title,
            count=len(order),
            total=len(labels),
        )
    return Figure(
        title, (chart,), with_legend=paired, height=60 + (30 if paired else 19) * len(order)
    )


def _leaders(labels: list[str], size: Array) -> str:
    return join_words(mid_sentence(labels[i]) for i in np.argsort(-np.nan_to_num(size))[:3])


def _tornado(
    case: Uncertain, rows: list[int], drawn: Array, result: Result, what: str
) -> Iterator[Block]:
    inputs = case.central(2 * len(rows) + 1)
    for index, row in enumerate(rows):
        inputs[row, 2 * index : 2 * index + 2] = np.quantile(drawn[row], [0.025, 0.975])
    found = result(case.balanced(inputs))
    if not found.values[-1] or np.isnan(found.values[-1]):
        raise InputError(tr("This result is zero or undefined at your values; try another method."))
    low, high = np.round(100 * (found.values[:-1] / found.values[-1] - 1), 4).reshape(-1, 2).T
    labels, swing = [_label(case, row) for row in rows], np.abs(high - low)
    names = _leaders(labels, swing)
    yield Text(
        tr("The uncertainty in {what} comes most from {names}.", what=what, names=names), "lead"
    )
    yield from notices((), filter(None, [failure_warning(found.failures, len(found.values))]))
    sets = {
        tr("Value at its low end (2.5%)"): Estimates(low, low, low),
        tr("Value at its high end (97.5%)"): Estimates(high, high, high),
    }
    yield _bars(
        tr("Each value over its range"), tr("% change in {what}", what=what), labels, sets, swing
    )


def _prcc(case: Uncertain, rows: list[int], found: Estimates, what: str) -> Iterator[Block]:
    labels, size = [_label(case, row) for row in rows], np.abs(found.value)
    names = _leaders(labels, size)
    yield Text(tr("Most closely tied to {what}: {names}.", what=what, names=names), "lead")
    axis = tr("Partial rank correlation (−1 to 1), with 95% confidence interval")
    yield _bars(
        tr("Partial rank correlation with {what}", what=what), axis, labels, {"PRCC": found}, size
    )


def _sobol(case: Uncertain, plan: Design, result: Result, what: str) -> Iterator[Block]:
    factors = [row for row, _ in case.distributions] + [len(case.names)] * bool(case.joint)
    plan = replace(plan, count=2 ** max(plan.count - 1, 1023).bit_length(), sampler="sobol")
    runs = sobol_runs(lambda unit: result(case.inputs(unit)).values, case.dimensions, factors, plan)
    if failed := int(np.isnan(runs).sum()):
        raise InputError(
            tr(
                "Sobol indices need every draw, but {failed:,} of {total:,} gave no result. "
                "Narrow the ranges, or use another method.",
                failed=failed,
                total=runs.size,
            )
        )
    (first, total), labels = sobol(runs), [_label(case, row) for row in factors]
    top = int(np.argmax(total.value))
    yield Text(
        tr(
            "Knowing {name} exactly would remove about {share} of the variance in {what}.",
            name=mid_sentence(labels[top]),
            share=percent(min(max(float(first.value[top]), 0), 1), 2),
            what=what,
        ),
        "lead",
    )
    sets = {tr("Alone (first order)"): first, tr("With its interactions (total)"): total}
    title = tr(
        "Sobol indices of {what}, from {count} runs", what=what, count=readable(runs.size, 7)
    )
    axis = tr("Share of variance, with 95% confidence interval")
    yield _bars(title, axis, labels, sets, total.value)
