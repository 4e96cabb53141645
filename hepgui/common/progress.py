"""How long work reports its progress and learns that it should stop."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")


class Cancelled(Exception):
    """The result is no longer wanted."""


Observer = Callable[[float | None], None]
_observer: ContextVar[Observer | None] = ContextVar("observer", default=None)


@contextmanager
def observed_by(observer: Observer) -> Iterator[None]:
    """Send this thread's progress to `observer`, which may raise Cancelled."""
    token = _observer.set(observer)
    try:
        yield
    finally:
        _observer.reset(token)


def checkpoint(done: float | None = None) -> None:
    """A place where work may be cancelled; `done` is the share finished, if known."""
    observer = _observer.get()
    if observer:
        observer(done)


def tracked(items: Sequence[T]) -> Iterator[T]:
    """Iterate, with a checkpoint before each item."""
    for index, item in enumerate(items):
        checkpoint(index / len(items))
        yield item
