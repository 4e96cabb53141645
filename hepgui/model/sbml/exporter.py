"""Writes a setup as SBML: compartments as species, flows as reactions, changes as rules of time."""

import math
import re
from dataclasses import replace
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from hepgui.common.errors import InputError
from hepgui.common.numbers import editable
from hepgui.common.text import one_line, tr
from hepgui.model.expression import TIME, Expr, number, variable
from hepgui.model.sbml.marks import NAMESPACE
from hepgui.model.sbml.mathml_writer import math_element, written_size
from hepgui.model.setup import Change, Setup

_MAX_WRITTEN = 200_000
_LISTS = ("UnitDefinitions", "Compartments", "Species", "Parameters", "InitialAssignments")


def export_sbml(setup: Setup, scenario: str = "") -> bytes:
    root = Element("sbml", xmlns="http://www.sbml.org/sbml/level3/version1/core")
    root.attrib |= {"level": "3", "version": "1"}
    root.append(_Writer(setup, scenario).element)
    indent(root)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, "unicode").encode() + b"\n"


def _changed(old: Expr, change: Change) -> Expr:
    """The same rule as `apply_changes`."""
    time, start = variable(TIME), number(change.start)
    new = number(change.scale) * old + number(change.offset)
    if change.ramp:
        rising = old + (new - old) * (time - start) / number(change.ramp)
        new = Expr("choose", (Expr("lt", (time, number(change.start + change.ramp))), rising, new))
    active = Expr("ge", (time, start))
    if math.isfinite(change.end):
        active = Expr("both", (active, Expr("lt", (time, number(change.end)))))
    return Expr("choose", (active, new, old))


def _mark(element: Element, **marks: str) -> None:
    if stated := {key: value for key, value in marks.items() if value}:
        SubElement(SubElement(element, "annotation"), "marks", xmlns=NAMESPACE).attrib |= stated


class _Writer:
    def __init__(self, setup: Setup, scenario: str) -> None:
        self.setup, self.model = setup, setup.model
        names = (*self.model.compartments, *self.model.parameters, *self.model.definitions)
        self.ids = {name: name for name in names}
        self._taken = set(names)
        self._lists = {name: Element(f"listOf{name}") for name in (*_LISTS, "Rules", "Reactions")}
        self._place = self._new_id("population")
        self._before_changes: dict[str, str] = {}
        self._species()
        self._parameters()
        self._starts()
        self._results()
        self._reactions()
        title = one_line(f"{self.model.title}: {scenario}" if scenario else self.model.title)
        self.element = Element("model", id=self._new_id(self.model.id), name=title)
        self.element.attrib |= {"timeUnits": "year", "volumeUnits": "dimensionless"}
        self.element.attrib |= {"substanceUnits": "item", "extentUnits": "item"}
        self._notes()
        year = SubElement(self._add("UnitDefinitions", "unitDefinition", id="year"), "listOfUnits")
        SubElement(year, "unit", kind="second", exponent="1", scale="0", multiplier="31557600")
        self.element.extend(items for items in self._lists.values() if len(items))

    def _new_id(self, wanted: str) -> str:
        name = re.sub(r"\W|^(?=\d)|^$", "_", wanted, flags=re.ASCII)
        while name in self._taken:
            name += "_"
        self._taken.add(name)
        return name

    def _add(self, where: str, tag: str, /, **attributes: str) -> Element:
        return SubElement(self._lists[where], tag, {k: one_line(v) for k, v in attributes.items()})

    def _math(self, formula: Expr, ids: dict[str, str] | None = None) -> Element:
        if written_size(formula, {}) > _MAX_WRITTEN:
            raise InputError(tr("A formula is too large to write as SBML."))
        return math_element(formula, ids or self.ids)

    def _notes(self) -> None:
        body = SubElement(SubElement(self.element, "notes"), "body")
        body.set("xmlns", "http://www.w3.org/1999/xhtml")
        span = tr("Time is in years; run it from 0 to {until}.", until=editable(self.setup.until))
        unit = tr("Amounts are shares of the population.") if self.setup.shares else ""
        if self.model.time_note:
            span = self.model.time_note
            del self.element.attrib["timeUnits"]
        for text in filter(None, (self.model.description, self.model.citation, span, unit)):
            SubElement(body, "p").text = one_line(text)

    def _species(self) -> None:
        size = {"size": "1", "spatialDimensions": "3", "constant": "true"}
        self._add("Compartments", "compartment", id=self._place, **size)
        for name, value in self.setup.named_initial.items():
            group = self.model.compartments[name]
            species = self._add("Species", "species", id=name, name=group.label)
            species.attrib |= {"compartment": self._place, "initialAmount": repr(float(value))}
            species.attrib |= {"hasOnlySubstanceUnits": "true", "boundaryCondition": "false"}
            species.set("constant", "false")
            _mark(species, infected="true" * group.infected, people="false" * (not group.people))

    def _rule(self, name: str, label: str, formula: Expr) -> Element:
        self._add("Rules", "assignmentRule", variable=name).append(self._math(formula))
        return self._add("Parameters", "parameter", id=name, name=label, constant="false")

    def _parameters(self) -> None:
        for position, (name, value) in enumerate(self.setup.named_values.items()):
            label = self.model.parameters[name].label
            changes = [change for change in self.setup.changes if change.parameter == position]
            steps = [self._new_id(f"{name}_before_{i + 1}") for i in range(len(changes))] + [name]
            self.ids |= {step: step for step in steps}
            self._before_changes[name] = steps[0]
            given = {"value": repr(float(value)), "constant": "true"}
            first = tr("{name}, before changes", name=label) if changes else label
            self._add("Parameters", "parameter", id=steps[0], name=first, **given)
            for change, old, new in zip(changes, steps, steps[1:], strict=False):
                self._rule(new, label if new == name else new, _changed(variable(old), change))

    def _starts(self) -> None:
        ids = {name: name for name in self.model.compartments} | self._before_changes
        for name, formula in self.model.derived.items():
            if name not in self.setup.pinned:
                start = self._add("InitialAssignments", "initialAssignment", symbol=ids[name])
                start.append(self._math(formula, ids))

    def _results(self) -> None:
        rules = {
            n: self._rule(n, n, replace(f, label="")) for n, f in self.model.definitions.items()
        }
        for name, output in self.model.outputs.items():
            if output.formula.label == name:
                _mark(rules[name], output=output.kind)
            elif name not in self.model.compartments:
                rule = self._rule(self._new_id(name), output.label, output.formula)
                _mark(rule, output=output.kind)

    def _reactions(self) -> None:
        for position, flow in enumerate(self.model.flows, 1):
            reaction = self._add("Reactions", "reaction", id=self._new_id(f"flow_{position}"))
            reaction.attrib |= {"reversible": str(flow.reversible).lower(), "fast": "false"}
            if flow.label:
                reaction.set("name", one_line(flow.label))
            _mark(reaction, new_infection="true" * flow.new_infection)
            for side, name in (("listOfReactants", flow.source), ("listOfProducts", flow.target)):
                if name:
                    one = {"species": name, "stoichiometry": "1", "constant": "true"}
                    SubElement(SubElement(reaction, side), "speciesReference", one)
            others = flow.rate.names - {flow.source, flow.target}
            if modifiers := [name for name in self.model.compartments if name in others]:
                listed = SubElement(reaction, "listOfModifiers")
                for name in modifiers:
                    SubElement(listed, "modifierSpeciesReference", species=name)
            SubElement(reaction, "kineticLaw").append(self._math(flow.rate))
