"""An optimal schedule as interventions of a project."""

from dataclasses import replace

from hepgui.analysis.control.problem import ControlProblem
from hepgui.analysis.control.simulation import Plan
from hepgui.common.errors import InputError
from hepgui.common.numbers import rounded
from hepgui.model.setup import Setup
from hepgui.solve.run import run
from hepgui.study.project import Project
from hepgui.study.scenario import Intervention
from hepgui.study.schedules import ramps, simplified

_TOLERANCE = 0.005  # of a parameter's largest departure from its present value


def setup_from(setup: Setup, time: float) -> Setup:
    """The rest of the run, from the state reached at `time` and with the values then in force."""
    if time == 0:
        return replace(setup, values=tuple(setup.values_at(0.0)), changes=())
    reached = run(replace(setup, until=time), [time])
    if reached.faults:
        raise InputError(reached.faults[0])
    state, values = reached.matrix[:, -1].tolist(), setup.values_at(time)
    return replace(
        setup, values=tuple(values), initial=tuple(state), until=setup.until - time, changes=()
    )


def history_until(project: Project, year: float) -> tuple[Intervention, ...]:
    """The interventions that begin before `year`, and from then on every value held as it is."""
    setup, start = project.setup(project.current), project.first_year
    earlier = tuple(i for i in project.interventions(project.current) if start < year > i.start)
    changed = {change.parameter for change in setup.changes if change.start <= year - start}
    values = zip(setup.model.parameters, setup.values_at(year - start), strict=True)
    held = [pair for index, pair in enumerate(values) if index in changed]
    return earlier + tuple(Intervention(name, value, year, is_lever=False) for name, value in held)


def as_interventions(
    problem: ControlProblem, plan: Plan, first_year: float
) -> tuple[Intervention, ...]:
    """They set parameters, not levers: a chain of levers would add each level to the last."""
    over_time = [problem.parameters_at(levels) for levels in plan.levels.T.tolist()]
    found: list[Intervention] = []
    for name in over_time[0]:
        now = problem.setup.named_values[name]
        by_year = {
            first_year + round(time, 3): values[name]
            for time, values in zip(plan.time.tolist(), over_time, strict=True)
        }
        if reach := max(abs(value - now) for value in by_year.values()):
            knots = simplified(list(by_year.items()), _TOLERANCE * reach)
            found += ramps(name, [(year, rounded(v, 5)) for year, v in knots], is_lever=False)
    return tuple(sorted(found, key=lambda intervention: intervention.start))
