"""Every steady state of a model, with its eigenvalues."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from hepgui.analysis.disease_free import find_disease_free
from hepgui.analysis.newton import SteadyStates
from hepgui.analysis.reproduction import reproduction
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.solve.system import system_of

# Infection below this share of the population cannot be told from none in double precision.
_TRACE = 1e-13


@dataclass(frozen=True)
class Equilibrium:
    endemic: bool
    state: Array
    sizes: Array  # the state to show: nan for a tally, which has no steady size
    outputs: Mapping[str, float]
    jacobian: Array
    eigenvalues: NDArray[np.complex128]  # of the full system, by rising real part
    # The Jacobian without the directions that would change a conserved total or a tally.
    reduced: Array
    decisive: NDArray[np.complex128]

    @property
    def kind(self) -> str:
        return "endemic" if self.endemic else "disease-free"

    @property
    def growth(self) -> float:
        """The largest real part, or 0 where rounding could give it either sign."""
        if not self.decisive.size:
            return 0.0
        largest = float(self.decisive.real.max())
        return 0.0 if abs(largest) <= 1e-14 * np.abs(self.eigenvalues).max() else largest

    @property
    def stable(self) -> bool:
        return self.growth < 0

    @property
    def slowest_time(self) -> float | None:
        """Years in which the slowest disturbance changes by a factor of e."""
        rates = np.abs(self.decisive.real)
        return float(1 / rates.min()) if self.growth and rates.min() else None

    @property
    def prevalence(self) -> float:
        return self.outputs.get("prevalence", np.nan)


def full_equations(setup: Setup) -> SteadyStates:
    return SteadyStates(setup, list(range(len(setup.initial))), np.array(setup.initial))


@lru_cache(maxsize=64)
def find_equilibria(setup: Setup) -> tuple[Equilibrium, ...]:
    """The disease-free states, then the endemic ones by rising infection."""
    if setup.model.why_no_equilibria:
        return ()
    infected = setup.model.infected
    equations = full_equations(setup)
    states = list(find_disease_free(setup).states)
    if infected:
        found = equations.solve(_starts(setup, states[0] if states else None)).T
        endemic = [x for x in found if x[infected].sum() > _TRACE * x.sum()]
        states += _isolated(equations, sorted(endemic, key=lambda x: x[infected].sum()))
    return tuple(describe(equations, state, equations.values) for state in states)


def _isolated(equations: SteadyStates, states: list[Array]) -> list[Array]:
    """Of a continuum of steady states, which every start finds anew, keep the two ends."""
    if len(states) > 8 and (np.linalg.cond(equations.jacobian(np.array(states).T)) > 1e14).all():
        return [states[0], states[-1]]
    return states


def describe(equations: SteadyStates, state: Array, values: Array) -> Equilibrium:
    model, system = equations.setup.model, equations.system
    jacobian = np.nan_to_num(system.jacobian.limit_at(state, values), posinf=1e100, neginf=-1e100)
    eigenvalues = decisive = _eigenvalues(jacobian)
    reduced = jacobian
    if len(equations.conserved) or equations.tally.any():
        basis = equations.deciding_directions()
        reduced = basis.T @ jacobian @ basis
        decisive = _eigenvalues(reduced)
    outputs = system.outputs.floats(state.tolist(), values.tolist())
    named = dict(zip(model.outputs, outputs, strict=True))
    endemic = bool(state[model.infected].any())
    sizes = np.where(equations.tally, np.nan, state)
    return Equilibrium(endemic, state, sizes, named, jacobian, eigenvalues, reduced, decisive)


def _eigenvalues(matrix: Array) -> NDArray[np.complex128]:
    return np.sort_complex(np.linalg.eigvals(matrix).astype(complex))


def _starts(setup: Setup, disease_free: Array | None) -> Array:
    """Starts at every level of infection, so that Newton nears each root from both sides."""
    model = setup.model
    count, infected = len(setup.initial), model.infected
    random = np.random.default_rng(1)
    healthy = np.array(setup.initial) if disease_free is None else disease_free
    size = healthy.sum() or setup.size

    levels = np.concatenate([np.logspace(-10, -2, 9), np.linspace(0.03, 0.98, 11)])
    along = np.outer(healthy + 1e-6 * size, 1 - levels)
    along[infected] = np.outer(_stage_mix(setup), levels * size)

    scattered = random.dirichlet(np.full(count, 0.6), 36).T * size + 1e-9 * size
    scattered[infected] *= 10 ** random.uniform(-4, 0, 36)
    scattered[:, :8] *= np.array([1e-2, 0.1, 0.3, 3, 10, 1e3, 1e6, setup.size / size])

    # With one route of infection alone, for strains that can exclude each other.
    single = np.repeat(along[:, -6:-5], len(infected), axis=1)
    single[infected] *= np.eye(len(infected))
    return np.hstack([along, scattered, single])


def _stage_mix(setup: Setup) -> Array:
    """How infected people spread over the stages when infection is steady and rare."""
    mix = np.ones(len(setup.model.infected))
    if matrices := reproduction(setup).matrices:
        entry = matrices.perron[1] if matrices.perron else mix
        mix = np.abs(np.linalg.solve(matrices.transitions, entry))
    return np.asarray(mix / mix.sum() + 1e-9)


def residual(setup: Setup, equilibrium: Equilibrium) -> float:
    """The largest rate of change left at the equilibrium, for the user to check."""
    return float(np.abs(system_of(setup.model).rates(equilibrium.state, setup.values)).max())
