"""What is to be optimised, and its Hamiltonian's parts as derived from the model file.

The cost is ∫ exp(−discount t) (burden + Σ weight (level − idle level)²) dt, where the burden is
a share of the starting population.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr
from hepgui.model.calculus import derivative
from hepgui.model.definition import Model
from hepgui.model.expression import Expr, evaluate, variable
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Kernel


@dataclass(frozen=True)
class Effort:
    """A lever, the bounds of its level, and the weight of its squared effort in the cost."""

    lever: str
    low: float
    high: float
    weight: float


@dataclass(frozen=True)
class ControlProblem:
    setup: Setup  # without scheduled changes
    efforts: tuple[Effort, ...]
    burden: str  # an output or compartment
    discount: float = 0.0

    @property
    def levers(self) -> tuple[str, ...]:
        return tuple(effort.lever for effort in self.efforts)

    @property
    def burden_scale(self) -> float:
        output = self.setup.model.outputs.get(self.burden)
        return 1.0 if output and output.kind == "share" else 1 / self.setup.size

    def parameters_at(self, levels: list[float]) -> dict[str, float]:
        """The parameters that these levels set."""
        named = {f"/{lever}": level for lever, level in zip(self.levers, levels, strict=True)}
        values = {**self.setup.named_values, **named}
        formulas = _set_by(self.setup.model, self.levers)
        return {name: evaluate(formula, values) for name, formula in formulas.items()}

    def check(self) -> None:
        model = self.setup.model
        assert not self.setup.changes
        if not self.efforts:
            raise InputError(tr("Choose at least one measure to plan."))
        if self.burden not in (known := [*model.compartments, *model.outputs]):
            raise unknown_name(tr("compartment or output"), self.burden, known)
        if not 0 <= self.discount <= 0.2:
            raise InputError(tr("The discount rate must be between 0 and 20% a year."))
        for effort in self.efforts:
            lever = model.lever(effort.lever)
            lever.level.check(effort.low)
            lever.level.check(effort.high)
            if not effort.low < effort.high:
                raise InputError(tr("{name}: the second bound must be larger.", name=lever.label))
            if not 0 < effort.weight < math.inf:
                raise InputError(tr("{name}: the cost weight must be above 0.", name=lever.label))
        for side in ("low", "high"):
            self.setup.with_values(self.parameters_at([getattr(e, side) for e in self.efforts]))


def idle_level(setup: Setup, name: str) -> float:
    """The level at which a lever changes nothing: no extra rate, or today's coverage."""
    lever, level = setup.model.lever(name), 0.0
    values = setup.named_values
    for _ in range(20):  # Newton's method; one step is exact for the usual linear lever
        for parameter, formula in lever.sets.items():
            at = {**values, "level": level}
            if slope := evaluate(derivative(formula, "level"), at):
                level -= (evaluate(formula, at) - values[parameter]) / slope
                break
    at = {**values, "level": level}
    if not all(
        math.isclose(evaluate(f, at), values[p], abs_tol=1e-12) for p, f in lever.sets.items()
    ):
        raise InputError(
            tr("{name} has no level that leaves things as they are now.", name=lever.label)
        )
    return round(level, 14) + 0.0


def _substituted(expr: Expr, formulas: Mapping[str, Expr]) -> Expr:
    if not expr.names & formulas.keys():
        return expr
    if expr.op == "name":
        return formulas[expr.name]
    return Expr(expr.op, tuple(_substituted(arg, formulas) for arg in expr.args))


@lru_cache(maxsize=16)
def _set_by(model: Model, levers: tuple[str, ...]) -> dict[str, Expr]:
    """Levers apply one after another, as interventions do. "/name" is a lever's level."""
    formulas: dict[str, Expr] = {}
    for name in levers:
        known = {**formulas, "level": variable(f"/{name}")}
        formulas |= {p: _substituted(f, known) for p, f in model.lever(name).sets.items()}
    return formulas


@dataclass(frozen=True)
class Dynamics:
    """Each kernel's rows are the rates and then the burden; its parameters end with the levels."""

    values: Kernel
    by_state: Kernel
    by_level: Kernel


@lru_cache(maxsize=16)
def dynamics_of(model: Model, levers: tuple[str, ...], burden: str) -> Dynamics:
    groups, levels = list(model.compartments), [f"/{name}" for name in levers]
    measured = variable(burden) if burden in groups else model.outputs[burden].formula
    formulas = _set_by(model, levers)
    rows = [_substituted(expr, formulas) for expr in (*model.equations.values(), measured)]
    by_state, by_level = ([derivative(r, n) for r in rows for n in by] for by in (groups, levels))
    parameters = [*model.parameters, *levels]
    return Dynamics(*(Kernel(exprs, groups, parameters) for exprs in (rows, by_state, by_level)))
