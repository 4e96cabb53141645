"""An optimal schedule as interventions of a project."""

from hepgui.analysis.control.problem import ControlProblem
from hepgui.analysis.control.simulation import Plan
from hepgui.common.numbers import rounded
from hepgui.study.scenario import Intervention
from hepgui.study.schedules import ramps, simplified

_TOLERANCE = 0.005  # of a parameter's largest departure from its present value


def as_interventions(
    problem: ControlProblem, plan: Plan, first_year: float
) -> tuple[Intervention, ...]:
    """They set parameters, not levers: a chain of levers would add each level to the last."""
    over_time = [problem.parameters_at(levels) for levels in plan.levels.T.tolist()]
    found: list[Intervention] = []
    for name in over_time[0]:
        now = problem.setup.named_values[name]
        by_year = {
            round(first_year + time, 3): values[name]
            for time, values in zip(plan.time.tolist(), over_time, strict=True)
        }
        if reach := max(abs(value - now) for value in by_year.values()):
            knots = simplified(list(by_year.items()), _TOLERANCE * reach)
            found += ramps(name, [(year, rounded(v, 5)) for year, v in knots], is_lever=False)
    return tuple(sorted(found, key=lambda intervention: intervention.start))
