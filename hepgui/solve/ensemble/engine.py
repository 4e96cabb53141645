"""Runs a setup for many samples of its values, on all cores."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple, dataclass, replace
from functools import cache, lru_cache
from types import ModuleType
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from hepgui.common.errors import InputError
from hepgui.common.progress import checkpoint, tracked
from hepgui.model.definition import Model
from hepgui.model.setup import Setup
from hepgui.solve.ensemble.generate import LANES, kernel_source
from hepgui.solve.kernel import Array, Mask
from hepgui.solve.native import native_module
from hepgui.solve.run import RK4_ERROR_LIMIT, run
from hepgui.solve.system import system_of

TOLERANCE = 2e-6  # per step; it keeps whole runs within 1e-6 of the single-run solver
TOTAL = "total:"  # before an output's name, its running total
DONE, NEGATIVE, HANDED_OVER, FAILED, TOO_COARSE, IMPOSSIBLE = range(6)
_SAMPLES_PER_TASK = 8 * LANES

T = TypeVar("T")
Status = NDArray[np.int8]


@dataclass(frozen=True)
class Samples:
    values: Array  # shape (names, times, samples); meaningless where the sample is not valid
    status: Status

    @property
    def valid(self) -> Mask:
        return np.asarray(self.status == DONE)

    def failures(self) -> Counter[int]:
        return Counter(self.status[self.status != DONE].tolist())


def series_names(model: Model) -> list[str]:
    totals = [TOTAL + name for name in system_of(model).totalled]
    return [*model.compartments, *totals, *model.outputs]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _pool() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(cores(), "ensemble")


@lru_cache(maxsize=32)
def kernel_of(model: Model) -> ModuleType | None:
    source = kernel_source(model)
    return native_module(source) if source else None


def impossible(model: Model, inputs: Array) -> Mask:
    quantities = [*model.parameters.values(), *model.compartments.values()]
    low, high = np.array([[q.minimum, q.maximum] for q in quantities]).T[..., None]
    return np.asarray(~((inputs >= low) & (inputs <= high) & np.isfinite(inputs)).all(axis=0))


def run_samples(
    setup: Setup,
    inputs: Array,
    times: Array,
    names: Sequence[str],
    tolerance: float = TOLERANCE,
    rk4_step: float | None = None,
) -> Samples:
    """`inputs` has a row for each parameter and then each compartment, and a column a sample."""
    count = inputs.shape[1]
    padded = -(-count // LANES) * LANES
    status = np.full(padded, IMPOSSIBLE, dtype=np.int8)
    kernel = None if rk4_step else kernel_of(setup.model)
    status[:count] = np.where(
        impossible(setup.model, inputs), IMPOSSIBLE, DONE if kernel else HANDED_OVER
    )
    values = np.empty((len(names), len(times), padded))
    if kernel:
        known = series_names(setup.model)
        arguments = (
            np.pad(np.ascontiguousarray(inputs), ((0, 0), (0, padded - count)), "edge"),
            np.array([astuple(change) for change in setup.changes], dtype=float).reshape(-1, 6),
            np.array(setup.breakpoints()),
            np.array(times, dtype=float),
            np.array([known.index(name) for name in names], dtype=np.int64),
            tolerance,
            values,
            status,
        )
        _integrate(kernel, arguments, padded)
    for index in tracked(np.flatnonzero(status == HANDED_OVER).tolist()):
        status[index] = _run_one(
            setup, inputs[:, index], times, names, rk4_step, values[..., index]
        )
    return Samples(values[..., :count], status[:count])


def _integrate(kernel: ModuleType, arguments: tuple[object, ...], count: int) -> None:
    def task(begin: int) -> None:
        work = np.zeros(kernel.WORK + 8)
        aligned = work[-work.ctypes.data % 64 // 8 :]
        kernel.integrate(aligned, *arguments, begin, min(begin + _SAMPLES_PER_TASK, count))

    on_all_cores(task, range(0, count, _SAMPLES_PER_TASK))


def on_all_cores(task: Callable[[T], object], items: Iterable[T]) -> None:
    """For work that releases the GIL."""
    futures = [_pool().submit(task, item) for item in items]
    try:
        for future in futures:
            future.result()
            checkpoint()
    finally:
        for future in futures:
            future.cancel()


def with_inputs(setup: Setup, inputs: Array) -> Setup:
    values, count = inputs.tolist(), len(setup.values)
    return replace(setup, values=tuple(values[:count]), initial=tuple(values[count:]))


def _run_one(
    setup: Setup, inputs: Array, times: Array, names: Sequence[str], step: float | None, into: Array
) -> int:
    """By the single-run solver, for what the kernel cannot do."""
    try:
        result = run(with_inputs(setup, inputs), times, step)
    except InputError:
        return FAILED
    if (result.rk4_error or 0) > RK4_ERROR_LIMIT:
        return TOO_COARSE
    if result.faults:
        return NEGATIVE if (result.matrix < 0).any() else FAILED
    series = {**result.states, **result.outputs, **{TOTAL + k: v for k, v in result.totals.items()}}
    into[:] = [series[name] for name in names]
    return DONE
