"""What SBML does not say: which compartments are infected, and which flows are new infections."""

import copy
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from hepgui.model.definition import Model

NAMESPACE = "urn:hepgui:marks:1"  # of the annotations in which an export keeps the marks

_INFECTED = re.compile(
    r"infect|expos|latent|acute|chronic|carrier|sympt|hospital|spreader|pathogen|vir(us|ion|al)",
    re.IGNORECASE,
)
_HEALTHY = re.compile(
    r"(un|non.?)infect|suscept|recover|remov|immun|vaccin|dead|death|deceas|fatal|total|cumul",
    re.IGNORECASE,
)
_NOT_PEOPLE = re.compile(
    r"dead|death|deceas|fatal|total|cumul|pathogen|vir(us|ion|al)|mosquito|vector", re.IGNORECASE
)
_INFECTED_LETTER = re.compile(r"[EIJL](_\w+|[a-z]?\d*)")


@dataclass(frozen=True)
class Marks:
    infected: frozenset[str]
    new_infections: frozenset[int]  # positions among the flows


@dataclass(frozen=True)
class Imported:
    data: Mapping[str, Any]
    species: tuple[str, ...]  # the compartments that may be groups of people
    per_year: float | None  # how many of its units of time make a year, if the file says
    recorded: Marks | None  # where hepgui wrote the file


def suggest(model: Model, imported: Imported) -> Marks:
    """A guess from the names, for the user to check."""
    if imported.recorded:
        return imported.recorded
    # A group that nobody leaves only keeps count, and would leave R0 undefined.
    left = {flow.source for flow in model.flows}
    infected = frozenset(
        name
        for name in imported.species
        if name in left
        and not _HEALTHY.search(words := f"{name} {model.compartments[name].label}")
        and (_INFECTED.search(words) or _INFECTED_LETTER.fullmatch(name))
    )
    return Marks(infected, suggest_infections(model, infected))


def suggest_people(model: Model, imported: Imported) -> list[str]:
    return [
        name
        for name in imported.species
        if imported.recorded or not _NOT_PEOPLE.search(model.compartments[name].title)
    ]


def suggest_infections(model: Model, infected: Collection[str]) -> frozenset[int]:
    """Flows into infection from outside it, whose rate involves both infected and other people."""
    healthy = model.compartments.keys() - set(infected)
    return frozenset(
        position
        for position, flow in enumerate(model.flows)
        if flow.target in infected
        and flow.source not in infected
        and not flow.rate.names.isdisjoint(infected)
        and not flow.rate.names.isdisjoint(healthy)
    )


def marked(
    imported: Imported, marks: Marks, people: Collection[str], per_year: float
) -> dict[str, Any]:
    """The model's data with the marks made, and its rates converted to years."""
    data = copy.deepcopy(dict(imported.data))
    data.pop("time_note", None)
    if per_year != 1:
        data |= {"time_scale": per_year, "until": max(round(365 / per_year, 2), 100 / per_year)}
    for name, compartment in data["compartments"].items():
        if name in people:
            del compartment["people"]
        if name in marks.infected:
            compartment["infected"] = True
    for position in marks.new_infections:
        data["flows"][position]["new_infection"] = True
    return data
