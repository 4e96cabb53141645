"""The figures that a model is calibrated to, how sure each is, and the model's value for it."""

import math
from dataclasses import dataclass

from hepgui.country.demography import START
from hepgui.country.engine import Trace
from hepgui.country.records import SHARE_KINDS, Profile, Survey, Target
from hepgui.country.tables import OLDEST

ROUTES = ("mother_to_child", "early_childhood", "childhood", "older")
# Assumed standard errors on the log scale, for figures that come without a range.
_ERROR = {"carriers": 0.04, "prevalence": 0.04, "deaths": 0.1, "under_five": 0.2, "survey": 0.05}
# How far the model may be from a figure without a range before the fit is called poor.
_TOLERANCE = {"carriers": 0.1, "prevalence": 0.1}
_OTHER_TOLERANCE = 0.25
# Added before taking logs, so that a zero can be fitted: one person, or a share's rounding.
_LEAST_COUNT, _LEAST_SHARE = 1.0, 5e-5


@dataclass(frozen=True)
class Observation:
    """`kind` is a target's kind or "survey". `low` to `high` is what counts as a good fit."""

    kind: str
    label: str
    year: int
    ages: tuple[int, int]
    value: float
    low: float
    high: float
    share: bool
    error: float
    used: bool
    source: str

    def residual(self, modelled: float) -> float:
        least = _LEAST_SHARE if self.share else _LEAST_COUNT
        errors = math.log((max(modelled, 0.0) + least) / (self.value + least)) / self.error
        # Beyond its 95% range a figure pulls twice as hard, so the priors give way first.
        return errors + math.copysign(max(abs(errors) - 1.96, 0.0), errors)

    def modelled(self, trace: Trace) -> float:
        if self.kind in ("deaths", "new_infections"):
            steps = slice(trace.setting.step_at(self.year), trace.setting.step_at(self.year + 1))
            columns = ("deaths",) if self.kind == "deaths" else ROUTES
            return sum(float(trace.column(name)[steps].sum()) for name in columns)
        ages = slice(self.ages[0], self.ages[1] + 1)
        people, carriers = trace.by_age[self.year - START, :2, ages].sum(axis=1).tolist()
        return float(carriers / max(people, 1e-12) if self.share else carriers)


def observations(profile: Profile) -> tuple[Observation, ...]:
    targets = (_of_target(profile, target) for target in profile.targets)
    return (*targets, *map(_of_survey, profile.surveys))


def _band(value: float, tolerance: float, share: bool) -> tuple[float, float]:
    margin = max(value * tolerance, _LEAST_SHARE if share else _LEAST_COUNT)
    return max(value - margin, 0.0), value + margin


def _of_target(profile: Profile, target: Target) -> Observation:
    kind, share = target.kind, target.kind in SHARE_KINDS
    error = _ERROR.get(kind, 1.0)
    low, high = _band(target.value, _TOLERANCE.get(kind, _OTHER_TOLERANCE), share)
    if target.interval and target.interval[0] < target.interval[1]:
        low, high = target.interval
        least = _LEAST_SHARE if share else _LEAST_COUNT
        # A lopsided range is judged by its nearer end.
        sides = (high + least) / (target.value + least), (target.value + least) / (low + least)
        error = max(math.log(min(sides)) / 1.96, _ERROR["carriers"])
    # The count and the prevalence say the same thing; where both are given, the count is used.
    used = kind != "new_infections" and not (kind == "prevalence" and profile.target("carriers"))
    ages = (0, 4) if kind == "under_five" else (0, OLDEST)
    return Observation(
        kind,
        target.label,
        target.year,
        ages,
        target.value,
        low,
        high,
        share,
        error,
        used,
        target.source,
    )


def _of_survey(survey: Survey) -> Observation:
    value, error = survey.prevalence, _ERROR["survey"]
    low, high = _band(value, _OTHER_TOLERANCE, True)
    if size := survey.sample_size:
        # Wilson's interval.
        centre = (value * size + 1.92) / (size + 3.84)
        margin = 1.96 * math.sqrt(value * (1 - value) * size + 0.96) / (size + 3.84)
        low, high = max(min(centre - margin, low), 0.0), min(max(centre + margin, high), 1.0)
        if value:
            error = math.sqrt(error**2 + (1 - value) / (value * size))
        else:  # no positives: the top of the interval lies two standard errors away
            error = math.log1p(high / _LEAST_SHARE) / 1.96
    ages = (survey.youngest, survey.oldest)
    return Observation(
        "survey",
        survey.label,
        survey.year,
        ages,
        value,
        low,
        high,
        True,
        error,
        True,
        survey.source,
    )
