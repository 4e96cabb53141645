"""The choices that importing and managing observations have in common."""

from hepgui.common.text import tr
from hepgui.model.definition import Model


def measurables(model: Model) -> dict[str, str]:
    outputs = {name: output.label for name, output in model.outputs.items()}
    return outputs | {name: group.title for name, group in model.compartments.items()}


def likelihoods_for(share: bool, *, has_sample_sizes: bool) -> dict[str, str]:
    kinds = {"least-squares": tr("Measurements (least squares)")}
    if not share:
        kinds["poisson"] = tr("Counts (Poisson)")
        kinds["negative-binomial"] = tr("Noisy counts (negative binomial)")
    elif has_sample_sizes:
        kinds["binomial"] = tr("Survey (binomial)")
    return kinds
