"""The best schedule for chosen measures, beside doing nothing and the best constant effort."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial

from hepgui.analysis.control.optimum import Optimum, optimise
from hepgui.analysis.control.problem import ControlProblem, Effort, idle_level
from hepgui.analysis.control.simulation import Plan
from hepgui.common.errors import InputError
from hepgui.common.numbers import percent
from hepgui.common.styles import COLOURS, NEUTRAL
from hepgui.common.text import mid_sentence, tr
from hepgui.figures.blocks import Apply, Block, Column, Fold, Table, Text, notices
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context, Plottable
from hepgui.model.setup import Setup
from hepgui.study.controls import as_interventions, history_until, setup_from
from hepgui.study.schedules import add_scheduled_scenario

_optimised = lru_cache(maxsize=8)(optimise)


def build(context: Context) -> Iterator[Block]:
    if not context.model.levers:
        yield Text(
            tr("This model names no measures (levers), so there is nothing to plan."), "lead"
        )
        return
    start = _start(context)
    year = context.project.first_year + start
    problem, burden = _problem(context, setup_from(context.setup, start))
    found = _optimised(problem)
    yield Text(_answer(found), "lead")
    doubts = [found.problem] if found.problem else []
    if any(time > start for time in context.setup.breakpoints()[:-1]):
        when = context.clock.name(start)
        doubts.append(tr("The plan replaces what this scenario changes after {year}.", year=when))
    yield from notices((), doubts)
    plans = (
        ("nothing", tr("Doing nothing more"), found.nothing, NEUTRAL, 2),
        ("constant", tr("Best constant effort"), found.constant, COLOURS[1], 1),
        ("best", _name(found), found.best, COLOURS[0], 0),
    )
    origin = context.clock.origin + start
    x = replace(context.time_axis(), limits=(origin, origin + problem.setup.until))
    charts = [_effort_chart(problem, plans, i, x, origin) for i in range(len(problem.efforts))]
    curves = tuple(
        Series(key, name, origin + plan.time, burden.factor * plan.burden, colour, dash)
        for key, name, plan, colour, dash in plans
    )
    y = Axis(burden.unit, from_zero=True)
    charts.append(Chart(x, y, curves, burden.label))
    yield Figure(tr("Effort over time, and what it achieves"), tuple(charts), context.hidden())
    yield _costs(plans, found.nothing.cost)
    chain = history_until(context.project, year) + as_interventions(problem, found.best, year)
    yield Apply(
        tr("Make this a scenario"),
        partial(add_scheduled_scenario, name=_name(found), interventions=chain),
    )
    yield Text(_meaning(burden), "note")
    yield Fold(tr("How the schedule was found"), (Text(_method(found)),))


Plans = tuple[tuple[str, str, Plan, str, int], ...]


def _name(found: Optimum) -> str:
    return tr("Best schedule") if found.converged else tr("Schedule (not converged)")


def _start(context: Context) -> float:
    """Years after the projection's start; by default, where the observed past ends."""
    project, origin = context.project, context.clock.origin
    past = [math.ceil(y - project.first_year) for s in project.observations for y in s.years]
    default = max([0, *(time for time in past if time < project.until)])
    (shown,) = context.numbers("control_start", tr("Starting in"), [origin + default])
    if not 0 <= shown - origin < project.until:
        first, last = context.clock.name(0), context.clock.name(project.until)
        raise InputError(
            tr("Start the plan in {first} or later, and before {last}.", first=first, last=last)
        )
    return shown - origin


