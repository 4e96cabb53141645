"""What is valid in an edited model, yet probably not meant."""

from collections.abc import Iterator

from hepgui.common.text import join_words, tr
from hepgui.model.definition import Model
from hepgui.model.draft import Draft
from hepgui.model.parser import NAME


def advice(model: Model, draft: Draft, first: Draft) -> Iterator[str]:
    """`first` is the draft as it was when editing began."""
    added = [name for name in model.compartments if name not in draft.names.values()]
    ends = {end for flow in model.flows for end in (flow.source, flow.target)}
    if loose := [name for name in model.compartments if name not in ends]:
        yield tr("No flow enters or leaves {names}.", names=join_words(loose))
    for position, flow in enumerate(model.flows, 1):
        if flow.source and flow.source not in flow.rate.names and not flow.reversible:
            yield tr(
                "The rate of flow {number} does not involve {source}. A rate is the whole flow: "
                "multiply a rate for each person by {source}.",
                number=position,
                source=flow.source,
            )
    yield from _incomplete_totals(model, draft, added)
    own = [
        model.outputs[row["name"]]
        for row in draft.rows("outputs")
        if row["name"] != "new_infections"
    ]
    missing = [o.label for o in own if o.formula.names.isdisjoint(added)]
    if added and missing:
        yield tr(
            "These results leave out {names}: {results}. If that is not meant, change their "
            "formulas under Results.",
            names=join_words(added),
            results=join_words(missing),
        )
    before, now = (_infection_rates(d) for d in (first, draft))
    incidence = draft.data.get("outputs", {}).get("new_infections", {}).get("formula")
    squeezed = "".join(str(incidence).split())
    if incidence and any(rate not in before and rate not in squeezed for rate in now):
        yield tr(
            "A flow of new infections has changed, but the result “{label}” has a formula of its "
            "own. Change it to match under Results, or remove it there to count these flows.",
            label=model.outputs["new_infections"].label,
        )
    used = {name for _, _, text in draft.formulas() for name in NAME.findall(text)}
    if idle := [name for name in model.parameters if name not in used | {*model.reported}]:
        yield tr("No formula uses {names}.", names=join_words(idle[:8]))


def _infection_rates(draft: Draft) -> list[str]:
    return ["".join(f["rate"].split()) for f in draft.rows("flows") if f.get("new_infection")]


def _incomplete_totals(model: Model, draft: Draft, added: list[str]) -> Iterator[str]:
    earlier = model.compartments.keys() - set(added)
    for table, position, text in draft.formulas():
        names = set(NAME.findall(text))
        if added and len(earlier) > 1 and earlier <= names and "+" in text and {*added} - names:
            name = draft.rows(table)[position].get("name")
            yield tr(
                "The formula of {what} involves everyone except {names}. Is a total incomplete?",
                what=name or tr("flow {number}", number=position + 1),
                names=join_words(other for other in added if other not in names),
            )
