"""A profile from a few headline figures, for a province or where there is no data pack."""

import tomllib
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import Fields
from hepgui.common.resources import resource
from hepgui.common.text import one_line, tr
from hepgui.country.pack import treatment_history
from hepgui.country.profile import with_coverage, with_target
from hepgui.country.records import LAST_OBSERVED, Profile, Target
from hepgui.country.tables import Table
from hepgui.model.definition import Quantity

REQUIRED_FIELDS = (
    "year",
    "population",
    "fertility",
    "life_expectancy",
    "prevalence",
    "infant_doses",
)
_SCALE_UP_YEARS = 5


def form_fields() -> dict[str, Quantity]:
    """The short form. A field's `value` is only an example; see REQUIRED_FIELDS."""

    def field(
        name: str, label: str, value: float, unit: str, low: float, high: float, text: str
    ) -> Quantity:
        return Quantity(name, label, name, value, unit, text, minimum=low, maximum=high)

    def share(name: str, label: str, value: float, text: str) -> Quantity:
        return replace(field(name, label, value, tr("share"), 0, 1, text), share=True)

    def year(name: str, label: str, value: float, text: str) -> Quantity:
        return field(name, label, value, tr("year"), 1982, LAST_OBSERVED, text)

    people, children = tr("people"), tr("children per woman")
    rising = tr("The first year in which any were given.")
    fields = [
        year("year", tr("Year of the figures"), 2022, tr("The year that the figures describe.")),
        field("population", tr("Population"), 1e7, people, 1000, 2e9, tr("At mid-year.")),
        field("fertility", tr("Fertility"), 3, children, 0.7, 9, tr("The total fertility rate.")),
        field(
            "life_expectancy",
            tr("Life expectancy"),
            68,
            tr("years"),
            35,
            90,
            tr("At birth, for both sexes."),
        ),
        replace(
            share("prevalence", tr("Prevalence"), 0.04, tr("HBsAg-positive, at all ages.")),
            maximum=0.5,
        ),
        share("infant_doses", tr("Three infant doses"), 0.8, tr("0 if there is no programme.")),
        year("infant_doses_since", tr("Infant doses began in"), 2005, rising),
        share("birth_dose", tr("Timely birth dose"), 0, tr("Given within 24 hours.")),
        year("birth_dose_since", tr("Birth dose began in"), 2015, rising),
        field(
            "scale_up_years",
            tr("Years to reach coverage"),
            _SCALE_UP_YEARS,
            tr("years"),
            1,
            40,
            tr("How long the vaccines took to reach today's coverage. If empty, five."),
        ),
        share(
            "under_five", tr("Prevalence under five"), 0.01, tr("HBsAg-positive at ages 0 to 4.")
        ),
        year("under_five_year", tr("Year of that prevalence"), 2015, tr("If not the same year.")),
        field("deaths", tr("Deaths a year"), 1000, people, 0, 1e7, tr("From hepatitis B.")),
        share("diagnosed", tr("Carriers diagnosed"), 0, tr("The share who know of the infection.")),
        share("treated", tr("Diagnosed people treated"), 0, tr("Of all who are diagnosed.")),
        field(
            "past_fertility",
            tr("Fertility 50 years before"),
            6,
            children,
            0.7,
            9,
            tr("It shapes today's ages. If empty, twice today's is assumed, up to 6.5."),
        ),
    ]
    return {quantity.name: quantity for quantity in fields}


def profile_from_form(
    name: str,
    region: str,
    values: Mapping[str, float],
    iso3: str = "",
    sources: Mapping[str, str] | None = None,
) -> Profile:
    """`values` holds the fields that were filled in, and `sources` where any of them came from."""
    from hepgui.country.synthetic import synthetic_demography  # numpy loads after the window

    _check(values)
    year = int(values["year"])

    def source(key: str) -> str:
        return (sources or {}).get(key) or tr("Entered in the short form")

    fertility = values["fertility"]
    earlier = values.get("past_fertility", max(min(2 * fertility, 6.5), fertility))
    tables = synthetic_demography(
        year, values["population"], fertility, earlier, values["life_expectancy"]
    )
    built = tr(
        "Built by rule from the population, fertility and life expectancy of {year} ({source})",
        year=year,
        source=source("population"),
    )
    population, death_rates, pattern, annual = (Table(rows, built, True) for rows in tables)
    profile = Profile(one_line(name), iso3, region, population, death_rates, pattern, annual)
    for kind in ("prevalence", "under_five", "deaths"):
        if kind in values:
            when = int(values.get(f"{kind}_year", year))
            profile = with_target(profile, Target(kind, when, values[kind], source(kind)))
    span = int(values.get("scale_up_years", _SCALE_UP_YEARS))
    for vaccine in ("infant_doses", "birth_dose"):
        if vaccine in values:
            points = _scale_up(
                int(values.get(f"{vaccine}_since", year)), year, values[vaccine], span
            )
            profile = with_coverage(profile, vaccine, points, source(vaccine))
    if "diagnosed" in values:
        profile = with_coverage(
            profile, "diagnosed", [(year, values["diagnosed"])], source("diagnosed")
        )
    if "treated" in values:
        treatment = treatment_history(year, values["treated"], source("treated"))
        profile = replace(profile, coverage=(*profile.coverage, treatment))
    return profile


def _scale_up(since: int, year: int, share: float, span: int) -> list[tuple[int, float]]:
    if not share:
        return [(year, 0.0)]
    reached = min(since + span - 1, year)
    return list({since - 1: 0.0, reached: share, year: share}.items())


def _check(values: Mapping[str, float]) -> None:
    fields = form_fields()
    for key, value in values.items():
        if key not in fields:
            raise unknown_name(tr("field"), key, fields)
        fields[key].check(value)
        if key.endswith(("year", "years", "since")) and value % 1:
            raise InputError(tr("{name} must be a whole year.", name=fields[key].label))
    starts = [f"{name}_since" for name in ("infant_doses", "birth_dose") if values.get(name)]
    for key in (*REQUIRED_FIELDS, *starts):
        if key not in values:
            raise InputError(tr("Fill in “{name}”.", name=fields[key].label))
    for key in starts:
        if values[key] > values["year"]:
            raise InputError(
                tr("“{name}” cannot be after the year of the figures.", name=fields[key].label)
            )


@cache
def _examples() -> dict[str, Fields]:
    text = resource("country", "examples.toml").read_text(encoding="utf-8")
    return dict(Fields(tomllib.loads(text)).named_tables("examples"))


def example_names() -> dict[str, str]:
    """By ISO3 code, without the work of building the profiles."""
    return {iso3: fields.text("name") for iso3, fields in _examples().items()}


@cache
def example_profile(iso3: str) -> Profile:
    if iso3 not in _examples():
        raise unknown_name(tr("example"), iso3, _examples())
    fields = _examples()[iso3]
    cited = fields.table("sources")
    sources = {key: cited.text(key) for key in cited.data}
    return profile_from_form(
        fields.text("name"), fields.text("region"), fields.numbers("values"), iso3, sources
    )
