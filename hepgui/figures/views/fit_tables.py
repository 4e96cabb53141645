"""A fit's numbers as tables, for the window and the command line."""

from hepgui.analysis.fitting.fit import Fit
from hepgui.analysis.fitting.problem import quantity_named
from hepgui.common.numbers import readable
from hepgui.common.text import tr
from hepgui.figures.blocks import Column, Table


def likelihood_names() -> dict[str, str]:
    return {
        "least-squares": tr("Measurements (least squares)"),
        "poisson": tr("Counts (Poisson)"),
        "negative-binomial": tr("Noisy counts (negative binomial)"),
        "binomial": tr("Survey (binomial)"),
    }


def estimates_table(result: Fit) -> Table:
    columns = (
        Column(tr("Name")),
        Column(tr("Estimate"), "precise"),
        Column(tr("Lower 95% limit"), "precise"),
        Column(tr("Upper 95% limit"), "precise"),
        Column(tr("Unit")),
        Column(tr("Pinned down")),
    )
    rows = []
    for name, found in result.estimates.items():
        quantity = quantity_named(result.setup.model, name)
        title, unit = quantity.title, tr("share") if quantity.share else quantity.unit
        if name in result.setup.model.compartments:
            title = tr("{name} at the start", name=title)
            unit = tr("share") if result.setup.shares else tr("people")
        low, high = (tr("open") if end is None else end for end in (found.low, found.high))
        pinned = tr("no") if not found.pinned else tr("poor fit") if result.poor else tr("yes")
        rows.append((title, found.value, low, high, unit, pinned))
    return Table.of(tr("Estimates"), columns, rows)


def scatter_table(result: Fit) -> Table:
    rows = []
    for target, spread in zip(result.problem.targets, result.spreads, strict=True):
        scatter = tr("fixed by the likelihood")
        if target.likelihood == "least-squares":
            scatter = tr("standard deviation {value}", value=readable(spread))
        elif target.likelihood == "negative-binomial":
            scatter = tr("k = {value}", value=readable(1 / spread)) if spread else tr("as Poisson")
        rows.append(
            (target.label, len(target.times), likelihood_names()[target.likelihood], scatter)
        )
    columns = (
        Column(tr("Series")),
        Column(tr("Observations"), "plain"),
        Column(tr("Treated as")),
        Column(tr("Scatter")),
    )
    return Table.of(tr("The series fitted"), columns, rows)
