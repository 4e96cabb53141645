"""One number for each draw: R0, or a result at a time."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from hepgui.analysis.surface import r0_over
from hepgui.analysis.uncertainty.sampling import Uncertain
from hepgui.model.setup import apply_changes
from hepgui.solve.ensemble.engine import FAILED, IMPOSSIBLE, impossible, run_samples
from hepgui.solve.kernel import Array


@dataclass(frozen=True)
class Drawn:
    values: Array  # nan for a draw without a result
    failures: Mapping[int, int]


def r0_of(case: Uncertain, inputs: Array) -> Drawn:
    """With the interventions that are in force at the end of the run."""
    setup = case.setup
    parameters = list(inputs[: len(setup.values)])
    values = apply_changes(parameters, setup.changes, setup.until, setup.breakpoints()[-2])
    r0 = r0_over(setup.after(), dict(zip(setup.model.parameters, values, strict=True)))
    refused = impossible(setup.model, inputs)
    failures = Counter({IMPOSSIBLE: int(refused.sum()), FAILED: int(np.isnan(r0[~refused]).sum())})
    return Drawn(np.where(refused, np.nan, r0), +failures)


def result_of(case: Uncertain, name: str, time: float, inputs: Array) -> Drawn:
    samples = run_samples(case.setup, inputs, np.array([time]), [name])
    undefined = int((samples.valid & ~np.isfinite(samples.values[0, 0])).sum())
    values = np.where(samples.valid, samples.values[0, 0], np.nan)
    return Drawn(values, samples.failures() + Counter({FAILED: undefined}))
