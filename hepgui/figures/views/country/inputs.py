"""The country's data, with sources, and the model's assumptions."""

from collections.abc import Iterator

from hepgui.common.text import tr
from hepgui.country.profile import conflicts
from hepgui.figures.blocks import Block, Offer, Text, notices
from hepgui.figures.country import inputs_table
from hepgui.figures.views.context import Context
from hepgui.study.country_edits import profile_of


def build(context: Context) -> Iterator[Block]:
    profile = profile_of(context.model)
    yield Text(tr("Every input has a source and a year, and you can replace any of them."), "lead")
    yield Offer(tr("Change the data, or add a survey…"), "country_data")
    yield from notices((), conflicts(profile))
    yield inputs_table(profile)
    yield Text(tr("Assumptions"), "heading")
    yield from (Text(assumption, "bullet") for assumption in context.model.assumptions)
    yield Text(context.model.citation, "note")
