"""The editor's tables and their columns."""

from dataclasses import dataclass

from hepgui.common.text import tr


@dataclass(frozen=True)
class Column:
    """`kind` is "text", "formula", "number", "amount" (either), "flag", "group" or "choice"."""

    key: str
    title: str
    kind: str = "text"
    width: int = 0  # in characters; 0 takes the room that is left
    default: bool = False  # of a flag
    choices: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Sheet:
    table: str
    title: str
    add: str
    hint: str
    columns: tuple[Column, ...]


def sheets() -> list[Sheet]:
    name, label = Column("name", tr("Name"), width=14), Column("label", tr("Description"))
    formula = Column("formula", tr("Formula"), "formula")
    short_label = Column("label", tr("Description"), width=19)
    kinds = (("amount", tr("People")), ("flow", tr("People a year")), ("share", tr("Share")))
    return [
        Sheet(
            "compartments",
            tr("Compartments"),
            tr("Add a compartment…"),
            tr(
                "The groups that people move between. Untick “People” for a quantity that is no "
                "head count, such as virus in the environment."
            ),
            (
                name,
                label,
                Column("initial", tr("At the start"), "amount", 14),
                Column("infected", tr("Infected"), "flag", 10),
                Column("people", tr("People"), "flag", 9, default=True),
            ),
        ),
        Sheet(
            "parameters",
            tr("Parameters"),
            tr("Add a parameter"),
            tr("The numbers that formulas use. Renaming one changes every formula that uses it."),
            (
                Column("name", tr("Name"), width=11),
                label,
                Column("value", tr("Value"), "amount", 11),
                Column("unit", tr("Unit"), width=12),
                Column("min", tr("Lowest"), "number", 9),
                Column("max", tr("Highest"), "number", 9),
            ),
        ),
        Sheet(
            "flows",
            tr("Flows"),
            tr("Add a flow"),
            tr(
                "A rate is the whole flow in a year, as in gamma * I, not the rate for each "
                "person. Births come from outside, and deaths go there."
            ),
            (
                Column("from", tr("From"), "group", 11),
                Column("to", tr("To"), "group", 11),
                Column("rate", tr("Rate"), "formula"),
                Column("new_infection", tr("New infection"), "flag", 15),
            ),
        ),
        Sheet(
            "definitions",
            tr("Definitions"),
            tr("Add a definition"),
            tr("Names for formulas that are used more than once, such as N for S + I + R."),
            (name, formula),
        ),
        Sheet(
            "outputs",
            tr("Results"),
            tr("Add a result"),
            tr(
                "What is charted and compared. Prevalence and new infections are worked out for "
                "you, unless a result here is named prevalence or new_infections."
            ),
            (name, short_label, formula, Column("kind", tr("Unit"), "choice", 14, choices=kinds)),
        ),
    ]
