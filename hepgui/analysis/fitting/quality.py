"""Says in words when a fit is poor."""

import numpy as np
from scipy.special import chdtrc

from hepgui.analysis.fitting.noise import Noise
from hepgui.analysis.fitting.problem import Target
from hepgui.common.numbers import percent, readable
from hepgui.common.text import tr
from hepgui.solve.kernel import Array

_UNLIKELY = 0.002
_UNLIKELY_Z = 2.88  # the same chance, one-sided, for a normal variable
_GROSS = 0.5
_NEGLIGIBLE = 1e-3  # a miss, as a share of the data's size, that rounding could explain


def poor_fit(target: Target, noise: Noise, predicted: Array, freedom: float) -> str:
    """Empty unless the model misses this series in a way that chance does not explain."""
    order = np.argsort(target.times, kind="stable")
    gaps, scaled = noise.seen - predicted, noise.pearson(predicted)[order]
    count, miss = len(gaps), float(np.sqrt(np.mean(gaps**2))) / noise.size
    if miss < _NEGLIGIBLE and noise.estimated:
        return ""
    surplus = float(scaled @ scaled)
    # Von Neumann's ratio: neighbouring residuals of a good fit are no more alike than others.
    alike = 1 - float((np.diff(scaled) ** 2).sum()) / (2 * surplus) if surplus else 0.0
    about_mean = float(((noise.seen - noise.seen.mean()) ** 2).sum())
    if not noise.estimated and freedom > 0.5 and chdtrc(freedom, surplus) < _UNLIKELY:
        why = tr(
            "the data lie {times} times further from the model than chance alone would put them",
            times=readable(np.sqrt(surplus / freedom), 2),
        )
        if noise.kind == "poisson":
            why += tr(" (the negative binomial allows for such scatter)")
    elif miss < _NEGLIGIBLE:
        return ""
    elif count > 4 and alike > _UNLIKELY_Z * np.sqrt((count - 2) / (count**2 - 1)):
        why = tr("the model stays above the data, or below them, for long stretches")
    elif noise.estimated and count > 2 and float(gaps @ gaps) > 2 * about_mean:
        why = tr("a flat line would follow the data much better")
    elif noise.kind == "least-squares" and miss > _GROSS:
        why = tr("the model is far from the data")
    else:
        return ""
    return tr(
        "The fit to {name} is poor: {why}. It typically misses by {miss} of the data's size. The "
        "intervals assume that the model is right, so they are probably too narrow.",
        name=target.label,
        why=why,
        miss=percent(miss, 2),
    )
