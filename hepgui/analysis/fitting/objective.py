"""The deviance as a function of search coordinates, and its bounded minimisation."""

import math
from dataclasses import dataclass

import numpy as np

from hepgui.analysis.fitting.differences import DifferencePredictor, needs_differences
from hepgui.analysis.fitting.noise import Noise
from hepgui.analysis.fitting.prediction import TIGHT, Predictor
from hepgui.analysis.fitting.problem import Problem, quantity_named
from hepgui.solve.kernel import Array

SEARCH_REACH = 1e4  # times its typical size, for a value without a bound
_LINEAR_BELOW = 1e-3
_LONGEST_STEP = 2.0


@dataclass(frozen=True)
class Point:
    z: Array
    deviance: float  # inf where the model cannot be run
    predicted: Array
    residuals: Array
    slopes: Array  # of the residuals by z


class Objective:
    """A value is unit × sinh(z): like a logarithm, but able to reach zero and pass it."""

    def __init__(self, problem: Problem) -> None:
        self.problem, setup = problem, problem.setup
        self.predict = (
            DifferencePredictor(problem) if needs_differences(problem) else Predictor(problem)
        )
        self.noises = [Noise(target) for target in problem.targets]
        ends = np.cumsum([len(target.times) for target in problem.targets]).tolist()
        self.parts = [slice(a, b) for a, b in zip([0, *ends], ends, strict=False)]
        low, high = np.array([problem.bounds(unknown) for unknown in problem.unknowns]).T
        given = {**setup.named_values, **setup.named_initial}
        now = np.clip([given[name] for name in problem.names], low, high)
        fallback = np.minimum([self._typical(name) for name in problem.names], high - low)
        self.typical: Array = np.where(now != 0, np.abs(now), fallback)
        self.unit = _LINEAR_BELOW * self.typical
        reach = SEARCH_REACH * np.maximum(self.typical, fallback)
        self.bounds = np.where(np.isinf(low), -reach, low), np.where(np.isinf(high), reach, high)
        self.low, self.high = map(self.coordinates, self.bounds)
        self.start = self.coordinates(now)

    def _typical(self, name: str) -> float:
        setup = self.problem.setup
        if name in setup.model.compartments:
            return 0.01 * setup.size
        quantity = quantity_named(setup.model, name)
        return abs(quantity.value) or 0.1 * max(map(abs, quantity.span())) or 0.1

    def coordinates(self, values: Array) -> Array:
        return np.asarray(np.arcsinh(values / self.unit))

    def values(self, z: Array) -> Array:
        low, high = self.bounds
        inside: Array = np.clip(self.unit * np.sinh(z), low, high)
        return np.where(z <= self.low, low, np.where(z >= self.high, high, inside))

    def at(self, z: Array, with_slopes: bool = True, tolerance: float = TIGHT) -> Point:
        units = self.unit * np.cosh(z) if with_slopes else None
        predicted, slopes = self.predict(self.values(z), units, tolerance)
        pairs = [n.residuals(predicted[p]) for n, p in zip(self.noises, self.parts, strict=True)]
        residuals, weights = (np.concatenate(column) for column in zip(*pairs, strict=True))
        slopes = slopes * weights[:, None]
        deviance = float(residuals @ residuals)
        usable = math.isfinite(deviance + float((slopes**2).sum()))
        return Point(z, deviance if usable else math.inf, predicted, residuals, slopes)

    def minimise(
        self,
        z: Array,
        *,
        fixed: int | None = None,
        absolute: float = 1e-6,
        relative: float = 1e-9,
        evaluations: int = 80,
    ) -> tuple[Point, bool]:
        """Levenberg–Marquardt within the bounds. Also whether it settled."""
        point, damping = self.at(np.clip(z, self.low, self.high)), 0.0
        if math.isinf(point.deviance):
            return point, False
        for _ in range(evaluations):
            enough = absolute + relative * point.deviance
            step = self._step(point, fixed, damping)
            # A direction that the data barely feel asks for a huge step, which must not swamp
            # the others; damping shortens just that one.
            while np.abs(step).max() > _LONGEST_STEP:
                damping = max(4 * damping, 1e-10 * (1 + point.deviance))
                step = self._step(point, fixed, damping)
            left = point.residuals + point.slopes @ step
            promised = point.deviance - float(left @ left)
            if abs(promised) < enough:
                return point, True
            trial = self.at(point.z + step)
            quality = (point.deviance - trial.deviance) / abs(promised)
            if quality < 0.25:
                damping = max(4 * damping, 0.5 * abs(promised) / float(step @ step))
            elif quality > 0.6:
                damping /= 5
            if quality > 0:
                point = trial
        return point, False

    def _step(self, point: Point, fixed: int | None, damping: float) -> Array:
        """Values that would cross a bound stop on it, and the rest are solved for again."""
        gradient = point.slopes.T @ point.residuals
        free = ~(
            ((point.z <= self.low) & (gradient > 0)) | ((point.z >= self.high) & (gradient < 0))
        )
        if fixed is not None:
            free[fixed] = False
        step = np.zeros(len(free))
        while free.any():
            left, sizes, right = np.linalg.svd(point.slopes[:, free], full_matrices=False)
            rest = point.residuals + point.slopes[:, ~free] @ step[~free]
            shrunk = sizes / (sizes**2 + damping + (1e-9 * sizes[0]) ** 2 + 1e-300)
            step[free] = -right.T @ (shrunk * (left.T @ rest))
            if np.abs(step).max() > _LONGEST_STEP:
                break
            allowed = np.clip(step, self.low - point.z, self.high - point.z)
            if (allowed == step).all():
                break
            free &= allowed == step
            step = allowed
        return step

    def covariance(self, point: Point) -> Array:
        """Of z, from the curvature at the optimum; kept finite where the data say nothing."""
        vague = np.diag(4 / (self.high - self.low))
        _, sizes, right = np.linalg.svd(np.vstack([point.slopes, vague]), full_matrices=False)
        return np.asarray((right.T / sizes**2) @ right)