def _problem(context: Context, setup: Setup) -> tuple[ControlProblem, Plottable]:
    levers = context.model.levers
    rates = [name for name, lever in levers.items() if not lever.level.share]
    labels = {name: lever.label for name, lever in levers.items()}
    chosen = context.several("control_levers", tr("Levers"), labels, rates or list(levers)[:1])
    among = [*context.outputs(), *context.groups()]
    infected = [name for name, group in context.model.compartments.items() if group.infected]
    default = "prevalence" if "prevalence" in context.model.outputs else "".join(infected[:1])
    burden = context.plottable("control_burden", tr("To reduce"), among, default)
    efforts = []
    for name in chosen:
        lever, idle = levers[name], idle_level(setup, name)
        level = lever.level
        if not level.minimum <= idle <= level.maximum:
            raise InputError(
                tr("{name} has no level that leaves things as they are now.", name=lever.label)
            )
        most = min(level.maximum, 1.0 if level.share else idle + (10 * level.value or 1.0))
        (weight,) = context.numbers(
            f"control_weight_{name}", tr("{name}: cost weight", name=lever.label), [1.0]
        )
        low, high = context.numbers(
            f"control_bounds_{name}",
            tr("{name}: least; most", name=lever.label),
            (idle if idle < most else max(level.minimum, 0.0), most),
            share=level.share,
            expert=True,
        )
        efforts.append(Effort(name, low, high, weight))
    (discount,) = context.numbers(
        "control_discount", tr("Discount rate a year"), [0.0], share=True, expert=True
    )
    return ControlProblem(setup, tuple(efforts), burden.name, discount), burden


def _answer(found: Optimum) -> str:
    if not found.converged:
        return tr("The best schedule was not found.")
    nothing, constant, best = found.nothing.cost, found.constant.cost, found.best.cost
    if best > nothing * (1 + 1e-4):
        return tr("Within these bounds, every schedule costs more than doing nothing more.")
    if best >= nothing * (1 - 1e-4) or min(nothing, constant) <= 0:
        return tr("At these cost weights, extra effort gains next to nothing.")
    return tr(
        "Counting illness and effort at your cost weights, the best schedule costs {saving} less "
        "than doing nothing more, and {gain} less than the best constant effort.",
        saving=percent(1 - best / nothing, 2),
        gain=percent(max(round(1 - best / constant, 4), 0), 2),
    )


def _effort_chart(
    problem: ControlProblem, plans: Plans, index: int, x: Axis, origin: float
) -> Chart:
    lever = problem.setup.model.levers[problem.levers[index]]
    factor, unit = (100, "%") if lever.level.share else (1, lever.level.unit)
    series = tuple(
        Series(key, name, origin + plan.time, factor * plan.levels[index], colour, dash)
        for key, name, plan, colour, dash in plans
    )
    label = f"{lever.level.label} ({unit})" if unit else lever.level.label
    return Chart(x, Axis(label, from_zero=True), series, lever.label)


def _costs(plans: Plans, reference: float) -> Table:
    columns = (
        Column(tr("Plan")),
        *(Column(title, "number") for title in (tr("Illness"), tr("Effort"), tr("Total"))),
        Column(tr("Saving"), "percent"),
    )
    rows = [
        (name, p.burden_cost, p.effort_cost, p.cost, 1 - p.cost / reference if reference else None)
        for _, name, p, _, _ in plans
    ]
    return Table.of(tr("Cost, in points (not money)"), columns, rows)


def _meaning(burden: Plottable) -> str:
    return tr(
        "The cost weights are your judgement, not data. Each year costs {burden} as a share of the "
        "population, plus each measure's weight × its extra level squared: at weight 1, a level of "
        "0.1 costs as much as 1% of the population being affected. Effort fades near the end only "
        "because nothing after the last year is counted.",
        burden=mid_sentence(burden.label),
    )


def _method(found: Optimum) -> str:
    return tr(
        "By Pontryagin's principle: the adjoint equations are derived from the model's own "
        "equations, and the levels are improved until they minimise the Hamiltonian at every time. "
        "They are on average {distance} of their range from that, and the cost agrees with an "
        "accurate run to {error}. The condition is necessary, not sufficient, so the search was "
        "started from two schedules and the cheaper result kept.",
        distance=percent(found.violation, 1),
        error=percent(found.cost_error, 1),
    )
