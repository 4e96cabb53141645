"""The errors that a user, not a programmer, is meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches

from hepgui.common.text import tr


class InputError(Exception):
    """Something the user supplied cannot be used; the message names the cause."""


def unknown_name(kind: str, name: str, known: Iterable[str]) -> InputError:
    """An error for a name that does not exist, with the nearest one or the choices."""
    names = list(known)
    close = [other for other in names if other.lower() == name.lower()]
    close = close or get_close_matches(name, names, n=1)
    if close:
        hint = tr("did you mean {name}?", name=close[0])
    elif names:
        hint = tr("choose from {names}.", names=", ".join(names[:30]))
    else:
        hint = tr("there are none to choose from.")
    return InputError(tr("Unknown {kind} {name}: {hint}", kind=kind, name=name, hint=hint))
