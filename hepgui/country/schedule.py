"""Turns a scenario's setup into the values in force at each of the engine's steps."""

import numpy as np

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent
from hepgui.common.text import tr
from hepgui.country.calibration import Calibration
from hepgui.country.demography import Array
from hepgui.country.engine import COVERAGE_COLUMNS, Setting
from hepgui.country.tables import FIRST_YEAR, LAST_YEAR
from hepgui.country.values import FITTED, INDEX, regional_values
from hepgui.model.setup import Setup

_BANDS = {"young": "catch_up_young", "school": "catch_up_school", "adults": "catch_up_adults"}
# What these achieve lasts, so even the shortest campaign reaches its whole level.
_LASTING = {INDEX[name] for name in (*_BANDS.values(), "diagnosed")}
_FEW_DIAGNOSED = 0.3


def check_first_year(first_year: float) -> None:
    if not FIRST_YEAR <= first_year <= LAST_YEAR:
        raise InputError(tr("The country planner's first year must be from 1950 to 2100."))


def starting_values(calibration: Calibration, setup: Setup) -> Array:
    """The setup's values, with each fitted one in place unless the setup overrides it."""
    values, known = np.array(setup.values), regional_values(calibration.profile.region)
    for name in FITTED:
        if values[INDEX[name]] == known[name].quantity.value:
            values[INDEX[name]] = calibration.fitted[name]
    for band, lever in _BANDS.items():
        youngest, oldest = values[INDEX[f"{band}_from"]], values[INDEX[f"{band}_to"]]
        if youngest > oldest or youngest % 1 or oldest % 1:
            raise InputError(
                tr(
                    "{name}: the ages must be whole years, the younger first.",
                    name=known[lever].quantity.label,
                )
            )
    return values


def future_schedule(
    where: Setting, setup: Setup, values: Array, first_year: float, last_year: float
) -> Array:
    """Values by [step, parameter], as `Setup.values_at` gives them at the middle of each step."""
    steps = slice(where.step_at(first_year), where.step_at(last_year + 1))
    dt = 1 / where.per_year
    starts = where.people.times[steps] - first_year
    schedule = np.tile(values, (len(starts), 1))
    # Coverage that the user left alone follows the reports for as long as there are any.
    unedited = values[COVERAGE_COLUMNS] == where.history[-1]
    schedule[:, COVERAGE_COLUMNS[unedited]] = where.history[steps, unedited]
    for change in setup.changes:
        old = schedule[:, change.parameter]
        # A change that covers part of a step counts in part, so a short one is never missed.
        begin, end = np.maximum(starts, change.start), np.minimum(starts + dt, change.end)
        strength = np.maximum(end - begin, 0) / dt
        if change.parameter in _LASTING and change.end - change.start < 2 * dt:
            strength = np.minimum(np.ceil(strength), 1)
        if change.ramp:
            strength *= np.clip(((begin + end) / 2 - change.start) / change.ramp, 0, 1)
        new = change.scale * old + change.offset
        schedule[:, change.parameter] = np.where(strength == 1, new, old + strength * (new - old))
    return schedule


def schedule_warnings(setup: Setup) -> tuple[str, ...]:
    notes = []
    if any(change.start < 0 for change in setup.changes):
        notes.append(tr("An intervention starts before the first year; it acts only from then."))
    changed = {change.parameter for change in setup.changes}
    for name in ("past_vaccination", "early_prevalence", "discount_rate"):
        if INDEX[name] in changed:
            label = setup.model.parameters[name].label
            notes.append(tr("“{name}” cannot change over time, so that is ignored.", name=label))
    treated, diagnosed = INDEX["treated"], INDEX["diagnosed"]
    if treated in changed and diagnosed not in changed and setup.values[diagnosed] < _FEW_DIAGNOSED:
        notes.append(
            tr(
                "Only diagnosed people can be treated, and just {share} of carriers are diagnosed. "
                "Add testing to reach more.",
                share=percent(setup.values[diagnosed], 2),
            )
        )
    return tuple(notes)
