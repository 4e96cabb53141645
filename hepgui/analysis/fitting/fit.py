"""A whole fit: estimates, intervals, residuals and what to be wary of."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from hepgui.analysis.fitting.objective import Objective, Point
from hepgui.analysis.fitting.problem import Problem, possible_range, quantity_named
from hepgui.analysis.fitting.profile import BetterFit, End, profile_end
from hepgui.analysis.fitting.quality import poor_fit
from hepgui.analysis.fitting.search import allowed_rise, freedoms, refine, search
from hepgui.common.errors import InputError
from hepgui.common.numbers import readable
from hepgui.common.progress import checkpoint
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.run import run

_SEARCH_SHARE = 0.45
_RESTARTS = 3
_VAGUE_RATIO = 20


@dataclass(frozen=True)
class Estimate:
    """`low` and `high` bound a 95% interval; None is an end that the data leave open."""

    value: float
    low: float | None
    high: float | None
    pinned: bool
    profile: tuple[tuple[float, float], ...]  # values tried, and the deviance's rise at each


@dataclass(frozen=True, eq=False)
class Fit:
    problem: Problem
    setup: Setup  # with the estimates in it
    estimates: Mapping[str, Estimate]
    predicted: tuple[Array, ...]  # for each target, in its units
    residuals: tuple[Array, ...]  # data less model, in standard deviations
    spreads: tuple[float, ...]  # see Noise
    rise: float  # of the deviance, at the ends of an interval
    agreeing_starts: int
    converged: bool
    poor: bool
    warnings: tuple[str, ...]
    objective: Objective
    best: Point
    explored: tuple[Point, ...]  # the best, and every point of the profiles


def fit(problem: Problem) -> Fit:
    problem.check()
    if problem.last == 0 and not set(problem.names) <= set(problem.setup.model.compartments):
        raise InputError(tr("All observations are at the start, so they say nothing about rates."))
    with np.errstate(all="ignore"):
        objective = Objective(problem)
        ends = search(objective, _SEARCH_SHARE)
        agreeing = sum(end.deviance <= 1.01 * ends[0].deviance + 1e-3 for end in ends)
        start, restarts = ends[0].z, _RESTARTS
        while True:
            best, settled = refine(objective, start)
            rise = allowed_rise(objective, best)
            rivals = [objective.at(end.z) for end in ends[1:]]
            try:
                limits = _profiles(objective, best, rivals, rise, restarts > 0)
                break
            except BetterFit as better:
                start, restarts = better.point.z, restarts - 1
        traced = [point for pair in limits for end in pair for point in end.trace]
        settled = settled and all(point.deviance > best.deviance - 0.5 for point in traced)
        return _result(objective, best, limits, rivals, rise, agreeing, settled)


def _profiles(
    objective: Objective, best: Point, rivals: list[Point], rise: float, may_restart: bool
) -> list[tuple[End, End]]:
    count = len(best.z)
    if math.isinf(rise):
        return [(End("unknown", 0, ()), End("unknown", 0, ()))] * count
    for rival in rivals if may_restart else ():
        if rival.deviance < best.deviance - 0.05:  # under the scatter that is now known
            raise BetterFit(rival)
    limits = []
    for index in range(count):
        checkpoint(_SEARCH_SHARE + (1 - _SEARCH_SHARE) * index / count)
        low, high = (profile_end(objective, best, index, s, rise, may_restart) for s in (-1, 1))
        limits.append((low, high))
    # A good fit found elsewhere, by another start or another value's profile, may lie beyond.
    known = rivals + [point for pair in limits for end in pair for point in end.trace]
    good = [point for point in known if point.deviance < best.deviance + 0.9 * rise]
    return [
        (
            _extended(objective, best, good, index, -1, rise, low),
            _extended(objective, best, good, index, 1, rise, high),
        )
        for index, (low, high) in enumerate(limits)
    ]


def _extended(
    objective: Objective,
    best: Point,
    good: list[Point],
    index: int,
    sign: int,
    rise: float,
    end: End,
) -> End:
    furthest = max([best, *good], key=lambda point: sign * point.z[index])
    if end.kind != "crossed" or sign * (furthest.z[index] - end.z) <= 0:
        return end
    left = rise - (furthest.deviance - best.deviance)
    further = profile_end(objective, furthest, index, sign, left, may_restart=False)
    return replace(further, trace=(*end.trace, furthest, *further.trace))


def _result(
    objective: Objective,
    best: Point,
    limits: list[tuple[End, End]],
    rivals: list[Point],
    rise: float,
    agreeing: int,
    settled: bool,
) -> Fit:
    problem = objective.problem
    estimates, warnings = {}, list[str]()
    if not settled:
        warnings.append(
            tr("The search did not converge, so a better fit may exist. Estimate fewer values.")
        )
    predicted = tuple(best.predicted[part] for part in objective.parts)
    series = zip(
        problem.targets, objective.noises, predicted, freedoms(objective, best), strict=True
    )
    poor = list(filter(None, (poor_fit(*one) for one in series)))
    warnings += poor
    if math.isinf(rise):
        warnings.append(
            tr(
                "There are too few observations to tell how much they scatter, so no intervals "
                "can be given and the data cannot pin the values down."
            )
        )
    for index, name in enumerate(problem.names):
        estimates[name], doubts = _estimate(objective, best, index, limits[index])
        warnings += doubts if math.isfinite(rise) else []
    if agreeing == 1 and len(rivals) >= 3:
        warnings.append(
            tr("Only one starting guess led to this fit. Try more, in case there is a better one.")
        )
    setup = problem.with_estimates({name: found.value for name, found in estimates.items()})
    warnings += _run_warnings(setup, problem.last)
    return Fit(
        problem,
        setup,
        estimates,
        predicted,
        tuple(n.pearson(mean) for n, mean in zip(objective.noises, predicted, strict=True)),
        tuple(noise.spread for noise in objective.noises),
        rise,
        agreeing,
        settled,
        bool(poor),
        tuple(warnings),
        objective,
        best,
        (best, *(point for pair in limits for end in pair for point in end.trace)),
    )


def _run_warnings(setup: Setup, last: float) -> Iterator[str]:
    if last > 0:
        changes = tuple(change for change in setup.changes if change.start < last)
        result = run(replace(setup, until=last, changes=changes), [0.0, last])
        yield from result.faults + result.warnings


def _estimate(
    objective: Objective, best: Point, index: int, ends: tuple[End, End]
) -> tuple[Estimate, list[str]]:
    problem = objective.problem
    name = problem.names[index]
    title = quantity_named(problem.setup.model, name).title

    def value_at(z: float) -> float:
        return float(objective.values(np.full(len(best.z), z))[index])

    value, doubts = value_at(best.z[index]), []
    found: list[float | None] = []
    for end, possible in zip(ends, possible_range(problem.setup, name), strict=True):
        # The edge of what is possible closes an interval; the edge of the search does not.
        closed = end.kind == "crossed" or (end.kind == "bound" and value_at(end.z) == possible)
        found.append(value_at(end.z) if closed else None)
    low, high = found
    kinds, reached = [end.kind for end in ends], [readable(value_at(end.z)) for end in ends]
    if "unknown" in kinds:
        why = tr("an end of its interval could not be found")
    elif kinds == ["bound", "bound"]:
        low = high = None
        why = tr(
            "anything from {low} to {high} fits about as well", low=reached[0], high=reached[1]
        )
    elif kinds[0] == "bound":
        why = tr("values as low as {low} fit about as well", low=reached[0])
    elif kinds[1] == "bound":
        why = tr("values as high as {high} fit about as well", high=reached[1])
    elif low and high and high > _VAGUE_RATIO * low > 0:
        why = tr(
            "anything from {low} to {high} fits about as well", low=reached[0], high=reached[1]
        )
    else:
        why = ""
    on_bound = not objective.low[index] < best.z[index] < objective.high[index]
    if on_bound and "crossed" in kinds:
        doubts.append(
            tr(
                "The best fit puts {name} on its bound of {value}, so the bound, not the data, "
                "sets this estimate.",
                name=title,
                value=readable(value),
            )
        )
    elif why:
        doubts.append(tr("The data cannot pin down {name}: {why}.", name=title, why=why))
    points = [best, *ends[0].trace, *ends[1].trace]
    profile = sorted((value_at(p.z[index]), p.deviance - best.deviance) for p in points)
    return Estimate(value, low, high, not why, tuple(profile)), doubts
