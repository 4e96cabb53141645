"""Everything known about one country, as frozen data that checks itself."""

import math
from dataclasses import dataclass, field

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.text import tr
from hepgui.country.tables import OLDEST, Table, check_table, check_year, interpolate

REGIONS = ("AFR", "AMR", "EMR", "EUR", "SEAR", "WPR")
DEMOGRAPHY = ("population", "death_rates", "fertility", "annual")
VACCINES = ("infant_doses", "birth_dose")
PROGRAMMES = (*VACCINES, "antenatal_testing", "antivirals", "diagnosed", "treated")
TARGET_KINDS = ("carriers", "prevalence", "under_five", "deaths", "new_infections")
SHARE_KINDS = ("prevalence", "under_five")
LAST_OBSERVED = 2060


def programme_label(programme: str) -> str:
    return {
        "infant_doses": tr("Three infant doses"),
        "birth_dose": tr("Timely birth dose"),
        "antenatal_testing": tr("Pregnant women tested"),
        "antivirals": tr("Mothers given antivirals"),
        "diagnosed": tr("Carriers diagnosed"),
        "treated": tr("Eligible people treated"),
    }[programme]


def target_label(kind: str) -> str:
    return {
        "carriers": tr("People with chronic infection"),
        "prevalence": tr("Prevalence at all ages"),
        "under_five": tr("Prevalence under five"),
        "deaths": tr("Deaths a year"),
        "new_infections": tr("New infections a year"),
    }[kind]


def _check_observed(year: float) -> None:
    check_year(year)
    if year > LAST_OBSERVED:
        raise InputError(tr("{year} is too far ahead to have been observed.", year=int(year)))


@dataclass(frozen=True)
class Target:
    """A figure to calibrate to: a share (0 to 1) or people. New infections are only compared."""

    kind: str
    year: int
    value: float
    source: str = ""
    low: float | None = None
    high: float | None = None

    def __post_init__(self) -> None:
        if self.kind not in TARGET_KINDS:
            raise unknown_name(tr("figure"), self.kind, TARGET_KINDS)
        with located(self.label):
            _check_observed(self.year)
            if not 0 <= self.value < math.inf:
                raise InputError(tr("This must be a number that is not negative."))
            if self.kind in SHARE_KINDS and max(self.value, self.high or 0) > 1:
                raise InputError(tr("This is a share, so it cannot be above 100%."))
            if (self.low is None) != (self.high is None):
                raise InputError(tr("Give both ends of the range, or neither."))
            if self.interval and not 0 <= self.interval[0] <= self.value <= self.interval[1]:
                raise InputError(tr("The range must include the value."))

    @property
    def label(self) -> str:
        return target_label(self.kind)

    @property
    def interval(self) -> tuple[float, float] | None:
        return None if self.low is None or self.high is None else (self.low, self.high)


@dataclass(frozen=True)
class Survey:
    """The share HBsAg-positive at ages `youngest` to `oldest`, both included."""

    year: int
    youngest: int
    oldest: int
    prevalence: float
    sample_size: float | None = None
    source: str = ""

    def __post_init__(self) -> None:
        _check_observed(self.year)
        check_ages(self.youngest, self.oldest)
        if not 0 <= self.prevalence <= 1:
            raise InputError(tr("A survey's prevalence must be between 0% and 100%."))
        if self.sample_size is not None and not 1 <= self.sample_size < math.inf:
            raise InputError(tr("A survey's sample size must be at least 1."))

    @property
    def label(self) -> str:
        return tr("Survey, ages {first} to {last}", first=self.youngest, last=self.oldest)


def check_ages(youngest: float, oldest: float) -> None:
    if not 0 <= youngest <= oldest <= OLDEST or youngest % 1 or oldest % 1:
        raise InputError(tr("Ages must be whole years from 0 to 100, the younger first."))


@dataclass(frozen=True)
class History:
    """A programme's reported coverage as (year, share); the gap rule fills the other years."""

    programme: str
    points: tuple[tuple[int, float], ...]
    source: str = ""
    filled: bool = False

    def __post_init__(self) -> None:
        if self.programme not in PROGRAMMES:
            raise unknown_name(tr("programme"), self.programme, PROGRAMMES)
        with located(programme_label(self.programme)):
            years = [year for year, _ in self.points]
            if not years or years != sorted(set(years)):
                raise InputError(tr("Give coverage for at least one year, and each year once."))
            for year, share in self.points:
                _check_observed(year)
                if not 0 <= share <= 1:
                    raise InputError(tr("Coverage in {year} must be 0% to 100%.", year=year))


@dataclass(frozen=True)
class GapRule:
    """How coverage is filled before a series starts. `ramp_years` = 0 takes those years as zero."""

    ramp_years: int = 8
    threshold: float = 0.5
    infant_doses_by: int = 2000
    birth_dose_by: int = 2005
    care_start: int = 2005

    def __post_init__(self) -> None:
        if not 0 <= self.ramp_years <= 30 or not 0 <= self.threshold <= 1:
            raise InputError(tr("The gap rule needs 0 to 30 years and a share of 0% to 100%."))
        for year in (self.infant_doses_by, self.birth_dose_by, self.care_start):
            check_year(year)


@dataclass(frozen=True)
class Profile:
    name: str
    iso3: str
    region: str  # WHO's; empty if unknown
    population: Table = field(repr=False)
    death_rates: Table = field(repr=False)
    fertility: Table = field(repr=False)
    annual: Table = field(default=Table(), repr=False)  # if empty, births follow from infants
    coverage: tuple[History, ...] = ()
    targets: tuple[Target, ...] = ()
    surveys: tuple[Survey, ...] = ()
    gap_rule: GapRule = field(default_factory=GapRule)
    gdp_per_person: float | None = None  # US$, a yardstick for cost per DALY
    gdp_year: int | None = None
    gdp_source: str = ""

    def __post_init__(self) -> None:
        if not self.name.strip():
            raise InputError(tr("Give the country or province a name."))
        if self.region and self.region not in REGIONS:
            raise unknown_name(tr("WHO region"), self.region, REGIONS)
        for name in DEMOGRAPHY:
            check_table(name, getattr(self, name))
        for names in ([t.kind for t in self.targets], [h.programme for h in self.coverage]):
            if len(set(names)) < len(names):
                raise InputError(tr("A figure or a coverage history is given twice."))

    def target(self, kind: str) -> Target | None:
        return next((target for target in self.targets if target.kind == kind), None)

    def history(self, programme: str) -> History | None:
        return next((h for h in self.coverage if h.programme == programme), None)

    def people(self, year: float) -> float:
        """The population at mid-year, on a straight line between the table's years."""
        rows = self.population.rows
        pairs = zip(rows[::2], rows[1::2], strict=True)
        return 1000 * interpolate([(f[0], sum(f[2:]) + sum(m[2:])) for f, m in pairs], year)
