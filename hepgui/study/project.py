"""The document: everything the user has chosen, as one immutable value."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from hepgui.common.distribution import FIXED
from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.styles import NEUTRAL
from hepgui.common.text import tr
from hepgui.model.definition import Model
from hepgui.model.library import built_in_models
from hepgui.model.setup import Setup, check_time_span
from hepgui.study.observations import ObservedSeries
from hepgui.study.scenario import Clock, Intervention, Scenario

DEFAULT_POPULATION = 1e6
MAX_REPORT_YEARS = 6
DEFAULT_SAMPLES, MAX_SAMPLES = 1000, 100_000
COUNTRY_SAMPLES, MAX_COUNTRY_SAMPLES = 200, 5000
SAMPLERS = ("sobol", "latin")


def is_country(model: Model) -> bool:
    """The country planner presents itself as a model whose data is a country's profile."""
    return "profile" in model.data


@dataclass(frozen=True)
class Focus:
    """What the user is looking at. It is saved, but changing it is no edit."""

    scenario: int = 0
    view: str = "trajectories"
    options: Mapping[str, Any] = field(default_factory=dict)
    figure: str = ""  # the title of the published figure being shown


@dataclass(frozen=True)
class Project:
    models: Mapping[str, Model]
    scenarios: tuple[Scenario, ...]  # the baseline first
    until: float
    first_year: float
    title: str = ""
    population: float = DEFAULT_POPULATION  # turns shares into people
    calendar: bool = True
    people: bool = True
    report_years: tuple[float, ...] = ()  # calendar years; chosen automatically if empty
    samples: int = DEFAULT_SAMPLES  # draws behind the uncertainty bands; 0 for none
    sampler: str = SAMPLERS[0]
    seed: int = 0
    observations: tuple[ObservedSeries, ...] = ()
    focus: Focus = field(default_factory=Focus, compare=False)

    @property
    def clock(self) -> Clock:
        return Clock(self.first_year, self.calendar)

    @property
    def last_year(self) -> float:
        return self.first_year + self.until

    @property
    def plans_country(self) -> bool:
        """Whether the scenario in focus uses the country model."""
        return is_country(self.model_of(self.current))

    @property
    def current(self) -> Scenario:
        return self.scenarios[self.focus.scenario]

    def root(self, scenario: Scenario) -> Scenario:
        """The scenario that names this one's model and preset."""
        return scenario if scenario.model else self.scenarios[0]

    def model_of(self, scenario: Scenario) -> Model:
        return self.models[self.root(scenario).model]

    def reference(self, scenario: Scenario) -> Setup:
        """What the scenario's values are differences from."""
        if scenario.model:
            return Setup.of(self.models[scenario.model], scenario.preset).with_until(self.until)
        return self.unscheduled(self.scenarios[0])

    def unscheduled(self, scenario: Scenario) -> Setup:
        return self.reference(scenario).with_values(scenario.values).with_initial(scenario.initial)

    def interventions(self, scenario: Scenario) -> tuple[Intervention, ...]:
        """Those of the baseline apply to every scenario that builds on it."""
        inherited = () if scenario.model else self.scenarios[0].interventions
        return (*inherited, *scenario.interventions)

    def setup(self, scenario: Scenario) -> Setup:
        setup = self.unscheduled(scenario)
        changes = [
            change
            for intervention in self.interventions(scenario)
            for change in intervention.changes(setup.model, self.first_year)
        ]
        return setup.with_changes(changes) if changes else setup

    def report_times(self) -> tuple[float, ...]:
        """Years since the start at which prevalence is tabulated; the last is the run's end."""
        years = self.report_years
        if not years:
            middle = self.clock.origin + self.until / 3
            years = (self.clock.stored(5 * round(middle / 5)),)
        times = {year - self.first_year for year in years}
        return (*sorted(t for t in times if 0 <= t < self.until), self.until)

    def checked_report_years(self, shown: tuple[float, ...]) -> tuple[float, ...]:
        """Years as the user sees them, to be stored; each must lie within the run."""
        if not all(0 <= year - self.clock.origin <= self.until for year in shown):
            first, last = self.clock.name(0), self.clock.name(self.until)
            raise InputError(tr("Choose years from {first} to {last}.", first=first, last=last))
        return tuple(map(self.clock.stored, shown))

    def checked(self) -> "Project":
        """This project, if every scenario in it can be stated in full."""
        if not 0 < self.population <= 1e12:
            raise InputError(tr("The population must be above 0 and at most a trillion."))
        if not 0 <= self.first_year <= 9999:
            raise InputError(tr("The first year must be between 0 and 9999."))
        if len(self.report_years) > MAX_REPORT_YEARS:
            raise InputError(tr("Choose at most {count} years.", count=MAX_REPORT_YEARS))
        check_time_span(self.until)
        if not (self.samples == 0 or 50 <= self.samples <= MAX_SAMPLES):
            raise InputError(tr("The number of draws must be 0, or from 50 to 100,000."))
        if not 0 <= self.seed < 2**32:
            raise InputError(tr("The seed must be a whole number from 0 to 4 billion."))
        if any(map(is_country, self.models.values())):
            self._check_country_settings()
        names = [scenario.name.casefold() for scenario in self.scenarios]
        for index, scenario in enumerate(self.scenarios):
            if not 0 < len(scenario.name) <= 80:
                raise InputError(tr("A scenario's name must have 1 to 80 characters."))
            if names.index(names[index]) != index:
                raise InputError(
                    tr("There is already a scenario named {name}.", name=scenario.name)
                )
            with located("" if index == self.focus.scenario else scenario.name):
                _check_ranges(scenario, self.setup(scenario).model)
        for series in self.observations:
            series.check()
        return self

    def _check_country_settings(self) -> None:
        years = (self.first_year, self.last_year, *self.report_years)
        if any(year % 1 for year in years) or self.first_year < 1990 or self.last_year > 2100:
            raise InputError(tr("The country planner works in whole years from 1990 to 2100."))
        if self.samples > MAX_COUNTRY_SAMPLES:
            raise InputError(tr("The country planner makes at most 5,000 draws."))

    def doubts(self, scenario: Scenario) -> tuple[str, ...]:
        """The warnings of the fit that the scenario rests on, if there is one."""
        fitted = scenario if scenario.draws else self.root(scenario)
        return fitted.doubts if fitted.draws else ()

    def focused(self, **changes: Any) -> "Project":
        return replace(self, focus=replace(self.focus, **changes))


def _check_ranges(scenario: Scenario, model: Model) -> None:
    quantities = {**model.parameters, **model.compartments}
    for name in (*scenario.ranges, *scenario.draws):
        if name not in quantities:
            raise unknown_name(tr("name"), name, quantities)
    for name, distribution in scenario.ranges.items():
        distribution.check()
        if distribution.kind != FIXED:
            quantities[name].check(distribution.low)
            quantities[name].check(distribution.high)
    if len({len(draws) for draws in scenario.draws.values()}) > 1:
        raise InputError(tr("Every fitted value needs the same number of draws."))


def new_project(model: Model | None = None, preset: str = "endemic") -> Project:
    model = model or built_in_models()["khan2017"]
    baseline = Scenario(tr("Baseline"), NEUTRAL, model=model.id, preset=preset)
    return Project({model.id: model}, (baseline,), model.preset(preset).until, date.today().year)
