"""Builds a Model from a parsed model file, refusing what is wrong by place and cause."""

import math
import re
from collections.abc import Mapping
from typing import Any

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import Fields, located
from hepgui.common.text import tr
from hepgui.model.calculus import derivative
from hepgui.model.definition import (
    DEFAULT_PRESET,
    Compartment,
    Flow,
    Lever,
    Model,
    Output,
    Preset,
    Quantity,
)
from hepgui.model.entries import checked_values, formula_in
from hepgui.model.expression import TIME, Expr, evaluate, total, variable
from hepgui.model.formulas import Scope, in_order
from hepgui.model.notation import default_symbol
from hepgui.model.paper import read_condition, read_difference, read_figure
from hepgui.model.parser import RESERVED

FORMAT = 1
MAX_TIME = 1e6
LIMITS = {"compartments": 100, "parameters": 500, "flows": 1000, "outputs": 100}
LIMITS |= {"definitions": 500, "report": 1000}
LIMITS |= dict.fromkeys(("presets", "levers", "differences", "conditions", "figures"), 100)

_NAME = re.compile(r"[A-Za-z_]\w{0,99}", re.ASCII)
_DESCRIPTIVE = "label symbol help origin source unit"
_UNITS = ("people", "shares")


def read_model(data: Mapping[str, Any]) -> Model:
    file = Fields(data, translated=True)
    if (version := file.number("format")) != FORMAT:
        raise file.error(
            tr(
                "This model has format {found:g}, and this version of hepgui reads format {known}.",
                found=version,
                known=FORMAT,
            )
        )
    file.only(
        "format id title description citation amounts until origin assumptions compartments "
        "parameters flows outputs presets levers differences conditions figures definitions "
        "report time_scale time_note"
    )
    for key, limit in LIMITS.items():
        if isinstance(data.get(key), list | dict) and len(data[key]) > limit:
            raise file.error(tr("A model can have at most {limit} of these.", limit=limit), key)
    shares = file.choice("amounts", _UNITS, "people") == "shares"
    origin = file.text("origin", "assumed")
    names = _names(file)
    scope = Scope(file, names)
    derived, start = _starting_values(file, scope)
    compartments = {
        name: _compartment(name, fields, shares, origin, start[name])
        for name, fields in file.named_tables("compartments")
    }
    parameters = {
        name: _parameter(
            name,
            fields.only(f"{_DESCRIPTIVE} value start share min max usual"),
            origin,
            start[name],
        )
        for name, fields in file.named_tables("parameters")
    }
    if not compartments:
        raise file.error(tr("A model needs at least one compartment."))
    flows = tuple(_flow(fields, compartments, scope) for fields in file.table_list("flows"))
    if not flows:
        raise file.error(tr("A model needs at least one flow."))
    outputs = {name: _output(name, fields, scope) for name, fields in file.named_tables("outputs")}
    reported = _reported(file, {n: variable(n) for n in parameters} | scope.definitions)
    if any(group.people for group in compartments.values()):
        defaults = _standard_outputs(compartments, flows)
    else:
        defaults = [] if outputs else _first_quantities(compartments, reported)
    if not file.text("id").strip():
        raise file.error(tr("A model needs an id."), "id")
    return Model(
        id=file.text("id"),
        title=file.text("title", file.text("id")),
        description=file.text("description", ""),
        citation=file.text("citation", ""),
        shares=shares,
        compartments=compartments,
        parameters=parameters,
        flows=flows,
        outputs=outputs | {o.name: o for o in defaults if o.name not in outputs},
        presets=_presets(file, compartments, parameters),
        levers={name: _lever(name, f, parameters) for name, f in file.named_tables("levers")},
        assumptions=file.text_list("assumptions"),
        differences=tuple(read_difference(f, parameters) for f in file.table_list("differences")),
        conditions=tuple(read_condition(f, parameters) for f in file.table_list("conditions")),
        figures=tuple(read_figure(f, parameters) for f in file.table_list("figures")),
        data=data,
        definitions=scope.definitions,
        derived=derived,
        reported=reported,
        time_scale=scope.time_scale,
        time_note=file.text("time_note", ""),
    )


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name):
        raise InputError(tr("A name is up to 100 letters, digits and _, starting with a letter."))
    if name in RESERVED:
        raise InputError(tr("The word {name} joins conditions, so it is no name.", name=name))


