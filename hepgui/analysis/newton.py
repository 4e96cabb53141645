"""Finds steady states by Newton's method, from many starts at once."""

import numpy as np
from scipy.linalg import null_space

from hepgui.analysis.tallies import tallies
from hepgui.common.progress import checkpoint
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array, Mask, Values
from hepgui.solve.system import system_of

_ITERATIONS = 70


class SteadyStates:
    """The equations "nothing changes" in the `free` compartments, with the others held empty.

    Where the model conserves a total, its steady states form a line. Subtracting Wᵀ(Wx − Wx₀)
    from the rates picks the one with the total of `anchor` and makes the Jacobian regular.
    A tally's equation is replaced by x′ = −x, which holds it empty.
    """

    def __init__(self, setup: Setup, free: list[int], anchor: Array) -> None:
        self.setup, self.free = setup, free
        self.system = system_of(setup.model)
        self.values = np.array(setup.values)
        self.anchor = anchor[free]
        self.tally = np.isin(free, tallies(setup))
        self.conserved = self._conserved_totals()
        self.pinning = self.conserved.T @ self.conserved

    def expand(self, points: Array) -> Array:
        """Full states from values of the free compartments."""
        states = np.zeros((len(self.setup.initial), *points.shape[1:]))
        states[self.free] = points
        return states

    def _conserved_totals(self) -> Array:
        """Orthonormal rows W with W·f(x) = 0 for every x."""
        count = len(self.free)
        random = np.random.default_rng(0).uniform(0.2, 1, (count, 3 * count + 6))
        # Small and sparse states keep slow linear flows from being drowned by fast infection.
        sizes = self.setup.size * np.resize([1.0, 1e-6, 1e-12], random.shape[1])
        states = self.expand(np.hstack([random * sizes, np.eye(count) * self.setup.size]))
        rates = self.system.rates(states, self.values)[self.free][~self.tally]
        turnover = np.abs(self.system.flows(states, self.values)).max(axis=0)
        usable = np.isfinite(rates).all(axis=0) & (turnover > 0)
        others = np.eye(count)[~self.tally]
        if not (usable.any() and len(others)):
            return others
        left, strengths, _ = np.linalg.svd(rates[:, usable] / turnover[usable])
        return np.asarray(left[:, (strengths > 1e-13).sum() :].T @ others)

    def residual(self, points: Array, values: Values | None = None) -> Array:
        rates = self.system.rates(self.expand(points), self.values if values is None else values)
        rates = np.where(self.tally[:, None], -points, rates[self.free])
        return rates - self.pinning @ (points - self.anchor[:, None])

    def jacobian(self, points: Array, values: Values | None = None) -> Array:
        """Shape (points, free, free)."""
        full = self.system.jacobian(self.expand(points), self.values if values is None else values)
        if len(self.free) < len(full):
            full = full[np.ix_(self.free, self.free)]
        full[self.tally] = -np.eye(len(full))[self.tally, :, None]
        return full.transpose(2, 0, 1) - self.pinning

    def deciding_directions(self) -> Array:
        """Orthonormal columns: the changes that keep every conserved total, and skip tallies."""
        fixed = np.vstack([self.conserved, np.eye(len(self.free))[self.tally]])
        return np.asarray(null_space(fixed) if len(fixed) else np.eye(len(self.free)))

    def solve(self, starts: Array) -> Array:
        """The distinct non-negative steady states reached from the columns of `starts`."""
        points, settled = starts, []
        with np.errstate(all="ignore"):
            for _ in range(_ITERATIONS):
                checkpoint()
                step = _newton_steps(self.jacobian(points), self.residual(points))
                # A step may empty a compartment, but one that overshoots zero only shrinks it.
                aim = points + step
                moved = np.where(np.abs(aim) < 1e-12 * points, 0.0, np.maximum(aim, 1e-3 * points))
                size = moved.sum(axis=0)
                still = (np.abs(moved - points) <= 1e-9 * moved + 1e-17 * size).all(axis=0)
                still |= size < 1e-30 * self.setup.size
                settled.append(moved[:, still])
                points = moved[:, ~still & np.isfinite(size)]
                if not points.shape[1]:
                    break
            candidates = np.hstack([*settled, points])
            size = candidates.sum(axis=0)
            # The last resort against a root that is merely approaching zero.
            snapped = np.where(
                (candidates < 1e-16 * size) | (size < 1e-30 * self.setup.size), 0.0, candidates
            )
            candidates = np.where(self._balanced(snapped), snapped, candidates)
            if len(self.conserved):
                # Pinning a total leaves rounding of this size in a group that should be empty.
                rounding = np.where(candidates < 1e-13 * size, 0.0, candidates)
                candidates = np.where(self._balanced(candidates), candidates, rounding)
            candidates[self.tally] = 0.0
            return _distinct(candidates[:, self._balanced(candidates)])

    def _balanced(self, points: Array) -> Mask:
        """Whether each compartment's net rate is tiny beside the flows through it."""
        flows = self.system.flows(self.expand(points), self.values)
        signs = self.system.stoichiometry[self.free][~self.tally]
        # The total is checked too: large exchanges between compartments can hide its growth.
        signs = np.vstack([signs, signs.sum(axis=0)])
        balanced = (np.abs(signs @ flows) <= 1e-11 * np.abs(signs) @ np.abs(flows)).all(axis=0)
        drift = np.abs(self.conserved @ (points - self.anchor[:, None])).sum(axis=0)
        result: Mask = balanced & (drift <= 1e-9 * self.setup.size)
        return result


def _newton_steps(jacobians: Array, residuals: Array) -> Array:
    right = -residuals.T[..., None]
    try:
        steps = np.linalg.solve(jacobians, right)
    except np.linalg.LinAlgError:
        steps = np.linalg.pinv(np.nan_to_num(jacobians, posinf=0, neginf=0)) @ right
    return np.asarray(steps[..., 0].T, dtype=float)


def _distinct(points: Array) -> Array:
    kept = []
    while points.shape[1]:
        first = points[:, :1]
        same = (np.abs(points - first) <= 1e-6 * first + 1e-14 * first.sum()).all(axis=0)
        kept.append(first)
        points = points[:, ~same]
    return np.hstack(kept) if kept else points
