"""How far one value must change to end transmission, and the bifurcation diagram over it."""

from collections.abc import Iterator

import numpy as np

from hepgui.analysis.bifurcation import Diagram, Point, bifurcation
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.threshold import Crossing, Threshold, find_threshold
from hepgui.common.numbers import percent, readable, readable_r0, rounded
from hepgui.common.styles import COLOURS
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context, parameter_axis
from hepgui.model.calculus import derivative
from hepgui.model.definition import Model, Quantity
from hepgui.solve.kernel import Array


def build(context: Context) -> Iterator[Block]:
    default = next(iter(context.policy_parameters()), context.transmission_parameter())
    parameter = context.parameter("threshold_of", tr("Change"), default)
    setup = context.steady_setup()
    now, found = setup.named_values[parameter.name], find_threshold(setup, parameter.name)
    yield Text(_answer(parameter, now, found, reproduction(setup).problem), "lead")
    if found.crossings and (group := _group_moved(setup.model, parameter)):
        yield Text(
            tr(
                "That is {count} a year for every 1,000 people in the group “{group}”.",
                count=readable(1000 * found.crossings[0].value),
                group=group,
            )
        )
    if found.crossings and not found.crossings[0].sufficient:
        yield Text(
            tr(
                "Bringing R0 below 1 is not enough here: infection that is already widespread can "
                "persist beyond that point (a backward bifurcation). It ends only past the fold."
            ),
            "warning",
        )
    low, high = context.range_of(parameter, _telling_range(parameter, now, found))
    diagram = bifurcation(setup, parameter.name, low, high)
    if diagram.folds:
        places = join_words(_amount(parameter, value) for value, _ in diagram.folds)
        yield Text(tr("Two endemic branches meet and end at {places} (a fold).", places=places))
    chart = Chart(
        parameter_axis(parameter, (low, high)),
        Axis(tr("Prevalence at equilibrium (%)")),
        tuple(_series(diagram)),
        x_rules=(now,) if low <= now <= high else (),
    )
    title = tr("Where infection settles (bifurcation diagram)")
    caption = tr("Upright line: your value.") if low < now < high else ""
    yield Figure(title, (chart,), context.hidden(), caption=caption)


def _group_moved(model: Model, parameter: Quantity) -> str:
    """The one group of which this value is simply the rate of leaving, for each person in it."""
    flows = [flow for flow in model.flows if parameter.name in flow.rate.names]
    if len(flows) != 1 or parameter.unit != tr("per year"):
        return ""
    group = derivative(flows[0].rate, parameter.name).name
    return model.compartments[group].label if group and group == flows[0].source else ""


def _amount(parameter: Quantity, value: float) -> str:
    return percent(value) if parameter.share else f"{readable(value)} {parameter.unit}".strip()


def _answer(parameter: Quantity, now: float, found: Threshold, problem: str) -> str:
    name = f"{mid_sentence(parameter.label)} ({parameter.symbol})"
    if found.lowest is None or found.highest is None:
        return problem
    if found.crossings:
        return " ".join(
            [_requirement(parameter, name, crossing) for crossing in found.crossings[:2]]
            + [tr("It is now {value}.", value=_amount(parameter, now))]
        )
    if found.highest < 1:
        return tr("R0 is below 1 for every allowed value of {name} that defines it.", name=name)
    return tr(
        "No allowed value of {name} brings R0 below 1 on its own: the lowest it gives is {r0}.",
        name=name,
        r0=readable_r0(found.lowest),
    )


def _requirement(parameter: Quantity, name: str, crossing: Crossing) -> str:
    sentence = (
        tr("For R0 to be below 1, {name} must exceed {value}.")
        if crossing.safe_above
        else tr("For R0 to be below 1, {name} must be under {value}.")
    )
    return sentence.format(name=name, value=_amount(parameter, crossing.value))


def _telling_range(parameter: Quantity, now: float, found: Threshold) -> tuple[float, float]:
    """Wide enough for the present value and the threshold, and little wider."""
    reach = max([now, *(crossing.value for crossing in found.crossings[:1])])
    if reach <= 0 or now < 0 or parameter.share:
        return parameter.span(now)
    return max(0.0, parameter.minimum), min(rounded(1.6 * reach, 2), parameter.maximum)


def _coordinates(points: tuple[Point, ...]) -> Array:
    return np.array([[value, 100 * state.prevalence] for value, state in points]).T


def _series(diagram: Diagram) -> Iterator[Series]:
    names = {
        (True, True): tr("Endemic, stable"),
        (True, False): tr("Endemic, unstable"),
        (False, True): tr("Disease-free, stable"),
        (False, False): tr("Disease-free, unstable"),
    }
    for branch in diagram.branches:
        name, (x, y) = names[branch.endemic, branch.stable], _coordinates(branch.points)
        colour = COLOURS[2] if branch.endemic else COLOURS[0]
        if len(x) > 1:
            yield Series(name, name, x, y, colour, 0 if branch.stable else 1)
    if diagram.folds:
        x, y = _coordinates(diagram.folds)
        yield Series("fold", tr("Fold"), x, y, "", mark="rings")
