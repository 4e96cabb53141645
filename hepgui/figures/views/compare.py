"""All scenarios beside the baseline."""

from collections.abc import Iterator
from functools import partial

from hepgui.common.text import tr
from hepgui.country.definition import ready_scenarios
from hepgui.country.economics import horizon_warnings
from hepgui.figures.blocks import Apply, Block, Fold, Offer, Text, notices
from hepgui.figures.comparison import (
    averted_bars,
    differences_table,
    intervals_table,
    overlaid_curves,
    results_table,
)
from hepgui.figures.findings import best_finding, scenario_finding
from hepgui.figures.ranges import range_warnings
from hepgui.figures.views.context import Context
from hepgui.study.comparison import compare
from hepgui.study.country_edits import add_ready, profile_of
from hepgui.study.project import Project, is_country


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
        if ready := _ready_scenarios(context.project):
            yield Text(tr("Ready scenarios"), "heading")
            yield from ready
        return
    comparison = compare(context.project, context.with_bands)
    choices = {name: measure.label for name, measure in comparison.measures.items()}
    choices |= {
        f"total:{name}": tr("{what}, cumulative", what=measure.total_label)
        for name, measure in comparison.totalled.items()
    }
    default = "new_infections" if context.project.plans_country else ""
    shown = context.choice("compared", tr("Show"), choices, default)
    name, cumulative = shown.removeprefix("total:"), shown.startswith("total:")
    modes = {"curves": tr("Curves"), "difference": tr("Difference from baseline")}
    if name in comparison.totalled:
        modes["averted"] = tr("Ranked by number averted")
    mode = context.choice("compare_as", tr("as"), modes)
    focus = context.project.focus.scenario
    yield Text(
        scenario_finding(comparison, comparison.outcomes[focus])
        if focus
        else best_finding(comparison),
        "lead",
    )
    yield from notices(
        comparison.faults,
        comparison.warnings + range_warnings(context.project, context.project.current),
    )
    if mode == "averted":
        yield averted_bars(comparison, name)
    else:
        yield overlaid_curves(comparison, name, cumulative, mode == "difference", context.hidden())
    yield results_table(comparison)
    if comparison.baseline.costed:
        short = horizon_warnings(context.project.first_year, int(context.project.last_year))
        yield from (Text(text, "note") for text in short)
    yield Text(
        tr("Numbers averted are worked out before rounding; a negative one is an increase."), "note"
    )
    yield from (Text(text, "note") for text in comparison.baseline.remarks)
    if context.project.samples:
        yield intervals_table(comparison)
    yield Fold(tr("What differs between the scenarios"), (differences_table(context.project),))
    if ready := _ready_scenarios(context.project):
        yield Fold(tr("Ready scenarios"), tuple(ready))
    yield Offer(tr("Export the brief as PDF…"), "export_pdf")


def _ready_scenarios(project: Project) -> list[Block]:
    """Those not yet added. The first, the status quo, is the baseline itself."""
    model, taken = project.model_of(project.scenarios[0]), {s.name for s in project.scenarios}
    if not is_country(model):
        return []
    _, *ready = ready_scenarios(profile_of(model), project.first_year)
    ready = [scenario for scenario in ready if scenario.name not in taken]
    offers: list[Block] = [
        Apply(f"{r.name}: {r.description}", partial(add_ready, ready=[r])) for r in ready
    ]
    return offers + [Apply(tr("Add them all"), partial(add_ready, ready=ready))] * (len(ready) > 1)
