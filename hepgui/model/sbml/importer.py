"""Turns SBML Levels 2 and 3 into the data of an ordinary model file."""

import math
from dataclasses import dataclass
from typing import Any

import libsbml

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.text import one_line, tr
from hepgui.model.expression import ONE, Expr, evaluate, variable
from hepgui.model.formulas import in_order
from hepgui.model.reader import FORMAT, LIMITS
from hepgui.model.sbml.document import open_document, unsupported
from hepgui.model.sbml.marks import NAMESPACE, Imported, Marks
from hepgui.model.sbml.mathml import constant
from hepgui.model.sbml.symbols import Symbols, references
from hepgui.model.writer import formula_text

_SECONDS_A_YEAR = 365.25 * 86400


def import_sbml(text: str, fallback_id: str = "imported") -> Imported:
    """Nothing is marked as people or as infected yet, and time runs in the file's own unit."""
    document = open_document(text)
    model = document.getModel()
    if model.getNumSpecies() + model.getNumReactions() > 2 * LIMITS["flows"]:
        raise InputError(
            tr(
                "A model can have at most {compartments} compartments and {flows} flows.",
                compartments=LIMITS["compartments"],
                flows=LIMITS["flows"],
            )
        )
    builder = _Builder(Symbols(model))
    per_year, name = _units_per_year(model), model.getId() or fallback_id
    data = {
        "format": FORMAT,
        "id": name,
        "title": one_line(model.getName())[:200] or name,
        "description": tr("Imported from SBML."),
        **builder.tables,
    }
    if per_year is None or not math.isclose(per_year, 1, rel_tol=1e-3):
        data["time_note"] = tr("Times are in the SBML file's own unit, which may not be the year.")
    recorded = Marks(frozenset(builder.infected), frozenset(builder.infections))
    return Imported(data, tuple(builder.species), per_year, recorded if builder.infected else None)


def _units_per_year(model: Any) -> float | None:
    name = model.getTimeUnits() if model.getLevel() > 2 else "time"
    definition = model.getUnitDefinition(name)
    if definition is None:
        return _SECONDS_A_YEAR if name == "second" else None
    unit = definition.getUnit(0) if definition.getNumUnits() == 1 else None
    if unit is None or unit.getKind() != libsbml.UNIT_KIND_SECOND or abs(unit.getScale()) > 30:
        return None
    seconds = unit.getMultiplier() * 10.0 ** unit.getScale()
    return float(_SECONDS_A_YEAR / seconds) if 1e-30 < seconds < 1e30 else None


def _mark(element: Any, key: str) -> str:
    """What hepgui's own export noted about an element."""
    annotation = element.getAnnotation()
    for index in range(annotation.getNumChildren() if annotation else 0):
        if (child := annotation.getChild(index)).getURI() == NAMESPACE:
            return str(child.getAttrValue(key))
    return ""


@dataclass(frozen=True)
class _Start:
    label: str
    formula: Expr


