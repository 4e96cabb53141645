"""What a model file says, as frozen data."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, reduce
from typing import Any

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.numbers import editable
from hepgui.common.text import mid_sentence, tr
from hepgui.model.expression import TIME, Expr, total, walk
from hepgui.model.notation import default_symbol
from hepgui.model.operations import COMPARISONS, STEPS

DEFAULT_PRESET = "default"


@dataclass(frozen=True)
class Quantity:
    """A named value that the user can set."""

    name: str
    label: str
    symbol: str
    value: float
    unit: str = ""
    help: str = ""
    origin: str = "assumed"
    source: str = ""
    share: bool = False
    minimum: float = -math.inf
    maximum: float = math.inf
    usual: tuple[float, float] | None = None

    @property
    def title(self) -> str:
        return self.label if self.label == self.name else f"{self.label} ({self.name})"

    def check(self, value: float) -> None:
        """Refuse an impossible value."""
        if not math.isfinite(value):
            raise InputError(tr("{name} must be a finite number.", name=self.title))
        if self.minimum <= value <= self.maximum:
            return
        if value > self.maximum and self.share:
            limit = tr("is a share, so it cannot be above {limit}", limit=editable(self.maximum))
        elif value > self.maximum:
            limit = tr("cannot be above {limit}", limit=editable(self.maximum))
        elif self.minimum == 0:
            limit = tr("cannot be negative")
        else:
            limit = tr("cannot be below {limit}", limit=editable(self.minimum))
        raise InputError(
            tr(
                "{name} {limit}; {value} was given.",
                name=self.title,
                limit=limit,
                value=editable(value),
            )
        )

    def span(self, *including: float) -> tuple[float, float]:
        """A range for a slider or an axis: the usual one, widened to hold the given values."""
        size = 4 * abs(self.value) or 1.0
        fallback = (0.0, 1.0) if self.share else (-size if self.value < 0 else 0.0, size)
        values = (*(self.usual or fallback), *including)
        return max(min(values), self.minimum), min(max(values), self.maximum)


@dataclass(frozen=True)
class Compartment(Quantity):
    """A group of people; `value` is its starting amount."""

    infected: bool = False
    people: bool = True  # otherwise any quantity: it may be negative, and is in no head count


@dataclass(frozen=True)
class Flow:
    source: str | None
    target: str | None
    rate: Expr
    formula: str
    new_infection: bool
    label: str
    reversible: bool = False  # a negative rate is meant


@dataclass(frozen=True)
class Output:
    """`kind` is "share" (a ratio), "amount" (of people) or "flow" (people a year)."""

    name: str
    label: str
    formula: Expr
    kind: str
    help: str = ""
    total_label: str = ""


@dataclass(frozen=True)
class Preset:
    name: str
    title: str
    description: str
    values: Mapping[str, float]
    initial: Mapping[str, float]
    until: float
    shares: bool


@dataclass(frozen=True)
class Lever:
    """A policy by name. `sets` gives each parameter's new value from `level` and its old one."""

    name: str
    label: str
    level: Quantity
    sets: Mapping[str, Expr]


@dataclass(frozen=True)
class Difference:
    """A place where the paper prints one thing and its equations give another."""

    label: str
    note: str
    printed: float | None
    computed: str
    values: Mapping[str, float]


@dataclass(frozen=True)
class PaperCondition:
    """A paper's sufficient condition for a globally stable endemic state: `negative` < 0."""

    label: str
    note: str
    negative: Expr


@dataclass(frozen=True)
class PublishedFigure:
    title: str
    note: str
    view: str
    options: Mapping[str, Any]
    values: Mapping[str, float]


