"""One fully stated case of a model: its values, start, time span and scheduled changes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hepgui.common.errors import InputError
from hepgui.common.numbers import editable, readable
from hepgui.common.text import tr
from hepgui.model.definition import DEFAULT_PRESET, Model
from hepgui.model.expression import TIME, evaluate
from hepgui.model.reader import MAX_TIME


@dataclass(frozen=True)
class Change:
    """From `start` until `end`, a parameter becomes `scale` × its value + `offset`.

    It gets there in a straight line over `ramp` years. Changes apply in order of their start.
    """

    parameter: int
    start: float
    scale: float
    offset: float
    ramp: float = 0.0
    end: float = math.inf


@dataclass(frozen=True)
class Setup:
    """Hashable, so results can be cached by it. Values follow the order of the model file."""

    model: Model
    values: tuple[float, ...]
    initial: tuple[float, ...]
    until: float
    shares: bool
    changes: tuple[Change, ...] = ()
    pinned: frozenset[str] = frozenset()  # derived values that were set, and so follow no more

    @staticmethod
    def of(model: Model, preset_name: str = DEFAULT_PRESET) -> "Setup":
        preset = model.preset(preset_name)
        return Setup(
            model,
            tuple(preset.values.get(name, p.value) for name, p in model.parameters.items()),
            tuple(preset.initial.get(name, c.value) for name, c in model.compartments.items()),
            preset.until,
            preset.shares,
        ).following({**preset.values, **preset.initial})

    @property
    def named_values(self) -> dict[str, float]:
        return dict(zip(self.model.parameters, self.values, strict=True))

    @property
    def named_initial(self) -> dict[str, float]:
        return dict(zip(self.model.compartments, self.initial, strict=True))

    @property
    def size(self) -> float:
        """The starting population, as a yardstick for tolerances."""
        return sum(map(abs, self.initial)) or 1.0

    def with_values(self, values: Mapping[str, float]) -> "Setup":
        for name, value in values.items():
            self.model.parameter(name).check(value)
        return self.following(values)._with_possible_start()

    def with_initial(self, initial: Mapping[str, float]) -> "Setup":
        for name, value in initial.items():
            self.model.compartment(name).check(value)
        return self.following(initial)._with_possible_start()

    def following(self, given: Mapping[str, float]) -> "Setup":
        """With these parameters or starts, unchecked, and the derived values worked out anew."""
        model = self.model
        known = {**self.named_values, **self.named_initial, **given, TIME: 0.0}
        pinned = self.pinned | (given.keys() & model.derived.keys())
        for name, formula in model.derived.items():
            if name not in pinned:
                known[name] = evaluate(formula, known)
        return replace(
            self,
            values=tuple(known[name] for name in model.parameters),
            initial=tuple(known[name] for name in model.compartments),
            pinned=pinned,
        )

    def _with_possible_start(self) -> "Setup":
        if self.model.derived:
            known = {**self.named_values, **self.named_initial}
            quantities = {**self.model.parameters, **self.model.compartments}
            for name in self.model.derived:
                quantities[name].check(known[name])
        return self

    def with_until(self, until: float) -> "Setup":
        check_time_span(until)
        return replace(self, until=until)

    def with_changes(self, changes: Sequence[Change]) -> "Setup":
        ordered = sorted((*self.changes, *changes), key=lambda change: change.start)
        setup = replace(self, changes=tuple(ordered))
        edges = setup.breakpoints()
        for time, during in (*zip(edges, edges, strict=True), *zip(edges[1:], edges, strict=False)):
            values = setup.values_at(time, during)
            for parameter, value in zip(self.model.parameters.values(), values, strict=True):
                parameter.check(value)
        return setup

    def breakpoints(self) -> list[float]:
        """The start, the end, and every time between at which a change starts, levels or ends."""
        times = {t for c in self.changes for t in (c.start, c.start + c.ramp, c.end)}
        return [0.0, *sorted(t for t in times if 0 < t < self.until), self.until]

    def values_at(self, time: float, during: float | None = None) -> list[float]:
        """The values at `time`, under the changes in force at `during` (by default `time`)."""
        return apply_changes(self.values, self.changes, time, time if during is None else during)

    def before(self) -> "Setup":
        """The case with no changes scheduled."""
        return replace(self, changes=())

    def after(self) -> "Setup":
        """The case with the values that are in force when the run ends."""
        values = self.values_at(self.until, self.breakpoints()[-2])
        # The start was worked out before any change, and must not follow the new values.
        pinned = frozenset(self.model.derived) if self.changes else self.pinned
        return replace(self, values=tuple(values), changes=(), pinned=pinned)

    def warnings(self) -> list[str]:
        """What is possible but unusual about these values."""
        found = []
        for parameter, value in zip(self.model.parameters.values(), self.values, strict=True):
            if parameter.usual and not parameter.usual[0] <= value <= parameter.usual[1]:
                found.append(
                    tr(
                        "{name} is {value}, outside its usual range of {low} to {high}.",
                        name=parameter.title,
                        value=editable(value),
                        low=readable(parameter.usual[0]),
                        high=readable(parameter.usual[1]),
                    )
                )
            elif (
                value < 0 <= parameter.value
                and parameter.minimum == -math.inf
                and self.model.people
            ):
                found.append(tr("{name} is negative, which is unusual.", name=parameter.title))
        everyone = sum(self.initial[i] for i in self.model.people)
        if self.shares and abs(everyone - 1) > 1e-6:
            total = readable(everyone, 7)
            found.append(tr("The starting shares add up to {total}, not 1.", total=total))
        if any(change.start >= self.until for change in self.changes):
            found.append(tr("A change starts when the run has ended, so it has no effect."))
        return found


def apply_changes(
    values: Sequence[Any], changes: Sequence[Change], time: float, during: float
) -> list[Any]:
    changed = list(values)
    for change in changes:
        if change.start <= during < change.end:
            old = changed[change.parameter]
            new = change.scale * old + change.offset
            if change.ramp and time < change.start + change.ramp:
                new = old + (new - old) * (time - change.start) / change.ramp
            changed[change.parameter] = new
    return changed


def check_time_span(until: float) -> None:
    if not 0 < until <= MAX_TIME:
        raise InputError(tr("The time span must be above 0 and at most 1 million years."))
