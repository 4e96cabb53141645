"""Changes to a project that plans for a country."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache

from hepgui.country.definition import Action, ReadyScenario, country_model
from hepgui.country.profile_data import profile_from_data
from hepgui.country.records import Profile
from hepgui.country.tables import LAST_YEAR
from hepgui.model.definition import DEFAULT_PRESET, Model
from hepgui.study import edits
from hepgui.study.project import COUNTRY_SAMPLES, Project, is_country
from hepgui.study.scenario import Intervention

_USUAL_LAST_YEAR = 2060


@lru_cache(maxsize=16)
def profile_of(model: Model) -> Profile:
    return profile_from_data(model.data["profile"], "profile")


def choose_country(project: Project, profile: Profile) -> Project:
    """Make the country the baseline. Scenarios of another country keep their interventions."""
    earlier = project.focused(scenario=0)
    project = edits.choose_model(earlier, country_model(profile), DEFAULT_PRESET)
    if is_country(earlier.model_of(earlier.current)):
        return replace(project, until=earlier.until)
    first_year = min(max(round(project.first_year), 2000), LAST_YEAR - 10)
    return replace(
        project,
        first_year=first_year,
        until=max(_USUAL_LAST_YEAR - first_year, 10),
        report_years=(2030,),
        calendar=True,
        samples=COUNTRY_SAMPLES,
    ).focused(view="country.trends", options={})


def change_profile(project: Project, profile: Profile) -> Project:
    """Other data for the same country; every scenario keeps its values."""
    model = country_model(profile)
    return replace(project, models={**project.models, model.id: model})


def add_plan(
    project: Project, name: str, actions: Iterable[Action], values: Mapping[str, float]
) -> Project:
    project = edits.add_scenario(project, name)
    for key, value in values.items():
        project = edits.set_value(project, key, value)
    levers = tuple(Intervention(a.lever, a.level, a.start, a.ramp, a.end) for a in actions)
    return edits.change_scenario(project, interventions=levers).focused(view="compare")


def add_ready(project: Project, ready: Iterable[ReadyScenario]) -> Project:
    first = len(project.scenarios)
    for scenario in ready:
        project = add_plan(project, scenario.name, scenario.actions, scenario.values)
    return project.focused(scenario=first)
