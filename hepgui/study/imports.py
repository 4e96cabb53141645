"""What a table becomes in a project: observations, a parameter set or a coverage series."""

import math
from collections.abc import Mapping
from dataclasses import replace

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.text import tr
from hepgui.files.tables.grid import Percent
from hepgui.files.tables.series import TimeSeries, named_values
from hepgui.files.tables.table import Table, matching
from hepgui.model.calculus import affine_parts
from hepgui.model.definition import Model, Quantity
from hepgui.study import edits
from hepgui.study.observations import ObservedSeries
from hepgui.study.project import Project
from hepgui.study.scenario import Intervention
from hepgui.study.schedules import from_year, ramps, simplified

MAX_POINTS = 20_000
MAX_COVERAGE_POINTS = 300


def is_share(model: Model, name: str) -> bool:
    return name in model.outputs and model.outputs[name].kind == "share"


def scaled(series: TimeSeries, factor: float) -> tuple[float, ...]:
    return tuple(float(f"{value * factor:.15g}") for value in series.values)


def check_observed(series: TimeSeries, values: tuple[float, ...], *, share: bool) -> None:
    if len(values) > MAX_POINTS:
        raise InputError(tr("A series can have at most {count:,} values.", count=MAX_POINTS))
    for value, place in zip(values, series.places, strict=True):
        if value < 0:
            raise InputError(tr("{place} is negative.", place=place))
        if share and value > 1:
            raise InputError(tr("{place} would be more than 100%. Check the unit.", place=place))


def sample_sizes(series: TimeSeries, tested: TimeSeries) -> tuple[float, ...]:
    """The number tested for each of the series' values, from the same row and year."""
    sizes = dict(zip(zip(tested.lines, tested.years, strict=True), tested.values, strict=True))
    by_year = dict(zip(tested.years, tested.values, strict=True))
    apart = not set(series.lines) & set(tested.lines)  # as where the years run across
    found = []
    for line, year, place in zip(series.lines, series.years, series.places, strict=True):
        size = by_year.get(year, 0) if apart else sizes.get((line, year), 0)
        if size < 1:
            raise InputError(tr("{place} has no number of people tested.", place=place))
        found.append(size)
    return tuple(found)


def start_in(project: Project, year: float) -> Project:
    """Start the projection earlier, and keep its last year."""
    first = math.floor(year)
    return replace(project, first_year=first, until=project.until + project.first_year - first)


def unused_series_name(project: Project, wanted: str) -> str:
    taken, wanted = {series.name for series in project.observations}, wanted[:74]
    names = (f"{wanted} {n}" if n > 1 else wanted for n in range(1, len(taken) + 2))
    return next(name for name in names if name not in taken)


def add_observations(project: Project, series: ObservedSeries) -> Project:
    named = replace(series, name=unused_series_name(project, series.name))
    return replace(project, observations=(*project.observations, named))


def quantity_called(model: Model, text: str) -> Quantity:
    """By its name, symbol or label."""
    quantities = [*model.parameters.values(), *model.compartments.values()]
    for field in ("name", "symbol", "label", "title"):
        found = matching(text, (getattr(quantity, field) for quantity in quantities))
        if len(found) == 1:
            return quantities[found[0]]
    raise unknown_name(tr("parameter"), text, (quantity.name for quantity in quantities))


def parameter_set(model: Model, table: Table, names: int | None, values: int) -> dict[str, float]:
    """From a column of names and one of values; or, with no `names`, from the row `values`."""
    if names is None:
        record = table.records[values]
        entries = [
            (table.headings[column], number, table.place(record.line, column))
            for column in table.number_columns
            if (number := table.number(record, column)) is not None
        ]
    else:
        entries = named_values(table, names, values)
    found: dict[str, float] = {}
    for text, value, place in entries:
        with located(place):
            quantity = quantity_called(model, text)
            if isinstance(value, Percent) and not quantity.share:
                raise InputError(tr("{name} is not a share, so it takes no % sign.", name=text))
            quantity.check(value)
            if found.setdefault(quantity.name, float(value)) != value:
                raise InputError(tr("{name} is given two different values.", name=text))
    if not found:
        raise InputError(tr("The chosen column has no numbers."))
    return found


def add_parameter_set(project: Project, name: str, values: Mapping[str, float]) -> Project:
    project = edits.add_scenario(project, name, like=project.current)
    for key, value in values.items():
        project = edits.set_value(project, key, value)
    return project


def coverage_interventions(
    project: Project, lever_name: str, series: TimeSeries, levels: tuple[float, ...]
) -> tuple[Intervention, ...]:
    """The lever follows the levels in straight lines, and stays at the last."""
    setup = project.unscheduled(project.current)
    lever = setup.model.lever(lever_name)
    if len(levels) > MAX_COVERAGE_POINTS:
        raise InputError(
            tr("A series can have at most {count:,} values.", count=MAX_COVERAGE_POINTS)
        )
    for index, (level, place) in enumerate(zip(levels, series.places, strict=True)):
        with located(place):
            lever.level.check(level)
            if index and series.years[index] == series.years[index - 1]:
                raise InputError(tr("This year already has a value."))
    knots = simplified(list(zip(series.years, levels, strict=True)), 1e-12)
    if project.plans_country:  # a country's past comes from its own data
        knots = from_year(knots, project.first_year)
    if all(name not in formula.names for name, formula in lever.sets.items()):
        return ramps(lever_name, knots, is_lever=True)
    # This lever builds on the value in force, so each link of a chain would add to the one before.
    found: list[Intervention] = []
    for name, formula in lever.sets.items():
        parts = [(year, affine_parts(formula, name, {"level": level})) for year, level in knots]
        now = setup.named_values[name]
        found += ramps(name, [(year, a * now + b) for year, (a, b) in parts], is_lever=False)
    return tuple(found)


def add_coverage(project: Project, name: str, chain: tuple[Intervention, ...]) -> Project:
    project = edits.add_scenario(project, name, like=project.current)
    return edits.change_scenario(project, interventions=project.current.interventions + chain)
