"""The .hepgui file: JSON that holds everything behind a project's numbers."""

import json
import re
from collections.abc import Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from hepgui import __version__
from hepgui.common.distribution import KINDS, Distribution
from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import Fields, located
from hepgui.common.styles import DASHES
from hepgui.common.text import one_line, tr
from hepgui.files.atomic import write_atomically
from hepgui.files.reading import read_text
from hepgui.model.definition import DEFAULT_PRESET, Model
from hepgui.model.library import built_in_models
from hepgui.model.reader import read_model, time_span
from hepgui.study.observations import LIKELIHOODS, ObservedSeries
from hepgui.study.project import (
    DEFAULT_SAMPLES,
    SAMPLERS,
    Focus,
    Project,
    is_country,
)
from hepgui.study.scenario import Intervention, Scenario

FORMAT = 1
SUFFIX = ".hepgui"
MAX_SCENARIOS = 1000
# A row of a table reads better on one line. No JSON string holds a line break, so none can match.
_NUMBER_LIST = re.compile(r"\[\n([-+.,\deE\s]+)\]")


def save_project(project: Project, path: Path) -> None:
    text = json.dumps(_to_data(project), indent=2, ensure_ascii=False, default=str)
    text = _NUMBER_LIST.sub(lambda found: "[" + " ".join(found[1].split()) + "]", text)
    write_atomically(path, (text + "\n").encode())


def load_project(path: Path) -> Project:
    with located(str(path)):
        return parse_project(read_text(path))


def parse_project(text: str) -> Project:
    not_a_project = tr("This is not a hepgui project file.")
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        if not text.lstrip().startswith("{"):
            raise InputError(not_a_project) from None
        raise InputError(
            tr("The file is cut short or damaged at line {line}.", line=error.lineno)
        ) from None
    except (ValueError, RecursionError):
        raise InputError(not_a_project) from None
    if not isinstance(data, dict) or "hepgui_project" not in data:
        raise InputError(not_a_project)
    return _from_data(Fields(data))


def _to_data(project: Project) -> dict[str, Any]:
    return {
        "hepgui_project": FORMAT,
        "saved_by": __version__,
        "title": project.title,
        "first_year": project.first_year,
        "until": project.until,
        "population": project.population,
        "calendar": project.calendar,
        "people": project.people,
        "report_years": project.report_years,
        "samples": project.samples,
        "sampler": project.sampler,
        "seed": project.seed,
        "scenarios": [
            {key: value for key, value in asdict(scenario).items() if value or key == "dash"}
            for scenario in project.scenarios
        ],
        "observations": [asdict(series) for series in project.observations],
        "focus": asdict(project.focus),
        "models": [_model_data(model) for model in project.models.values()],
    }


def _model_data(model: Model) -> Mapping[str, Any]:
    if not is_country(model):
        return model.data
    return {**model.data, "values": {name: p.value for name, p in model.parameters.items()}}


def _with_saved_defaults(scenario: Scenario, model: Model, saved: Mapping[str, float]) -> Scenario:
    """Where this version has revised a default of the country model, the project keeps its own."""
    from hepgui.country.values import FITTED

    kept = {
        name: saved[name]
        for name, parameter in model.parameters.items()
        if saved.get(name, parameter.value) != parameter.value and name not in FITTED
    }
    return replace(scenario, values={**kept, **scenario.values})


