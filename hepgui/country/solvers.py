"""The cheapest mix of levers that meets a target, and the best mix for a budget.

Both try every mix of a short list of levels, so the answer is the best of that list. The levers
interact and some save money, so no shortcut is safe. The list is run once and serves both.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr
from hepgui.country.calibration import Calibration
from hepgui.country.definition import Action, with_actions
from hepgui.country.demography import Array
from hepgui.country.economics import horizon_warnings
from hepgui.country.engine import in_threads
from hepgui.country.projection import check_last_year, project
from hepgui.country.scorecard import goal, indicators, year_met
from hepgui.country.tables import FIRST_YEAR
from hepgui.country.values import INDEX
from hepgui.model.setup import Setup

Levels = Mapping[str, Sequence[float]]

# Each lever may also stay as it is.
LEVELS: Levels = {
    "infant_doses": (0.9, 0.99),
    "birth_dose": (0.9, 0.99),
    "antenatal": (0.9,),
    "catch_up_young": (0.9,),
    "catch_up_school": (0.9,),
    "catch_up_adults": (0.9,),
    "testing": (0.3, 0.6, 0.9),
    "treatment": (0.8, 0.95),
    "safe_injections": (0.9,),
}
OBJECTIVES = ("dalys", "deaths", "new_infections")
MAX_MIXES = 20_000


@dataclass(frozen=True)
class Mix:
    """Against the baseline, from the first year to the last. Costs are net of hospital care saved.

    `extra_cost` and `dalys_averted` are discounted; the budgets, in US$ a year, are not.
    """

    actions: tuple[Action, ...]
    extra_cost: float
    dalys_averted: float
    deaths_averted: float
    infections_averted: float
    mean_budget: float
    peak_budget: float


@dataclass(frozen=True)
class Solution:
    """If no mix meets the target, `found` is false and `mix` is the one that comes closest."""

    found: bool
    mix: Mix
    tried: int
    value: float | None = None  # of the target's indicator in the chosen year
    year_met: int | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class _Trials:
    mixes: list[Mix]
    judged: list[dict[str, Array]]


def cheapest_mix(
    calibration: Calibration,
    baseline: Setup,
    first_year: float,
    target: str,
    by_year: int,
    last_year: int = 2050,
    ramp: float = 3.0,
    levels: Levels = LEVELS,
) -> Solution:
    """`target` is a key of the scorecard's goals. It must stay met to `last_year`, if later."""
    wanted = goal(target)
    check_last_year(first_year, by_year)
    trials = _search(calibration, baseline, first_year, max(last_year, by_year), ramp, levels)
    series = [judged[target] for judged in trials.judged]
    met = [year_met(wanted, values) for values in series]
    meeting = [i for i, year in enumerate(met) if year is not None and year <= by_year]
    at = by_year - FIRST_YEAR

    def shortfall(i: int) -> float:
        ahead = series[i][at:]
        return round(float(ahead.max() if wanted.at_most else -ahead.min()) / wanted.level, 3)

    if meeting:
        best = min(meeting, key=lambda i: trials.mixes[i].extra_cost)
    else:
        best = min(range(len(met)), key=lambda i: (shortfall(i), trials.mixes[i].extra_cost))
    return Solution(bool(meeting), trials.mixes[best], len(met), float(series[best][at]), met[best])


def best_mix(
    calibration: Calibration,
    baseline: Setup,
    first_year: float,
    budget: float,
    last_year: int = 2050,
    objective: str = "dalys",
    ramp: float = 3.0,
    levels: Levels = LEVELS,
    every_year: bool = False,
) -> Solution:
    """`budget` is extra US$ a year: on average or, with `every_year`, in the dearest year."""
    if not 0 <= budget < math.inf:
        raise InputError(tr("The budget must be a number that is not negative."))
    if objective not in OBJECTIVES:
        raise unknown_name(tr("aim"), objective, OBJECTIVES)
    mixes = _search(calibration, baseline, first_year, last_year, ramp, levels).mixes

    def merit(mix: Mix) -> tuple[float, float]:
        averted = (mix.dalys_averted, mix.deaths_averted, mix.infections_averted)
        return averted[OBJECTIVES.index(objective)], -mix.extra_cost

    affordable = [m for m in mixes if (m.peak_budget if every_year else m.mean_budget) <= budget]
    notes = () if objective == "new_infections" else horizon_warnings(first_year, last_year)
    return Solution(True, max(affordable, key=merit), len(mixes), warnings=notes)


def _search(
    calibration: Calibration,
    baseline: Setup,
    first_year: float,
    last_year: int,
    ramp: float,
    levels: Levels,
) -> _Trials:
    if not 0 <= ramp < math.inf:
        raise InputError(tr("The years to scale up cannot be negative."))
    choices = []
    for name, offered in levels.items():
        lever = baseline.model.lever(name)
        # A level that the baseline reaches anyway is no scale-up.
        planned = baseline.values_at(last_year - first_year)
        present = [planned[INDEX[parameter]] for parameter in lever.sets]
        raised = sorted({max(level, *present) for level in offered if level > min(present)})
        choices.append((None, *(Action(name, level, first_year, ramp) for level in raised)))
    if math.prod(map(len, choices)) > MAX_MIXES:
        raise InputError(tr("That makes more than {most} mixes to try.", most=MAX_MIXES))
    return _trials(calibration, baseline, first_year, last_year, tuple(choices))


@lru_cache(maxsize=1)
def _trials(
    calibration: Calibration,
    baseline: Setup,
    first_year: float,
    last_year: int,
    choices: tuple[tuple[Action | None, ...], ...],
) -> _Trials:
    base = project(calibration, baseline, first_year, last_year)
    totals = (("cost", True), ("dalys", True), ("deaths", False), ("new_infections", False))
    without = np.array([base.total(name, last_year, discounted) for name, discounted in totals])

    def attempt(chosen: tuple[Action | None, ...]) -> tuple[Mix, dict[str, Array]]:
        actions = tuple(action for action in chosen if action)
        setup = with_actions(baseline, actions, first_year)
        result = project(calibration, setup, first_year, last_year)
        own = [result.total(name, last_year, discounted) for name, discounted in totals]
        saved, dalys, deaths, infections = (without - own).tolist()
        extra = (result.outputs["cost"] - base.outputs["cost"])[int(first_year) - FIRST_YEAR :]
        budgets = float(extra.mean()), float(extra.max())
        return Mix(actions, 0.0 - saved, dalys, deaths, infections, *budgets), indicators(result)

    # Of two equal mixes, the one with fewer levers comes first and wins.
    mixes = sorted(product(*choices), key=lambda chosen: -chosen.count(None))
    results = in_threads(attempt, mixes)
    return _Trials([mix for mix, _ in results], [judged for _, judged in results])
