"""Every change to a project, as a function from one project to the next."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from hepgui.common.distribution import Distribution
from hepgui.common.errors import InputError
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.model.definition import DEFAULT_PRESET, Model, PublishedFigure
from hepgui.model.library import BUILT_IN
from hepgui.study.project import DEFAULT_SAMPLES, Project, is_country
from hepgui.study.scenario import Intervention, Scenario


def change_scenario(project: Project, **changes: Any) -> Project:
    """Change fields of the scenario in focus."""
    scenarios = list(project.scenarios)
    scenarios[project.focus.scenario] = replace(project.current, **changes)
    return replace(project, scenarios=tuple(scenarios))


def _differences(values: Mapping[str, float], reference: Mapping[str, float]) -> dict[str, float]:
    return {name: value for name, value in values.items() if value != reference[name]}


def set_value(project: Project, name: str, value: float) -> Project:
    """Set a parameter or, by its compartment's name, a starting value."""
    scenario = project.current
    reference = project.reference(scenario)
    if name in scenario.draws:  # a value set by hand is no longer the fitted one
        draws = {key: column for key, column in scenario.draws.items() if key != name}
        project = change_scenario(project, draws=draws)
    if name in reference.model.compartments:
        initial = _differences({**scenario.initial, name: value}, reference.named_initial)
        return change_scenario(project, initial=initial)
    reference.model.parameter(name)
    values = _differences({**scenario.values, name: value}, reference.named_values)
    return change_scenario(project, values=values)


def set_range(project: Project, name: str, distribution: Distribution | None) -> Project:
    """None goes back to the inherited, fitted or assumed range."""
    ranges = {key: old for key, old in project.current.ranges.items() if key != name}
    return change_scenario(project, ranges=ranges | ({name: distribution} if distribution else {}))


def scale_start_to_one(project: Project) -> Project:
    setup = project.unscheduled(project.current)
    for name, value in setup.named_initial.items():
        project = set_value(project, name, value / setup.size)
    return project


def choose_model(project: Project, model: Model, preset: str) -> Project:
    """Give the scenario in focus this model and preset. Its interventions stay if they can."""
    same_model = project.model_of(project.current).id == model.id
    is_baseline = project.focus.scenario == 0
    kept = project.interventions(project.current) if same_model else ()
    if project.focus.figure:
        project = replace(project, calendar=True, people=True, samples=DEFAULT_SAMPLES).focused(
            figure="", options={}
        )
    if is_baseline and not same_model:
        project = replace(project, scenarios=tuple(detached(project, s) for s in project.scenarios))
    project = replace(project, models={**project.models, model.id: model})
    project = change_scenario(
        project,
        model=model.id,
        preset=preset,
        values={},
        initial={},
        interventions=kept,
        ranges={},
        draws={},
    )
    if is_baseline:
        until = project.until if is_country(model) else model.preset(preset).until
        project = replace(project, until=until)
    baseline, *others = project.scenarios
    scenarios = (baseline, *(_attached(project, scenario) for scenario in others))
    return _without_unused_models(replace(project, scenarios=scenarios))


def detached(project: Project, scenario: Scenario) -> Scenario:
    """The same scenario stated in full, so that it no longer follows the baseline."""
    root = project.root(scenario)
    return replace(
        scenario,
        model=root.model,
        preset=root.preset,
        values={**root.values, **scenario.values},
        initial={**root.initial, **scenario.initial},
        interventions=project.interventions(scenario),
        ranges={**root.ranges, **scenario.ranges},
        draws=scenario.draws or root.draws,
        doubts=project.doubts(scenario),
    )


def _attached(project: Project, scenario: Scenario) -> Scenario:
    """The same scenario as differences from the baseline, if it has its model and preset."""
    baseline = project.scenarios[0]
    shared = len(baseline.interventions)
    if (scenario.model, scenario.preset) != (baseline.model, baseline.preset):
        return scenario
    if scenario.interventions[:shared] != baseline.interventions:
        return scenario
    own, reference = project.unscheduled(scenario), project.unscheduled(baseline)
    return replace(
        scenario,
        model="",
        preset="",
        values=_differences(own.named_values, reference.named_values),
        initial=_differences(own.named_initial, reference.named_initial),
        interventions=scenario.interventions[shared:],
    )


def _without_unused_models(project: Project) -> Project:
    """The user's own models stay, since they exist nowhere else."""
    used = {scenario.model for scenario in project.scenarios}
    models = {
        key: model
        for key, model in project.models.items()
        if key in used or not (key in BUILT_IN or is_country(model))
    }
    return replace(project, models=models)


def show_figure(project: Project, model: Model, figure: PublishedFigure) -> Project:
    """A published figure is the paper's values in the paper's units, in one of the usual views."""
    project = choose_model(project, model, DEFAULT_PRESET)
    project = change_scenario(project, interventions=())
    for name, value in {**project.reference(project.current).named_values, **figure.values}.items():
        project = set_value(project, name, value)
    project = replace(project, calendar=False, people=False, samples=0)
    return project.focused(view=figure.view, options=figure.options, figure=figure.title)


def unused_name(project: Project, wanted: str) -> str:
    taken = {scenario.name.casefold() for scenario in project.scenarios}
    wanted = wanted[:74]
    names: Iterable[str] = (f"{wanted} {number}" if number > 1 else wanted for number in count(1))
    return next(name for name in names if name.casefold() not in taken)


def add_scenario(project: Project, name: str, like: Scenario | None = None) -> Project:
    """Add a scenario equal to the baseline, or to `like`, and focus on it."""
    taken = {(scenario.colour, scenario.dash) for scenario in project.scenarios[1:]}
    # Alternatives start at the second dash, since the baseline is solid.
    styles = [(style(i)[0], style(i + 1)[1]) for i in range(len(taken) + 1)]
    colour, dash = next((s for s in styles if s not in taken), styles[-1])
    scenario = Scenario(unused_name(project, name), colour, dash)
    if like is not None and like is not project.scenarios[0]:
        scenario = replace(like, name=scenario.name, colour=colour, dash=dash)
    project = replace(project, scenarios=(*project.scenarios, scenario))
    return project.focused(scenario=len(project.scenarios) - 1)


def delete_scenario(project: Project) -> Project:
    index = project.focus.scenario
    if index == 0:
        raise InputError(tr("The baseline cannot be deleted."))
    scenarios = project.scenarios[:index] + project.scenarios[index + 1 :]
    project = replace(project, scenarios=scenarios).focused(scenario=min(index, len(scenarios) - 1))
    return _without_unused_models(project)


def move_scenario(project: Project, by: int) -> Project:
    """The baseline stays first."""
    index, scenarios = project.focus.scenario, list(project.scenarios)
    if index == 0 or not 0 < index + by < len(scenarios):
        return project
    scenarios.insert(index + by, scenarios.pop(index))
    return replace(project, scenarios=tuple(scenarios)).focused(scenario=index + by)


def put_intervention(project: Project, position: int, new: Intervention | None) -> Project:
    """Replace the intervention at `position`, append one past the end, or remove it with None."""
    interventions = list(project.current.interventions)
    interventions[position : position + 1] = [new] if new else []
    name = project.current.name
    if interventions and name == _listed(project, project.current.interventions):
        wanted = _listed(project, interventions)
        name = name if wanted == name else unused_name(project, wanted)
    return change_scenario(project, interventions=tuple(interventions), name=name)


def _listed(project: Project, interventions: Iterable[Intervention]) -> str:
    """A scenario that is named only after its interventions must not keep an outdated name."""
    model = project.model_of(project.current)
    return " + ".join(dict.fromkeys(item.label(model) for item in interventions))
