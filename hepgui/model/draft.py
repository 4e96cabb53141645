"""A model being edited: the data of a model file, which need not be valid yet."""

import copy
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from hepgui.common.errors import InputError
from hepgui.common.fields import Fields
from hepgui.common.text import tr
from hepgui.model.parser import NAME
from hepgui.model.reader import LIMITS, check_name

NAMED = ("compartments", "parameters", "definitions")  # what formulas can refer to
_FORMULA_KEYS = {
    "compartments": "initial",
    "parameters": "start",
    "definitions": "formula",
    "flows": "rate",
    "outputs": "formula",
    "conditions": "negative",
}
Row = dict[str, Any]


@dataclass(frozen=True)
class Draft:
    """Every change gives a new draft, so that it can be undone and handed to another thread."""

    data: Mapping[str, Any]
    # The present name of each compartment and parameter that was there when editing began.
    names: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def of(data: Mapping[str, Any]) -> "Draft":
        data = _without_nulls(data)
        return Draft(data, {name: name for table in NAMED[:2] for name in data.get(table, {})})

    def rows(self, table: str) -> list[Row]:
        """In a table of named things, each row has its name as "name"."""
        if table == "flows":
            return list(self.data.get(table, []))
        return [{"name": name, **row} for name, row in self.data.get(table, {}).items()]

    def formulas(self) -> Iterator[tuple[str, int, str]]:
        """Table, row and text of each."""
        for table in (*NAMED, "flows", "outputs"):
            for position, row in enumerate(self.rows(table)):
                if isinstance(text := row.get(_FORMULA_KEYS[table]), str):
                    yield table, position, text

    def taken(self) -> set[str]:
        return {name for table in NAMED for name in self.data.get(table, {})}

    def unused_name(self, stem: str) -> str:
        taken = self.taken() | set(self.data.get("outputs", {}))
        return next(n for i in count(1) if (n := f"{stem}{i}" if i > 1 else stem) not in taken)

    def with_key(self, key: str, value: object) -> "Draft":
        return Draft({**self.data, key: value}, self.names)

    def with_row(self, table: str, row: Row) -> "Draft":
        if len(self.data.get(table, ())) >= LIMITS[table]:
            raise InputError(tr("A model can have at most {limit} of these.", limit=LIMITS[table]))
        if table == "flows":
            return self.with_key(table, [*self.rows(table), row])
        self._check_new(table, row["name"])
        content = {key: value for key, value in row.items() if key != "name"}
        return self.with_key(table, {**self.data.get(table, {}), row["name"]: content})

    def with_cell(self, table: str, position: int, key: str, value: object) -> "Draft":
        """None removes the key."""
        if key == "name":
            return self._renamed(table, self.rows(table)[position]["name"], str(value))
        data = copy.deepcopy(dict(self.data))
        row = _contents(data, table)[position]
        if key == "value":  # a number, or a formula for it
            row.pop("start", None)
            row.pop("value", None)
            key = "start" if isinstance(value, str) else key
        if key in ("value", "start", "initial"):  # it is no longer what its source says
            row.pop("source", None)
            row["origin"] = "assumed"
        if key == "infected" and not value:
            for flow in data.get("flows", []):
                if flow.get("to") == self.rows(table)[position]["name"]:
                    flow.pop("new_infection", None)
        row[key] = value
        return Draft(_without_nulls(data), self.names)

    def without_row(self, table: str, position: int) -> "Draft":
        """A compartment takes its flows with it, and a parameter the levers' hold on it."""
        data = copy.deepcopy(dict(self.data))
        if table == "flows":
            del data[table][position]
            return Draft(data, self.names)
        name = list(data[table])[position]
        del data[table][name]
        if table == "outputs":
            return Draft(data, self.names)
        data["flows"] = [
            f for f in data.get("flows", []) if name not in (f.get("from"), f.get("to"))
        ]
        for values in _tables_by_name(data):
            values.pop(name, None)
        data["levers"] = {k: lever for k, lever in data.get("levers", {}).items() if lever["sets"]}
        data["report"] = [other for other in data.get("report", []) if other != name]
        conditions = data.get("conditions", [])
        data["conditions"] = [c for c in conditions if name not in NAME.findall(c["negative"])]
        return Draft(data, {old: new for old, new in self.names.items() if new != name})

    def _check_new(self, table: str, name: str) -> None:
        check_name(name)
        outputs = self.data.get("outputs", {})
        if name in self.taken() or (table != "definitions" and name in outputs):
            raise InputError(tr("The name {name} is already in use.", name=name))
        if name == "time":
            raise InputError(tr("In formulas, time means the years since the start."))

    def _renamed(self, table: str, old: str, new: str) -> "Draft":
        """Everywhere that it is used."""
        if new == old:
            return self
        self._check_new(table, new)
        data = copy.deepcopy(dict(self.data))

        def swap(name: str) -> str:
            return new if name == old else name

        def rewritten(text: str) -> str:
            def name_only(match: Any) -> str:
                is_call = text[match.end() :].lstrip().startswith("(")
                return str(match[0]) if is_call else swap(match[0])

            return NAME.sub(name_only, text)

        data[table][old].pop("symbol", None)
        data[table] = {swap(name): row for name, row in data[table].items()}
        if table == "outputs":
            return Draft(data, self.names)
        for kind, key in _FORMULA_KEYS.items():
            for row in _contents(data, kind):
                if isinstance(row.get(key), str):
                    row[key] = rewritten(row[key])
        for flow in data.get("flows", []):
            flow |= {end: swap(flow[end]) for end in ("from", "to") if end in flow}
        for values in _tables_by_name(data):
            if old in values:
                value = values.pop(old)
                values[new] = rewritten(value) if isinstance(value, str) else value
        data["report"] = [swap(name) for name in data.get("report", [])]
        return Draft(data, {first: swap(name) for first, name in self.names.items()})

    def place_of(self, message: str) -> tuple[str, int, str, str] | None:
        """Table, row, key and the rest of a message from the reader, if it names a row."""
        place, _, rest = message.partition(": ")
        table, name, key = [*place.split("."), "", ""][:3]
        if table not in (*NAMED, "flows", "outputs"):
            return None
        labels = [row.get("name", str(i)) for i, row in enumerate(self.rows(table), 1)]
        return (table, labels.index(name), key, rest) if name in labels else None

    def unknown_names(self, table: str, position: int) -> list[str]:
        """Those in the row's formula that nothing defines."""
        text, known = str(self.rows(table)[position].get(_FORMULA_KEYS[table], "")), self.taken()
        names = [m[0] for m in NAME.finditer(text) if not text[m.end() :].lstrip().startswith("(")]
        return [n for n in dict.fromkeys(names) if n not in {*known, "time", "and", "or", "not"}]

    def text(self, key: str) -> str:
        return Fields(self.data).text(key, "")


def _contents(data: Mapping[str, Any], table: str) -> list[Row]:
    rows = data.get(table, [])
    return list(rows.values()) if isinstance(rows, Mapping) else list(rows)


def _tables_by_name(data: Mapping[str, Any]) -> Iterator[Row]:
    """Those, beside the main ones, whose keys are compartments or parameters."""
    for table in ("presets", "levers", "differences", "figures"):
        for row in _contents(data, table):
            yield from (row[key] for key in ("values", "initial", "sets") if key in row)


def _without_nulls(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _without_nulls(item) for key, item in value.items() if item is not None}
    return [_without_nulls(item) for item in value] if isinstance(value, list) else value
