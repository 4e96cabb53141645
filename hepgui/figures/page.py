"""Computes what the window shows for a project: the headline, and the page of the chosen view."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from importlib import import_module

import numpy as np

from hepgui.analysis.outlook import outlook
from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable, readable_r0
from hepgui.common.text import tr
from hepgui.figures.blocks import Block, Text, notices
from hepgui.figures.controls import Control
from hepgui.figures.ranges import interval
from hepgui.figures.views import WITH_BANDS, current_view
from hepgui.figures.views.context import Context
from hepgui.solve.ensemble.engine import TOTAL
from hepgui.solve.kernel import Array
from hepgui.study.outcome import Outcome, outcome
from hepgui.study.project import Project
from hepgui.study.spread import design, r0_quantiles, scenario_bands, uncertain


@dataclass(frozen=True)
class KeyFigure:
    value: str
    caption: str
    help: str
    spread: str = ""


@dataclass(frozen=True)
class Headline:
    sentence: str
    figures: tuple[KeyFigure, ...]


@dataclass(frozen=True)
class Page:
    view: str
    controls: tuple[Control, ...]
    blocks: tuple[Block, ...]


def headline(project: Project, refined: bool = False) -> Headline:
    setup, result = project.setup(project.current), outcome(project, project.current)
    first, last = project.clock.name(0), project.clock.name(project.until)
    r0 = [readable_r0(value) for value in (result.r0_before, result.r0_after)]
    ends, r0_range = dict[str, Array](), None
    if refined and project.samples and not result.faults:
        ends = {n: q[:, -1] for n, q in scenario_bands(project, project.current).series.items()}
        if result.r0_after is not None:
            r0_range = r0_quantiles(uncertain(project, project.current), design(project))
    figures = []
    if not project.plans_country:
        figures.append(
            KeyFigure(
                tr("undefined") if result.r0_before is result.r0_after is None else _from_to(*r0),
                tr("New cases per case while infection is rare (R0)"),
                tr(
                    "R0 is the number of people that one case infects while infection is rare. "
                    "Above 1 it spreads. An arrow shows the change that interventions make."
                ),
                interval(r0_range),
            )
        )
    else:
        caption = tr("Living with hepatitis B in {year}", year=last)
        living = readable(result.value("chronic", project.until))
        figures.append(
            KeyFigure(
                living, caption, setup.model.outputs["chronic"].help, interval(ends.get("chronic"))
            )
        )
    if "prevalence" in result.measures:
        levels = (percent(result.value("prevalence", time), 2) for time in (0, project.until))
        figures.append(
            KeyFigure(
                _from_to(*levels),
                tr("Share of people infected, {first}\u00a0→\u00a0{last}", first=first, last=last),
                setup.model.outputs["prevalence"].help,
                interval(ends.get("prevalence"), "share"),
            )
        )
    among = tr("{what} by {last}, among {size} people")
    among = tr("{what}, {first} to {last}") if project.plans_country else among
    for name, measure in result.measures.items():
        if measure.total is not None and len(figures) < 4:
            figures.append(
                KeyFigure(
                    readable(result.total(name)),
                    among.format(
                        what=measure.total_label,
                        first=first,
                        last=last,
                        size=readable(result.population).replace(" ", "\u00a0"),
                    ),
                    setup.model.outputs[name].help,
                    interval(ends.get(TOTAL + name)),
                )
            )
    sentence = _sentence(project, result)
    if r0_range is not None and r0_range[0] < 1 < r0_range[-1]:
        sentence += " " + tr("This is uncertain: the range of R0 includes 1.")
    return Headline(sentence, tuple(figures))


def _sentence(project: Project, result: Outcome) -> str:
    if result.faults:
        return tr("These values give no believable projection: see the note below.")
    if not project.plans_country:
        return outlook(project.setup(project.current).after()).sentence
    from hepgui.figures.country import targets_sentence

    return targets_sentence(project, project.current)


def _from_to(before: str, after: str) -> str:
    return before if before == after else f"{before} → {after}"


def build_page(project: Project, refined: bool = False) -> Page:
    """A problem with an option is shown on the page, under the controls that can mend it."""
    view = current_view(project)
    context = Context(project, refined)
    blocks: list[Block] = [
        Text(f"{figure.title}. {figure.note}", "note")
        for figure in context.model.figures
        if figure.title == project.focus.figure and figure.view == view
    ]
    if view not in WITH_BANDS:  # those report on their own runs
        blocks += notices(outcome(project, project.current).faults, ())
    try:
        with np.errstate(all="ignore"):
            for block in import_module(f"hepgui.figures.views.{view}").build(context):
                blocks.append(block)
    except InputError as error:
        blocks.append(Text(str(error), "fault"))
    return Page(view, tuple(context.controls), tuple(blocks))


def refinements(project: Project) -> Iterator[Headline | Page]:
    """The results again with their uncertainty: from few draws first, if many would be slow."""
    runs = len(project.scenarios) if project.focus.view == "compare" else 1
    runs *= not project.plans_country  # its few draws are each refitted, so none can be reused
    counts = [
        n for n in (128, 1024, 8192) if 4 * n <= project.samples and runs * project.samples > 4000
    ]
    for count in (*counts, project.samples):
        rough = replace(project, samples=count)
        if current_view(project) in WITH_BANDS:
            yield build_page(rough, refined=True)
        yield headline(rough, refined=True)