@dataclass(frozen=True, eq=False)
class Model:
    id: str
    title: str
    description: str
    citation: str
    shares: bool
    compartments: Mapping[str, Compartment]
    parameters: Mapping[str, Quantity]
    flows: tuple[Flow, ...]
    outputs: Mapping[str, Output]
    presets: Mapping[str, Preset]
    levers: Mapping[str, Lever]
    assumptions: tuple[str, ...]
    differences: tuple[Difference, ...]
    conditions: tuple[PaperCondition, ...]
    figures: tuple[PublishedFigure, ...]
    data: Mapping[str, Any]  # the parsed file, which a project stores whole
    # Named formulas, which are already in place wherever they are used.
    definitions: Mapping[str, Expr] = field(default_factory=dict)
    # Starting values and parameters worked out when a run starts, each after those it uses.
    derived: Mapping[str, Expr] = field(default_factory=dict)
    # Definitions and parameters that a run lists beside the compartments.
    reported: Mapping[str, Expr] = field(default_factory=dict)
    time_scale: float = 1.0  # the file's units of time in a year; rates include this factor
    time_note: str = ""  # where time is not in years

    @cached_property
    def formulas(self) -> list[Expr]:
        """All that a run integrates or charts."""
        return [*(flow.rate for flow in self.flows), *(o.formula for o in self.outputs.values())]

    @cached_property
    def depends_on_time(self) -> bool:
        return any(TIME in formula.names for formula in self.formulas)

    @cached_property
    def has_jumps(self) -> bool:
        return any(node.op in (*COMPARISONS, *STEPS, "rem") for node in walk(self.formulas))

    @cached_property
    def people(self) -> list[int]:
        """The compartments that hold people; none in a model that is not of a population."""
        return [i for i, group in enumerate(self.compartments.values()) if group.people]

    @cached_property
    def feeds_start(self) -> frozenset[str]:
        """The names that derived values are worked out from."""
        return frozenset(name for formula in self.derived.values() for name in formula.names)

    @property
    def why_no_equilibria(self) -> str:
        """Why R0 and equilibria do not apply to this model, as part of a sentence; or nothing."""
        if self.depends_on_time:
            return tr("the model's formulas change with time")
        if not self.people:
            return tr("no compartment is marked as infected or as people")
        return ""

    @cached_property
    def infected(self) -> list[int]:
        return [i for i, group in enumerate(self.compartments.values()) if group.infected]

    @cached_property
    def uninfected(self) -> list[int]:
        return [i for i, group in enumerate(self.compartments.values()) if not group.infected]

    @cached_property
    def equations(self) -> dict[str, Expr]:
        """The rate of change of each compartment."""
        equations = {}
        for name in self.compartments:
            gains = total(flow.rate for flow in self.flows if flow.target == name)
            losses = [flow.rate for flow in self.flows if flow.source == name]
            equations[name] = reduce(
                Expr.__sub__, losses if len(losses) <= 16 else [total(losses)], gains
            )
        return equations

    @cached_property
    def new_infections(self) -> dict[str, Expr]:
        """The rate at which each infected compartment gains newly infected people."""
        return {
            name: total(f.rate for f in self.flows if f.new_infection and f.target == name)
            for name, group in self.compartments.items()
            if group.infected
        }

    @cached_property
    def net_transitions(self) -> dict[str, Expr]:
        """What each infected compartment loses, less what it gains other than by new infection."""
        return {
            name: total(f.rate for f in self.flows if f.source == name)
            - total(f.rate for f in self.flows if f.target == name and not f.new_infection)
            for name in self.new_infections
        }

    @cached_property
    def symbols(self) -> dict[str, str]:
        quantities = {**self.compartments, **self.parameters}
        defined = {name: default_symbol(name) for name in self.definitions}
        return defined | {name: quantity.symbol for name, quantity in quantities.items()}

    def parameter(self, name: str) -> Quantity:
        if name not in self.parameters:
            raise unknown_name(tr("parameter"), name, self.parameters)
        return self.parameters[name]

    def compartment(self, name: str) -> Compartment:
        if name not in self.compartments:
            raise unknown_name(tr("compartment"), name, self.compartments)
        return self.compartments[name]

    def preset(self, name: str) -> Preset:
        if name not in self.presets:
            raise unknown_name(tr("preset"), name, self.presets)
        return self.presets[name]

    def lever(self, name: str) -> Lever:
        if name not in self.levers:
            raise unknown_name(tr("intervention"), name, self.levers)
        return self.levers[name]

    def describe(self, flow: Flow) -> str:
        """A flow as a sentence names it."""
        if flow.label:
            name = tr("the flow of {label}", label=mid_sentence(flow.label))
        elif flow.source and flow.target:
            name = tr("the flow from {source} to {target}", source=flow.source, target=flow.target)
        elif flow.source:
            name = tr("the flow out of {source}", source=flow.source)
        else:
            name = tr("the flow into {target}", target=flow.target)
        return f"{name} ({flow.formula})"
