"""The views. Each is a module whose `build(context)` yields the blocks of its page.

To add one, write that module and list it below; the window needs no change. Modules are imported
by name when first shown, so that listing them loads no numeric library.
"""

from dataclasses import dataclass

from hepgui.common.text import tr
from hepgui.study.project import Project

# Views that are built again once the draws are ready.
WITH_BANDS = ("trajectories", "compare", "country.trends", "country.targets", "country.costs")


@dataclass(frozen=True)
class Tab:
    title: str
    views: dict[str, str]  # module name and title


def tabs(project: Project) -> list[Tab]:
    """Only the views that apply to the model in focus."""
    return _country_tabs() if project.plans_country else _compartment_tabs()


def _country_tabs() -> list[Tab]:
    return [
        Tab(tr("Projection"), {"country.trends": tr("Over time"), "country.ages": tr("By age")}),
        Tab(tr("Compare"), {"compare": tr("Scenarios")}),
        Tab(tr("WHO targets"), {"country.targets": tr("WHO targets")}),
        Tab(
            tr("Costs"),
            {"country.costs": tr("Budget and value"), "country.best_mix": tr("Best mix")},
        ),
        Tab(
            tr("Data and fit"),
            {
                "country.calibration": tr("Model against data"),
                "country.inputs": tr("Inputs and assumptions"),
                "sources": tr("Values and sources"),
            },
        ),
    ]


def _compartment_tabs() -> list[Tab]:
    return [
        Tab(
            tr("Projection"),
            {
                "trajectories": tr("Over time"),
                "family": tr("Vary one value"),
                "starts": tr("Several starts"),
                "phase": tr("Phase plane"),
            },
        ),
        Tab(tr("Compare"), {"compare": tr("Scenarios"), "control": tr("Best schedule")}),
        Tab(
            tr("Will it persist?"),
            {
                "threshold": tr("What would end it?"),
                "stability": tr("Stability"),
                "r0_chance": tr("How sure is R0?"),
                "global_stability": tr("From any start?"),
            },
        ),
        Tab(
            tr("What matters most"),
            {
                "sensitivity": tr("Sensitivity"),
                "drivers": tr("What drives the uncertainty"),
                "surface": tr("R0 over two values"),
            },
        ),
        Tab(tr("Your data"), {"fit": tr("Your data")}),
        Tab(
            tr("Model"),
            {
                "structure": tr("Diagram and equations"),
                "formulas": tr("R0 and bounds"),
                "sources": tr("Values and sources"),
                "differences": tr("Differences from the paper"),
            },
        ),
    ]


def view_names(project: Project) -> list[str]:
    return [name for tab in tabs(project) for name in tab.views]


def current_view(project: Project) -> str:
    names = view_names(project)
    return project.focus.view if project.focus.view in names else names[0]
