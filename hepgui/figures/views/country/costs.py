"""Budgets and value for money."""

from collections.abc import Iterator
from dataclasses import replace

from hepgui.common.numbers import readable
from hepgui.common.text import tr
from hepgui.country.economics import horizon_warnings
from hepgui.figures.blocks import Block, Offer, Text, notices
from hepgui.figures.country import (
    budget_figure,
    budget_sentence,
    family,
    frontier_figure,
    value_tables,
)
from hepgui.figures.views.context import Context
from hepgui.study.country_edits import profile_of


def build(context: Context) -> Iterator[Block]:
    project, scenarios = context.project, family(context.project)
    yield Text(budget_sentence(project, project.current), "lead")
    if len(scenarios) > 1:
        yield from notices((), horizon_warnings(project.first_year, int(project.last_year)))
        yield from value_tables(project, scenarios, context.with_bands)
        profile = profile_of(context.model)
        if profile.gdp_per_person:
            yardstick = tr("For comparison, GDP per person was US$ {gdp} in {year}.")
            yield Text(
                yardstick.format(gdp=readable(profile.gdp_per_person), year=profile.gdp_year),
                "note",
            )
        yield frontier_figure(project, scenarios)
    yield replace(budget_figure(project, project.current), hidden=context.hidden())
    if len(scenarios) == 1:
        yield Offer(tr("See what a policy would change"), "show_compare")
