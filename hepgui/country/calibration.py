"""Fits the model to a country: the most probable values, given the figures and the priors."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.optimize import least_squares

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable
from hepgui.common.progress import checkpoint
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.country.demography import Array
from hepgui.country.engine import BIOLOGY_COLUMNS, ROUGH_PER_YEAR, Setting, Trace, run_past, setting
from hepgui.country.observations import Observation, observations
from hepgui.country.profile import conflicts, missing
from hepgui.country.records import Profile
from hepgui.country.values import BIOLOGY, FITTED, regional_values
from hepgui.model.setup import Setup

# A prior on the whole model: before vaccination, prevalence was roughly steady. Without it, an
# epidemic that is exploding or dying out fits the same figures and projects badly.
_STEADY_YEARS, _STEADY_ERROR = (1950.5, 1985.5), 0.25
_EASY_FIT = 4.0  # a sum of squares that a large shortfall of doses alone would exceed
_LARGE_SHORTFALL = 0.15
_FAR_FROM_PRIOR = 3.0  # standard deviations


@dataclass(frozen=True)
class Fit:
    """The model against one figure. A figure that is not `used` was left out of the fit."""

    kind: str
    label: str
    year: int
    ages: tuple[int, int]
    observed: float
    low: float
    high: float
    modelled: float
    share: bool
    used: bool
    source: str

    @property
    def good(self) -> bool:
        return self.low <= self.modelled <= self.high

    @property
    def error(self) -> float | None:
        """The model's excess, as a share of the figure."""
        return self.modelled / self.observed - 1 if self.observed else None


@dataclass(frozen=True, eq=False)
class Problem:
    """The least-squares problem. Its unknowns are logs, in standard deviations from the prior."""

    used: tuple[Observation, ...]
    free: tuple[str, ...]
    columns: list[int]  # of the free values in BIOLOGY
    centre: Array
    spread: Array
    bounds: tuple[Array, Array]
    last_year: int

    def biology(self, given: Array, unknowns: Array) -> Array:
        values = given.copy()
        values[self.columns] = self.centre * np.exp(self.spread * unknowns)
        return values

    def run(self, where: Setting, biology: Array) -> Trace:
        return run_past(where, biology, where.step_at(self.last_year + 1))

    def misfit(self, where: Setting, biology: Array) -> Array:
        """Standard errors from each figure, then from a steady past."""
        trace = self.run(where, biology)
        early, late = _early_and_late(trace)
        drift = math.log(late / early) / _STEADY_ERROR
        return np.array([*(o.residual(o.modelled(trace)) for o in self.used), drift])


def _early_and_late(trace: Trace) -> Array:
    steps = [trace.setting.step_at(year) for year in _STEADY_YEARS]
    return trace.column("chronic")[steps] / trace.column("population")[steps] + 1e-12


@dataclass(frozen=True, eq=False)
class Calibration:
    """`verdict` is "good", "strained" (it fits, but with unusual values) or "poor"."""

    profile: Profile
    fitted: Mapping[str, float]  # every name in FITTED, those held fixed too
    held: tuple[str, ...]
    fits: tuple[Fit, ...]
    verdict: str
    summary: str
    warnings: tuple[str, ...]
    setting: Setting
    biology: Array  # every value that acts on the past, in the order of BIOLOGY
    problem: Problem
    unknowns: Array


def calibrate(profile: Profile, baseline: Setup) -> Calibration:
    """Coverage, costs and scheduled changes do not act on the past, so they are ignored."""
    return _calibrate(profile, tuple(baseline.values[column] for column in BIOLOGY_COLUMNS))


@lru_cache(maxsize=16)
def _calibrate(profile: Profile, values: tuple[float, ...]) -> Calibration:
    if needed := missing(profile):
        raise InputError(
            tr("{name} still needs {what}.", name=profile.name, what=join_words(needed))
        )
    where, given, figures = setting(profile), np.array(values), observations(profile)
    problem = _problem(profile, given, figures)
    unknowns = _solve(problem, where, setting(profile, ROUGH_PER_YEAR), given)
    biology = problem.biology(given, unknowns)
    trace = problem.run(where, biology)
    fits = tuple(
        Fit(
            o.kind,
            o.label,
            o.year,
            o.ages,
            o.value,
            o.low,
            o.high,
            o.modelled(trace),
            o.share,
            o.used,
            o.source,
        )
        for o in figures
    )
    poor = [_poor_fit(fit) for fit in fits if fit.used and not fit.good]
    strained = _strains(profile, problem, unknowns, biology, trace)
    verdict = "poor" if poor else "strained" if strained else "good"
    summary = {
        "good": tr("The model matches every figure it was fitted to."),
        "strained": tr("The model matches the figures, but only with unusual values."),
        "poor": tr("The model cannot match all the figures. Treat its results with caution."),
    }[verdict]
    return Calibration(
        profile,
        {name: float(biology[BIOLOGY.index(name)]) for name in FITTED},
        tuple(name for name in FITTED if name not in problem.free),
        fits,
        verdict,
        summary,
        (*poor, *strained, *conflicts(profile), *_unchecked(fits)),
        where,
        biology,
        problem,
        unknowns,
    )


