"""Computes what the window shows for a project: the headline, and the page of the chosen view."""

from dataclasses import dataclass
from importlib import import_module

import numpy as np

from hepgui.analysis.outlook import outlook
from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable, readable_r0
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text, notices
from hepgui.figures.controls import Control
from hepgui.figures.views import view_names
from hepgui.figures.views.context import Context
from hepgui.study.outcome import outcome
from hepgui.study.project import Focus, Project


@dataclass(frozen=True)
class KeyFigure:
    value: str
    caption: str
    help: str


@dataclass(frozen=True)
class Headline:
    sentence: str
    figures: tuple[KeyFigure, ...]


@dataclass(frozen=True)
class Page:
    view: str
    controls: tuple[Control, ...]
    blocks: tuple[Block, ...]


def headline(project: Project) -> Headline:
    setup, result = project.setup(project.current), outcome(project, project.current)
    first, last = project.clock.name(0), project.clock.name(project.until)
    r0 = [readable_r0(value) for value in (result.r0_before, result.r0_after)]
    figures = [
        KeyFigure(
            tr("undefined") if result.r0_before is result.r0_after is None else _from_to(*r0),
            tr("New cases per case while infection is rare (R0)"),
            tr(
                "R0 is the number of people that one case infects while infection is rare. Above "
                "1 it spreads. An arrow shows the change that interventions make."
            ),
        )
    ]
    if "prevalence" in result.measures:
        levels = (percent(result.value("prevalence", time), 2) for time in (0, project.until))
        figures.append(
            KeyFigure(
                _from_to(*levels),
                tr("Share of people infected, {first}\u00a0→\u00a0{last}", first=first, last=last),
                setup.model.outputs["prevalence"].help,
            )
        )
    for name, measure in result.measures.items():
        if measure.total is not None and len(figures) < 4:
            figures.append(
                KeyFigure(
                    readable(result.total(name)),
                    tr(
                        "{what} by {last}, among {size} people",
                        what=measure.total_label,
                        last=last,
                        size=readable(result.population).replace(" ", "\u00a0"),
                    ),
                    setup.model.outputs[name].help,
                )
            )
    sentence = outlook(setup.after()).sentence
    if result.faults:
        sentence = tr("These values give no believable projection: see the note below.")
    return Headline(sentence, tuple(figures))


def _from_to(before: str, after: str) -> str:
    return before if before == after else f"{before} → {after}"


def build_page(project: Project) -> Page:
    """A problem with an option is shown on the page, under the controls that can mend it."""
    view = project.focus.view if project.focus.view in view_names() else Focus.view
    context = Context(project)
    blocks: list[Block] = [
        Text(f"{figure.title}. {figure.note}", "note")
        for figure in context.model.figures
        if figure.title == project.focus.figure and figure.view == view
    ]
    if view not in ("trajectories", "compare"):  # these two report on their own runs
        blocks += notices(outcome(project, project.current).faults, ())
    try:
        with np.errstate(all="ignore"):
            for block in import_module(f"hepgui.figures.views.{view}").build(context):
                blocks.append(block)
    except InputError as error:
        blocks.append(Text(str(error), "fault"))
    return Page(view, tuple(context.controls), tuple(blocks))
