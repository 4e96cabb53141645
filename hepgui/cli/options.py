"""Turns the options shared by several commands into a setup."""

from argparse import Namespace
from collections.abc import Callable

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.numbers import parse_number
from hepgui.model.definition import Quantity
from hepgui.model.library import find_model
from hepgui.model.setup import Change, Setup
from hepgui.solve.kernel import Array

MAX_POINTS = 1_000_000


def assignment(text: str, find: Callable[[str], Quantity]) -> tuple[str, float]:
    name, equals, typed = text.partition("=")
    if not equals:
        raise InputError("Write it as NAME=VALUE.")
    quantity = find(name.strip())
    value = parse_number(typed, share=quantity.share)
    quantity.check(value)
    return quantity.name, value


def model_setup(arguments: Namespace) -> Setup:
    model = find_model(arguments.model)
    setup = Setup.of(model, arguments.preset)
    for text in arguments.set:
        with located(f"--set {text}"):
            setup = setup.with_values(dict([assignment(text, model.parameter)]))
    for text in arguments.init:
        with located(f"--init {text}"):
            setup = setup.with_initial(dict([assignment(text, model.compartment)]))
    return setup


def run_setup(arguments: Namespace) -> Setup:
    setup = model_setup(arguments)
    if arguments.until is not None:
        with located("--until"):
            setup = setup.with_until(parse_number(arguments.until))
    changes = []
    for text in arguments.at:
        with located(f"--at {text}"):
            when, colon, rest = text.partition(":")
            if not colon:
                raise InputError("Write it as TIME:NAME=VALUE.")
            if (time := parse_number(when)) < 0:
                raise InputError("The time cannot be negative.")
            name, value = assignment(rest, setup.model.parameter)
            changes.append(Change(list(setup.model.parameters).index(name), time, 0.0, value))
    return setup.with_changes(changes)


def report_times(arguments: Namespace, setup: Setup) -> Array:
    points = 101 if arguments.points is None else arguments.points
    if not 2 <= points <= MAX_POINTS:
        raise InputError(f"--points must be between 2 and {MAX_POINTS}.")
    return np.linspace(0, setup.until, points)


def rk4_step(arguments: Namespace) -> float | None:
    if arguments.method != "rk4":
        if arguments.step is not None:
            raise InputError("--step applies only with --method rk4.")
        return None
    with located("--step"):
        return parse_number("0.01" if arguments.step is None else arguments.step)
