"""Drafts to start from, and the steps that most often come next."""

import copy
from dataclasses import dataclass
from typing import Any

from hepgui.common.errors import InputError
from hepgui.common.text import mid_sentence, tr
from hepgui.model.calculus import derivative
from hepgui.model.definition import DEFAULT_PRESET, Model
from hepgui.model.draft import Draft
from hepgui.model.expression import Expr, parse, variable, walk
from hepgui.model.notation import default_symbol
from hepgui.model.parser import NAME
from hepgui.model.reader import FORMAT
from hepgui.model.writer import formula_text


def blank_draft(model_id: str) -> Draft:
    """The least that has an R0, so that the preview shows something from the first moment."""
    rate = {"unit": tr("per year"), "min": 0}
    return Draft.of(
        {
            "format": FORMAT,
            "id": model_id,
            "title": tr("My model"),
            "amounts": "shares",
            "until": 50,
            "compartments": {
                "S": {"label": tr("Susceptible"), "initial": 0.99},
                "I": {"label": tr("Infectious"), "initial": 0.01, "infected": True},
            },
            "parameters": {
                "beta": {"label": tr("Transmission rate"), "value": 0.5, **rate},
                "gamma": {"label": tr("Recovery rate"), "value": 0.25, **rate},
            },
            "flows": [
                {"from": "S", "to": "I", "rate": "beta * S * I", "new_infection": True},
                {"from": "I", "to": "S", "rate": "gamma * I"},
            ],
        }
    )


def copied_draft(model: Model, preset_name: str, model_id: str) -> Draft:
    """With the preset's values as its own, and without what is said of the paper."""
    preset = model.preset(preset_name)
    data: dict[str, Any] = copy.deepcopy(dict(model.data))
    for key in ("presets", "differences", "conditions", "figures"):
        data.pop(key, None)
    data |= {"id": model_id, "title": tr("{title} (my copy)", title=model.title)}
    data |= {"until": preset.until, "amounts": "shares" if preset.shares else "people"}
    if model.citation:
        data["citation"] = tr("Adapted from: {citation}", citation=model.citation)
    changed = (("parameters", "value", preset.values), ("compartments", "initial", preset.initial))
    for table, key, values in changed:
        for name, value in values.items():
            row = data[table][name]
            if row.get(key) != value and preset_name != DEFAULT_PRESET:
                row.pop("source", None)
                row["origin"] = "assumed"
            row[key] = value
    if "prevalence" in model.outputs and _is_standard(model, model.outputs["prevalence"].formula):
        # Left to the reader, prevalence takes in every compartment that is added.
        data.get("outputs", {}).pop("prevalence", None)
    return Draft.of(data)


def _is_standard(model: Model, prevalence: Expr) -> bool:
    return (
        prevalence.op == "/"
        and all(node.op in ("+", "name") for node in walk(prevalence.args))
        and [part.names for part in prevalence.args]
        == [{*model.new_infections}, {*model.compartments}]
    )


@dataclass(frozen=True)
class Newcomer:
    """A compartment to add, with the flows into and out of it."""

    name: str
    label: str
    infected: bool
    source: str = ""  # where its people come from, at `entry` a year each
    entry: float = 0.0
    target: str = ""  # where they go on to, at `exit` a year each
    exit: float = 0.0
    dies_like: str = ""  # the compartment whose ways out of the population it shares
    infectiousness: float = 0.0  # as a multiple of its source's


