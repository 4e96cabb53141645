"""Quantiles of more samples than fit in memory."""

from functools import cache
from types import ModuleType

import numpy as np
from numpy.typing import NDArray

from hepgui.common.distribution import LEVELS
from hepgui.common.resources import resource
from hepgui.solve.ensemble.engine import cores, on_all_cores
from hepgui.solve.kernel import Array
from hepgui.solve.native import native_module

_MARKS = 1025


@cache
def _kernel() -> ModuleType:
    return native_module(resource("kernels", "ranks.txt").read_text(encoding="utf-8"))


def order_statistics(rows: Array, ranks: NDArray[np.int64]) -> Array:
    """As np.sort(rows)[:, ranks]. Sorting took longer than the runs that it summarised."""
    kernel, (rising, places) = _kernel(), np.unique(ranks, return_inverse=True)
    assert 0 <= rising[0] <= rising[-1] < rows.shape[1]  # the kernel does not check
    bits = np.ascontiguousarray(rows, dtype=float).view(np.int64)
    found = np.empty((len(rows), len(rising)), dtype=np.int64)

    def task(part: tuple[NDArray[np.int64], NDArray[np.int64]]) -> None:
        work = np.empty((6, max(rows.shape[1], kernel.BUCKETS)), dtype=np.int64)
        kernel.select(part[0], rising, part[1], work)

    on_all_cores(task, zip(*(np.array_split(a, cores()) for a in (bits, found)), strict=True))
    return found.view(float)[:, places.reshape(ranks.shape)]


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
        if self.count or more_follow:
            on_all_cores(np.ndarray.sort, np.array_split(rows, 2 * cores()))
        if not self.count:
            places = np.array(LEVELS) * (size - 1)
            ranks = np.array([np.floor(places), np.ceil(places)], dtype=np.int64)
            lower, upper = order_statistics(rows, ranks).transpose(1, 0, 2)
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
