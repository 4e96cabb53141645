"""Turns levels over time into chains of ramped interventions."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from hepgui.common.numbers import rounded
from hepgui.study import edits
from hepgui.study.project import Project
from hepgui.study.scenario import Intervention

Knot = tuple[float, float]  # a calendar year and a level


def simplified(knots: Sequence[Knot], tolerance: float) -> list[Knot]:
    """Few enough knots to read, whose straight lines stay within `tolerance` of all the others."""
    kept, spans = {0, len(knots) - 1}, [(0, len(knots) - 1)]
    while spans:
        first, last = spans.pop()
        if last - first < 2:
            continue
        (x0, y0), (x1, y1) = knots[first], knots[last]
        gap, worst = max(
            (abs(y - y0 - (y1 - y0) * (x - x0) / (x1 - x0)), index)
            for index, (x, y) in enumerate(knots[first + 1 : last], first + 1)
        )
        if gap > tolerance:
            kept.add(worst)
            spans += [(first, worst), (worst, last)]
    return [knots[index] for index in sorted(kept)]


def from_year(knots: Sequence[Knot], year: float) -> list[Knot]:
    """The same levels, without the time before `year`."""
    past, later = [k for k in knots if k[0] <= year], [k for k in knots if k[0] > year]
    if not past:
        return later
    start, level = past[-1]
    for end, goal in later[:1]:
        level += (goal - level) * (year - start) / (end - start)
    return [(year, level), *later]


def ramps(target: str, knots: Sequence[Knot], *, is_lever: bool) -> tuple[Intervention, ...]:
    """A step to the first level, then a ramp to each next one; the last level stays."""
    step = Intervention(target, knots[0][1], knots[0][0], is_lever=is_lever)
    return step, *(
        Intervention(target, level, start, rounded(end - start, 12), is_lever=is_lever)
        for (start, before), (end, level) in pairwise(knots)
        if level != before
    )


def add_scheduled_scenario(
    project: Project, name: str, interventions: tuple[Intervention, ...]
) -> Project:
    """A copy of the scenario in focus that has these interventions and no others."""
    scenario, baseline = project.current, project.scenarios[0]
    if not scenario.model and baseline.interventions:  # it would inherit them, so it stands alone
        scenario = edits.detached(project, scenario)
    elif scenario is baseline and baseline.interventions:
        scenario = replace(baseline)  # a copy of the baseline itself names its model
    project = edits.add_scenario(project, name, like=scenario)
    return edits.change_scenario(project, interventions=interventions)
