"""The WHO scorecard."""

from collections.abc import Iterator

from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text
from hepgui.figures.country import family, scorecard_table, targets_sentence, years_met_table
from hepgui.figures.views.context import Context


def build(context: Context) -> Iterator[Block]:
    project = context.project
    yield Text(targets_sentence(project, project.current), "lead")
    yield scorecard_table(project, project.current, context.with_bands)
    if len(scenarios := family(project)) > 1:
        yield years_met_table(project, scenarios)
    yield Text(
        tr(
            "The first four are impact targets; the others are coverage. A target counts as met "
            "from the year after which it stays met. Falls are in numbers of people, so a growing "
            "population makes them harder to reach."
        ),
        "note",
    )
