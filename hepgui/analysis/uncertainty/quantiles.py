"""Quantiles of more samples than fit in memory."""

import numpy as np

from hepgui.common.distribution import LEVELS
from hepgui.solve.ensemble.engine import cores, on_all_cores
from hepgui.solve.kernel import Array

_MARKS = 1025


class Quantiles:
    """Exact for one chunk. Later chunks are counted between 1,025 order statistics of the first,
    so a quantile is then off by less than a thousandth in rank.
    """

    def __init__(self, shape: tuple[int, ...]) -> None:
        self.shape, self.count = shape, 0
        self._exact: Array | None = np.full((len(LEVELS), int(np.prod(shape))), np.nan)
        self._marks: Array = np.empty(0)
        self._below: Array = np.empty(0)

    def add(self, values: Array, more_follow: bool) -> None:
        """`values` has the samples on its last axis, and may be sorted in place."""
        size = values.shape[-1]
        if not size:
            return
        rows = values.reshape(-1, size)
        on_all_cores(np.ndarray.sort, np.array_split(rows, 2 * cores()))
        if not self.count:
            places = np.array(LEVELS) * (size - 1)
            lower, upper = rows[:, places.astype(int)], rows[:, np.ceil(places).astype(int)]
            self._exact = (lower + (upper - lower) * (places % 1)).T
            if more_follow:
                self._marks = rows[:, np.unique(np.linspace(0, size - 1, _MARKS).astype(int))]
                self._below = np.zeros(self._marks.shape)
        else:
            self._exact = None
        if self._marks.size:
            for row, marks, below in zip(rows, self._marks, self._below, strict=True):
                below += row.searchsorted(marks, side="right")
        self.count += size

    def result(self) -> Array:
        """Shape (LEVELS, …); nan if there were no samples."""
        found = self._exact
        if found is None:
            ranks = np.array(LEVELS) * (self.count - 1) + 1
            pairs = zip(self._below, self._marks, strict=True)
            found = np.array([np.interp(ranks, below, marks) for below, marks in pairs]).T
        return found.reshape(len(LEVELS), *self.shape)
