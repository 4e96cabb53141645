"""What each id of an SBML model stands for. Species are kept as amounts."""

from collections.abc import Iterable
from typing import Any

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr
from hepgui.model.expression import ONE, Expr, variable
from hepgui.model.parser import RESERVED
from hepgui.model.sbml.mathml import Translator


def _by_id(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    found = {}
    for key, element in pairs:
        if key in found:
            raise InputError(tr("{name} is defined more than once.", name=key))
        found[key] = element
    return found


def references(reaction: Any) -> list[tuple[int, Any]]:
    """Its reactants with −1, and its products with 1."""
    sides = ((-1, reaction.getListOfReactants()), (1, reaction.getListOfProducts()))
    return [(sign, reference) for sign, side in sides for reference in side]


class Symbols:
    def __init__(self, model: Any) -> None:
        self.model = model
        reactions = list(model.getListOfReactions())
        named = [r for reaction in reactions for _, r in references(reaction) if r.isSetId()]
        self.elements = _by_id(
            (element.getId(), element)
            for group in (
                model.getListOfSpecies(),
                model.getListOfParameters(),
                model.getListOfCompartments(),
                named if model.getLevel() > 2 else [],
                reactions,
            )
            for element in group
        )
        rules = _by_id((r.getVariable(), r) for r in model.getListOfRules() if r.isSetMath())
        self.assigned = {key: rule.getMath() for key, rule in rules.items() if rule.isAssignment()}
        self.rates = {key: rule.getMath() for key, rule in rules.items() if rule.isRate()}
        self.starts = _by_id(
            (a.getSymbol(), a.getMath())
            for a in model.getListOfInitialAssignments()
            if a.isSetMath()
        )
        for key in (*rules, *self.starts):
            if self.kind(key) == "reaction" or (key in self.assigned and key in self.starts):
                raise InputError(tr("{name} is defined more than once.", name=key))
        functions = _by_id((f.getId(), f) for f in model.getListOfFunctionDefinitions())
        self.translator = Translator(functions)
        self.used: set[str] = set()
        self._taken = {*self.elements, *RESERVED}
        self._renamed = {
            key: self.new_name(key) for key in self.elements if key in RESERVED or len(key) > 100
        }

    def new_name(self, wanted: str) -> str:
        name, count = wanted[:90], 1
        while name in self._taken:
            count += 1
            name = f"{wanted[:90]}_{count}"
        self._taken.add(name)
        return name

    def name(self, key: str) -> str:
        return self._renamed.get(key, key)

    def kind(self, key: str) -> str:
        if key not in self.elements:
            raise unknown_name(tr("name"), key, self.elements)
        return str(self.elements[key].getElementName())

    def is_plain_unit(self, key: str) -> bool:
        """A compartment of size 1 throughout, which would only clutter every formula."""
        return (
            self.kind(key) == "compartment"
            and self.elements[key].isSetSize()
            and self.elements[key].getSize() == 1
            and not (self.varies(key) or key in self.starts)
        )

    def varies(self, key: str) -> bool:
        return key in self.assigned or key in self.rates

    def size(self, species: Any) -> Expr:
        key = species.getCompartment()
        if self.kind(key) != "compartment":
            raise InputError(tr("{name} is not a compartment.", name=key))
        return ONE if self.elements[key].getSpatialDimensionsAsDouble() == 0 else self.meaning(key)

    def scale(self, key: str) -> Expr:
        """What turns the value that formulas and rules see into the one that is kept."""
        element = self.elements[key]
        concentration = self.kind(key) == "species" and not element.getHasOnlySubstanceUnits()
        return self.size(element) if concentration else ONE

    def meaning(self, key: str) -> Expr:
        if self.is_plain_unit(key):
            return ONE
        self.used.add(key)
        return variable(self.name(key)) / self.scale(key)

    def formula(self, node: Any, local: dict[str, Expr] | None = None) -> Expr:
        return self.translator.translate(
            node, lambda key: local[key] if local and key in local else self.meaning(key)
        )
