"""Sets of values that agree with the figures, and the projections that they lead to.

Randomised maximum likelihood: each draw takes the unfitted values
from their ranges, shifts the priors and the figures by their errors, and is fitted again. So the
spread reflects all three, and every draw still matches what is known.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares
from scipy.special import ndtri

from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.country.calibration import Calibration
from hepgui.country.demography import YEARS, Array
from hepgui.country.engine import (
    BIOLOGY_COLUMNS,
    PER_YEAR,
    ROUGH_PER_YEAR,
    Trace,
    in_threads,
    setting,
)
from hepgui.country.projection import (
    FLOWS,
    Projection,
    check_last_year,
    continued,
    past_key,
    past_of,
    project,
    ratio,
)
from hepgui.country.records import check_ages
from hepgui.country.schedule import check_first_year, starting_values
from hepgui.country.scorecard import indicators
from hepgui.country.tables import LAST_YEAR
from hepgui.country.values import INDEX, NAMES, regional_values
from hepgui.model.setup import Setup

MAX_DRAWS = 5000
_MOST_STEPS, _CLOSE_ENOUGH, _LONGEST_STEP = 10, 0.3, 1.0  # the last two in standard errors
# A draw fails if it misses a figure by this many standard errors more than the best fit does.
_WORST_MISS = 4.0
_JUDGED = 3  # where a summary holds the scorecard's indicators


@dataclass(frozen=True, eq=False)
class Draws:
    """`factors` is [draw, parameter]: what each value is multiplied by. Failures are left out."""

    factors: Array
    failed: int
    lowest: Array
    highest: Array

    def applied(self, draw: int, values: Array) -> Array:
        drawn: Array = np.clip(values * self.factors[draw], self.lowest, self.highest)
        return drawn


@dataclass(frozen=True, eq=False)
class Ensemble:
    """One mapping of [draw, year] arrays for each setup. Row i is the same draw in all of them.

    `outputs` has the model's outputs and "mother_to_child_rate"; `prevalence` is by age range;
    `indicators` is what the scorecard judges. `running` and `discounted` hold each flow's total
    from the first year to the end of each year.
    """

    years: NDArray[np.int64]
    outputs: tuple[Mapping[str, Array], ...]
    running: tuple[Mapping[str, Array], ...]
    discounted: tuple[Mapping[str, Array], ...]
    indicators: tuple[Mapping[str, Array], ...]
    routes: tuple[Mapping[str, Array], ...]
    prevalence: tuple[Mapping[tuple[int, int], Array], ...]
    count: int  # of the draws kept
    failed: int
    warnings: tuple[str, ...]


def interval(samples: Array) -> Array:
    """The 2.5%, 50% and 97.5% points over the draws, on a new first axis."""
    return np.quantile(samples, [0.025, 0.5, 0.975], axis=0)


@lru_cache(maxsize=8)
def draws(calibration: Calibration, count: int = 200, seed: int = 0) -> Draws:
    if not 2 <= count <= MAX_DRAWS or seed < 0:
        raise InputError(tr("Choose 2 to {most} draws, and a seed of 0 or more.", most=MAX_DRAWS))
    known = regional_values(calibration.profile.region)
    lowest = np.array([known[name].quantity.minimum for name in NAMES])
    highest = np.array([known[name].quantity.maximum for name in NAMES])
    random, refit = np.random.default_rng(seed), _Refit(calibration)
    factors = np.ones((count, len(NAMES)))
    for name, normal in zip(NAMES, _latin_normals(random, count, len(NAMES)).T, strict=True):
        if ends := known[name].uncertain:
            below, above = np.abs(np.log(np.array(ends) / known[name].quantity.value)) / 1.96
            factors[:, INDEX[name]] = np.exp(normal * np.where(normal < 0, below, above))
    shifts = _latin_normals(random, count, len(refit.best) + len(calibration.unknowns))
    given = np.clip(
        calibration.biology * factors[:, BIOLOGY_COLUMNS],
        lowest[BIOLOGY_COLUMNS],
        highest[BIOLOGY_COLUMNS],
    )
    found = in_threads(lambda i: refit.unknowns(given[i], shifts[i]), range(count))
    problem = calibration.problem
    for row, unknowns in zip(factors, found, strict=True):
        if unknowns is not None:
            moved = np.exp(problem.spread * (unknowns - calibration.unknowns))
            row[BIOLOGY_COLUMNS[problem.columns]] = moved
    kept = factors[[unknowns is not None for unknowns in found]]
    return Draws(kept, count - len(kept), lowest, highest)


def _latin_normals(random: np.random.Generator, count: int, size: int) -> Array:
    strata = random.permuted(np.tile(np.arange(count), (size, 1)), axis=1).T
    return np.array(ndtri((strata + random.uniform(1e-9, 1, strata.shape)) / count))


class _Refit:
    """Gauss-Newton on half-year steps, corrected to agree with the best fit there.

    The first step comes from a linear guess of what the drawn values do. The fitted values then
    roughly undo that, so the best fit's slopes still hold, however far the draw alone would lead.
    """

    def __init__(self, calibration: Calibration) -> None:
        self.problem, self.start = calibration.problem, calibration.unknowns
        self.where = setting(calibration.profile, ROUGH_PER_YEAR)
        self.biology = biology = calibration.biology
        self.best = self.problem.misfit(calibration.setting, biology)
        self.offset = self.best - self.problem.misfit(self.where, biology)
        self.slopes = self._slopes(lambda e: self._misfit(biology, self.start + e), len(self.start))
        self.pulls = self._slopes(
            lambda e: self._misfit(biology * (1 + e), self.start), len(biology)
        )

    def _slopes(self, nudged: Callable[[Array], Array], count: int) -> Array:
        misfits = in_threads(nudged, list(-1e-4 * np.eye(count)))
        return np.asarray((self.best - np.reshape(misfits, (-1, len(self.best)))).T / 1e-4)

    def _misfit(self, given: Array, unknowns: Array) -> Array:
        return self.problem.misfit(self.where, self.problem.biology(given, unknowns)) + self.offset

    def unknowns(self, given: Array, shifts: Array) -> Array | None:
        if not len(self.start):
            return self.start
        figures, priors = np.split(shifts, [len(self.best)])
        unknowns, misfit = self._quickly(given, figures, priors)
        if misfit is None:
            unknowns, misfit = self._surely(given, figures, priors, unknowns)
        return unknowns if (np.abs(misfit) - np.abs(self.best))[:-1].max() < _WORST_MISS else None

    def _quickly(self, given: Array, figures: Array, priors: Array) -> tuple[Array, Array | None]:
        """With Broyden's updates in place of new slopes. If it does not settle, its best point."""
        slopes = self.slopes.copy()
        drawn = np.log(ratio(given, self.biology), out=np.zeros(len(given)), where=given > 0)
        guess = self.best + self.pulls @ drawn
        unknowns = self.start + self._step(slopes, guess - figures, self.start, priors, np.inf)
        misfit = self._misfit(given, unknowns)
        least, best = np.inf, self.start
        for _ in range(_MOST_STEPS):
            squares = np.sum((misfit - figures) ** 2) + np.sum((unknowns - priors) ** 2)
            least, best = (squares, unknowns) if squares < least else (least, best)
            step = self._step(slopes, misfit - figures, unknowns, priors, _LONGEST_STEP)
            unknowns, expected = unknowns + step, misfit + slopes @ step
            if not np.isfinite(expected).all():
                break
            if max(np.abs(expected - misfit).max(), np.abs(step).max()) < _CLOSE_ENOUGH:
                return unknowns, expected
            misfit = self._misfit(given, unknowns)
            slopes += np.outer(misfit - expected, step) / (step @ step)
        return best, None

    def _surely(
        self, given: Array, figures: Array, priors: Array, start: Array
    ) -> tuple[Array, Array]:
        """Leaving out the draws that are hard to fit would cut one tail off every interval."""

        def residuals(unknowns: Array) -> Array:
            misses = np.nan_to_num(self._misfit(given, unknowns) - figures, nan=1e6)
            return np.concatenate([misses.clip(-1e6, 1e6), unknowns - priors])

        start = np.clip(start, *self.problem.bounds)
        found = least_squares(residuals, start, bounds=self.problem.bounds, ftol=0.03, max_nfev=25)
        return found.x, found.fun[: len(figures)] + figures

    def _step(
        self, slopes: Array, misfit: Array, unknowns: Array, priors: Array, longest: float
    ) -> Array:
        low, high = self.problem.bounds
        downhill = priors - unknowns - slopes.T @ misfit
        stuck = ((unknowns < low + 1e-3) & (downhill < 0)) | (
            (unknowns > high - 1e-3) & (downhill > 0)
        )
        movable = slopes * ~stuck
        step = np.linalg.solve(movable.T @ movable + np.eye(len(unknowns)), downhill * ~stuck)
        step /= max(np.abs(step).max() / longest, 1)
        inside: Array = np.clip(unknowns + step, low, high) - unknowns
        return inside


