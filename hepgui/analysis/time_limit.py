"""Bounds the time that symbolic work may take."""

import sys
import time
from collections.abc import Callable
from typing import Any, TypeVar

from hepgui.common.progress import Cancelled, checkpoint

T = TypeVar("T")
SECONDS = 5.0


class _Stop(BaseException):
    """Not an Exception, which sympy would catch in places and carry on."""


def within_time(work: Callable[[], T], fallback: T) -> T:
    """The result of `work`, or `fallback` once it has used SECONDS of this thread's time.

    sympy has no place to cancel it and a thread cannot be killed, so the clock is read from the
    hook that Python calls for each line: some of sympy's longest loops call no function.
    """
    deadline, calls = time.thread_time() + SECONDS, 0

    def watch(*_: object) -> Any:
        nonlocal calls
        calls += 1
        if calls % 4096 == 0:
            try:
                checkpoint()
            except Cancelled:
                stop()
            if time.thread_time() > deadline:
                stop()
        return watch

    def stop() -> None:
        # Raising removes the hook, and a finaliser would swallow the exception: so put it back.
        sys.setprofile(lambda *_: sys.settrace(watch))
        raise _Stop from None

    previous, profiler = sys.gettrace(), sys.getprofile()
    sys.settrace(watch)
    try:
        return work()
    except (_Stop, RecursionError, OverflowError):
        checkpoint()  # work that was cancelled must not be remembered as too slow
        return fallback
    finally:
        sys.setprofile(profiler)
        sys.settrace(previous)
