"""Where each value of a scenario comes from."""

from dataclasses import dataclass

from hepgui.common.text import tr
from hepgui.model.definition import Quantity
from hepgui.study.project import Project
from hepgui.study.scenario import Scenario


@dataclass(frozen=True)
class Sourced:
    """`origin` is "published", "recovered", "assumed" or "entered"."""

    quantity: Quantity
    label: str
    value: float
    unit: str
    origin: str
    source: str


def provenance(project: Project, scenario: Scenario) -> list[Sourced]:
    """The parameters, then the starting values."""
    setup = project.unscheduled(scenario)
    preset = project.reference(project.root(scenario))
    model, entries = setup.model, []
    values = setup.named_values | setup.named_initial
    offered = preset.named_values | preset.named_initial
    for name, quantity in {**model.parameters, **model.compartments}.items():
        if name in scenario.draws:
            origin, source = "entered", tr("Fitted")
        elif values[name] != offered[name]:
            origin, source = "entered", tr("Entered in this project")
        elif values[name] != quantity.value:
            origin, source = "assumed", tr("Assumed for illustration")
        else:
            origin, source = quantity.origin, _stated_source(quantity)
        label, unit = quantity.label, quantity.unit
        if name in model.compartments:
            label = tr("{name} at the start", name=label)
            unit = tr("share") if setup.shares else tr("people")
        entries.append(Sourced(quantity, label, values[name], unit, origin, source))
    return entries


def _stated_source(quantity: Quantity) -> str:
    word = {
        "published": tr("Published"),
        "recovered": tr("Recovered from the paper"),
        "assumed": tr("Assumed"),
    }
    return (
        f"{word[quantity.origin]}. {quantity.source}" if quantity.source else word[quantity.origin]
    )