def _names(file: Fields) -> list[str]:
    """Of the compartments and parameters, once every name is known to be sound and used once."""
    kinds = {
        "compartments": tr("compartment"),
        "parameters": tr("parameter"),
        "definitions": tr("definition"),
    }
    found: dict[str, str] = {}
    for key, kind in kinds.items():
        for name, fields in file.named_tables(key):
            with located(fields.place):
                check_name(name)
            if name in found:
                words = {"name": name, "first": kinds[found[name]], "second": kind}
                raise fields.error(tr("{name} is both a {first} and a {second}.", **words))
            if key == "definitions":
                fields.only("formula label help")
            found[name] = key
    return [name for name, key in found.items() if key != "definitions"]


def _starting_values(file: Fields, scope: Scope) -> tuple[dict[str, Expr], dict[str, float]]:
    """The starts and parameters that are given as formulas, and the value of every one."""
    formulas, values = {}, {TIME: 0.0}
    for table, key in (("compartments", "initial"), ("parameters", "value")):
        for name, fields in file.named_tables(table):
            if key == "initial" and isinstance(fields.data.get(key), str):
                formulas[name] = scope.formula(fields, key)
            elif key == "value" and "start" in fields:
                formulas[name] = scope.formula(fields, "start")
                if "value" in fields:
                    raise fields.error(tr("Give either a value or a start formula, not both."))
            else:
                values[name] = fields.number(key)
    order = in_order({name: formula.names for name, formula in formulas.items()})
    for name in order:
        values[name] = evaluate(formulas[name], values)
    return {name: formulas[name] for name in order if formulas[name].names}, values


def _reported(file: Fields, known: Mapping[str, Expr]) -> dict[str, Expr]:
    for name in file.text_list("report"):
        if name not in known:
            raise file.error(str(unknown_name(tr("name"), name, known)), "report")
    return {name: known[name] for name in file.text_list("report")}


def _described(name: str, fields: Fields, origin: str) -> dict[str, Any]:
    return {
        "name": name,
        "label": fields.text("label", name),
        "symbol": fields.text("symbol", "") or default_symbol(name),
        "help": fields.text("help", ""),
        "origin": fields.choice("origin", ("published", "recovered", "assumed"), origin),
        "source": fields.text("source", ""),
    }


def _compartment(name: str, fields: Fields, shares: bool, origin: str, value: float) -> Compartment:
    fields.only(f"{_DESCRIPTIVE} initial infected people")
    people = fields.flag("people", True)
    compartment = Compartment(
        **_described(name, fields, origin),
        value=value,
        people=people,
        infected=fields.flag("infected"),
        share=shares and people,
        minimum=0.0 if people or fields.flag("infected") else -math.inf,
        maximum=1.0 if shares and people else math.inf,
    )
    with located(fields.place):
        compartment.check(compartment.value)
    return compartment


def _parameter(name: str, fields: Fields, origin: str, value: float) -> Quantity:
    share = fields.flag("share")
    usual = fields.number_list("usual")
    if usual and (len(usual) != 2 or usual[0] >= usual[1]):
        raise fields.error(tr("Give a lower and a higher number, as in [0, 5]."), "usual")
    parameter = Quantity(
        **_described(name, fields, origin),
        value=value,
        unit=fields.text("unit", tr("share") if share else ""),
        share=share,
        minimum=fields.number("min", 0.0 if share else -math.inf),
        maximum=fields.number("max", 1.0 if share else math.inf),
        usual=(usual[0], usual[1]) if usual else None,
    )
    with located(fields.place):
        parameter.check(parameter.value)
    return parameter


