"""A profile's demography on the engine's grid of ages and times."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import PchipInterpolator

from hepgui.country.tables import FIRST_YEAR, LAST_YEAR, OLDEST, Table

Array = NDArray[np.float64]

START = 1890  # of the run-in, which uses the population of the table's first year
YEARS = np.arange(FIRST_YEAR, LAST_YEAR + 1)
_GROUP_EDGES = np.array([*range(0, OLDEST + 1, 5), OLDEST + 1], dtype=float)
_DEATH_EDGES = np.array([0, 1, *range(5, OLDEST + 1, 5)], dtype=float)


@dataclass(frozen=True, eq=False)
class Demography:
    per_year: int
    times: Array  # the start of each step
    clock: Array  # the kernel's `advance` describes its columns
    fertility: Array  # [step, mother's age group]
    knots: Array  # people by [year of the table, sex, age cell]
    death_rates: Table


@lru_cache(maxsize=8)
def demography(
    population: Table, death_rates: Table, fertility: Table, annual: Table, per_year: int
) -> Demography:
    dt = 1 / per_year
    times = START + np.arange((LAST_YEAR + 1 - START) * per_year) * dt
    middles = times + dt / 2
    rows = np.array(population.rows)
    dates, groups = rows[::2, 0] + 0.5, 1000 * rows[:, 2:].reshape(-1, 2, len(_GROUP_EDGES) - 1)
    if len(dates) == 1:
        dates, groups = np.append(dates, dates + 1), np.concatenate([groups, groups])
    # A monotone curve through the running total keeps each group's sum and stays positive.
    running = np.concatenate([np.zeros((len(dates), 2, 1)), groups.cumsum(axis=2)], axis=2)
    edges = np.arange((OLDEST + 1) * per_year + 1) * dt
    knots = np.maximum(np.diff(PchipInterpolator(_GROUP_EDGES, running, axis=2)(edges)), 0)
    scale = _scale_between_knots(dates, groups.sum(axis=(1, 2)), annual)

    periods = np.array(death_rates.rows)[::2, 0] + 0.5
    period = np.maximum(np.searchsorted(periods, middles) - 1, 0)
    if annual.rows:
        year = np.maximum(middles.astype(int) - FIRST_YEAR, 0)
        births = 1000 * np.array(annual.rows)[year, 1] * dt
    else:
        births = np.interp(middles, dates, knots[:, :, 0].sum(axis=1))
    places = np.arange(len(dates))
    columns = [
        column
        for at in (times, middles)
        for column in (np.interp(at, dates, places), np.interp(at, YEARS + 0.5, scale))
    ]
    pattern = np.array(fertility.rows)
    by_age = [np.interp(times, pattern[:, 0] + 0.5, column) for column in pattern.T[1:]]
    return Demography(
        per_year,
        times,
        np.column_stack([*columns, births, period]),
        np.column_stack(by_age),
        np.ascontiguousarray(knots),
        death_rates,
    )


def _scale_between_knots(dates: Array, totals: Array, annual: Table) -> Array:
    """Bends the straight line between the table's years to follow births, deaths and migration."""
    if not annual.rows:
        return np.ones(len(YEARS))
    _, births, deaths, migrants = 1000 * np.array(annual.rows).T
    growth = births - deaths + migrants
    path = growth.cumsum() - growth / 2
    bend = path - np.interp(YEARS + 0.5, dates, np.interp(dates, YEARS + 0.5, path))
    inside = (dates[0] <= YEARS + 0.5) & (dates[-1] >= YEARS + 0.5)
    scale: Array = np.maximum(1 + inside * bend / np.interp(YEARS + 0.5, dates, totals), 0.1)
    return scale


@lru_cache(maxsize=16)
def years_left(people: Demography, discount_rate: float) -> Array:
    """Remaining life, discounted to the moment of death, by [period, sex, age cell]."""
    dt = 1 / people.per_year
    rates = np.array(people.death_rates.rows)[:, 2:].reshape(-1, 2, len(_DEATH_EDGES))
    ages = (np.arange(people.knots.shape[2]) + 1.5) * dt
    force = rates[:, :, np.searchsorted(_DEATH_EDGES, ages) - 1] + np.log1p(discount_rate)
    force = np.maximum(force, 1e-9)
    surviving, lived = np.exp(-force * dt), -np.expm1(-force * dt) / force
    left = np.empty(force.shape)
    ahead = 1 / np.maximum(force[:, :, -1], 0.1)
    for cell in reversed(range(len(ages))):
        ahead = left[:, :, cell] = lived[:, :, cell] + surviving[:, :, cell] * ahead
    return left
