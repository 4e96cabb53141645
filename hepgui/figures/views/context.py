"""What a view is given: the project, and a way to offer options and read their values."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from hepgui.common.errors import InputError
from hepgui.common.numbers import year_text
from hepgui.common.styles import NEUTRAL, style
from hepgui.common.text import tr
from hepgui.figures.chart import Axis
from hepgui.figures.controls import Choice, Control, Numbers, Several, Toggle
from hepgui.model.definition import Quantity
from hepgui.model.setup import Setup
from hepgui.study.outcome import other_units
from hepgui.study.project import Project


@dataclass(frozen=True)
class Plottable:
    """A compartment or output, as charts show it."""

    name: str
    label: str
    unit: str
    factor: float  # from the model's numbers to that unit
    colour: str
    dash: int
    kind: str = "amount"

    @property
    def axis_label(self) -> str:
        return f"{self.label} ({self.unit[:1].lower()}{self.unit[1:]})"


class Context:
    def __init__(self, project: Project, refined: bool = False) -> None:
        """`refined` asks for uncertainty too, which takes longer than the central result."""
        self.project = project
        self.with_bands = refined and project.samples > 0
        self.awaits_bands = not refined and project.samples > 0
        self.setup = project.setup(project.current)
        self.model = self.setup.model
        self.clock = project.clock
        self.controls: list[Control] = []
        self._options = project.focus.options

    def choice(
        self,
        key: str,
        label: str,
        choices: Mapping[str, str],
        default: str = "",
        expert: bool = False,
    ) -> str:
        if not choices:
            raise InputError(tr("This view does not apply to this model."))
        value = next(v for v in (self._options.get(key), default, *choices) if v in choices)
        self.controls.append(Choice(key, label, expert, tuple(choices.items()), str(value)))
        return str(value)

    def several(
        self, key: str, label: str, choices: Mapping[str, str], default: Sequence[str] = ()
    ) -> tuple[str, ...]:
        stored = self._options.get(key)
        usable = isinstance(stored, tuple) and all(item in choices for item in stored)
        chosen = stored if usable and isinstance(stored, tuple) else default
        value = tuple(name for name in choices if name in chosen)
        self.controls.append(Several(key, label, False, tuple(choices.items()), value))
        return value

    def toggle(self, key: str, label: str, expert: bool = False) -> bool:
        value = self._options.get(key) is True
        self.controls.append(Toggle(key, label, expert, value))
        return value

    def stored_numbers(self, key: str) -> tuple[float, ...]:
        stored = self._options.get(key)
        items = stored if isinstance(stored, tuple) else ()
        usable = all(isinstance(v, int | float) and abs(v) < math.inf for v in items)
        return tuple(map(float, items)) if usable else ()

    def numbers(
        self,
        key: str,
        label: str,
        default: Sequence[float],
        *,
        share: bool = False,
        free_length: bool = False,
        expert: bool = False,
    ) -> tuple[float, ...]:
        value = self.stored_numbers(key)
        if not value or (len(value) != len(default) and not free_length):
            value = tuple(default)
        self.controls.append(Numbers(key, label, expert, value, share, free_length))
        return value

    def parameter(self, key: str, label: str, default: str, without: str = "") -> Quantity:
        choices = {n: f"{p.label} ({p.symbol})" for n, p in self.model.parameters.items()}
        choices.pop(without, None)
        return self.model.parameters[self.choice(key, label, choices, default)]

    def range_of(self, parameter: Quantity, default: tuple[float, float]) -> tuple[float, float]:
        label = tr("Range of {symbol}", symbol=parameter.symbol)
        key = f"range_{parameter.name}"
        low, high = self.numbers(key, label, default, share=parameter.share, expert=True)
        parameter.check(low)
        parameter.check(high)
        if not high - low > 1e-9 * abs(high):
            raise InputError(tr("{range}: the second number must be the larger.", range=label))
        return low, high

    def time(self, key: str) -> float:
        """Years since the start, of a year that the user chooses; by default the last."""
        origin, until = self.clock.origin, self.setup.until
        (year,) = self.numbers(key, tr("Year"), [origin + until])
        if not origin < year <= origin + until:
            first, last = year_text(origin), year_text(origin + until)
            raise InputError(
                tr("Choose a year after {first}, up to {last}.", first=first, last=last)
            )
        return min(year - origin, until)

    def steady_setup(self) -> Setup:
        """The constant values that equilibria and R0 refer to."""
        if not self.setup.changes:
            return self.setup
        choices = {"after": tr("With interventions"), "before": tr("Before interventions")}
        after = self.choice("when", tr("Values"), choices) == "after"
        return self.setup.after() if after else self.setup.before()

    def policy_parameters(self) -> list[str]:
        """Parameters that a policy can change, for views to open on: vaccination rates first."""
        levers = sorted(self.model.levers.values(), key=lambda lever: lever.level.share)
        return [name for lever in levers for name in lever.sets]

    def transmission_parameter(self) -> str:
        rates = [flow.rate for flow in self.model.flows if flow.new_infection]
        return next((n for n in self.model.parameters if any(n in r.names for r in rates)), "")

    def time_axis(self) -> Axis:
        origin = self.clock.origin
        return Axis(self.clock.label, years=True, limits=(origin, origin + self.setup.until))

    def hidden(self) -> frozenset[str]:
        stored = self._options.get("hidden")
        return frozenset(map(str, stored)) if isinstance(stored, tuple) else frozenset()

    def groups(self) -> list[Plottable]:
        people, other = self._unit("amount"), (tr("The model's own units"), 1.0)
        return [
            Plottable(name, group.label, *(people if group.people else other), *style(i))
            for i, (name, group) in enumerate(self.model.compartments.items())
        ]

    def outputs(self) -> list[Plottable]:
        """In the colour of the scenario, which is what tells these curves from others."""
        colour = self.project.current.colour
        colour = style(0)[0] if colour == NEUTRAL else colour
        units = other_units() if self.project.plans_country else {}
        return [
            Plottable(name, o.label, units.get(name, unit), factor, colour, 0, o.kind)
            for name, o in self.model.outputs.items()
            for unit, factor in [self._unit(o.kind)]
        ]

    def plottable(
        self, key: str, label: str, among: Iterable[Plottable], default: str
    ) -> Plottable:
        items = {item.name: item for item in among}
        return items[self.choice(key, label, {n: i.label for n, i in items.items()}, default)]

    def _unit(self, kind: str) -> tuple[str, float]:
        if kind == "share":
            return tr("% of population"), 100.0
        if self.setup.shares and not self.project.people:
            return (tr("Share a year") if kind == "flow" else tr("Share of population")), 1.0
        people = self.project.population if self.setup.shares else 1.0
        return (tr("People a year") if kind == "flow" else tr("People")), people


def parameter_axis(parameter: Quantity, limits: tuple[float, float]) -> Axis:
    unit = f" ({parameter.unit})" if parameter.unit else ""
    return Axis(f"{parameter.label}, {parameter.symbol}{unit}", limits=limits)
