"""Lays out a model's flow diagram on a grid."""

import math
import random
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import combinations

from hepgui.common.numbers import readable
from hepgui.common.progress import checkpoint
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.model.definition import Model
from hepgui.model.expression import ONE, Expr, total, variable
from hepgui.model.notation import Pieces, Word, as_text, typeset

_MAX_OPTIMISED, _LONGEST_LABEL = 14, 48

Place = tuple[int, int]  # column and row
Link = tuple[int, int, bool]  # from, to, and whether it is new infection


@dataclass(frozen=True)
class Box:
    symbol: str
    label: str
    colour: str
    infected: bool
    place: Place


@dataclass(frozen=True)
class Arrow:
    """An end that is None lies outside the population."""

    source: int | None
    target: int | None
    rate: Pieces
    new_infection: bool


@dataclass(frozen=True)
class Diagram:
    title: str
    boxes: tuple[Box, ...]
    arrows: tuple[Arrow, ...]


@lru_cache(maxsize=16)
def flow_diagram(model: Model) -> Diagram:
    index: dict[str | None, int] = {name: i for i, name in enumerate(model.compartments)}
    rates: dict[tuple[str | None, str | None], list[Expr]] = {}
    for flow in model.flows:
        # The factor that converts to years would crowd every arrow, so the title gives it.
        rate = flow.rate.args[1] if model.time_scale != 1 else flow.rate
        if flow.source:
            rate = _without_factor(rate, flow.source) or rate / variable(flow.source)
        rates.setdefault((flow.source, flow.target), []).append(rate)
    infections = {(flow.source, flow.target) for flow in model.flows if flow.new_infection}
    arrows = tuple(
        Arrow(index.get(a), index.get(b), _label(total(parts), model), (a, b) in infections)
        for (a, b), parts in rates.items()
    )
    links = [
        (a.source, a.target, a.new_infection)
        for a in arrows
        if a.source is not None and a.target is not None
    ]
    places = _arrange(len(index), tuple(links))
    boxes = tuple(
        Box(
            group.symbol,
            "" if group.label == group.name else group.label,
            style(i)[0],
            group.infected,
            places[i],
        )
        for i, group in enumerate(model.compartments.values())
    )
    title = tr("Flow diagram: {model}", model=model.title)
    if model.time_scale != 1:
        title += " " + tr("(rates × {scale} a year)", scale=readable(model.time_scale, 6))
    return Diagram(title, boxes, arrows)


def _label(rate: Expr, model: Model) -> Pieces:
    """A rate too long to stand beside an arrow is left to the equations."""
    pieces = typeset(rate, model.symbols)
    return pieces if len(as_text(pieces)) <= _LONGEST_LABEL else (Word(tr("see equations")),)


def _without_factor(expr: Expr, name: str) -> Expr | None:
    """The rate per person, if the flow is written as a product with its source."""
    if expr.op == "name" and expr.name == name:
        return ONE
    if expr.op in ("*", "/") and not expr.label:
        left, right = expr.args
        if rest := _without_factor(left, name):
            return rest * right if expr.op == "*" else rest / right
        if expr.op == "*" and (rest := _without_factor(right, name)):
            return left * rest
    return None


@lru_cache(maxsize=32)
def _arrange(count: int, links: tuple[Link, ...]) -> list[Place]:
    """Seeded annealing toward short arrows that point right and cross nothing."""
    columns = max(4, math.ceil(math.sqrt(count)))
    cells = [(c, r) for r in range(math.ceil(count / columns) + 1) for c in range(columns)]
    # Back and forth, so that a chain too long to optimise has only short arrows.
    best = [(columns - 1 - c if r % 2 else c, r) for c, r in cells]
    if count <= _MAX_OPTIMISED and len(links) <= 30:
        generator, lowest = random.Random(0), math.inf
        for _ in range(4):
            checkpoint()
            order, cost = list(cells), math.inf
            for step in range(1500):
                trial = list(order)
                i, j = generator.randrange(count), generator.randrange(len(cells))
                trial[i], trial[j] = trial[j], trial[i]
                trial_cost = _untidiness(trial[:count], links)
                if trial_cost < cost + generator.expovariate(1) * 3 * (1 - step / 1500):
                    order, cost = trial, trial_cost
                    if cost < lowest:
                        best, lowest = order, cost
    used = [sorted({place[axis] for place in best[:count]}) for axis in (0, 1)]
    return [(c - used[0][0], r - used[1][0]) for c, r in best[:count]]


def _untidiness(places: list[Place], links: tuple[Link, ...]) -> float:
    cost = 0.4 * places[0][0] + 0.25 * sum(row for _, row in places)
    for a, b, infection in links:
        dx, dy = places[b][0] - places[a][0], places[b][1] - places[a][1]
        cost += math.hypot(dx, dy) + 0.4 * (dx < 0) + 4 * (infection and (dx, dy) != (1, 0))
        if abs(dx) > 1 or abs(dy) > 1:
            cost += 12 * sum(_grazes(places[a], places[b], place) for place in places)
    segments = {(places[min(a, b)], places[max(a, b)]) for a, b, _ in links}
    return cost + 5 * sum(_cross(*first, *second) for first, second in combinations(segments, 2))


def _side(a: Place, b: Place, point: Place) -> int:
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])


@cache
def _grazes(a: Place, b: Place, box: Place) -> bool:
    between = sum((box[k] - a[k]) * (box[k] - b[k]) for k in (0, 1)) < 0
    return between and abs(_side(a, b, box)) < 0.4 * math.dist(a, b)


def _cross(a: Place, b: Place, c: Place, d: Place) -> bool:
    return _side(a, b, c) * _side(a, b, d) < 0 and _side(c, d, a) * _side(c, d, b) < 0
