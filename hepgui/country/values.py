"""The country model's values, read from their resource file."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from hepgui.common.fields import Fields
from hepgui.common.resources import resource
from hepgui.common.text import tr
from hepgui.model.definition import Quantity


@dataclass(frozen=True)
class Value:
    """The resource file explains the roles."""

    quantity: Quantity
    role: str
    uncertain: tuple[float, float] | None  # the 95% range of a value that is not fitted
    prior: float  # a fitted value's standard deviation, on the log scale


@cache
def value_file() -> Fields:
    return Fields(
        tomllib.loads(resource("country", "values.toml").read_text(encoding="utf-8")),
        translated=True,
    )


@cache
def regional_values(region: str) -> Mapping[str, Value]:
    return {
        name: _value(name, {**fields.data, **fields.table("regions").table(region).data})
        for name, fields in value_file().named_tables("parameters")
    }


def _value(name: str, data: Mapping[str, Any]) -> Value:
    fields = Fields(data, name, translated=True)
    share, value = fields.flag("share"), fields.number("value")
    low, high = fields.number_list("usual")
    quantity = Quantity(
        name,
        fields.text("label"),
        name,
        value,
        tr("share") if share else fields.text("unit"),
        fields.text("help"),
        fields.text("origin"),
        fields.text("source", ""),
        share,
        fields.number("min", 0.0),
        fields.number("max", 1.0),
        (low, high),
    )
    ends = fields.number_list("range")
    if "factor" in fields:
        ends = (value / fields.number("factor"), value * fields.number("factor"))
    uncertain = (ends[0], ends[1]) if ends else None
    return Value(quantity, fields.text("role"), uncertain, fields.number("prior", 0.0))


def _with_role(*roles: str) -> tuple[str, ...]:
    return tuple(name for name, value in regional_values("").items() if value.role in roles)


NAMES = tuple(regional_values(""))
INDEX = {name: index for index, name in enumerate(NAMES)}
FITTED = _with_role("fitted")
BIOLOGY = _with_role("nature", "fitted")  # the values that act on the past too
ROLES = {name: value.role for name, value in regional_values("").items()}
