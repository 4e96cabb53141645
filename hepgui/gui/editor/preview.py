"""What the editor shows of a draft. This runs on the worker."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from hepgui.common.errors import InputError
from hepgui.common.numbers import readable_r0
from hepgui.common.text import join_words, tr
from hepgui.figures.blocks import Block, Text, notices
from hepgui.figures.diagram import flow_diagram
from hepgui.model.advice import advice
from hepgui.model.definition import Model
from hepgui.model.draft import Draft
from hepgui.model.reader import read_model
from hepgui.model.setup import Setup
from hepgui.study.model_edits import Carried, overridden

Carry = Callable[[Model, Draft], Carried]


@dataclass(frozen=True)
class Preview:
    carried: Carried
    r0: str
    meaning: str
    blocks: tuple[Block, ...]


def previews(draft: Draft, first: Draft, carry: Carry) -> Iterator[Preview]:
    from hepgui.figures.views.structure import equations  # it loads numpy

    model = read_model(draft.data)
    carried, setup = carry(model, draft), Setup.of(model)
    r0, meaning = r0_in_words(setup)
    if names := list(overridden(carried.project)):
        meaning += " " + tr(
            "This is with the values in these tables; “{scenario}” keeps its own for {names}.",
            scenario=carried.project.current.name,
            names=join_words(names[:8]) + ("…" if len(names) > 8 else ""),
        )
    blocks = (
        *notices((), (*carried.lost, *advice(model, draft, first), *setup.warnings())),
        flow_diagram(model),
        Text(tr("Equations"), "heading"),
        *equations(model),
    )
    yield Preview(carried, r0, meaning, blocks)


def r0_in_words(setup: Setup) -> tuple[str, str]:
    """The figure, and what it means or why there is none."""
    from hepgui.analysis.reproduction import reproduction
    from hepgui.solve.diagnosis import check_computable

    try:
        check_computable(setup)
    except InputError as error:
        return tr("No R0"), str(error)
    found = reproduction(setup)
    if found.r0 is None:
        return tr("No R0"), found.problem
    value = readable_r0(found.r0)
    meaning = tr("While infection is rare, each case leads to {r0} more.", r0=value)
    return tr("R0 = {r0}", r0=value), meaning
