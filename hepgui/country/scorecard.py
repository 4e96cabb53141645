"""WHO's elimination targets, and when a projection meets each."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from hepgui.common.errors import unknown_name
from hepgui.common.text import tr
from hepgui.country.definition import TARGET_YEAR, WHO_COVERAGE
from hepgui.country.demography import Array
from hepgui.country.projection import Projection
from hepgui.country.records import programme_label
from hepgui.country.tables import FIRST_YEAR

BASE_YEAR = 2015
IMPACT_TARGETS = ("new_infections", "deaths", "child_prevalence", "mother_to_child")
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Goal:
    """Every goal is a share: a fall since 2015, a prevalence, a rate or a coverage."""

    key: str
    label: str
    level: float
    at_most: bool = False

    def met(self, values: Array) -> Array:
        gap = self.level - values if self.at_most else values - self.level
        return np.asarray(gap >= -_ROUNDING)


@dataclass(frozen=True)
class Score:
    """`year_met` is the first from which it stays met to the projection's end, if there is one."""

    goal: Goal
    value: float  # in 2030
    year_met: int | None

    @property
    def on_time(self) -> bool:
        return self.year_met is not None and self.year_met <= TARGET_YEAR


@dataclass(frozen=True)
class ScoreRange:
    """Over draws: the 2.5%, 50% and 97.5% points, where None is later than the projection's end."""

    goal: Goal
    value: tuple[float, ...]
    year_met: tuple[int | None, ...]
    chance_on_time: float


def goals() -> dict[str, Goal]:
    found = [
        Goal("new_infections", tr("Fall in new chronic infections since 2015"), 0.95),
        Goal("deaths", tr("Fall in deaths since 2015"), 0.65),
        Goal("child_prevalence", tr("Prevalence at ages five and under"), 0.001, at_most=True),
        Goal("mother_to_child", tr("Mother-to-child transmission"), 0.02, at_most=True),
        *(Goal(name, programme_label(name), level) for name, level in WHO_COVERAGE.items()),
    ]
    return {goal.key: goal for goal in found}


def goal(key: str) -> Goal:
    if key not in (known := goals()):
        raise unknown_name(tr("target"), key, known)
    return known[key]


def indicators(projection: Projection) -> dict[str, Array]:
    """What each goal is judged on, year by year."""

    def fall(name: str) -> Array:
        values = projection.outputs[name]
        base = values[BASE_YEAR - FIRST_YEAR] if len(values) > BASE_YEAR - FIRST_YEAR else 0
        return 1 - values / base if base else np.full(len(values), np.nan)

    return {
        "new_infections": fall("new_infections"),
        "deaths": fall("deaths"),
        "child_prevalence": projection.prevalence(0, 5),
        "mother_to_child": projection.mother_to_child_rate,
        **{name: projection.coverage[name] for name in WHO_COVERAGE},
    }


def year_met(target: Goal, values: Array) -> int | None:
    """No earlier than 2015, the year that the targets are measured from."""
    missed = np.flatnonzero(np.logical_not(target.met(values)))
    first = int(missed[-1]) + 1 if len(missed) else 0
    return max(FIRST_YEAR + first, BASE_YEAR) if first < len(values) else None


def _in_target_year(values: Array) -> float:
    index = TARGET_YEAR - FIRST_YEAR
    return float(values[index]) if index < len(values) else math.nan


def scorecard(projection: Projection) -> list[Score]:
    judged = indicators(projection)
    return [
        Score(target, _in_target_year(judged[key]), year_met(target, judged[key]))
        for key, target in goals().items()
    ]


def scorecard_of_draws(judged: Mapping[str, Array]) -> list[ScoreRange]:
    """From one of an Ensemble's `indicators`."""
    points, scores = [0.025, 0.5, 0.975], []
    for key, target in goals().items():
        years = np.array([year_met(target, draw) or math.inf for draw in judged[key]])
        values = np.quantile([_in_target_year(draw) for draw in judged[key]], points)
        when = np.quantile(years, points, method="inverted_cdf")
        scores.append(
            ScoreRange(
                target,
                tuple(values.tolist()),
                tuple(int(year) if math.isfinite(year) else None for year in when),
                float(np.mean(years <= TARGET_YEAR)),
            )
        )
    return scores
