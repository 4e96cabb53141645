"""Between a project's observations and scenarios, and a fit."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from hepgui.analysis.fitting.problem import Target
from hepgui.common.errors import InputError
from hepgui.common.text import tr
from hepgui.model.setup import Setup
from hepgui.study import edits
from hepgui.study.imports import is_share
from hepgui.study.observations import ObservedSeries
from hepgui.study.project import Project


@dataclass(frozen=True)
class Fitted:
    """What a scenario keeps of a fit."""

    values: Mapping[str, float]
    draws: Mapping[str, tuple[float, ...]]
    doubts: tuple[str, ...] = ()


def target_of(project: Project, setup: Setup, series: ObservedSeries) -> Target:
    share = is_share(setup.model, series.observes)
    if series.likelihood == "binomial" and not share:
        raise InputError(
            tr(
                "{name} is a survey, so it must measure a share, such as prevalence.",
                name=series.name,
            )
        )
    times = tuple(year - project.first_year for year in series.years)
    factor = project.population if setup.shares and not share else 1.0
    return Target(
        series.name, series.observes, times, series.values, series.likelihood, series.tested, factor
    )


def balancing_group(setup: Setup, free: Collection[str]) -> str:
    """Shares must still add up, so the largest group that is not estimated makes up the rest."""
    others = {name: value for name, value in setup.named_initial.items() if name not in free}
    if not setup.shares or not others or len(others) == len(setup.initial):
        return ""
    return max(others, key=others.__getitem__)


def add_fitted_scenario(project: Project, fit: Fitted) -> Project:
    """A copy of the scenario in focus, with the estimates and their joint uncertainty."""
    project = edits.add_scenario(project, tr("Fitted"), like=project.current)
    return _with_fit(project, fit)


def can_become_baseline(project: Project) -> bool:
    """Not a scenario with policies or a model of its own, which the baseline would take on."""
    scenario = project.current
    earlier_fit = bool(scenario.draws) and not (scenario.model or scenario.interventions)
    return project.focus.scenario == 0 or earlier_fit


def fit_baseline(project: Project, fit: Fitted) -> Project:
    """So that every policy builds on the fit. A fitted scenario in focus is absorbed."""
    values = {**project.current.values, **project.current.initial, **fit.values}
    if project.focus.scenario:
        project = edits.delete_scenario(project).focused(scenario=0)
    return _with_fit(project, replace(fit, values=values))


def _with_fit(project: Project, fit: Fitted) -> Project:
    for name, value in fit.values.items():
        project = edits.set_value(project, name, value)
    ranges = {name: old for name, old in project.current.ranges.items() if name not in fit.values}
    return edits.change_scenario(project, draws=fit.draws, doubts=fit.doubts, ranges=ranges)