def _from_data(file: Fields) -> Project:
    if (version := file.number("hepgui_project")) > FORMAT:
        raise InputError(
            tr(
                "It was saved by a newer version of hepgui (file format {found:g}; this version "
                "reads format {known}). Install the newer version to open it.",
                found=version,
                known=FORMAT,
            )
        )
    file.only(
        "hepgui_project saved_by title first_year until population calendar people report_years "
        "samples sampler seed scenarios observations focus models"
    )
    stored = [(_model(fields), fields) for fields in file.table_list("models")]
    models = {model.id: model for model, _ in stored}
    entries = file.table_list("scenarios")
    if len(entries) > MAX_SCENARIOS:
        raise InputError(tr("A project can hold at most {count} scenarios.", count=MAX_SCENARIOS))
    scenarios = tuple(_scenario(fields, models) for fields in entries)
    for model, saved in ((m, fields.numbers("values")) for m, fields in stored if is_country(m)):
        scenarios = tuple(
            _with_saved_defaults(s, model, saved) if s.model == model.id else s for s in scenarios
        )
    if not scenarios or not scenarios[0].model:
        raise InputError(tr("The first scenario, the baseline, must name its model."))
    focus = file.table("focus")
    return Project(
        models=models,
        scenarios=scenarios,
        until=time_span(file, file.number("until")),
        first_year=file.number("first_year"),
        title=one_line(file.text("title", "")),
        population=file.number("population"),
        calendar=file.flag("calendar", True),
        people=file.flag("people", True),
        report_years=file.number_list("report_years"),
        samples=int(file.number("samples", DEFAULT_SAMPLES)),
        sampler=file.choice("sampler", SAMPLERS, SAMPLERS[0]),
        seed=int(file.number("seed", 0)),
        observations=tuple(map(_observed, file.table_list("observations"))),
        focus=Focus(
            min(max(int(focus.number("scenario", 0)), 0), len(scenarios) - 1),
            focus.text("view", Focus.view),
            focus.options("options"),
            focus.text("figure", ""),
        ),
    ).checked()


def _model(fields: Fields) -> Model:
    """The project's own copy decides; an identical built-in is shared, with its caches."""
    if "profile" in fields:
        from hepgui.country.definition import country_model
        from hepgui.country.profile_data import profile_from_data

        return country_model(profile_from_data(fields.data["profile"], fields.at("profile")))
    built_in = built_in_models().get(fields.text("id"))
    if built_in and json.dumps(built_in.data) == json.dumps(fields.data):
        return built_in
    with located(fields.place):
        return read_model(fields.data)


def _scenario(fields: Fields, models: dict[str, Model]) -> Scenario:
    fields.only("name colour dash model preset values initial interventions ranges draws doubts")
    model, colour = fields.text("model", ""), fields.text("colour")
    if model and model not in models:
        raise fields.error(str(unknown_name(tr("model"), model, models)))
    if not re.fullmatch("#[0-9a-fA-F]{6}", colour):
        raise fields.error(tr("A colour is written as #2b83ba."), "colour")
    return Scenario(
        name=one_line(fields.text("name")),
        colour=colour,
        dash=int(fields.number("dash", 0)) % len(DASHES),
        model=model,
        preset=fields.text("preset", DEFAULT_PRESET) if model else "",
        values=fields.numbers("values"),
        initial=fields.numbers("initial"),
        interventions=tuple(_intervention(entry) for entry in fields.table_list("interventions")),
        ranges={name: _distribution(entry) for name, entry in fields.named_tables("ranges")},
        draws={
            name: fields.table("draws").number_list(name) for name in fields.table("draws").data
        },
        doubts=tuple(map(one_line, fields.text_list("doubts"))),
    )


def _intervention(fields: Fields) -> Intervention:
    fields.only("target level start ramp end is_lever")
    return Intervention(
        fields.text("target"),
        fields.number("level"),
        fields.number("start"),
        fields.number("ramp", 0),
        fields.optional_number("end"),
        fields.flag("is_lever", True),
    )


def _distribution(fields: Fields) -> Distribution:
    fields.only("kind low high")
    return Distribution(
        fields.choice("kind", KINDS), fields.number("low", 0), fields.number("high", 0)
    )


def _observed(fields: Fields) -> ObservedSeries:
    fields.only("name observes years values tested likelihood source")
    return ObservedSeries(
        one_line(fields.text("name")),
        fields.text("observes"),
        fields.number_list("years"),
        fields.number_list("values"),
        fields.number_list("tested"),
        fields.choice("likelihood", LIKELIHOODS, LIKELIHOODS[0]),
        fields.text("source", ""),
    )
