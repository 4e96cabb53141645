"""The options that a view offers. Their values live in the project's focus, under `key`."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Control:
    key: str
    label: str
    expert: bool  # folded away under "More options"


@dataclass(frozen=True)
class Choice(Control):
    choices: tuple[tuple[str, str], ...]  # value and label
    value: str


@dataclass(frozen=True)
class Several(Control):
    choices: tuple[tuple[str, str], ...]
    value: tuple[str, ...]


@dataclass(frozen=True)
class Toggle(Control):
    value: bool


@dataclass(frozen=True)
class Numbers(Control):
    """One number, a range of two, or (with `free_length`) a list."""

    value: tuple[float, ...]
    share: bool = False
    free_length: bool = False
