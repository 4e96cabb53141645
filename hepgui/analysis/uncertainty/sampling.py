"""Turns seeded points of the unit cube into values of a model."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import special
from scipy.optimize import brentq

from hepgui.common.distribution import Distribution
from hepgui.model.setup import Setup
from hepgui.solve.following import followed
from hepgui.solve.kernel import Array

_Z95 = 1.959963984540054
# Any number of Sobol points is still far more even than random ones.
warnings.filterwarnings("ignore", message="The balance properties of Sobol")


@dataclass(frozen=True)
class Uncertain:
    """A setup with uncertain values. Rows count its parameters and then its compartments."""

    setup: Setup
    distributions: tuple[tuple[int, Distribution], ...]
    joint: tuple[tuple[int, tuple[float, ...]], ...] = ()  # drawn together, as from a fit
    keep_total: bool = False  # the groups that do not vary make up the starting population

    @property
    def names(self) -> list[str]:
        return [*self.setup.model.parameters, *self.setup.model.compartments]

    @property
    def rows(self) -> list[int]:
        return [row for row, _ in (*self.distributions, *self.joint)]

    @property
    def dimensions(self) -> int:
        """One for every row, varied or not, so that scenarios pair up; the last for `joint`."""
        return len(self.names) + 1

    def central(self, count: int) -> Array:
        return np.repeat(
            np.array([*self.setup.values, *self.setup.initial])[:, None], count, axis=1
        )

    def inputs(self, unit: Array) -> Array:
        """Shape (rows, samples), from points of shape (dimensions, samples)."""
        inputs = self.central(unit.shape[1])
        for row, distribution in self.distributions:
            inputs[row] = quantile(distribution, float(inputs[row, 0]), unit[row])
        for row, draws in self.joint:
            inputs[row] = np.array(draws)[(unit[-1] * len(draws)).astype(int)]
        return self.balanced(inputs)

    def balanced(self, inputs: Array) -> Array:
        """With the starts that follow from the drawn values, and the total kept if asked."""
        first = len(self.setup.values)
        inputs = followed(self.setup, inputs, [self.names[row] for row in self.rows])
        if self.keep_total and max(self.rows, default=0) >= first:
            groups = range(first, len(inputs))
            steady = [r for r in groups if r not in self.rows and inputs[r].any()] or list(groups)
            excess = inputs[first:].sum(axis=0) - sum(self.setup.initial)
            inputs[steady] *= 1 - excess / inputs[steady].sum(axis=0)
        return inputs


@dataclass(frozen=True)
class Design:
    count: int
    sampler: str = "sobol"
    seed: int = 0

    def chunks(self, dimensions: int, size: int) -> Iterator[Array]:
        """Points of shape (dimensions, at most `size`); each chunk is its own Latin hypercube."""
        if self.count <= min(size, 4096):
            yield _all_points(self, dimensions)
            return
        engine = self.engine(dimensions)
        for start in range(0, self.count, size):
            yield _inside(engine.random(min(size, self.count - start)))

    def engine(self, dimensions: int) -> Any:
        from scipy.stats import qmc  # slow to load, and the first curve does not need it

        # Without its data file, scipy prints an error and goes on to give meaningless points.
        if qmc.Sobol(2, scramble=False).random(4)[2].tolist() != [0.75, 0.25]:
            raise RuntimeError("scipy's Sobol direction numbers are missing from this installation")
        kind = qmc.Sobol if self.sampler == "sobol" else qmc.LatinHypercube
        return kind(dimensions, rng=self.seed)


@lru_cache(maxsize=8)
def _all_points(design: Design, dimensions: int) -> Array:
    return _inside(design.engine(dimensions).random(design.count))


def _inside(points: Array) -> Array:
    return np.ascontiguousarray(np.clip(points.T, 1e-12, 1 - 1e-12))


def quantile(distribution: Distribution, value: float, unit: Array) -> Array:
    """The inverse of the distribution function; `value` is the peak of a triangular one."""
    low, high = distribution.low, distribution.high
    if low == high or distribution.kind == "uniform":
        return low + (high - low) * unit
    if distribution.kind == "log-uniform":
        return np.asarray(low * (high / low) ** unit)
    if distribution.kind == "log-normal":
        return np.asarray(np.sqrt(low * high) * (high / low) ** (special.ndtri(unit) / (2 * _Z95)))
    if distribution.kind == "beta":
        return np.asarray(special.betaincinv(*_beta_shape(low, high), unit))
    peak = min(max((value - low) / (high - low), 0.0), 1.0)
    place = np.where(unit < peak, np.sqrt(unit * peak), 1 - np.sqrt((1 - unit) * (1 - peak)))
    return np.asarray(low + (high - low) * place)


@lru_cache(maxsize=256)
def _beta_shape(low: float, high: float) -> tuple[float, float]:
    """The beta distribution whose 2.5% and 97.5% points these are."""

    def partner(a: float) -> float:
        return float(np.exp(brentq(lambda b: special.betainc(a, np.exp(b), low) - 0.025, -60, 80)))

    def miss(log_a: float) -> float:
        return float(special.betainc(np.exp(log_a), partner(np.exp(log_a)), high) - 0.975)

    a = float(np.exp(brentq(miss, -12, 30)))
    return a, partner(a)
