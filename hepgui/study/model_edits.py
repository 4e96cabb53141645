"""Puts an edited model into a project, carrying the scenarios over to it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count

from hepgui.common.distribution import FIXED
from hepgui.common.errors import InputError
from hepgui.common.text import join_words, tr
from hepgui.model.definition import DEFAULT_PRESET, Model, Quantity
from hepgui.model.draft import Draft
from hepgui.model.expression import walk
from hepgui.model.library import BUILT_IN
from hepgui.model.setup import Setup
from hepgui.model.templates import copied_draft
from hepgui.study.edits import choose_model
from hepgui.study.project import Project
from hepgui.study.scenario import Intervention, Scenario


@dataclass(frozen=True)
class Carried:
    project: Project
    lost: tuple[str, ...]  # what could not be kept, in sentences


def unused_model_id(project: Project, wanted: str) -> str:
    taken = {*BUILT_IN, *project.models}
    return next(n for i in count(1) if (n := f"{wanted}_{i}" if i > 1 else wanted) not in taken)


def draft_for(project: Project) -> Draft:
    """The model in focus if it is the user's own, or else a copy under a new id."""
    model = project.model_of(project.current)
    if model.id not in BUILT_IN:
        return Draft.of(model.data)
    preset = project.root(project.current).preset
    return copied_draft(model, preset, unused_model_id(project, f"my_{model.id}"))


def with_new_model(project: Project, model: Model) -> Carried:
    """The scenario in focus starts afresh with a model that has nothing to do with its last."""
    scenario = project.current
    changed = scenario.values or scenario.initial or scenario.interventions or scenario.ranges
    sentence = tr("“{name}” loses its changed values and interventions.", name=scenario.name)
    chosen = choose_model(project, model, DEFAULT_PRESET).checked()
    return Carried(chosen, (sentence,) if changed else ())


def with_edited_model(project: Project, model: Model, names: Mapping[str, str]) -> Carried:
    """`model` takes the place of the one in focus; `names` maps its old names to the new.

    A copy has one preset's values, so scenarios on another preset stay with the original.
    """
    root, old = project.root(project.current), project.model_of(project.current)
    is_copy = model.id != old.id
    lost: list[str] = []
    scenarios = list(project.scenarios)
    models = {**project.models, model.id: model}
    for index, scenario in enumerate(project.scenarios):
        own = project.root(scenario)
        if own.model != old.id or (is_copy and own.preset != root.preset):
            continue
        dropped: list[str] = []
        moved = replace(
            scenario,
            values=_kept(scenario.values, names, model.parameters, old.parameters, dropped),
            initial=_kept(scenario.initial, names, model.compartments, old.compartments, dropped),
            interventions=(),
        )
        moved = _with_ranges(moved, names, old, model, dropped)
        if scenario.model:
            stays = not is_copy and scenario.preset in model.presets
            moved = replace(
                moved, model=model.id, preset=scenario.preset if stays else DEFAULT_PRESET
            )
        scenarios[index] = moved
        trial = replace(project, models=models, scenarios=tuple(scenarios))
        for intervention in scenario.interventions:
            if renamed := _still_possible(trial, moved, intervention, names):
                moved = replace(moved, interventions=(*moved.interventions, renamed))
            else:
                dropped.append(intervention.describe(old, project.clock))
        scenarios[index] = moved
        if dropped:
            lost.append(tr("“{name}” loses {what}.", name=scenario.name, what=join_words(dropped)))
    if is_copy and all(scenario.model != old.id for scenario in scenarios):
        del models[old.id]
    observed = tuple(
        replace(s, observes=names.get(s.observes, s.observes)) for s in project.observations
    )
    edited = replace(project, models=models, scenarios=tuple(scenarios), observations=observed)
    return Carried(edited.focused(figure="").checked(), tuple(lost))


def _kept(
    values: Mapping[str, float],
    names: Mapping[str, str],
    new: Mapping[str, Quantity],
    old: Mapping[str, Quantity],
    dropped: list[str],
) -> dict[str, float]:
    kept = {}
    for name, value in values.items():
        quantity = new.get(names.get(name, ""))
        if quantity and quantity.minimum <= value <= quantity.maximum:
            kept[quantity.name] = value
        else:
            dropped.append(tr("its value for {name}", name=old[name].title))
    return kept


def _with_ranges(
    scenario: Scenario, names: Mapping[str, str], old: Model, new: Model, dropped: list[str]
) -> Scenario:
    """Ranges stay while they are possible; a fit's draws only while the equations are the same."""
    before, now = ({**model.parameters, **model.compartments} for model in (old, new))
    ranges = {}
    for name, spread in scenario.ranges.items():
        quantity = now.get(names.get(name, ""))
        if quantity and (
            spread.kind == FIXED
            or quantity.minimum <= spread.low <= spread.high <= quantity.maximum
        ):
            ranges[quantity.name] = spread
        else:
            dropped.append(tr("its range for {name}", name=before[name].title))
    draws = {names.get(name, ""): column for name, column in scenario.draws.items()}
    if draws and not (draws.keys() <= now.keys() and _same_equations(old, new, names)):
        dropped.append(tr("the uncertainty of its fitted values, which need fitting again"))
        draws = {}
    return replace(scenario, ranges=ranges, draws=draws)


def _same_equations(old: Model, new: Model, names: Mapping[str, str]) -> bool:
    def steps(model: Model, renamed: Mapping[str, str]) -> list[tuple[str, float, str]]:
        parts = walk(model.equations.values())
        return [(part.op, part.value, renamed.get(part.name, part.name)) for part in parts]

    return steps(old, names) == steps(new, {})


def _still_possible(
    project: Project, scenario: Scenario, intervention: Intervention, names: Mapping[str, str]
) -> Intervention | None:
    if not intervention.is_lever:
        intervention = replace(intervention, target=names.get(intervention.target, ""))
    try:
        project.setup(replace(scenario, interventions=(*scenario.interventions, intervention)))
    except InputError:
        return None
    return intervention


def overridden(project: Project) -> Iterator[str]:
    """The names to which the scenario in focus gives other values than its model does."""
    setup = project.unscheduled(project.current)
    plain = Setup.of(setup.model)
    own = {**plain.named_values, **plain.named_initial}
    for name, value in {**setup.named_values, **setup.named_initial}.items():
        if value != own[name]:
            yield name
