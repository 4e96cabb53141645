"""Quantiles of runs over time, and of their differences from a baseline, draw by draw."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hepgui.analysis.uncertainty.quantiles import Quantiles
from hepgui.analysis.uncertainty.sampling import Design, Uncertain
from hepgui.common.numbers import readable
from hepgui.common.progress import checkpoint
from hepgui.common.text import join_words, tr
from hepgui.solve.ensemble.engine import FAILED, IMPOSSIBLE, NEGATIVE, TOO_COARSE, run_samples
from hepgui.solve.kernel import Array, Mask

_CHUNK_BYTES, _LARGEST_CHUNK = 96 * 2**20, 16_384
UNFITTED = IMPOSSIBLE + 1  # a cause of failure beyond the engine's own


@dataclass(frozen=True)
class Bands:
    """Each series has shape (LEVELS, times), over the draws that gave a valid run."""

    time: Array
    series: Mapping[str, Array]
    differences: Mapping[str, Array]  # from the baseline, where there is one
    draws: int
    failures: Mapping[int, int]

    @property
    def warning(self) -> str:
        return failure_warning(self.failures, self.draws)


def failure_warning(failures: Mapping[int, int], draws: int) -> str:
    causes = {
        NEGATIVE: tr("{count} made a group negative"),
        FAILED: tr("{count} could not be computed"),
        TOO_COARSE: tr("{count} need a smaller RK4 step, or the adaptive method"),
        IMPOSSIBLE: tr("{count} had an impossible value"),
        UNFITTED: tr("{count} could not be fitted to the country's figures"),
    }
    if not failures:
        return ""
    return tr(
        "{failed:,} of {draws:,} draws gave no valid result and are left out, which may bias the "
        "ranges: {causes}.",
        failed=sum(failures.values()),
        draws=draws,
        causes=join_words(
            causes[kind].format(count=readable(n, 12)) for kind, n in sorted(failures.items())
        ),
    )


def bands(
    case: Uncertain,
    design: Design,
    times: Array,
    names: Sequence[str],
    baseline: Uncertain | None = None,
    rk4_step: float | None = None,
) -> Bands:
    """`baseline` must be of the same model; it gets the same points of the unit cube."""
    shape = (len(names), len(times))
    size = min(max(_CHUNK_BYTES // (8 * shape[0] * shape[1]), 256), _LARGEST_CHUNK)
    own, change = Quantiles(shape), Quantiles(shape)
    failures, done = Counter[int](), 0
    for unit in design.chunks(case.dimensions, size):
        checkpoint(done / design.count)
        done += unit.shape[1]
        samples = run_samples(case.setup, case.inputs(unit), times, names, rk4_step=rk4_step)
        if baseline:
            other = run_samples(baseline.setup, baseline.inputs(unit), times, names)
            samples.status[samples.valid] = other.status[samples.valid]
            with np.errstate(all="ignore"):
                difference = np.subtract(samples.values, other.values, out=other.values)
            change.add(_only(difference, samples.valid), done < design.count)
        failures += samples.failures()
        own.add(_only(samples.values, samples.valid), done < design.count)

    def named(quantiles: Quantiles) -> dict[str, Array]:
        return dict(zip(names, quantiles.result().swapaxes(0, 1), strict=True))

    return Bands(times, named(own), named(change) if baseline else {}, design.count, failures)


def _only(values: Array, valid: Mask) -> Array:
    return values if valid.all() else values.compress(valid, axis=-1)