def _flow(fields: Fields, compartments: Mapping[str, Compartment], scope: Scope) -> Flow:
    fields.only("from to rate new_infection reversible label help")
    source, target = (fields.text(key, "") or None for key in ("from", "to"))
    for end in (source, target):
        if end and end not in compartments:
            raise fields.error(str(unknown_name(tr("compartment"), end, compartments)))
    if source == target:
        raise fields.error(tr("A flow needs “from”, “to” or both, and the two must differ."))
    new_infection = fields.flag("new_infection")
    if new_infection and not (target and compartments[target].infected):
        raise fields.error(tr("A new infection must go to a compartment with infected = true."))
    rate = scope.yearly(scope.formula(fields, "rate"))
    of_people = any(compartments[end].people for end in (source, target) if end)
    reversible = fields.flag("reversible") or not of_people
    label = fields.text("label", "")
    return Flow(source, target, rate, fields.text("rate"), new_infection, label, reversible)


def _output(name: str, fields: Fields, scope: Scope) -> Output:
    fields.only("label formula kind help total_label")
    if name in scope.names:
        raise fields.error(tr("An output needs a name that no compartment or parameter has."))
    label = fields.text("label", name)
    kind = fields.choice("kind", ("share", "amount", "flow"), "amount")
    formula = scope.formula(fields, "formula")
    return Output(
        name,
        label,
        scope.yearly(formula) if kind == "flow" else formula,
        kind,
        fields.text("help", ""),
        fields.text("total_label", label),
    )


def _standard_outputs(
    compartments: Mapping[str, Compartment], flows: tuple[Flow, ...]
) -> list[Output]:
    """Prevalence and new infections, for a file that does not define its own."""
    people = [group for group in compartments.values() if group.people]
    infected = total(variable(group.name) for group in people if group.infected)
    everyone = total(variable(group.name) for group in people)
    incidence = total(
        flow.rate for flow in flows if flow.new_infection and compartments[flow.target or ""].people
    )
    meaning = tr("The share of the population that is infected, at any stage.")
    label = tr("New infections")
    outputs = [
        Output("prevalence", tr("Prevalence"), infected / everyone, "share", meaning),
        Output("new_infections", label, incidence, "flow", total_label=label),
    ]
    return [output for output in outputs if output.name not in compartments]


def _first_quantities(
    compartments: Mapping[str, Compartment], reported: Mapping[str, Expr]
) -> list[Output]:
    """A model that is not of people has no prevalence, so its own quantities are its results."""
    outputs = [Output(n, group.label, variable(n), "amount") for n, group in compartments.items()]
    changing = {*compartments, TIME}
    outputs += [Output(n, n, f, "amount") for n, f in reported.items() if f.names & changing]
    return outputs[:6]


def time_span(fields: Fields, default: float) -> float:
    until = fields.number("until", default)
    if not 0 < until <= MAX_TIME:
        raise fields.error(tr("This must be above 0 and at most 1 million years."), "until")
    return until


def _presets(
    file: Fields, compartments: Mapping[str, Compartment], parameters: Mapping[str, Quantity]
) -> dict[str, Preset]:
    tables = {DEFAULT_PRESET: Fields({"title": tr("Default values")})}
    tables |= dict(file.named_tables("presets"))
    return {
        name: Preset(
            name,
            fields.only("title description values initial until amounts").text("title", name),
            fields.text("description", ""),
            checked_values(fields, "values", parameters),
            checked_values(fields, "initial", compartments),
            time_span(fields, time_span(file, 100.0)),
            fields.choice("amounts", _UNITS, file.text("amounts", "people")) == "shares",
        )
        for name, fields in tables.items()
    }


def _lever(name: str, fields: Fields, parameters: Mapping[str, Quantity]) -> Lever:
    fields.only("label level sets")
    level = fields.table("level").only(f"{_DESCRIPTIVE} value share min max")
    table = fields.table("sets")
    sets = {}
    for target in table.data:
        if target not in parameters or target == "level":
            raise table.error(str(unknown_name(tr("parameter"), target, parameters)))
        sets[target] = formula_in(table, target, ("level", target))
        if target in derivative(sets[target], target).names:
            raise table.error(tr("The new value must be linear in the old one."), target)
    if not sets:
        raise fields.error(tr("A lever must set at least one parameter."))
    quantity = _parameter("level", level, "assumed", level.number("value"))
    return Lever(name, fields.text("label", name), quantity, sets)
