"""R0, the disease-free state and the population bound as formulas, derived with sympy."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any

import sympy

from hepgui.analysis.time_limit import within_time
from hepgui.common.progress import checkpoint
from hepgui.model.definition import Model
from hepgui.model.expression import ONE, Expr, number, total, variable
from hepgui.solve.system import system_of

# Beyond these sizes a formula takes long to derive and is too long to read.
_MAX_INFECTED, _MAX_UNINFECTED, _MAX_FLOWS, _MAX_OPERATIONS, _MAX_LINKS = 6, 4, 40, 600, 16


@dataclass(frozen=True)
class Formulas:
    """In `stages`, a compartment's name stands for its disease-free value."""

    stages: Mapping[str, Expr]  # their sum is R0
    disease_free: Mapping[str, Expr]
    total_change: Expr | None  # the rate of change of the whole population


class _Unsupported(Exception):
    pass


@lru_cache(maxsize=16)
def formulas(model: Model) -> Formulas:
    """Whatever can be derived: parts that are too large or not rational are left empty."""
    nothing = Formulas({}, {}, None)
    if model.why_no_equilibria or len(model.flows) > _MAX_FLOWS:
        return nothing
    return within_time(lambda: _derive(model), nothing)


def _derive(model: Model) -> Formulas:
    try:
        equations = {name: to_sympy(e) for name, e in model.equations.items()}
        size = sum(sympy.count_ops(equation) for equation in equations.values())
        if size > _MAX_OPERATIONS:
            raise _Unsupported
        states = [sympy.Symbol(name) for name in model.compartments]
        change = sympy.collect(sympy.expand(sum(equations.values())), states, sympy.factor)
        return Formulas(_stages(model), _disease_free(model, equations), from_sympy(change))
    except _Unsupported:
        return Formulas({}, {}, None)


def _without_infection(model: Model, expr: Any) -> Any:
    result = expr.xreplace({sympy.Symbol(name): sympy.S.Zero for name in model.new_infections})
    if result.has(sympy.nan, sympy.zoo):
        raise _Unsupported
    return result


def _solve(matrix: Any, right: Any) -> Any:
    """Solve with each entry hidden behind one symbol, which keeps the factors readable."""
    hidden = {entry: sympy.Dummy() for entry in [*matrix, *right] if not entry.is_number}
    if sum(entry != 0 for entry in matrix) > _MAX_LINKS:
        return None
    matrix, right = (m.applyfunc(lambda entry: hidden.get(entry, entry)) for m in (matrix, right))
    determinant = sympy.expand(matrix.det(method="berkowitz"))
    if determinant == 0:
        return None
    checkpoint()
    shown = {dummy: entry for entry, dummy in hidden.items()}
    solution = matrix.adjugate(method="berkowitz") * right
    return [sympy.factor(entry / determinant).xreplace(shown) for entry in solution]


def _stages(model: Model) -> dict[str, Expr]:
    """Where all new infections enter one compartment, R0 is one row of F times V⁻¹."""
    names = list(model.new_infections)
    entries = [i for i, gain in enumerate(model.new_infections.values()) if not gain.equals(0)]
    if len(entries) != 1 or len(names) > _MAX_INFECTED:
        return {}
    system = system_of(model)
    infections, transitions = (
        _without_infection(model, sympy.Matrix([[to_sympy(e) for e in row] for row in k.matrix]))
        for k in (system.infection_matrix, system.transition_matrix)
    )
    transitions = transitions.applyfunc(sympy.factor)
    durations = _solve(transitions, sympy.eye(len(names))[:, entries[0]]) or [0] * len(names)
    parts = (sympy.factor(infections[entries[0], i]) * durations[i] for i in range(len(names)))
    return {name: from_sympy(part) for name, part in zip(names, parts, strict=True) if part != 0}


def _disease_free(model: Model, equations: Mapping[str, Any]) -> dict[str, Expr]:
    names = [name for name in model.compartments if name not in model.new_infections]
    if not 0 < len(names) <= _MAX_UNINFECTED:
        return {}
    states = [sympy.Symbol(name) for name in names]
    rates = _without_infection(model, sympy.Matrix([equations[name] for name in names]))
    matrix = rates.jacobian(states)
    if matrix.has(*states):
        return {}
    solution = _solve(-matrix, rates.xreplace(dict.fromkeys(states, sympy.S.Zero)))
    levels = [sympy.factor(level) for level in solution or ()]
    if not any(level != 0 for level in levels) or any(v.has(sympy.zoo, sympy.nan) for v in levels):
        return {}
    return {name: from_sympy(level) for name, level in zip(names, levels, strict=True)}


def to_sympy(expr: Expr) -> Any:
    """For ratios of polynomials of modest degree only."""
    args = [to_sympy(arg) for arg in expr.args]
    match expr.op:
        case "number":
            return sympy.Rational(repr(expr.value))
        case "name":
            return sympy.Symbol(expr.name)
        case "neg":
            return -args[0]
        case "+":
            return args[0] + args[1]
        case "-":
            return args[0] - args[1]
        case "*":
            return args[0] * args[1]
        case "/" if args[1] != 0:
            return args[0] / args[1]
        case "**" if args[1] in (2, 3) and not args[0].has(sympy.Pow) and args[0].free_symbols:
            return args[0] ** args[1]
    raise _Unsupported


def from_sympy(expr: Any) -> Expr:
    """Written as a person would: positive terms first, and (1 − p) rather than −(p − 1)."""
    if expr.is_Symbol:
        return variable(expr.name)
    if expr.is_Number:
        return -number(-float(expr)) if expr < 0 else number(float(expr))
    if expr.is_Add:
        terms = sorted(
            (from_sympy(t) for t in expr.as_ordered_terms()), key=lambda t: t.op == "neg"
        )
        return total(terms)
    coefficient, factors = expr.as_coeff_mul()
    powers = [factor.as_base_exp() for factor in sympy.Mul(*factors).as_ordered_factors()]
    for i, (base, power) in enumerate(powers):
        balance = _positive_surplus(base)
        if power % 2 and (balance < 0 or (balance == 0 and base.as_coeff_Add()[0] < 0)):
            powers[i], coefficient = (-base, power), -coefficient
    sums = [i for i, (base, power) in enumerate(powers) if base.is_Add and power % 2]
    even = [i for i in sums if _positive_surplus(powers[i][0]) == 0]
    if coefficient < 0 and even and powers[even[0]][0].as_coeff_Add()[0] == 0:
        powers[even[0]], coefficient = (-powers[even[0]][0], powers[even[0]][1]), -coefficient

    def product(sign: int) -> Expr:
        parts = [from_sympy(b) ** number(float(sign * p)) for b, p in powers if sign * p > 0]
        return reduce(Expr.__mul__, parts, ONE)

    result = number(abs(float(coefficient))) * product(1) / product(-1)
    return -result if coefficient < 0 else result


def _positive_surplus(expr: Any) -> int:
    """How many more of a sum's terms are added than subtracted."""
    return sum(-1 if term.could_extract_minus_sign() else 1 for term in sympy.Add.make_args(expr))
