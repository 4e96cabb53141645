"""A model's equations at given values, expanded exactly into terms whose signs can be read."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction

from hepgui.analysis.exact import fraction
from hepgui.model.expression import Expr, evaluate
from hepgui.model.setup import Setup

MAX_TERMS = 5000

Monomial = tuple[int, ...]  # compartment indices, repeated for powers
Denominator = tuple[tuple[Monomial, Fraction], ...]  # a polynomial with positive coefficients
Terms = dict[tuple[Monomial, Denominator], Fraction]
UNIT: Denominator = (((), Fraction(1)),)


class NotExpandable(Exception):
    """The formula is no ratio of polynomials with a positive denominator, or is too large."""


def expand_equations(setup: Setup) -> list[Terms] | None:
    index = {name: i for i, name in enumerate(setup.model.compartments)}
    try:
        return [_expand(e, index, setup.named_values) for e in setup.model.equations.values()]
    except NotExpandable:
        return None


def add(parts: Iterable[Terms]) -> Terms:
    total: Terms = {}
    for part in parts:
        for key, coefficient in part.items():
            total[key] = total.get(key, 0) + coefficient
    return {key: coefficient for key, coefficient in total.items() if coefficient}


def split_affine(terms: Terms, count: int) -> tuple[Fraction, list[Fraction], Terms]:
    """The constant, the coefficient of each compartment, and all other terms."""
    rest = dict(terms)
    constant = rest.pop(((), UNIT), Fraction(0))
    linear = [rest.pop(((i,), UNIT), Fraction(0)) for i in range(count)]
    return constant, linear, rest


def _constant(value: Fraction) -> Terms:
    return {((), UNIT): value} if value else {}


def _polynomial(denominator: Denominator) -> Terms:
    return {(monomial, UNIT): coefficient for monomial, coefficient in denominator}


def _denominator(terms: Terms) -> Denominator:
    if not terms or any(below != UNIT or value < 0 for (_, below), value in terms.items()):
        raise NotExpandable
    return tuple(sorted((monomial, value) for (monomial, _), value in terms.items()))


def _multiply(a: Terms, b: Terms) -> Terms:
    if len(a) * len(b) > MAX_TERMS:
        raise NotExpandable

    def below(first: Denominator, second: Denominator) -> Denominator:
        if UNIT in (first, second):
            return second if first == UNIT else first
        return _denominator(_multiply(_polynomial(first), _polynomial(second)))

    product = add(
        {(tuple(sorted(m + n)), below(d, e)): x * y}
        for (m, d), x in a.items()
        for (n, e), y in b.items()
    )
    if any(len(m) > 12 or x.denominator.bit_length() > 20_000 for (m, _), x in product.items()):
        raise NotExpandable
    return product


def _reciprocal(terms: Terms) -> Terms:
    if set(terms) == {((), UNIT)}:
        return _constant(1 / terms[(), UNIT])
    return {((), _denominator(terms)): Fraction(1)}


def _expand(expr: Expr, index: Mapping[str, int], values: Mapping[str, float]) -> Terms:
    def of(node: Expr) -> Terms:
        return _expand(node, index, values)

    minus_one = _constant(Fraction(-1))
    match expr.op, expr.args:
        case "number", _:
            return _constant(fraction(expr.value))
        case "name", _:
            if expr.name in index:
                return {((index[expr.name],), UNIT): Fraction(1)}
            return _constant(fraction(values[expr.name]))
        case "neg", (a,):
            return _multiply(minus_one, of(a))
        case "+", (a, b):
            return add([of(a), of(b)])
        case "-", (a, b):
            return add([of(a), _multiply(minus_one, of(b))])
        case "*", (a, b):
            return _multiply(of(a), of(b))
        case "/", (a, b):
            return _multiply(of(a), _reciprocal(of(b)))
    if expr.names.isdisjoint(index) and math.isfinite(value := evaluate(expr, values)):
        return _constant(fraction(value))
    if expr.op == "**" and expr.args[1].names.isdisjoint(index):
        power = evaluate(expr.args[1], values)
        if power in (1, 2, 3, 4):
            product = base = of(expr.args[0])
            for _ in range(int(power) - 1):
                product = _multiply(product, base)
            return product
    raise NotExpandable
