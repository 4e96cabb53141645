"""Typed access to the tables of a parsed TOML or JSON file, with errors that name the place."""

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.text import tr

# In a model file, the keys whose text the user reads, and which therefore have translations.
WORDING_KEYS = frozenset(
    [
        "label",
        "level_label",
        "total_label",
        "title",
        "description",
        "help",
        "note",
        "unit",
        "source",
        "assumptions",
    ]
)


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` before the message of any InputError raised inside."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}" if place else str(error)) from None


class Fields:
    """One table. A getter without a default insists that its key is there."""

    def __init__(self, data: object, place: str = "", translated: bool = False) -> None:
        self.place, self.translated = place, translated
        if not isinstance(data, Mapping):
            raise self.error(tr("This must be a table of keys and values."))
        self.data: Mapping[str, Any] = data

    def error(self, message: str, key: str = "") -> InputError:
        place = self.at(key)
        return InputError(f"{place}: {message}" if place else message)

    def at(self, key: str) -> str:
        return ".".join(part for part in (self.place, key) if part)

    def only(self, keys: str) -> "Fields":
        """Refuse other keys: a misspelt one would otherwise change results unnoticed."""
        for key in self.data:
            if key not in keys.split():
                raise self.error(str(unknown_name(tr("key"), key, keys.split())))
        return self

    def __contains__(self, key: str) -> bool:
        return self.data.get(key) is not None

    def _get(self, key: str, kind: type | tuple[type, ...], expected: str, default: object) -> Any:
        if key not in self:
            if default is None:
                raise self.error(tr("The key {key} is missing.", key=key))
            return default
        value = self.data[key]
        if not isinstance(value, kind) or (isinstance(value, bool) and kind is not bool):
            raise self.error(tr("This must be {expected}.", expected=expected), key)
        return value

    def text(self, key: str, default: str | None = None) -> str:
        value: str = self._get(key, str, tr("text in quotes"), default)
        value = tr(value) if self.translated and key in WORDING_KEYS else value
        return "".join(c if c.isprintable() or c == "\n" else " " for c in value)

    def choice(self, key: str, choices: tuple[str, ...], default: str | None = None) -> str:
        value = self.text(key, default)
        if value not in choices:
            raise self.error(str(unknown_name(tr("value"), value, choices)), key)
        return value

    def flag(self, key: str, default: bool = False) -> bool:
        return bool(self._get(key, bool, tr("true or false"), default))

    def number(self, key: str, default: float | None = None) -> float:
        value = self._get(key, (int, float), tr("a number"), default)
        if key in self and not (abs(value) < 1e300 and math.isfinite(value)):
            raise self.error(tr("This must be a finite number."), key)
        return float(value)

    def optional_number(self, key: str) -> float | None:
        return self.number(key) if key in self else None

    def _items(self, key: str) -> "Fields":
        items = self._get(key, list, tr("a list"), [])
        return Fields(
            {str(i): item for i, item in enumerate(items, 1)}, self.at(key), self.translated
        )

    def number_list(self, key: str) -> tuple[float, ...]:
        items = self._items(key)
        return tuple(items.number(position) for position in items.data)

    def text_list(self, key: str) -> tuple[str, ...]:
        items = self._items(key)
        texts = (items.text(position) for position in items.data)
        return tuple(map(tr, texts) if self.translated and key in WORDING_KEYS else texts)

    def table(self, key: str) -> "Fields":
        return Fields(self.data[key] if key in self else {}, self.at(key), self.translated)

    def numbers(self, key: str) -> dict[str, float]:
        table = self.table(key)
        return {name: table.number(name) for name in table.data}

    def named_tables(self, key: str) -> list[tuple[str, "Fields"]]:
        table = self.table(key)
        return [(name, table.table(name)) for name in table.data]

    def table_list(self, key: str) -> list["Fields"]:
        items = self._items(key)
        return [items.table(position) for position in items.data]

    def options(self, key: str) -> dict[str, Any]:
        """A table of view options: texts, numbers, flags and flat lists of those."""
        table = self.table(key)
        options = {}
        for name, value in table.data.items():
            items = value if isinstance(value, list) else [value]
            if not all(isinstance(item, str | int | float) for item in items):
                raise table.error(tr("This must be a text, a number or a list of those."), name)
            options[name] = tuple(value) if isinstance(value, list) else value
        return options
