"""Runs the compiled time loop over a schedule of values."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, lru_cache
from types import ModuleType
from typing import TypeVar

import numpy as np

from hepgui.common.progress import tracked
from hepgui.common.resources import resource
from hepgui.country.coverage import yearly_coverage
from hepgui.country.demography import START, Array, Demography, demography, years_left
from hepgui.country.records import PROGRAMMES, VACCINES, Profile
from hepgui.country.tables import FIRST_YEAR, LAST_YEAR, OLDEST
from hepgui.country.values import BIOLOGY, INDEX, NAMES
from hepgui.solve.native import native_module

T = TypeVar("T")
R = TypeVar("R")

PER_YEAR = 4
ROUGH_PER_YEAR = 2  # four times as fast; whoever uses it corrects it against PER_YEAR
STEPS_A_YEAR = (2, 4, 8)  # even, so that a step starts at mid-year; the kernel has room for 8
BIOLOGY_COLUMNS = np.array([INDEX[name] for name in BIOLOGY])
COVERAGE_COLUMNS = np.array([INDEX[name] for name in PROGRAMMES])
VACCINE_COLUMNS = np.array([INDEX[name] for name in VACCINES])


@cache
def kernel() -> ModuleType:
    source = resource("country", "kernel.py").read_text(encoding="utf-8")
    return native_module(source.replace('("filled_in_by_the_engine",)', repr(NAMES)))


@dataclass(frozen=True, eq=False)
class Setting:
    """A country on the engine's grid."""

    people: Demography
    history: Array  # coverage by [step, programme]

    @property
    def per_year(self) -> int:
        return self.people.per_year

    def step_at(self, year: float) -> int:
        """The step that starts nearest to this time."""
        return round((year - START) * self.per_year)


@lru_cache(maxsize=8)
def setting(profile: Profile, per_year: int = PER_YEAR) -> Setting:
    assert per_year in STEPS_A_YEAR
    people = demography(
        profile.population, profile.death_rates, profile.fertility, profile.annual, per_year
    )
    yearly = np.array([yearly_coverage(profile, programme) for programme in PROGRAMMES]).T
    year = people.times.astype(int) - FIRST_YEAR
    return Setting(people, np.where(year[:, None] < 0, 0.0, yearly[np.maximum(year, 0)]))


@dataclass(frozen=True, eq=False)
class Trace:
    """A run up to step `end`. Rows of `table` and `by_age` count from the start of the run-in."""

    setting: Setting
    end: int
    state: Array  # [sex, kernel row, age cell]
    memory: Array
    table: Array  # [step, kernel column]: stocks at the step's start, flows during it
    by_age: Array  # [year, (people, carriers, deaths), age] at mid-year

    def column(self, name: str) -> Array:
        column: Array = self.table[:, kernel().COLUMNS.index(name)]
        return column


def seeded(where: Setting, prevalence: float) -> Trace:
    """The start of the run-in. Its rough mix of stages has died out long before the data."""
    k, cells = kernel(), where.people.knots.shape[2]
    positive = np.exp(-np.arange(cells) / where.per_year / 15)
    state = np.zeros((2, k.ROWS, cells))
    for row, share in (
        (k.IT, prevalence * positive / 2),
        (k.IR, prevalence * positive / 2),
        (k.IC, prevalence * (1 - positive)),
        (k.OPEN, 1 - prevalence),
        (k.UNVACCINATED, 1.0),
        (k.ALIVE, 1.0),
    ):
        state[:, row // k.ROW] = share
    ages = np.empty((LAST_YEAR + 1 - START, 3, OLDEST + 1))
    return Trace(where, 0, state, np.zeros(5), np.empty((0, len(k.COLUMNS))), ages)


def advance(trace: Trace, schedule: Array, discount_rate: float = 0.0) -> Trace:
    """Continue a run by one step for each row of `schedule`, leaving `trace` as it was."""
    k, people = kernel(), trace.setting.people
    end = trace.end + len(schedule)
    # The kernel does not check its indices.
    assert end <= len(people.times) and schedule.shape[1] == len(NAMES)
    state, memory, by_age = trace.state.copy(), trace.memory.copy(), trace.by_age.copy()
    table = np.empty((end, len(k.COLUMNS)))
    table[: trace.end] = trace.table
    k.advance(
        state,
        memory,
        schedule.reshape(-1).view(k.VALUES),
        trace.end,
        people.per_year,
        people.clock,
        people.fertility,
        people.knots,
        years_left(people, 0.0),
        years_left(people, discount_rate),
        table,
        by_age,
    )
    return Trace(trace.setting, end, state, memory, table, by_age)


def past_schedule(where: Setting, biology: Array, end: int, vaccination: float = 1.0) -> Array:
    """The values of each step before `end`: reported coverage, and no other programme."""
    row = np.zeros(len(NAMES))
    row[BIOLOGY_COLUMNS] = biology
    schedule = np.tile(row, (end, 1))
    schedule[:, COVERAGE_COLUMNS] = where.history[:end]
    schedule[:, VACCINE_COLUMNS] *= vaccination
    return schedule


def run_past(where: Setting, biology: Array, end: int, vaccination: float = 1.0) -> Trace:
    start = seeded(where, biology[BIOLOGY.index("early_prevalence")])
    return advance(start, past_schedule(where, biology, end, vaccination))


def in_threads(work: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """`work` on each item, with progress. The kernel releases the GIL, so threads share it out."""
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, 4))
    try:
        return [job.result() for job in tracked([pool.submit(work, item) for item in items])]
    finally:
        pool.shutdown(cancel_futures=True)
