"""One forward sweep of the states and one backward sweep of the adjoints.

With H = cost rate + λ·f, these are x′ = f, λ′ = −∂H/∂x and λ(T) = 0. Both use the implicit
midpoint rule, which is stable for fast rates and makes ∂H/∂u the exact gradient of the discrete
cost. All steps are solved at once as a banded system, so that no loop over time runs in Python.
"""

import numpy as np
from scipy.linalg.lapack import dgbtrf, dgbtrs

from hepgui.analysis.control.problem import ControlProblem, dynamics_of, idle_level
from hepgui.analysis.control.simulation import simulate
from hepgui.common.progress import checkpoint
from hepgui.solve.kernel import Array

_NEWTON_STEPS = 12


class SweepFailed(Exception):
    """The states could not be found on this mesh."""


class Sweeper:
    """Levels have shape (levers, steps) and hold at the middle of each step."""

    def __init__(self, problem: ControlProblem, steps: int) -> None:
        self.problem, setup = problem, problem.setup
        self.dynamics = dynamics_of(setup.model, problem.levers, problem.burden)
        # Shorter steps at both ends, where states and adjoints have their fast transients.
        even = np.linspace(0, 1, steps + 1)
        self.time: Array = setup.until * (even - 0.97 * np.sin(2 * np.pi * even) / (2 * np.pi))
        self.steps, self.middles = np.diff(self.time), (self.time[1:] + self.time[:-1]) / 2
        self.worth: Array = self.steps * np.exp(-problem.discount * self.middles)
        self.low, self.high, self.weight, self.idle = np.array(
            [(e.low, e.high, e.weight, idle_level(setup, e.lever)) for e in problem.efforts]
        ).T[:, :, None]
        self._states: Array | None = None
        count = self._count = len(setup.initial)
        self._below, self._above = 2 * count - 1, count - 1
        row, column, step = np.ogrid[:count, :count, :steps]
        self._band_rows = self._below + self._above + row - column + 0 * step
        self._band_columns = step * count + column + 0 * row

    def at_nodes(self, levels: Array) -> Array:
        return np.array([np.interp(self.time, self.middles, row) for row in levels])

    def cost_and_gradient(self, levels: Array) -> tuple[float, Array]:
        """The gradient is ∂H/∂u in the money of each step's own time."""
        checkpoint()
        count, scale = self._count, self.problem.burden_scale
        values = [*self.problem.setup.values, *levels]
        states = None if self._states is None else self._forward(self._states, values)
        if states is None:
            guess = simulate(self.problem, self.time, self.at_nodes(levels)).states
            states = self._forward(guess, values)
        if states is None:
            raise SweepFailed
        self._states, middle = states, (states[:, 1:] + states[:, :-1]) / 2
        by_state = self.dynamics.by_state(middle, values).reshape(count + 1, count, -1)
        by_level = self.dynamics.by_level(middle, values).reshape(count + 1, len(levels), -1)
        half = by_state[count] * (scale * self.worth / 2)
        source = half + np.pad(half[:, 1:], ((0, 0), (0, 1)))
        adjoints = self._solve(by_state[:count], source, backward=True)
        effort = levels - self.idle
        burden = scale * self.dynamics.values(middle, values)[count]
        cost = float(self.worth @ (burden + (self.weight * effort**2).sum(axis=0)))
        through_states = np.einsum("ik,ijk->jk", adjoints, by_level[:count])
        gradient = 2 * self.weight * effort + scale * by_level[count]
        gradient += through_states * self.steps / self.worth
        if not np.isfinite(cost + gradient.sum()):
            raise SweepFailed
        return cost, gradient

    def _forward(self, guess: Array, values: list[float | Array]) -> Array | None:
        """Newton's method on every step's equation together."""
        states, count = guess.copy(), self._count
        for _ in range(_NEWTON_STEPS):
            middle = (states[:, 1:] + states[:, :-1]) / 2
            defect = np.diff(states) - self.steps * self.dynamics.values(middle, values)[:count]
            by_state = self.dynamics.by_state(middle, values).reshape(count + 1, count, -1)
            change = self._solve(by_state[:count], defect, backward=False)
            states[:, 1:] -= change
            peaks = np.abs(states).max(axis=1, keepdims=True) + 1e-12 * self.problem.setup.size
            if not np.isfinite(peaks).all():
                return None
            if (np.abs(change) < 1e-7 * peaks).all():  # what is left is about the square of that
                stayed_positive = (states > -0.01 * peaks).all() or (guess < -0.01 * peaks).any()
                return states if stayed_positive else None
        return None

    def _solve(self, jacobians: Array, right: Array, backward: bool) -> Array:
        count, identity = self._count, np.eye(self._count)[:, :, None]
        half = jacobians * (self.steps / 2)
        band = np.zeros((2 * self._below + self._above + 1, right.size), order="F")
        band[self._band_rows, self._band_columns] = identity - half
        rows, columns = self._band_rows[..., :-1] + count, self._band_columns[..., :-1]
        band[rows, columns] = -identity - half[..., 1:]
        factors, pivots, _ = dgbtrf(band, self._below, self._above, overwrite_ab=True)
        flat = right.T.ravel()
        solved, _ = dgbtrs(factors, self._below, self._above, flat, pivots, trans=int(backward))
        return np.asarray(solved).reshape(-1, count).T
