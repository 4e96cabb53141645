"""One scenario of a calibrated country, year by year from 1950 to 2100.

A flow (deaths, cost) is the total of the calendar year. A stock or share (carriers, prevalence)
is the value at mid-year. Coverage is the mean over the year.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.country.calibration import Calibration
from hepgui.country.demography import START, YEARS, Array
from hepgui.country.engine import (
    BIOLOGY_COLUMNS,
    PER_YEAR,
    Setting,
    Trace,
    advance,
    past_schedule,
    run_past,
    setting,
)
from hepgui.country.observations import ROUTES as _KERNEL_ROUTES
from hepgui.country.records import PROGRAMMES, check_ages
from hepgui.country.schedule import (
    check_first_year,
    future_schedule,
    schedule_warnings,
    starting_values,
)
from hepgui.country.tables import FIRST_YEAR, LAST_YEAR
from hepgui.country.values import INDEX, NAMES, ROLES
from hepgui.model.setup import Setup

FLOWS = ("new_infections", "deaths", "dalys", "cirrhosis", "liver_cancer", "cost")
_COSTS = [INDEX[name] for name in NAMES if ROLES[name] == "cost"]


def route_labels() -> dict[str, str]:
    return {
        "mother_to_child": tr("Mother to child"),
        "early_childhood": tr("Among children aged 1 to 4"),
        "childhood": tr("Among children aged 1 to 14"),
        "unsafe_care": tr("Unsafe injections and blood"),
        "other": tr("Other spread from age 5"),
    }


def cost_labels() -> dict[str, str]:
    return {
        "infant_doses": tr("Three infant doses"),
        "birth_dose": tr("Timely birth dose"),
        "antenatal": tr("Antenatal testing and antivirals"),
        "catch_up": tr("Catch-up vaccination"),
        "testing": tr("Testing"),
        "monitoring": tr("Care of diagnosed people"),
        "treatment": tr("Treatment"),
        "safe_injections": tr("Safer injections and blood"),
        "hospital": tr("Hospital care"),
    }


def ratio(part: Array, whole: Array) -> Array:
    """Zero where there is no whole."""
    return np.divide(part, whole, out=np.zeros(np.shape(part)), where=whole > 0)


@dataclass(frozen=True, eq=False)
class Projection:
    """Every array has one entry for each of `years`, and is worked out when first asked for."""

    first_year: float
    discount_rate: float
    warnings: tuple[str, ...]
    trace: Trace
    schedule: Array  # the values in force at each step from 1950

    @cached_property
    def years(self) -> NDArray[np.int64]:
        return YEARS[: len(self.schedule) // self._per_year]

    @cached_property
    def outputs(self) -> Mapping[str, Array]:
        """By the names of the model's outputs."""
        return {
            "prevalence": self._stock("chronic") / self.population,
            "prevalence_under_5": self._stock("chronic_under_5") / self._stock("under_5"),
            "chronic": self._stock("chronic"),
            **{name: self._yearly(steps) for name, steps in self._flows.items()},
        }

    @property
    def population(self) -> Array:
        return self._stock("population")

    @property
    def births(self) -> Array:
        return self._yearly(self._steps("births"))

    @property
    def stocks(self) -> Mapping[str, Array]:
        """People at mid-year. `eligible` counts the diagnosed who could be treated."""
        names = ("diagnosed", "eligible", "treated", "with_cirrhosis", "with_cancer")
        return {name: self._stock(name) for name in names}

    @property
    def population_by_age(self) -> Array:
        """[year, age], for ages 0 to 100."""
        return self._by_age[:, 0]

    @property
    def prevalence_by_age(self) -> Array:
        """[year, age], for ages 0 to 100."""
        return ratio(self._by_age[:, 1], self._by_age[:, 0])

    @property
    def deaths_by_age(self) -> Array:
        """[year, age]: deaths a year at the rate of mid-year, so sums differ a little."""
        return self._by_age[:, 2]

    def prevalence(self, youngest: int, oldest: int) -> Array:
        """At these ages, both included."""
        check_ages(youngest, oldest)
        people, carriers = self._by_age[:, :2, youngest : oldest + 1].sum(axis=2).T
        return ratio(carriers, people)

    @property
    def routes(self) -> Mapping[str, Array]:
        """New chronic infections, by the keys of `route_labels`."""
        share, older = self._value("medical_share"), self._steps("older")
        removed = share * self._value("safe_injections")
        unsafe = older * ratio(share - removed, 1 - removed)
        steps = {name: self._steps(name) for name in _KERNEL_ROUTES[:3]}
        steps |= {"unsafe_care": unsafe, "other": older - unsafe}
        return {name: self._yearly(values) for name, values in steps.items()}

    @property
    def mother_to_child_rate(self) -> Array:
        """The share of carriers' babies who become chronically infected at birth."""
        infected, exposed = self._steps("mother_to_child"), self._steps("exposed_births")
        return ratio(self._yearly(infected), self._yearly(exposed))

    @cached_property
    def coverage(self) -> Mapping[str, Array]:
        """As achieved, by parameter. Diagnosis can stay above its setting, since it lasts."""
        names = [name for name in NAMES if name in PROGRAMMES or name.startswith(("catch", "safe"))]
        steps = {name: self._value(name) for name in names}
        steps["diagnosed"] = ratio(self._steps("diagnosed"), self._steps("chronic"))
        steps["treated"] = ratio(self._steps("treated"), self._steps("eligible"))
        return {name: self._yearly(values) / self._per_year for name, values in steps.items()}

    @property
    def costs(self) -> Mapping[str, Array]:
        """US$, undiscounted, by the keys of `cost_labels`. The past is priced as the present."""
        return {name: self._yearly(steps) for name, steps in self._costs.items()}

    def running_total(self, name: str, times: Array, discounted: bool = False) -> Array:
        """A flow's total from the first year to each calendar time; 2031.0 ends the year 2030.

        Discounting is to the first year, and covers the years of life that a death takes away.
        """
        steps = self._flows[name]
        if discounted:
            if name == "dalys":
                steps = self._steps("discounted_life_years") + self._disability
            steps = steps * self._discounts
        running = np.zeros(len(steps) + 1)
        steps.cumsum(out=running[1:])
        totals = np.interp(np.append(times, self.first_year), self._edges, running)
        return np.asarray(totals[:-1] - totals[-1])

    def total(self, name: str, last_year: float = LAST_YEAR, discounted: bool = False) -> float:
        """From the first year to the end of `last_year`."""
        return float(self.running_total(name, np.array([last_year + 1.0]), discounted)[0])

    @cached_property
    def _per_year(self) -> int:
        return self.trace.setting.per_year

    @cached_property
    def _edges(self) -> Array:
        return FIRST_YEAR + np.arange(len(self.schedule) + 1) / self._per_year

    @cached_property
    def _discounts(self) -> Array:
        ahead = self._edges[:-1] + 0.5 / self._per_year - self.first_year
        return np.asarray((1 + self.discount_rate) ** -np.maximum(ahead, 0))

    @property
    def _by_age(self) -> Array:
        return self.trace.by_age[FIRST_YEAR - START :][: len(self.years)]

    def _steps(self, column: str) -> Array:
        return self.trace.column(column)[-len(self.schedule) :]

    def _value(self, name: str) -> Array:
        return self.schedule[:, INDEX[name]]

    def _stock(self, column: str) -> Array:
        return self._steps(column)[self._per_year // 2 :: self._per_year].copy()

    def _yearly(self, steps: Array) -> Array:
        return steps.reshape(-1, self._per_year) @ np.ones(self._per_year)

    def _person_years(self, column: str) -> Array:
        """In each step. It looks only backwards, so where a run ends makes no difference."""
        stock = self.trace.column(column)[-len(self.schedule) - 1 :]
        return np.maximum(1.5 * stock[1:] - 0.5 * stock[:-1], 0) / self._per_year

    @cached_property
    def _disability(self) -> Array:
        liver_failure = self._value("weight_dc") * self._person_years("decompensated")
        return liver_failure + self._value("weight_cancer") * self._person_years("with_cancer")

    @cached_property
    def _costs(self) -> dict[str, Array]:
        value, steps, dt = self._value, self._steps, 1 / self._per_year
        births, treated = steps("births"), steps("treated")
        # Screening is untargeted: finding a carrier takes 1 / prevalence tests.
        tests = steps("new_diagnoses") * ratio(steps("population"), steps("chronic"))
        in_hospital = self._person_years("decompensated") + self._person_years("with_cancer")
        return {
            "infant_doses": births * value("infant_doses") * value("cost_infant_doses"),
            "birth_dose": births * value("birth_dose") * value("cost_birth_dose"),
            "antenatal": births * value("antenatal_testing") * value("cost_test")
            + steps("antiviral_courses") * value("cost_antivirals"),
            "catch_up": steps("catch_up") * value("cost_catch_up"),
            "testing": tests * value("cost_test"),
            "monitoring": dt * (steps("diagnosed") - treated) * value("cost_diagnosed"),
            "treatment": dt * treated * (value("cost_drug") + value("cost_treated")),
            "safe_injections": dt
            * steps("population")
            * value("safe_injections")
            * value("cost_safety"),
            "hospital": in_hospital * value("cost_hospital"),
        }

    @cached_property
    def _flows(self) -> dict[str, Array]:
        return {
            "new_infections": np.sum([self._steps(name) for name in _KERNEL_ROUTES], axis=0),
            "deaths": self._steps("deaths"),
            "dalys": self._steps("life_years") + self._disability,
            "cirrhosis": self._steps("cirrhosis"),
            "liver_cancer": self._steps("liver_cancer"),
            "cost": np.sum(list(self._costs.values()), axis=0),
        }


def project(
    calibration: Calibration,
    setup: Setup,
    first_year: float,
    last_year: int = LAST_YEAR,
    per_year: int = PER_YEAR,
) -> Projection:
    """A scenario whose natural history differs from the calibration's has a different past too."""
    check_first_year(first_year)
    check_last_year(first_year, last_year)
    where = calibration.setting
    if per_year != where.per_year:
        where = setting(calibration.profile, per_year)
    values = starting_values(calibration, setup)
    past = _cached_past(where, past_key(values), where.step_at(first_year))
    return continued(past, setup, values, first_year, last_year)


def check_last_year(first_year: float, last_year: float) -> None:
    if not int(first_year) <= last_year <= LAST_YEAR or last_year % 1:
        raise InputError(tr("Choose a whole year from {first} to 2100.", first=int(first_year)))


def past_key(values: Array) -> tuple[float, ...]:
    """All that the years before the first depend on."""
    return (*values[BIOLOGY_COLUMNS].tolist(), float(values[INDEX["past_vaccination"]]))


def past_of(where: Setting, key: tuple[float, ...], end: int) -> Trace:
    return run_past(where, np.array(key[:-1]), end, key[-1])


_cached_past = lru_cache(maxsize=16)(past_of)


def continued(
    past: Trace, setup: Setup, values: Array, first_year: float, last_year: int = LAST_YEAR
) -> Projection:
    where, rate = past.setting, float(values[INDEX["discount_rate"]])
    future = future_schedule(where, setup, values, first_year, last_year)
    before = past_schedule(
        where, values[BIOLOGY_COLUMNS], past.end, values[INDEX["past_vaccination"]]
    )[where.step_at(FIRST_YEAR) :]
    before[:, _COSTS] = values[_COSTS]
    trace = advance(past, future, rate)
    if not np.isfinite(trace.table).all() or trace.state.min() < -1e-6:
        raise InputError(tr("These values are too extreme for the country model to follow."))
    schedule = np.concatenate([before, future])
    return Projection(first_year, rate, schedule_warnings(setup), trace, schedule)
