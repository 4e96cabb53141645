"""The views. Each is a module whose `build(context)` yields the blocks of its page.

To add one, write that module and list it below; the window needs no change. Modules are imported
by name when first shown, so that listing them loads no numeric library.
"""

from dataclasses import dataclass

from hepgui.common.text import tr

WITH_BANDS = ("trajectories", "compare")  # views that are built again once draws are ready


@dataclass(frozen=True)
class Tab:
    title: str
    views: dict[str, str]  # module name and title


def tabs() -> list[Tab]:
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
                "stability": tr("Stability"),
                "threshold": tr("What would end it?"),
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


def view_names() -> list[str]:
    return [name for tab in tabs() for name in tab.views]