def _problem(profile: Profile, given: Array, figures: tuple[Observation, ...]) -> Problem:
    known = regional_values(profile.region)
    free = tuple(n for n in FITTED if given[BIOLOGY.index(n)] == known[n].quantity.value)
    centre = np.array([known[name].quantity.value for name in free])
    spread = np.array([known[name].prior for name in free])
    usual = np.array([known[name].quantity.usual for name in free]).reshape(-1, 2)
    low, high = np.log(usual.T / centre) / spread
    return Problem(
        tuple(figure for figure in figures if figure.used),
        free,
        [BIOLOGY.index(name) for name in free],
        centre,
        spread,
        (low, high),
        max(int(_STEADY_YEARS[1]), *(figure.year for figure in figures)),
    )


def _solve(problem: Problem, where: Setting, rough: Setting, given: Array) -> Array:
    """Searches with rough steps, shifted after each search to agree with the full ones."""

    def residuals(unknowns: Array, offset: Array) -> Array:
        checkpoint()
        misfit = problem.misfit(rough, problem.biology(given, unknowns)) + offset
        return np.concatenate([misfit, unknowns])

    def search(start: Array) -> tuple[float, Array]:
        biology = problem.biology(given, start)
        offset = problem.misfit(where, biology) - problem.misfit(rough, biology)
        if not np.isfinite(offset).all():
            raise InputError(tr("These values are too extreme for the country model to follow."))
        result = least_squares(
            residuals, start, bounds=problem.bounds, args=(offset,), ftol=1e-3, max_nfev=40
        )
        return 2 * result.cost, result.x

    if not problem.free:
        return np.zeros(0)
    squares, unknowns = search(np.zeros(len(problem.free)))
    if squares > _EASY_FIT and "dose_shortfall" in problem.free:
        # A small shortfall has almost no pull on the fit, so a large one needs its own start.
        start = 2.0 * (np.array(problem.free) == "dose_shortfall")
        _, unknowns = min((squares, unknowns), search(start), key=lambda found: found[0])
    return search(search(unknowns)[1])[1]


def _poor_fit(fit: Fit) -> str:
    show = percent if fit.share else readable
    return tr(
        "Poor fit for {name} in {year}: the model gives {model} against {figure}. The figures may "
        "conflict with each other or with the vaccine history.",
        name=mid_sentence(fit.label),
        year=fit.year,
        model=show(fit.modelled),
        figure=show(fit.observed),
    )


def _strains(
    profile: Profile, problem: Problem, unknowns: Array, biology: Array, trace: Trace
) -> list[str]:
    known = regional_values(profile.region)
    at_bound = np.minimum(unknowns - problem.bounds[0], problem.bounds[1] - unknowns) < 0.01
    notes = [
        tr(
            "To match the figures, “{name}” had to be {value}, far from the expected {centre}.",
            name=known[name].quantity.label,
            value=readable(biology[BIOLOGY.index(name)]),
            centre=readable(known[name].quantity.value),
        )
        for name, unknown, stuck in zip(problem.free, unknowns, at_bound, strict=True)
        if (stuck or abs(unknown) > _FAR_FROM_PRIOR) and name != "dose_shortfall"
    ]
    shortfall = biology[BIOLOGY.index("dose_shortfall")]
    if shortfall > _LARGE_SHORTFALL and "dose_shortfall" in problem.free:
        notes.append(
            tr(
                "Children's prevalence is too high for the reported vaccination, so the model "
                "takes {share} of doses, past and future, to give no protection. If you doubt "
                "the prevalence figure instead, remove it.",
                share=percent(shortfall, 2),
            )
        )
    early, late = _early_and_late(trace)
    if abs(math.log(late / early)) > 2 * _STEADY_ERROR:
        notes.append(
            tr(
                "The fit has prevalence moving from {early} in 1950 to {late} in 1985, before "
                "any vaccination. That trend continues, so long projections are doubtful.",
                early=percent(early, 2),
                late=percent(late, 2),
            )
        )
    return notes


def _unchecked(fits: tuple[Fit, ...]) -> list[str]:
    notes = []
    if not any(fit.kind == "deaths" for fit in fits):
        notes.append(
            tr("There is no figure for deaths, so deaths and DALYs rest on other countries' rates.")
        )
    if not any(fit.ages[1] >= 20 for fit in fits if fit.used and fit.kind != "deaths"):
        notes.append(tr("No figure covers adults, so their prevalence is inferred from children."))
    for fit in fits:
        if (
            fit.kind == "new_infections"
            and not fit.observed / 2 <= fit.modelled <= 2 * fit.observed
        ):
            notes.append(
                tr(
                    "The model has {model} new chronic infections in {year}; the reported figure, "
                    "which is not fitted, is {figure}. Treat numbers of infections as rough.",
                    model=readable(fit.modelled),
                    year=fit.year,
                    figure=readable(fit.observed),
                )
            )
    return notes
