"""What scenarios cost, what they avert, and which of them are worth their cost."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.country.demography import Array
from hepgui.country.projection import Projection, check_last_year
from hepgui.country.tables import FIRST_YEAR
from hepgui.country.uncertainty import Ensemble, interval

_YEARS_TO_BENEFIT = 60
_NOISE = 1e-9  # of a total: smaller differences are rounding


@dataclass(frozen=True)
class Standing:
    """`status` is "frontier", "dominated", "extended" (a blend of two others does better) or
    "excluded".

    `step_cost` is the cost of each further DALY averted over `previous`, the frontier's next
    cheaper option; both are None for its cheapest, and off the frontier.
    """

    status: str
    step_cost: float | None = None
    previous: int | None = None


@dataclass(frozen=True, eq=False)
class Appraisal:
    """One scenario against the first. Totals are discounted, except deaths and infections.

    `verdict` is "same", "saves" (no worse and no dearer), "buys" (better and dearer), "worse"
    (no better and no cheaper) or "cuts" (worse and cheaper). Only "buys" has a `cost_per_daly`.
    """

    years: NDArray[np.int64]
    budget: Array  # US$ in each year, undiscounted
    extra_budget: Array
    budget_by_programme: Mapping[str, Array]
    cost: float
    dalys: float
    extra_cost: float
    dalys_averted: float
    deaths_averted: float
    infections_averted: float
    verdict: str
    cost_per_daly: float | None
    standing: Standing


@dataclass(frozen=True, eq=False)
class AppraisalRange:
    """Against the first scenario, draw by draw. `cost_per_daly` holds the 2.5%, 50% and 97.5%
    points, negative where money is saved, and is None unless every draw averts DALYs.
    """

    extra_cost: Array
    dalys_averted: Array
    cost_per_daly: tuple[float, ...] | None


def economics(projections: Sequence[Projection], last_year: int) -> list[Appraisal]:
    """From the first year to the end of `last_year`. The first projection is the baseline."""
    base = projections[0]
    check_last_year(base.first_year, last_year)
    if any(p.years[-1] < last_year for p in projections):
        raise InputError(tr("The projections end before {year}.", year=last_year))
    if any(
        (p.first_year, p.discount_rate) != (base.first_year, base.discount_rate)
        for p in projections
    ):
        raise InputError(tr("Scenarios can be compared on cost only at the same discount rate."))
    shown = slice(int(base.first_year) - FIRST_YEAR, last_year + 1 - FIRST_YEAR)
    costs = [p.total("cost", last_year, discounted=True) for p in projections]
    dalys = [p.total("dalys", last_year, discounted=True) for p in projections]
    # Over a short horizon a setback looks cheap, and would push the baseline off the frontier.
    offered = [
        c if _difference(dalys[0], d) >= 0 else None for c, d in zip(costs, dalys, strict=True)
    ]
    appraisals = []
    for p, cost, lost, standing in zip(
        projections, costs, dalys, frontier(offered, dalys), strict=True
    ):
        extra, averted = _difference(cost, costs[0]), _difference(dalys[0], lost)
        verdict = _verdict(extra, averted)
        appraisals.append(
            Appraisal(
                p.years[shown],
                p.outputs["cost"][shown],
                p.outputs["cost"][shown] - base.outputs["cost"][shown],
                {name: yearly[shown] for name, yearly in p.costs.items()},
                cost,
                lost,
                extra,
                averted,
                _difference(base.total("deaths", last_year), p.total("deaths", last_year)),
                _difference(
                    base.total("new_infections", last_year), p.total("new_infections", last_year)
                ),
                verdict,
                extra / averted if verdict == "buys" else None,
                standing,
            )
        )
    return appraisals


def horizon_warnings(first_year: float, last_year: int) -> tuple[str, ...]:
    if last_year - first_year >= _YEARS_TO_BENEFIT:
        return ()
    note = tr(
        "Vaccinating children prevents deaths 40 or more years later, so counting only to {year} "
        "leaves out most of its benefit.",
        year=last_year,
    )
    return (note,)


def _difference(first: float, second: float) -> float:
    return 0.0 if abs(first - second) <= _NOISE * abs(first) else first - second


def _verdict(extra: float, averted: float) -> str:
    if extra == averted == 0:
        return "same"
    if extra <= 0 <= averted:
        return "saves"
    if averted <= 0 <= extra:
        return "worse"
    return "buys" if averted > 0 else "cuts"


def frontier(costs: Sequence[float | None], dalys: Sequence[float]) -> list[Standing]:
    """Each option's standing, from its cost and the DALYs still lost. Equal options share one.

    One without a cost is excluded.
    """
    points = [None if c is None else (c, d) for c, d in zip(costs, dalys, strict=True)]
    standings = dict.fromkeys(filter(None, points), Standing("dominated"))

    def price(cheaper: tuple[float, float], dearer: tuple[float, float]) -> float:
        return (dearer[0] - cheaper[0]) / (cheaper[1] - dearer[1])

    hull: list[tuple[float, float]] = []
    for point in sorted(standings):
        if hull and point[1] >= hull[-1][1]:
            continue
        while len(hull) > 1 and price(hull[-2], hull[-1]) > price(hull[-1], point):
            standings[hull.pop()] = Standing("extended")
        hull.append(point)
    standings[hull[0]] = Standing("frontier")
    for cheaper, dearer in pairwise(hull):
        standings[dearer] = Standing("frontier", price(cheaper, dearer), points.index(cheaper))
    return [standings[point] if point else Standing("excluded") for point in points]


def economics_of_draws(ensemble: Ensemble, last_year: int) -> list[AppraisalRange]:
    if last_year not in ensemble.years:
        raise InputError(tr("The projections end before {year}.", year=last_year))
    at, base, ranges = last_year - FIRST_YEAR, ensemble.discounted[0], []
    for totals in ensemble.discounted:
        extra = totals["cost"][:, at] - base["cost"][:, at]
        averted = base["dalys"][:, at] - totals["dalys"][:, at]
        price = tuple(interval(extra / averted).tolist()) if (averted > 0).all() else None
        ranges.append(AppraisalRange(extra, averted, price))
    return ranges
