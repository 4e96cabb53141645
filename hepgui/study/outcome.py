"""What a scenario leads to, in the terms that any kind of model can be compared in."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hepgui.analysis.reproduction import reproduction
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.run import Run, plot_times, run
from hepgui.study.project import Project, is_country
from hepgui.study.scenario import Scenario


@dataclass(frozen=True)
class Measure:
    """One output over time: a share, people, or people a year with their running total."""

    label: str
    kind: str
    values: Array
    total_label: str = ""
    total: Array | None = None
    unit: str = ""  # if not people


@dataclass(frozen=True)
class Costed:
    year: float
    cost: float  # discounted, like the DALYs
    dalys: float
    deaths: float

    def against(self, baseline: "Costed") -> tuple[float, float | None]:
        """The extra cost, and the cost of each DALY averted where health is gained at a cost."""
        extra, gain = self.cost - baseline.cost, baseline.dalys - self.dalys
        return extra, extra / gain if extra > 0 and gain > 0 else None


@dataclass(frozen=True)
class Outcome:
    """Comparison, its charts and the brief see a model only through this."""

    scenario: Scenario
    basis: tuple[str, bool]  # averted numbers make sense only between equal bases
    population: float
    time: Array  # years since the start
    measures: Mapping[str, Measure]  # nan from the time at which the run is not to be believed
    r0_before: float | None
    r0_after: float | None
    warnings: tuple[str, ...]
    faults: tuple[str, ...]
    costed: Costed | None = None  # where a model has costs
    in_the_end: Costed | None = None  # the same to the model's last year, if the run ends earlier
    remarks: tuple[str, ...] = ()  # what a good fit still leaves in doubt

    def value(self, name: str, time: float) -> float | None:
        """At one of the project's report times, or at the start."""
        if name not in self.measures:
            return None
        return _finite(self.measures[name].values[np.searchsorted(self.time, time)])

    def total(self, name: str) -> float | None:
        total = self.measures[name].total if name in self.measures else None
        return None if total is None else _finite(total[-1])


def _finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def charted_run(setup: Setup, also_at: tuple[float, ...] = (), step: float | None = None) -> Run:
    """A run at times that suit a chart, shared by all views."""
    return _cached_run(setup, also_at, step)


@lru_cache(maxsize=96)
def _cached_run(setup: Setup, also_at: tuple[float, ...], step: float | None) -> Run:
    return run(setup, np.union1d(plot_times(setup), also_at), step)


def outcome(project: Project, scenario: Scenario, also_at: tuple[float, ...] = ()) -> Outcome:
    setup = project.setup(scenario)
    if is_country(setup.model):
        return _country_outcome(project, scenario)
    result = charted_run(setup, project.report_times() + also_at)
    people = project.population if setup.shares else 1.0
    believable = np.where(result.time <= result.valid_until, 1.0, np.nan)
    measures = {
        name: Measure(
            output.label,
            output.kind,
            result.outputs[name] * believable * (1.0 if output.kind == "share" else people),
            output.total_label,
            result.totals[name] * believable * people if name in result.totals else None,
        )
        for name, output in setup.model.outputs.items()
    }
    return Outcome(
        scenario,
        (setup.model.id, setup.shares),
        sum(setup.initial[i] for i in setup.model.people) * people,
        result.time,
        measures,
        reproduction(setup.before()).r0,
        reproduction(setup.after()).r0,
        (*fit_warnings(project, scenario), *result.warnings),
        result.faults,
    )


def fit_warnings(project: Project, scenario: Scenario) -> list[str]:
    return [tr("In the fit to your data: {doubt}", doubt=text) for text in project.doubts(scenario)]


def _country_outcome(project: Project, scenario: Scenario) -> Outcome:
    """By calendar year; totals run to the end of each year."""
    from hepgui.study import country

    model, result = project.model_of(scenario), country.projection_of(project, scenario)
    run = country.run_years(project, result.years)
    years = result.years[run].astype(float)
    measures = {
        name: Measure(
            output.label,
            output.kind,
            result.outputs[name][run],
            output.total_label,
            result.running_total(name, years + 1) if name in country.COUNTED else None,
            other_units().get(name, ""),
        )
        for name, output in model.outputs.items()
    }
    calibration = country.calibration_of(project, scenario)
    doubts = calibration.warnings if calibration.verdict != "good" else ()

    def costed(year: float) -> Costed:
        cost, dalys = (result.total(name, year, discounted=True) for name in ("cost", "dalys"))
        return Costed(year, cost, dalys, result.total("deaths", year))

    horizon = float(result.years[-1])
    return Outcome(
        scenario,
        (model.id, False),
        float(result.population[run][0]),
        years - project.first_year,
        measures,
        None,
        None,
        (*doubts, *project.setup(scenario).warnings(), *result.warnings),
        (),
        costed(project.last_year),
        costed(horizon) if project.last_year < horizon else None,
        () if doubts else calibration.warnings,
    )


def other_units() -> dict[str, str]:
    """The country model's outputs that do not count people."""
    return {"cost": tr("US$ a year"), "dalys": tr("Healthy years lost a year")}
