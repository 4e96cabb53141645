"""The range of each value in a scenario: its own, the baseline's, or an assumed one."""

from dataclasses import dataclass, replace

from hepgui.common.distribution import FIXED, Distribution
from hepgui.common.numbers import rounded
from hepgui.common.text import tr
from hepgui.model.definition import Quantity
from hepgui.study.project import Project, is_country
from hepgui.study.scenario import Scenario

ASSUMED_SPREAD = 0.2


@dataclass(frozen=True)
class Range:
    """`origin` is "assumed", "entered", "inherited" (from the baseline) or "fitted"."""

    quantity: Quantity
    value: float
    distribution: Distribution
    origin: str
    draws: tuple[float, ...] = ()  # from a fit, in step with those of the other fitted values


def ranges(project: Project, scenario: Scenario) -> list[Range]:
    """The parameters, then the starting values. The country model has ranges of its own."""
    setup = project.unscheduled(scenario)
    if is_country(setup.model):
        return []
    model, values = setup.model, setup.named_values | setup.named_initial
    inherited = (
        {}
        if scenario.model
        else {r.quantity.name: r for r in ranges(project, project.scenarios[0])}
    )
    found = []
    for name, quantity in {**model.parameters, **model.compartments}.items():
        value, base = values[name], inherited.get(name)
        if name in scenario.ranges:
            entry = Range(quantity, value, scenario.ranges[name], "entered")
        elif draws := scenario.draws.get(name):
            ordered, tail = sorted(draws), len(draws) // 40
            span = Distribution(
                "uniform", rounded(ordered[tail], 3), rounded(ordered[-1 - tail], 3)
            )
            entry = Range(quantity, value, span, "fitted", draws)
        elif base and base.origin != "assumed" and (moved := _moved(base, value, scenario)):
            entry = moved
        else:
            uncertain = name in model.parameters or model.compartments[name].infected
            uncertain &= name not in model.derived  # it follows from the others
            entry = Range(quantity, value, _assumed(quantity, value * uncertain), "assumed")
        found.append(entry)
    return found


def _assumed(quantity: Quantity, value: float) -> Distribution:
    """A fifth of the way to the nearer limit, either side."""
    reach = ASSUMED_SPREAD * min(abs(value), value - quantity.minimum, quantity.maximum - value)
    if not value or not reach > 0:
        return Distribution(FIXED)
    return Distribution("triangular", rounded(value - reach, 12), rounded(value + reach, 12))


def _moved(base: Range, value: float, scenario: Scenario) -> Range | None:
    """The baseline's range, scaled with the value; None where that cannot be done."""
    if base.draws and scenario.draws:  # draws of two different fits do not belong together
        return None
    old, quantity = base.distribution, base.quantity
    if value == base.value or not old.varies:
        return replace(base, value=value, origin="inherited")
    factor = value / base.value if base.value else 0.0
    low, high = old.low * factor, old.high * factor
    ceiling = min(quantity.maximum, 1 - 1e-9) if old.kind == "beta" else quantity.maximum
    if factor <= 0 or low < quantity.minimum or high > ceiling:
        return None
    draws = tuple(draw * factor for draw in base.draws)
    return Range(quantity, value, Distribution(old.kind, low, high), "inherited", draws)


def origin_labels() -> dict[str, str]:
    return {
        "assumed": tr("Assumed"),
        "entered": tr("Entered"),
        "inherited": tr("Baseline"),
        "fitted": tr("Fitted"),
    }
