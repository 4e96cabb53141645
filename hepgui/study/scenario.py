"""A scenario, stored as its differences from the baseline, and the interventions in it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from hepgui.common.distribution import Distribution
from hepgui.common.errors import InputError
from hepgui.common.numbers import editable, percent, readable, year_text
from hepgui.common.text import mid_sentence, tr
from hepgui.model.calculus import affine_parts
from hepgui.model.definition import Model, Quantity
from hepgui.model.setup import Change


@dataclass(frozen=True)
class Clock:
    """Converts between years since the start and the time the user sees."""

    first_year: float
    calendar: bool

    @property
    def origin(self) -> float:
        return self.first_year if self.calendar else 0.0

    @property
    def label(self) -> str:
        return tr("Year") if self.calendar else tr("Time (years)")

    def name(self, elapsed: float) -> str:
        """'2040', or 'year 14'."""
        text = year_text(self.origin + elapsed)
        return text if self.calendar else tr("year {number}", number=text)

    def shown(self, year: float) -> float:
        """A stored calendar year as the user sees it."""
        return year - self.first_year + self.origin

    def stored(self, shown: float) -> float:
        return shown - self.origin + self.first_year


@dataclass(frozen=True)
class Intervention:
    """A policy lever set to `level`, or a parameter set to it. Times are calendar years."""

    target: str
    level: float
    start: float
    ramp: float = 0.0
    end: float | None = None
    is_lever: bool = True

    def quantity(self, model: Model) -> Quantity:
        return model.lever(self.target).level if self.is_lever else model.parameter(self.target)

    def label(self, model: Model) -> str:
        return (model.lever if self.is_lever else model.parameter)(self.target).label

    def changes(self, model: Model, first_year: float) -> list[Change]:
        self.quantity(model).check(self.level)
        if self.ramp < 0:
            raise InputError(tr("The years to scale up cannot be negative."))
        if self.end is not None and self.end <= self.start:
            raise InputError(tr("An intervention must end after it starts."))
        effects = {self.target: (0.0, self.level)}
        if self.is_lever:
            effects = {
                name: affine_parts(formula, name, {"level": self.level})
                for name, formula in model.lever(self.target).sets.items()
            }
        end = math.inf if self.end is None else self.end - first_year
        order = list(model.parameters)
        return [
            Change(order.index(name), self.start - first_year, scale, offset, self.ramp, end)
            for name, (scale, offset) in effects.items()
        ]

    def describe(self, model: Model, clock: Clock) -> str:
        """'Newborn vaccination (newborns protected: 90%) from 2027, scaled up over 3 years'."""
        quantity = self.quantity(model)
        level = percent(self.level, 6) if quantity.share else editable(self.level)
        level = level if quantity.share else f"{level} {quantity.unit}".strip()
        text = (
            tr("{name} ({what}: {level}) from {start}")
            if self.is_lever
            else tr("{name} set to {level} from {start}")
        ).format(
            name=self.label(model),
            what=mid_sentence(quantity.label),
            level=level,
            start=clock.name(self.start - clock.first_year),
        )
        if self.end is not None:
            text += tr(" until {end}", end=clock.name(self.end - clock.first_year))
        if self.ramp == 1:
            text += tr(", scaled up over a year")
        elif self.ramp:
            text += tr(", scaled up over {years} years", years=readable(self.ramp))
        return text


@dataclass(frozen=True)
class Scenario:
    """With `model` set, it differs from that model's `preset`; otherwise from the baseline."""

    name: str
    colour: str
    dash: int = 0
    model: str = ""
    preset: str = ""
    values: Mapping[str, float] = field(default_factory=dict)
    initial: Mapping[str, float] = field(default_factory=dict)
    interventions: tuple[Intervention, ...] = ()
    ranges: Mapping[str, Distribution] = field(default_factory=dict)
    # Joint draws from a fit, all of one length; they keep the fitted values' correlation.
    draws: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    doubts: tuple[str, ...] = ()  # that fit's warnings, which hold for all that rests on it