def with_compartment(draft: Draft, new: Newcomer) -> Draft:
    if min(new.entry, new.exit, new.infectiousness) < 0:
        raise InputError(tr("A rate cannot be negative."))
    label = new.label or new.name
    labels = {
        row["name"]: str(row.get("label") or row["name"]) for row in draft.rows("compartments")
    }
    labels[new.name] = label
    row = {"name": new.name, "label": label, "initial": 0, "infected": new.infected}
    draft = draft.with_row("compartments", row)
    moves = ((new.source, new.name, new.entry, "to"), (new.name, new.target, new.exit, "from"))
    for source, target, value, way in moves:
        if source and target:
            name = draft.unused_name(f"{way}_{new.name}"[:90])
            title = tr(
                "{source} to {target}", source=labels[source], target=mid_sentence(labels[target])
            )
            rate = {"name": name, "label": title, "value": value, "unit": tr("per year"), "min": 0}
            draft = draft.with_row("parameters", rate | _assumed(draft))
            draft = draft.with_row(
                "flows", {"from": source, "to": target, "rate": f"{name} * {source}"}
            )
    for flow in draft.rows("flows"):
        if new.dies_like and flow.get("from") == new.dies_like and not flow.get("to"):
            draft = draft.with_row("flows", {"from": new.name, "rate": _same_rate(flow, new.name)})
    if new.infectiousness:
        draft = _with_infectiousness(draft, new, label)
    return _with_people_counted(_with_deaths_counted(draft, new), new)


def _assumed(draft: Draft) -> dict[str, str]:
    """With a letter of its own, since to_T times B would read "to_TB" in the equations."""
    taken = {row.get("symbol") or default_symbol(row["name"]) for row in draft.rows("parameters")}
    free = [letter for letter in "τωκχρθλ" if letter not in taken]
    return {"origin": "assumed"} | ({"symbol": free[0]} if free else {})


def _slope(text: str, name: str) -> Expr:
    return derivative(parse(text, {*NAME.findall(text)}), name)


def _replaced(text: str, name: str, new: str) -> str:
    return NAME.sub(lambda match: new if match[0] == name else match[0], text)


def _with_infectiousness(draft: Draft, new: Newcomer, label: str) -> Draft:
    rates = {
        position: flow["rate"]
        for position, flow in enumerate(draft.rows("flows"))
        if flow.get("new_infection") and new.source in NAME.findall(flow["rate"])
    }
    if not new.infected:
        raise InputError(tr("Only an infected group can be infectious."))
    if not rates or any(new.source in _slope(rate, new.source).names for rate in rates.values()):
        raise InputError(
            tr(
                "New infections are not simply proportional to the group they come from. Leave "
                "infectiousness empty, and change the formula under Flows."
            )
        )
    name = draft.unused_name(f"k_{new.name}"[:90])
    row = {"name": name, "label": tr("Infectiousness: {name}", name=mid_sentence(label))}
    row["unit"] = tr("times")
    draft = draft.with_row(
        "parameters", {**row, "value": new.infectiousness, "min": 0, **_assumed(draft)}
    )
    for position, rate in rates.items():
        wider = _replaced(rate, new.source, f"({new.source} + {name} * {new.name})")
        draft = draft.with_cell("flows", position, "rate", wider)
        for index, output in enumerate(draft.rows("outputs")):
            if rate in (text := output.get("formula", "")):
                draft = draft.with_cell("outputs", index, "formula", text.replace(rate, wider))
    return draft


def _with_people_counted(draft: Draft, new: Newcomer) -> Draft:
    """People who stay infected stay in the counts that they were in, such as chronic infections."""
    for index, output in enumerate(draft.rows("outputs") if new.infected else ()):
        text = output.get("formula", "")
        counted = output.get("kind") == "amount" and new.source in NAME.findall(text)
        if counted and _slope(text, new.source).equals(1):
            draft = draft.with_cell("outputs", index, "formula", f"{text} + {new.name}")
    return draft


def _with_deaths_counted(draft: Draft, new: Newcomer) -> Draft:
    """Or moving people to the new group would seem to avert all their deaths."""
    outputs = draft.data.get("outputs", {})
    text = outputs.get("deaths", {}).get("formula", "")
    if new.dies_like not in NAME.findall(text):
        return draft
    rate = _slope(text, new.dies_like)
    if not rate.names.isdisjoint(draft.data["compartments"]):
        return draft
    formula = f"{text} + {formula_text(rate * variable(new.name))}"
    return draft.with_cell("outputs", list(outputs).index("deaths"), "formula", formula)


def _same_rate(flow: dict[str, Any], name: str) -> str:
    """The flow's rate for each person in its source, applied to another compartment."""
    text, source = str(flow.get("rate", "")), flow["from"]
    if NAME.findall(text).count(source) == 1:
        return _replaced(text, source, name)
    return f"({text}) / {source} * {name}"