class _Builder:
    def __init__(self, symbols: Symbols) -> None:
        self.symbols = symbols
        self.tables: dict[str, Any] = {"report": [], "compartments": {}, "parameters": {}}
        self.tables |= {"definitions": {}, "flows": [], "outputs": {}}
        self.species: list[str] = []
        self.infected: list[str] = []
        self.infections: list[int] = []
        self._constants: dict[str, _Start] = {}
        self._unset: list[str] = []
        rates = {}
        for key, element in symbols.elements.items():
            with located(key):
                if symbols.kind(key) == "reaction":
                    rates[key] = self._reaction(element)
                elif not symbols.is_plain_unit(key):
                    self._quantity(key, element)
        for key in filter(symbols.used.__contains__, rates):
            self._define(symbols.name(key), key, rates[key])
        for key in self._unset:
            if key in symbols.used or symbols.kind(key) == "species":
                raise InputError(tr("The file gives no value for {name}.", name=key))
        self._place_constants()
        if not self.tables["flows"]:  # only rules of time: the solver still needs something to do
            clock = symbols.new_name("elapsed")
            self.tables["compartments"][clock] = {"initial": 0.0, "people": False}
            self.tables["flows"].append({"to": clock, "rate": "1"})

    def _define(self, name: str, label: str, formula: Expr) -> None:
        self.tables["definitions"][name] = {"label": label, "formula": formula_text(formula)}

    def _quantity(self, key: str, element: Any) -> None:
        symbols = self.symbols
        name, label = symbols.name(key), one_line(element.getName())[:200] or key
        is_species = symbols.kind(key) == "species"
        if key in symbols.assigned:
            formula = symbols.formula(symbols.assigned[key]) * symbols.scale(key)
            self._define(name, label, formula)
            self.tables["report"].append(name)
            if kind := _mark(element, "output"):
                self.tables["outputs"][name] = {"label": label, "formula": name, "kind": kind}
            return
        start = self._start(key, element)
        diluted = is_species and symbols.varies(element.getCompartment())
        diluted = diluted and not element.getHasOnlySubstanceUnits()
        if diluted and element.getConstant():
            raise unsupported(tr("a constant concentration in a compartment of changing size"))
        if start is None:
            self._unset.append(key)
            if key in symbols.rates:
                symbols.used.add(key)
        elif key in symbols.rates:
            rate, scale = symbols.formula(symbols.rates[key]), symbols.scale(key)
            if diluted:  # the rule moves the concentration, and the amount follows from it
                concentration = symbols.new_name(f"{name}_concentration")
                self._define(name, label, variable(concentration) * scale)
                self.tables["report"].append(name)
                name, start, scale, is_species = concentration, start / scale, ONE, False
            self._compartment(name, label, start, element if is_species else None)
            self.tables["flows"].append(
                {"to": name, "rate": formula_text(rate * scale), "reversible": True}
            )
        elif is_species and not (element.getConstant() or element.getBoundaryCondition()):
            self._compartment(name, label, start, element)
        else:
            self._constants[name] = _Start(label, start)
            if is_species or key in symbols.starts:
                self.tables["report"].append(name)

    def _start(self, key: str, element: Any) -> Expr | None:
        symbols = self.symbols
        if key in symbols.starts:
            return symbols.formula(symbols.starts[key]) * symbols.scale(key)
        match symbols.kind(key):
            case "species" if element.isSetInitialAmount():
                return constant(element.getInitialAmount())
            case "species" if element.isSetInitialConcentration():
                return constant(element.getInitialConcentration()) * symbols.size(element)
            case "parameter" if element.isSetValue():
                return constant(element.getValue())
            case "compartment" if element.isSetSize():
                return constant(element.getSize())
            case "speciesReference" if element.isSetStoichiometry():
                return constant(element.getStoichiometry())
        return None

    def _compartment(self, name: str, label: str, start: Expr, species: Any) -> None:
        initial = formula_text(start) if start.names else evaluate(start, {})
        self.tables["compartments"][name] = {"label": label, "initial": initial, "people": False}
        if species is not None and _mark(species, "people") != "false":
            self.species.append(name)
        if species is not None and _mark(species, "infected"):
            self.infected.append(name)

    def _place_constants(self) -> None:
        """A constant made of other constants becomes a definition, which has exact derivatives."""
        steady: set[str] = set()
        for name in in_order({name: c.formula.names for name, c in self._constants.items()}):
            if self._constants[name].formula.names <= steady:
                steady.add(name)
        for name, start in self._constants.items():
            value = math.nan if start.formula.names else evaluate(start.formula, {})
            if math.isfinite(value):
                self.tables["parameters"][name] = {"label": start.label, "value": value}
            elif name in steady:
                self._define(name, start.label, start.formula)
            else:
                formula = formula_text(start.formula)
                self.tables["parameters"][name] = {"label": start.label, "start": formula}

    def _reaction(self, reaction: Any) -> Expr:
        symbols, law, local = self.symbols, reaction.getKineticLaw(), {}
        label = one_line(reaction.getName())[:200] or reaction.getId()
        for parameter in map(law.getParameter, range(law.getNumParameters())):
            key = parameter.getId()
            if not parameter.isSetValue():
                raise InputError(tr("The file gives no value for {name}.", name=key))
            name = symbols.new_name(f"{reaction.getId()}_{key}")
            self._constants[name] = _Start(f"{key} ({label})", constant(parameter.getValue()))
            local[key] = variable(name)
        rate = symbols.formula(law.getMath(), local)
        for source, target, amount in self._transfers(reaction):
            if _mark(reaction, "new_infection") and target:
                self.infections.append(len(self.tables["flows"]))
            flow = {"from": source, "to": target, "rate": formula_text(amount * rate)}
            flow |= {"label": label, "reversible": reaction.getReversible()}
            self.tables["flows"].append({key: value for key, value in flow.items() if value})
        return rate

    def _transfers(self, reaction: Any) -> list[tuple[str | None, str | None, Expr]]:
        """From where, to where, and how many for each time that the reaction happens."""
        net: dict[str, float] = {}
        transfers: list[tuple[str | None, str | None, Expr]] = []
        for sign, reference in references(reaction):
            if (amount := self._amount(reference)) is None:
                continue
            name = self.symbols.name(reference.getSpecies())
            if amount.names:
                transfers.append((name, None, amount) if sign < 0 else (None, name, amount))
            else:
                net[name] = net.get(name, 0.0) + sign * evaluate(amount, {})
        if not all(map(math.isfinite, net.values())):
            raise InputError(tr("A stoichiometry is missing or is not a finite number."))
        sources, targets = [n for n in net if net[n] < 0], [n for n in net if net[n] > 0]
        if len(sources) == 1 or len(targets) == 1:  # otherwise who becomes what is not stated
            for source in sources:
                for target in targets:
                    if moved := min(-net[source], net[target]):
                        transfers.append((source, target, constant(moved)))
                        net[source], net[target] = net[source] + moved, net[target] - moved
        transfers += [(name, None, constant(-net[name])) for name in sources if net[name]]
        return transfers + [(None, name, constant(net[name])) for name in targets if net[name]]

    def _amount(self, reference: Any) -> Expr | None:
        """The stoichiometry with any conversion factor; None where reactions change nothing."""
        symbols, key = self.symbols, reference.getSpecies()
        if symbols.kind(key) != "species":
            raise InputError(tr("{name} is not a species.", name=key))
        species = symbols.elements[key]
        if species.getBoundaryCondition():
            return None
        if species.getConstant() or symbols.varies(key):
            raise InputError(
                tr("{name} is constant or set by a rule, yet a reaction changes it.", name=key)
            )
        if reference.isSetStoichiometryMath():
            amount = symbols.formula(reference.getStoichiometryMath().getMath())
        elif symbols.varies(reference.getId()) or reference.getId() in symbols.starts:
            amount = symbols.meaning(reference.getId())
        else:
            amount = constant(reference.getStoichiometry())
        factor = species.getConversionFactor() or symbols.model.getConversionFactor()
        return amount * symbols.meaning(factor) if factor else amount
