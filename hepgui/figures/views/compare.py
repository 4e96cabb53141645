"""All scenarios beside the baseline."""

from collections.abc import Iterator

from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Fold, Offer, Text, notices
from hepgui.figures.comparison import (
    averted_bars,
    differences_table,
    intervals_table,
    overlaid_curves,
    results_table,
)
from hepgui.figures.findings import best_finding
from hepgui.figures.ranges import range_warnings
from hepgui.figures.views.context import Context
from hepgui.study.comparison import compare


def build(context: Context) -> Iterator[Block]:
    if len(context.project.scenarios) == 1:
        yield Text(tr("What would a policy change? Add one to compare with the baseline."), "lead")
        yield Text(
            tr(
                "Choose an intervention, such as vaccinating newborns, and the year it starts. "
                "You will see the infections and deaths it averts, and can export a brief."
            )
        )
        yield Offer(tr("Add a scenario…"), "add_scenario")
        return
    comparison = compare(context.project, context.with_bands)
    choices = {name: measure.label for name, measure in comparison.measures.items()}
    choices |= {
        f"total:{name}": tr("{what}, cumulative", what=measure.total_label)
        for name, measure in comparison.totalled.items()
    }
    shown = context.choice("compared", tr("Show"), choices)
    name, cumulative = shown.removeprefix("total:"), shown.startswith("total:")
    modes = {"curves": tr("Curves"), "difference": tr("Difference from baseline")}
    if name in comparison.totalled:
        modes["averted"] = tr("Ranked by number averted")
    mode = context.choice("compare_as", tr("as"), modes)
    yield Text(best_finding(comparison), "lead")
    yield from notices(
        comparison.faults,
        comparison.warnings + range_warnings(context.project, context.project.current),
    )
    if mode == "averted":
        yield averted_bars(comparison, name)
    else:
        yield overlaid_curves(comparison, name, cumulative, mode == "difference", context.hidden())
    yield results_table(comparison)
    if context.project.samples:
        yield intervals_table(comparison)
    yield Fold(tr("What differs between the scenarios"), (differences_table(context.project),))
    yield Offer(tr("Export the brief as PDF…"), "export_pdf")