def project_draws(
    calibration: Calibration,
    setups: Sequence[Setup],
    first_year: float,
    count: int = 200,
    seed: int = 0,
    ages: Sequence[tuple[int, int]] = (),
    last_year: int = LAST_YEAR,
) -> Ensemble:
    """A draw that fails in any scenario is left out of all, so that differences stay paired."""
    check_first_year(first_year)
    check_last_year(first_year, last_year)
    for youngest, oldest in ages:
        check_ages(youngest, oldest)
    starts = [starting_values(calibration, setup) for setup in setups]
    drawn, where = draws(calibration, count, seed), setting(calibration.profile, ROUGH_PER_YEAR)
    # Draws take half-year steps, and each result is scaled by what that does to the best fit.
    full, rough = (
        [_summary(project(calibration, s, first_year, last_year, steps), ages) for s in setups]
        for steps in (PER_YEAR, ROUGH_PER_YEAR)
    )

    def one(draw: int) -> list[list[Mapping[Any, Array]]] | None:
        pasts: dict[tuple[float, ...], Trace] = {}
        results = []
        for setup, start in zip(setups, starts, strict=True):
            values = drawn.applied(draw, start)
            if (key := past_key(values)) not in pasts:
                pasts[key] = past_of(where, key, where.step_at(first_year))
            try:
                projection = continued(pasts[key], setup, values, first_year, last_year)
            except InputError:
                return None
            results.append(_summary(projection, ages))
        return results

    kept = [result for result in in_threads(one, range(len(drawn.factors))) if result is not None]
    if len(kept) < 2:
        raise InputError(tr("No uncertainty can be given: the draws could not match the figures."))

    def corrected(scenario: int, part: int, name: Any) -> Array:
        samples = np.array([draw[scenario][part][name] for draw in kept])
        exact, near = full[scenario][part][name], rough[scenario][part][name]
        if part == _JUDGED and name not in ("child_prevalence", "mother_to_child"):
            return np.asarray(samples + (exact - near))  # a fall passes through zero
        return np.asarray(np.where(near > 0, samples * ratio(exact, near), samples + exact))

    def stacked(part: int) -> tuple[dict[Any, Array], ...]:
        return tuple(
            {name: corrected(i, part, name) for name in full[i][part]} for i in range(len(setups))
        )

    failed = count - len(kept)
    warning = tr(
        "{failed} of {count} draws could not match the figures and are left out, so the "
        "intervals may be too narrow.",
        failed=failed,
        count=count,
    )
    outputs, running, discounted, judged, routes, prevalence = map(stacked, range(6))
    years = YEARS[np.less_equal(YEARS, last_year)]
    notes = (warning,) if failed > 0.025 * count else ()
    return Ensemble(
        years, outputs, running, discounted, judged, routes, prevalence, len(kept), failed, notes
    )


def _summary(projection: Projection, ages: Sequence[tuple[int, int]]) -> list[Mapping[Any, Array]]:
    ends = np.maximum(projection.years + 1.0, projection.first_year)
    judged = indicators(projection)
    return [
        {**projection.outputs, "mother_to_child_rate": judged["mother_to_child"]},
        {name: projection.running_total(name, ends) for name in FLOWS},
        {name: projection.running_total(name, ends, discounted=True) for name in FLOWS},
        judged,
        projection.routes,
        {band: projection.prevalence(*band) for band in ages},
    ]
