"""What is to be fitted: the data, the unknown values and their bounds."""

import math
from dataclasses import dataclass

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.numbers import editable
from hepgui.common.text import tr
from hepgui.model.definition import Model, Quantity
from hepgui.model.setup import Setup

DEFAULT_STARTS = 8
MAX_STARTS = 1000
MAX_UNKNOWNS = 12
MAX_OBSERVATIONS = 20_000
COUNTED = ("poisson", "negative-binomial")


@dataclass(frozen=True)
class Target:
    """Observations of a compartment or output, which are `factor` × the model's numbers."""

    label: str
    observes: str
    times: tuple[float, ...]  # years since the model's start
    values: tuple[float, ...]
    likelihood: str = "least-squares"
    tested: tuple[float, ...] = ()
    factor: float = 1.0

    def check(self, model: Model) -> None:
        known = [*model.compartments, *model.outputs]
        if self.observes not in known:
            raise unknown_name(tr("compartment or output"), self.observes, known)
        problem = ""
        if not self.times or min(self.times) < 0:
            problem = tr("it needs observations, and none before the model's start")
        elif self.likelihood in COUNTED and min(self.values) < 0:
            problem = tr("counts cannot be negative")
        elif self.likelihood in COUNTED and 0 < max(self.values) < 1:
            problem = tr("these are shares, not counts of people, so use least squares")
        elif self.likelihood == "binomial":
            if len(self.tested) != len(self.values) or min(self.tested) < 1:
                problem = tr("a survey needs the number of people tested, for every year")
            elif not 0 <= min(self.values) <= max(self.values) <= 1:
                problem = tr("a survey's results must be shares between 0 and 100%")
        if problem:
            raise InputError(tr("{name} cannot be fitted: {why}.", name=self.label, why=problem))


@dataclass(frozen=True)
class Unknown:
    """A parameter or, by its compartment's name, a starting value."""

    name: str
    low: float = -math.inf
    high: float = math.inf


def quantity_named(model: Model, name: str) -> Quantity:
    known = {**model.parameters, **model.compartments}
    if name not in known:
        raise unknown_name(tr("parameter or compartment"), name, known)
    return known[name]


def possible_range(setup: Setup, name: str) -> tuple[float, float]:
    """A value without a stated minimum is kept from turning negative, unless it is so already."""
    quantity = quantity_named(setup.model, name)
    now = {**setup.named_values, **setup.named_initial}[name]
    low = 0.0 if quantity.minimum == -math.inf and now >= 0 else quantity.minimum
    is_share = name in setup.model.compartments and setup.shares and now <= 1
    return low, min(quantity.maximum, 1.0 if is_share else math.inf)


@dataclass(frozen=True)
class Problem:
    setup: Setup
    targets: tuple[Target, ...]
    unknowns: tuple[Unknown, ...]
    starts: int = DEFAULT_STARTS
    seed: int = 0
    balance: str = ""  # a compartment that gives or takes what fitted starting values gain or lose

    def __post_init__(self) -> None:
        for name, formula in self.setup.model.derived.items():
            feeding = formula.names.intersection(self.names)
            if feeding and name not in self.setup.pinned and name not in self.names:
                raise InputError(
                    tr(
                        "{name} is worked out from {other}, which a fit cannot follow. Give {name} "
                        "a number, or estimate it too.",
                        name=name,
                        other=min(feeding),
                    )
                )

    @property
    def names(self) -> list[str]:
        return [unknown.name for unknown in self.unknowns]

    @property
    def last(self) -> float:
        return max(max(target.times) for target in self.targets)

    def balanced(self, values: dict[str, float]) -> dict[str, float]:
        if not self.balance:
            return values
        start = self.setup.named_initial
        gained = sum(value - start[name] for name, value in values.items() if name in start)
        return {**values, self.balance: start[self.balance] - gained}

    def bounds(self, unknown: Unknown) -> tuple[float, float]:
        low, high = possible_range(self.setup, unknown.name)
        start = self.setup.named_initial
        if self.balance and unknown.name in start:
            high = min(high, (start[unknown.name] + start[self.balance]) * (1 - 1e-12))
        return (
            unknown.low if math.isfinite(unknown.low) else low,
            unknown.high if math.isfinite(unknown.high) else high,
        )

    def with_estimates(self, values: dict[str, float]) -> Setup:
        groups, values = self.setup.model.compartments, self.balanced(values)
        return self.setup.with_values(
            {name: value for name, value in values.items() if name not in groups}
        ).with_initial({name: value for name, value in values.items() if name in groups})

    def check(self) -> None:
        if not self.targets:
            raise InputError(tr("Choose at least one series to fit to."))
        if not 1 <= len(self.unknowns) <= MAX_UNKNOWNS:
            raise InputError(tr("Choose 1 to {most} values to estimate.", most=MAX_UNKNOWNS))
        if not 1 <= self.starts <= MAX_STARTS:
            raise InputError(tr("Try 1 to {most} starting guesses.", most=MAX_STARTS))
        if self.seed < 0:
            raise InputError(tr("The seed cannot be negative."))
        if sum(len(target.times) for target in self.targets) > MAX_OBSERVATIONS:
            raise InputError(tr("At most {n:,} observations can be fitted.", n=MAX_OBSERVATIONS))
        for target in self.targets:
            target.check(self.setup.model)
        for unknown in self.unknowns:
            quantity = quantity_named(self.setup.model, unknown.name)
            if self.names.count(unknown.name) > 1:
                raise InputError(tr("{name} is listed twice.", name=quantity.title))
            low, high = self.bounds(unknown)
            for bound in filter(math.isfinite, (low, high)):
                quantity.check(bound)
            if not low < high:
                raise InputError(
                    tr(
                        "The bounds of {name} leave no room: {low} is not below {high}.",
                        name=quantity.title,
                        low=editable(low),
                        high=editable(high),
                    )
                )
