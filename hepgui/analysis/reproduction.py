"""R0 by the next-generation matrix (van den Driessche and Watmough 2002), with exact indices."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hepgui.analysis.disease_free import disease_free_equations, find_disease_free
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.system import system_of


@dataclass(frozen=True)
class NextGeneration:
    state: Array
    infections: Array  # F
    transitions: Array  # V
    r0: float
    # Left and right Perron vectors of F V⁻¹ with product 1; None where R0 is 0 or tied.
    perron: tuple[Array, Array] | None


@dataclass(frozen=True)
class Reproduction:
    """The next-generation matrices, or why the method does not apply."""

    matrices: NextGeneration | None
    problem: str = ""

    @property
    def r0(self) -> float | None:
        return self.matrices.r0 if self.matrices else None


def _undefined(reason: str) -> Reproduction:
    return Reproduction(None, tr("R0 is undefined: {reason}.", reason=reason))


@lru_cache(maxsize=64)
def reproduction(setup: Setup) -> Reproduction:
    model, system = setup.model, system_of(setup.model)
    if why := model.why_no_equilibria:
        return Reproduction(None, tr("R0 and equilibria do not apply: {why}.", why=why))
    if not any(flow.new_infection for flow in model.flows):
        return _undefined(tr("no flow is marked as a new infection"))
    disease_free = find_disease_free(setup)
    if not disease_free.states:
        return _undefined(disease_free.problem)
    state = disease_free.states[0]
    infections = system.infection_matrix.limit_at(state, setup.values)
    transitions = system.transition_matrix.limit_at(state, setup.values)
    if not (np.isfinite(infections).all() and np.isfinite(transitions).all()) or not state.any():
        return _undefined(tr("the disease-free population is empty, or its flows have no slope"))
    if hidden := unmarked_sources(setup, state):
        reason = tr(
            "{names} can give rise to infection, but is not marked as infected", names=hidden
        )
        return _undefined(reason)
    if not disease_free.settles:
        return _undefined(tr("the population does not settle even without infection"))
    if (infections < 0).any():
        return _undefined(tr("the rate of new infections is negative (F has a negative entry)"))
    if problem := _transition_problem(setup, transitions):
        return _undefined(problem)
    matrix = np.linalg.solve(transitions.T, infections.T).T
    if not np.isfinite(matrix).all():
        return _undefined(tr("it is too large to compute"))
    r0, perron = _dominant(np.asarray(matrix, dtype=float))
    return Reproduction(NextGeneration(state, infections, transitions, r0, perron))


def unmarked_sources(setup: Setup, state: Array) -> str:
    """Groups that lead to infection when nobody is infected; R0 would miss their part."""
    model = setup.model
    empty = [i for i in model.uninfected if state[i] == 0]
    if not empty:
        return ""
    jacobian = system_of(model).jacobian.at(state.tolist(), setup.values)
    feeds = (jacobian[np.ix_(model.infected, empty)] > 0).any(axis=0)
    groups = list(model.compartments.values())
    return join_words(mid_sentence(groups[i].title) for i in np.array(empty)[feeds])


def _transition_problem(setup: Setup, transitions: Array) -> str:
    """Why V is not a non-singular M-matrix, if it is not."""
    if (transitions - np.diag(np.diag(transitions)) > 0).any():
        return tr("one infected group drains another even when that is empty (V is no M-matrix)")
    roots, vectors = np.linalg.eig(transitions)
    slowest = int(np.argmin(roots.real))
    margin = 1e-15 * np.abs(roots).max()
    if roots[slowest].real > margin:
        return ""
    groups = [group for group in setup.model.compartments.values() if group.infected]
    sizes = np.abs(vectors[:, slowest])
    names = join_words(
        mid_sentence(group.title) for group, size in zip(groups, sizes, strict=True) if size > 1e-9
    )
    if roots[slowest].real >= -margin:
        return tr("infection in {names} never ends (V is singular)", names=names)
    return tr(
        "the number of people in {names} grows with no transmission at all, because inflows such "
        "as infected births outpace recovery and death (V is no M-matrix). The disease-free state "
        "is unstable whatever the transmission rate",
        names=names,
    )


def _dominant(matrix: Array) -> tuple[float, tuple[Array, Array] | None]:
    roots, vectors = np.linalg.eig(matrix)
    top = int(np.argmax(roots.real))
    r0 = max(float(roots[top].real), 0.0)
    if r0 == 0 or (np.abs(roots - r0) < 1e-9 * r0).sum() > 1:
        return r0, None
    left_roots, left_vectors = np.linalg.eig(matrix.T)
    right = np.abs(vectors[:, top])
    left = np.abs(left_vectors[:, np.argmax(left_roots.real)])
    return r0, (left / (left @ right), right)


def r0_indices(setup: Setup) -> Mapping[str, float]:
    """(p / R0) dR0/dp for each parameter; empty where R0 is undefined, zero or has a kink.

    With w and v the Perron vectors, dR0 = wᵀ(dF − R0 dV)V⁻¹v. The disease-free state moves with
    the parameter too, by the implicit function theorem.
    """
    matrices = reproduction(setup).matrices
    if not matrices or not matrices.perron:
        return {}
    system, state = system_of(setup.model), matrices.state
    left, right = matrices.perron
    weights = np.outer(left, np.linalg.solve(matrices.transitions, right)).ravel()
    gradients = system.next_generation_gradients.limit_at(state, setup.values)
    # Slopes by the infected compartments are not needed, and need not be finite.
    gradients[:, setup.model.infected] = 0
    slope = np.concatenate([weights, -matrices.r0 * weights]) @ gradients
    equations = disease_free_equations(setup)
    push = system.rates_by_parameter.limit_at(state, setup.values)[equations.free]
    shift = np.linalg.solve(equations.jacobian(state[equations.free, None])[0], -push)
    indices = (slope[len(state) :] + slope[equations.free] @ shift) * setup.values / matrices.r0
    found = dict(zip(setup.model.parameters, (indices + 0.0).tolist(), strict=True))
    return found | {n: _index_by_difference(setup, n) for n in setup.model.feeds_start & {*found}}


def _index_by_difference(setup: Setup, name: str) -> float:
    """For a parameter that also acts through values derived from it; good to about 1e-7."""
    value = setup.named_values[name]
    up, down = (reproduction(setup.following({name: value * (1 + h)})).r0 for h in (1e-5, -1e-5))
    return round((up - down) / (up + down) / 1e-5, 7) + 0.0 if up and down else np.nan


def r0_by_stage(setup: Setup) -> Mapping[str, float]:
    """The part of R0 that is passed on from each infected compartment; the parts add up to R0."""
    matrices = reproduction(setup).matrices
    if not matrices or not matrices.perron:
        return {}
    left, right = matrices.perron
    parts = (left @ matrices.infections) * np.linalg.solve(matrices.transitions, right)
    return dict(zip(setup.model.new_infections, (parts + 0.0).tolist(), strict=True))
