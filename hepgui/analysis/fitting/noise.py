"""Each likelihood as deviance residuals, so that every fit is a sum of squares.

See McCullagh and Nelder, Generalized Linear Models, on deviance and Pearson residuals.
"""

import numpy as np
from scipy.optimize import brentq
from scipy.special import xlog1py

from hepgui.analysis.fitting.problem import Target
from hepgui.solve.kernel import Array

_TINY = 1e-12
# Exact data would otherwise claim more precision than the solver has.
LEAST_SCATTER = 1e-6


def _excess(seen: Array, expected: Array) -> Array:
    """seen × log(seen / expected) − (seen − expected), without cancellation near a match."""
    ratio = np.maximum((seen - expected) / expected, -1 + 1e-16)
    return np.asarray(xlog1py(seen, ratio) - (seen - expected))


class Noise:
    """How one series scatters. `spread` is the standard deviation for least squares, and 1/k for
    the negative binomial, whose variance is mean + mean²/k."""

    def __init__(self, target: Target) -> None:
        self.kind = target.likelihood
        self.seen, self.tested = np.array(target.values), np.array(target.tested)
        self.size = float(np.sqrt(np.mean(self.seen**2))) or 1.0
        self.estimated = self.kind in ("least-squares", "negative-binomial")
        self.spread = {"least-squares": 0.1 * self.size, "negative-binomial": 0.01}.get(
            self.kind, 0
        )

    def _possible(self, mean: Array) -> Array:
        if self.kind == "least-squares":
            return mean
        return np.clip(mean, _TINY, 1 - _TINY if self.kind == "binomial" else np.inf)

    def variance(self, mean: Array) -> Array:
        mean = self._possible(mean)
        if self.kind == "least-squares":
            return np.full(len(mean), self.spread**2)
        if self.kind == "binomial":
            return np.asarray(mean * (1 - mean) / self.tested)
        return mean + self.spread * mean**2

    def pearson(self, mean: Array) -> Array:
        return np.asarray((self.seen - mean) / np.sqrt(self.variance(mean)))

    def residuals(self, mean: Array) -> tuple[Array, Array]:
        """Their squares add up to the deviance. Also their slopes by the mean."""
        mean, variance = self._possible(mean), self.variance(mean)
        gap = mean - self.seen
        plain = 1 / np.sqrt(variance)
        if self.kind == "least-squares":
            return gap * plain, plain
        half = _excess(self.seen, mean)
        if self.kind == "binomial":
            half = self.tested * (half + _excess(1 - self.seen, 1 - mean))
        elif self.spread:
            half = half - _excess(self.seen + 1 / self.spread, mean + 1 / self.spread)
        close = np.abs(gap * plain) < 1e-4
        close &= np.abs(gap) < 1e-3 * mean
        found = np.where(close, gap * plain, np.sign(gap) * np.sqrt(2 * np.maximum(half, 0)))
        exact = ~close & (found != 0)
        return found, np.where(exact, gap / (variance * np.where(exact, found, 1)), plain)

    def estimate_spread(self, mean: Array, freedom: float) -> None:
        """The spread at which Pearson's statistic equals its degrees of freedom."""
        squares = (self.seen - mean) ** 2
        if self.kind == "least-squares":
            self.spread = max(float(np.sqrt(squares.sum() / freedom)), LEAST_SCATTER * self.size)
        elif self.kind == "negative-binomial":
            mean = self._possible(mean)

            def surplus(spread: float) -> float:
                return float((squares / (mean + spread * mean**2)).sum() - freedom)

            widest = 1e3
            if surplus(0) <= 0 or surplus(widest) >= 0:
                self.spread = 0.0 if surplus(0) <= 0 else widest
            else:
                self.spread = brentq(surplus, 0, widest, xtol=1e-15, rtol=1e-6)
