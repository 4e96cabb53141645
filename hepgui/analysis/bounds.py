"""Bounds that every non-negative run obeys in the long run, proved in exact arithmetic.

Each step replaces the equations by linear ones that grow at least as fast and applies the
comparison theorem for cooperative systems. docs/methods.md gives the argument.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import combinations

from hepgui.analysis import exact
from hepgui.analysis.terms import Denominator, Monomial, Terms, add, expand_equations, split_affine
from hepgui.analysis.time_limit import within_time
from hepgui.model.setup import Setup

ZERO = Fraction(0)


@dataclass(frozen=True)
class Bounds:
    population: Fraction
    closed: bool  # the bound is the starting total, which never grows
    ceilings: tuple[Fraction, ...]  # of each compartment
    may_go_negative: tuple[int, ...]  # compartments for which staying non-negative is not shown
    # The state that attracts every run without infection, where that is shown.
    disease_free: tuple[Fraction, ...] | None
    # A Metzler matrix Ā with x′ ≤ Āx for the infected compartments x under the ceilings.
    infection_ceiling: exact.Matrix | None
    # Whether Ā is no larger than the Jacobian F − V at the disease-free state.
    tight: bool


@lru_cache(maxsize=16)
def long_run_bounds(setup: Setup) -> Bounds | None:
    """None where not even the total population could be bounded, or not in good time."""
    if setup.model.depends_on_time or len(setup.model.people) < len(setup.initial):
        return None
    return within_time(lambda: _bounds(setup), None)


def _bounds(setup: Setup) -> Bounds | None:
    equations = expand_equations(setup)
    if equations is None:
        return None
    count, model = len(equations), setup.model
    total = add(equations)
    inflow, linear, rest = split_affine(total, count)
    loss = -max(linear)
    if any(value > 0 for value in rest.values()) or loss < 0 or (loss == 0 and inflow > 0):
        return None
    population = max(inflow, ZERO) / loss if loss else sum(map(exact.fraction, setup.initial), ZERO)
    ceilings = _ceilings(equations, model.uninfected, population)
    state = _attracting_state(equations, model.uninfected, None if total else population)
    ceiling = _infection_ceiling(equations, model.infected, ceilings)
    jacobian = _infection_jacobian(equations, model.infected, state) if state else None
    tight = bool(ceiling and jacobian) and all(
        a <= b for rows in zip(ceiling or (), jacobian or (), strict=True)
        for a, b in zip(*rows, strict=True)
    )  # fmt: skip
    risky = tuple(i for i in range(count) if not _stays_positive(equations, i, population))
    return Bounds(population, not loss, tuple(ceilings), risky, state, ceiling, tight)


def _stays_positive(equations: list[Terms], row: int, population: Fraction) -> bool:
    """Whether the compartment's rate is never negative when it is empty."""
    empty = {key: value for key, value in equations[row].items() if row not in key[0]}
    constant, linear, rest = split_affine(empty, len(equations))
    return all(v > 0 for v in rest.values()) and constant + population * min(linear) >= 0


def _ceilings(
    equations: list[Terms], uninfected: list[int], population: Fraction
) -> list[Fraction]:
    ceilings = [population] * len(equations)
    rows = {i: split_affine(equations[i], len(equations)) for i in uninfected}
    usable = [i for i, (_, _, rest) in rows.items() if all(v < 0 for v in rest.values())]
    sizes = range(1, len(usable) + 1) if len(usable) <= 6 else (1, len(usable))
    for group in (group for size in sizes for group in combinations(usable, size)):
        matrix, inflows = [], []
        for i in group:
            constant, linear, _ = rows[i]
            # Everyone outside the group together is at most the population less the group.
            gain = max([ZERO, *(value for j, value in enumerate(linear) if j not in group)])
            matrix.append(
                [linear[j] - gain if j == i else max(linear[j] - gain, ZERO) for j in group]
            )
            inflows.append(constant + gain * population)
        if exact.is_stable(matrix):
            for i, level in zip(group, exact.steady_state(matrix, inflows) or (), strict=True):
                ceilings[i] = min(ceilings[i], max(level, ZERO))
    return ceilings


def _attracting_state(
    equations: list[Terms], uninfected: list[int], fixed_total: Fraction | None
) -> tuple[Fraction, ...] | None:
    """The steady state of the equations without infection, if they are linear and stable."""
    matrix, inflows = [], []
    pin = 0 if fixed_total is None else 1
    for i in uninfected:
        remaining = {k: v for k, v in equations[i].items() if set(k[0]) <= set(uninfected)}
        constant, linear, rest = split_affine(remaining, len(equations))
        if rest:
            return None
        matrix.append([linear[j] - pin for j in uninfected])
        inflows.append(constant + (fixed_total or 0))
    if not matrix or not exact.is_stable(matrix):
        return None
    levels = dict(zip(uninfected, exact.steady_state(matrix, inflows) or (), strict=True))
    return tuple(levels.get(i, ZERO) for i in range(len(equations)))


def _product(monomial: Sequence[int], state: Sequence[Fraction]) -> Fraction:
    return math.prod((state[i] for i in monomial), start=Fraction(1))


def _at(denominator: Denominator, state: Sequence[Fraction]) -> Fraction:
    return sum((value * _product(monomial, state) for monomial, value in denominator), ZERO)


def _without(monomial: Monomial, factors: Monomial) -> Monomial | None:
    left = Counter(monomial)
    left.subtract(factors)
    return None if min(left.values(), default=0) < 0 else tuple(left.elements())


def _infection_ceiling(
    equations: list[Terms], infected: list[int], ceilings: list[Fraction]
) -> exact.Matrix | None:
    matrix = [[ZERO] * len(infected) for _ in infected]
    for row, i in enumerate(infected):
        for (monomial, below), value in equations[i].items():
            if value < 0:
                if monomial == (i,) and (largest := _at(below, ceilings)):
                    matrix[row][row] += value / largest
                continue
            # Any one term of the denominator is no larger than all of it.
            options = [
                (value / weight * _product(others, ceilings), column)
                for column, j in enumerate(infected)
                for part, weight in below
                if (others := _without(monomial, (j, *part))) is not None
            ]
            if not options:
                return None
            slope, column = min(options)
            matrix[row][column] += slope
    return matrix


def _infection_jacobian(
    equations: list[Terms], infected: list[int], state: Sequence[Fraction]
) -> exact.Matrix | None:
    matrix = [[ZERO] * len(infected) for _ in infected]
    for row, i in enumerate(infected):
        for (monomial, below), value in equations[i].items():
            factors = [j for j in monomial if j in infected]
            if not factors or not _at(below, state):
                return None
            if len(factors) == 1:
                others = [j for j in monomial if j not in infected]
                slope = value * _product(others, state) / _at(below, state)
                matrix[row][infected.index(factors[0])] += slope
    return matrix
