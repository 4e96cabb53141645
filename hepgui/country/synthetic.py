"""Builds the tables of demography from a population, its fertility and its life expectancy.

Every constant here is assumed. They describe an ordinary demographic transition, not any country.
"""

import numpy as np

from hepgui.country.tables import FIRST_YEAR, LAST_YEAR, OLDEST, Row

_AGES = np.arange(OLDEST + 1)
_START = FIRST_YEAR - 120  # long enough for the starting ages to be forgotten
_MOTHERS = np.array([0.0, 11.0, 24.0, 26.0, 20.0, 12.5, 5.0, 1.5, 0.0])  # percent, 10-14 to 50-54
_GIRLS = 1 / 2.05
_FINAL_FERTILITY, _FERTILITY_HALF_LIFE = 1.8, 22.0
_PAST_GAIN, _FUTURE_GAIN = 0.35, 0.17  # years of life expectancy a year
_SEX_GAP = np.array([2.0, -2.0])
_DEATH_GROUPS = [0, 1, *range(5, OLDEST + 1, 5)]

Rows = tuple[Row, ...]


def death_rates(life_expectancy: np.ndarray) -> np.ndarray:
    """Siler curves with these life expectancies, by single year of age on a new last axis."""
    level = np.geomspace(0.004, 6, 300)[:, None]
    childhood = 0.075 * np.exp(-1.1 * _AGES) + 0.004
    rates = level * childhood + level**0.5 * 1e-4 * np.exp(0.09 * _AGES)
    alive = np.exp(rates - rates.cumsum(axis=1))
    expectancy = (alive * -np.expm1(-rates) / rates).sum(axis=1)
    by_age = [np.interp(life_expectancy, expectancy[::-1], column[::-1]) for column in rates.T]
    return np.stack(by_age, axis=-1)


def synthetic_demography(
    year: int, population: float, fertility: float, past_fertility: float, life_expectancy: float
) -> tuple[Rows, Rows, Rows, Rows]:
    """Rows of the population, death rate, fertility and annual tables, without migration."""
    years = np.arange(_START, LAST_YEAR + 1)
    ahead = np.maximum(years, FIRST_YEAR) - year
    final = min(_FINAL_FERTILITY, (fertility + _FINAL_FERTILITY) / 2)
    children = np.where(
        ahead < 0,
        np.interp(ahead, [-50, 0], [past_fertility, fertility]),
        final + (fertility - final) * 0.5 ** (np.maximum(ahead, 0) / _FERTILITY_HALF_LIFE),
    )
    gain = np.where(ahead < 0, _PAST_GAIN, _FUTURE_GAIN) * ahead
    rates = death_rates(np.clip(life_expectancy + gain, 30, 92)[:, None] + _SEX_GAP)

    people, births = np.empty(rates.shape), np.empty(len(years))
    now = np.exp(-rates[0].cumsum(axis=1))
    for i, rate in enumerate(rates):
        people[i] = now
        births[i] = children[i] * now[0, 10:55] @ np.repeat(_MOTHERS / 500, 5)
        infants = births[i] * np.array([_GIRLS, 1 - _GIRLS]) * np.exp(-rate[:, 0] / 2)
        older = now[:, :-1] * np.exp(-(rate[:, :-1] + rate[:, 1:]) / 2)
        now = np.column_stack([infants, older])
    thousands = population / 1000 / people[year - _START].sum()
    people, births = people * thousands, births * thousands
    deaths = births - np.gradient(people.sum(axis=(1, 2)))

    def rows(table: np.ndarray, shown: list[int]) -> Rows:
        return tuple(_row(y, sex, *table[y - _START, sex]) for y in shown for sex in (0, 1))

    fifth = list(range(FIRST_YEAR, LAST_YEAR + 1, 5))
    groups = np.add.reduceat(people, range(0, OLDEST + 1, 5), axis=2)
    mean_rates = np.add.reduceat(rates, _DEATH_GROUPS, axis=2) / np.diff([*_DEATH_GROUPS, 101])
    return (
        rows(groups, sorted({*fifth, year})),
        rows(mean_rates[2:], fifth[:-1]),  # each period has the rates of its middle
        (_row(year, *_MOTHERS),),
        tuple(
            _row(y, births[y - _START], deaths[y - _START], 0)
            for y in range(FIRST_YEAR, LAST_YEAR + 1)
        ),
    )


def _row(*values: float) -> Row:
    return tuple(float(f"{value:.6g}") for value in values)
