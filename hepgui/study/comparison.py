"""Every scenario beside the baseline."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from hepgui.analysis.uncertainty.bands import Bands
from hepgui.common.fields import located
from hepgui.common.numbers import editable
from hepgui.common.progress import tracked
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.solve.ensemble.engine import TOTAL
from hepgui.solve.kernel import Array
from hepgui.study.outcome import Measure, Outcome, outcome
from hepgui.study.project import Project
from hepgui.study.scenario import Scenario
from hepgui.study.spread import scenario_bands

# Two runs of the same case differ by about this share of a total, through the solver's tolerance.
_NOISE, _DRAWN_NOISE = 1e-8, 1e-6


@dataclass(frozen=True)
class Comparison:
    project: Project
    outcomes: tuple[Outcome, ...]
    bands: Mapping[str, Bands] = field(default_factory=dict)  # by scenario name, where drawn

    @property
    def baseline(self) -> Outcome:
        return self.outcomes[0]

    @property
    def measures(self) -> dict[str, Measure]:
        """The outputs that all scenarios share."""
        return {
            name: measure
            for name, measure in self.baseline.measures.items()
            if all(
                name in o.measures
                and (o.measures[name].kind, o.measures[name].label) == (measure.kind, measure.label)
                for o in self.outcomes
            )
        }

    @property
    def totalled(self) -> dict[str, Measure]:
        return {name: m for name, m in self.measures.items() if m.total is not None}

    def refitted(self, other: Outcome) -> bool:
        """Whether it holds a fit to data that the baseline lacks."""
        return bool(other.scenario.draws) and other.scenario.draws != self.baseline.scenario.draws

    def averted(self, other: Outcome, name: str) -> float | None:
        """None across different models or fits, where a difference is no effect of any policy."""
        without, with_it = self.baseline.total(name), other.total(name)
        if other is self.baseline or other.basis != self.baseline.basis or self.refitted(other):
            return None
        if without is None or with_it is None:
            return None
        return 0.0 if abs(without - with_it) < _NOISE * abs(without) else without - with_it

    def value_for_money(self, other: Outcome) -> tuple[float | None, float | None]:
        if not (other.costed and self.baseline.costed) or other is self.baseline:
            return None, None
        return other.costed.against(self.baseline.costed)

    def averted_range(self, other: Outcome, name: str) -> Array | None:
        """Quantiles of the number averted, from draws paired with the baseline's."""
        spread = self.bands.get(other.scenario.name)
        if not spread or not spread.differences or self.averted(other, name) is None:
            return None
        averted = -spread.differences[TOTAL + name][::-1, -1]
        return np.where(
            np.abs(averted) < _DRAWN_NOISE * (self.baseline.total(name) or 0), 0.0, averted
        )

    def range_of(self, result: Outcome, name: str, time: float) -> Array | None:
        """Quantiles of an output, or of its total if `name` starts with TOTAL."""
        spread = self.bands.get(result.scenario.name)
        return spread.series[name][:, np.searchsorted(spread.time, time)] if spread else None

    def difference(self, other: Outcome, name: str, cumulative: bool) -> Array:
        """`other` less the baseline, at the times of `other`, all of which the baseline has."""
        own, base = other.measures[name], self.baseline.measures[name]
        rows = np.searchsorted(self.baseline.time, other.time)
        if cumulative and own.total is not None and base.total is not None:
            mine, theirs = own.total, base.total[rows]
        else:
            mine, theirs = own.values, base.values[rows]
        return np.where(np.abs(mine - theirs) < _NOISE * np.abs(theirs), 0.0, mine - theirs)

    @property
    def faults(self) -> list[str]:
        return self._by_scenario([o.faults for o in self.outcomes])

    @property
    def warnings(self) -> list[str]:
        spreads = [self.bands.get(o.scenario.name) for o in self.outcomes]
        found = self._by_scenario([o.warnings for o in self.outcomes])
        found += self._by_scenario([(s.warning,) if s and s.warning else () for s in spreads])
        if any(o.basis != self.baseline.basis for o in self.outcomes):
            found.append(
                tr(
                    "Some scenarios use another model or unit than the baseline. Only shared "
                    "outputs are shown, and no averted numbers for those scenarios, since their "
                    "differences are not the effect of a policy."
                )
            )
        if any(map(self.refitted, self.outcomes)):
            found.append(
                tr(
                    "A fit is not a policy, so it averts nothing, and other scenarios do not build "
                    "on it. To plan from a fit, choose “Use as the baseline” under “Your data”."
                )
            )
        if any(
            abs(o.population - self.baseline.population) > 0.01 * o.population
            for o in self.outcomes
        ):
            found.append(
                tr("The scenarios start with different populations: compare shares, not counts.")
            )
        return found

    def _by_scenario(self, messages: list[tuple[str, ...]]) -> list[str]:
        """Each message once, with the scenarios it concerns unless that is all of them."""
        names: dict[str, list[str]] = {}
        for result, own in zip(self.outcomes, messages, strict=True):
            for message in own:
                names.setdefault(message, []).append(result.scenario.name)
        return [
            message if len(whose) == len(messages) else f"{join_words(whose)}: {message}"
            for message, whose in names.items()
        ]


def compare(project: Project, with_bands: bool = False) -> Comparison:
    def of(scenario: Scenario, also_at: tuple[float, ...] = ()) -> Outcome:
        with located(scenario.name):
            return outcome(project, scenario, also_at)

    others = [of(scenario) for scenario in tracked(project.scenarios[1:])]
    times = np.unique(np.concatenate([[0.0], *(other.time for other in others)]))
    outcomes = (of(project.scenarios[0], tuple(times.tolist())), *others)
    drawn = [o.scenario for o in outcomes if with_bands and project.samples and not o.faults]
    return Comparison(
        project, outcomes, {s.name: scenario_bands(project, s) for s in tracked(drawn)}
    )


def what_differs(project: Project, scenario: Scenario) -> list[str]:
    """From the baseline or, for a scenario with its own model, from that model's preset."""
    reference = project.reference(scenario)
    model, lines = reference.model, []
    if scenario.model:
        preset = model.preset(scenario.preset).title
        lines.append(
            tr("Model “{model}”, {preset}", model=model.title, preset=mid_sentence(preset))
        )
    lines += [item.describe(model, project.clock) for item in scenario.interventions]
    old = reference.named_values | reference.named_initial
    for name, value in {**scenario.values, **scenario.initial}.items():
        title = (
            model.parameters[name].title
            if name in model.parameters
            else tr("{name} at the start", name=model.compartments[name].title)
        )
        if value != old[name]:
            change = tr("{name}: {new} in place of {old}")
            lines.append(change.format(name=title, new=editable(value), old=editable(old[name])))
    return lines or [tr("The same as the baseline")]
