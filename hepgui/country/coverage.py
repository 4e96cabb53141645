"""Coverage in every past year: what was reported, with the gaps filled by the profile's rule."""

from hepgui.common.numbers import percent
from hepgui.common.text import tr
from hepgui.country.records import VACCINES, GapRule, Profile
from hepgui.country.tables import FIRST_YEAR, LAST_YEAR, interpolate

# No ramp is taken to start earlier, since the vaccine was not yet in use.
LAST_YEAR_WITHOUT_VACCINE = 1981


def present_coverage(profile: Profile, programme: str) -> float:
    history = profile.history(programme)
    return history.points[-1][1] if history else 0.0


def yearly_coverage(profile: Profile, programme: str) -> tuple[float, ...]:
    """For each year from 1950 to 2100; the latest report is carried forward."""
    history = profile.history(programme)
    points = [(_last_zero(profile, programme), 0.0), *history.points] if history else [(0, 0.0)]
    return tuple(interpolate(points, year) for year in range(FIRST_YEAR, LAST_YEAR + 1))


def filled_years(profile: Profile, programme: str) -> tuple[int, ...]:
    """The years up to the latest report in which the rule, not a report, gives some coverage."""
    history = profile.history(programme)
    if not history:
        return ()
    reported = dict(history.points)
    years = range(_last_zero(profile, programme) + 1, history.points[-1][0])
    return tuple(year for year in years if year not in reported)


def _last_zero(profile: Profile, programme: str) -> int:
    history, rule = profile.history(programme), profile.gap_rule
    if not history:
        return LAST_YEAR
    year, share = history.points[0]
    if not share:
        return year - 1
    if programme not in VACCINES:
        return min(rule.care_start, year - 1)
    latest = rule.infant_doses_by if programme == "infant_doses" else rule.birth_dose_by
    if share < rule.threshold or year > latest:
        return year - 1
    earliest = LAST_YEAR_WITHOUT_VACCINE
    if programme == "birth_dose":
        earliest = _last_zero(profile, "infant_doses")
    return min(max(year - 1 - rule.ramp_years, earliest), year - 1)


def describe_rule(rule: GapRule) -> str:
    return tr(
        "A vaccine series that opens at {threshold} or more, by {infant} for infant doses or "
        "{birth} for the birth dose, is taken to have risen from zero over the {years} years "
        "before. Otherwise earlier years are zero. Testing and treatment rise from zero in "
        "{care}. Gaps between reports follow a straight line, and the latest report continues.",
        threshold=percent(rule.threshold),
        infant=rule.infant_doses_by,
        birth=rule.birth_dose_by,
        years=rule.ramp_years,
        care=rule.care_start,
    )
