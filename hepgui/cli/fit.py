"""hepgui fit"""

import math
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace

from hepgui.analysis.fitting.fit import Fit, fit
from hepgui.analysis.fitting.problem import DEFAULT_STARTS, Problem, Target, Unknown, quantity_named
from hepgui.cli.options import rk4_step, run_setup
from hepgui.cli.output import emit
from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.numbers import parse_number, year_text
from hepgui.figures.blocks import Block, Column, Table, Text
from hepgui.figures.views.fit_tables import estimates_table
from hepgui.files.tables import table as tables
from hepgui.files.tables.grid import Ambiguous, Reading
from hepgui.files.tables.series import SeveralSeries, TimeSeries, time_series
from hepgui.model.setup import Setup, check_time_span
from hepgui.study.imports import check_observed, is_share, sample_sizes, scaled


def execute(arguments: Namespace) -> int:
    setup = run_setup(arguments)
    if not arguments.observe or not arguments.free:
        raise InputError("Give at least one --observe COLUMN=NAME and one --free NAME.")
    unknowns = tuple(_unknown(setup, part) for text in arguments.free for part in _listed(text))
    notes: list[str] = []
    if rk4_step(arguments):
        notes.append("A fit always uses the adaptive method, so --method rk4 was not applied.")
    with located(str(arguments.table)):
        start, targets = _targets(arguments, setup, notes)
        last = max(max(target.times) for target in targets)
        check_time_span(last or 1.0)
    if arguments.until is not None and last > setup.until:
        raise InputError(f"The data span {year_text(last)} years, which is more than --until.")
    setup = replace(setup, until=max(setup.until, last)).with_changes(())
    starts = DEFAULT_STARTS if arguments.starts is None else arguments.starts
    result = fit(Problem(setup, targets, unknowns, starts, arguments.seed))
    data = {
        "estimates": {
            name: {"value": found.value, "low": found.low, "high": found.high}
            for name, found in result.estimates.items()
        },
        "start": start,
        "converged": result.converged,
        "poor_fit": result.poor,
        "series": [
            {
                "column": target.label,
                "name": target.observes,
                "time": target.times,
                "observed": target.values,
                "fitted": fitted,
                "residuals": residuals,
            }
            for target, fitted, residuals in zip(
                targets, result.predicted, result.residuals, strict=True
            )
        ],
    }
    warnings = list(dict.fromkeys([*result.warnings, *notes]))
    return emit(arguments, data, _blocks(result, start), warnings)


def _listed(text: str) -> list[str]:
    """Names may be joined by commas; in bounds, a comma is a decimal sign."""
    return [text] if "=" in text else text.split(",")


def _unknown(setup: Setup, text: str) -> Unknown:
    with located(f"--free {text}"):
        name, equals, bounds = text.partition("=")
        quantity = quantity_named(setup.model, name.strip())
        if not equals:
            return Unknown(quantity.name)
        if bounds.count(":") != 1:
            raise InputError("Write it as NAME or NAME=LOW:HIGH.")
        low, high = (parse_number(bound, share=quantity.share) for bound in bounds.split(":"))
        return Unknown(quantity.name, low, high)


def _pairs(flag: str, texts: list[str], form: str) -> list[tuple[str, str]]:
    for text in texts:
        if "=" not in text:
            raise InputError(f"{flag} {text}: write it as {form}.")
    return [(left.strip(), right.strip()) for left, _, right in (t.rpartition("=") for t in texts)]


def _table(arguments: Namespace) -> tables.Table:
    reading = Reading(
        arguments.sheet or "",
        arguments.encoding or "",
        arguments.decimal or "",
        arguments.date_order or "",
    )
    table = tables.read_table(arguments.table, reading)
    if arguments.country:
        table = table.of_country(arguments.country)
    for column, value in _pairs("--where", arguments.where, "COLUMN=VALUE"):
        table = table.keeping(table.column(column), value)
    return table


def _series(table: tables.Table, column: str) -> TimeSeries:
    try:
        return time_series(table, column)
    except SeveralSeries as error:
        by_country = error.column in table.country_columns
        option = "--country NAME" if by_country else f'--where "{table.headings[error.column]}=…"'
        raise InputError(f"{error} Use {option}.") from None
    except Ambiguous as error:
        hint = " Use --decimal . or --decimal ," if error.option == "decimal" else ""
        raise InputError(f"{error}{hint}") from None


def _targets(
    arguments: Namespace, setup: Setup, notes: list[str]
) -> tuple[float, tuple[Target, ...]]:
    """The year of the earliest row, and the series on a clock that starts there."""
    table = _table(arguments)
    notes += table.notes
    if len(table.grid.sheets) > 1 and not arguments.sheet:
        notes.append(f"The sheet {table.grid.sheet} was read. Choose another with --sheet.")
    observed = _pairs("--observe", arguments.observe, "COLUMN=NAME")
    tested = dict(_pairs("--tested", arguments.tested, "COLUMN=COLUMN"))
    for column in tested:
        if column not in dict(observed):
            raise unknown_name("observed column", column, dict(observed))
    columns = [_series(table, column) for column, _ in observed]
    start = min(series.first_year for series in columns)
    if 0 < start < 1000:
        notes.append(f"The earliest row, at time {year_text(start)}, is the model's start.")
    targets = []
    for (column, name), series in zip(observed, columns, strict=True):
        notes += series.notes
        sizes = sample_sizes(series, _series(table, tested[column])) if column in tested else ()
        values, factor = _in_model_units(arguments, setup, name, series, sizes, notes)
        if min(values) < 0:
            place = series.places[values.index(min(values))]
            notes.append(f"{place} is negative and was fitted. If it marks a gap, empty the cell.")
        times = tuple(year - start for year in series.years)
        likelihood = "binomial" if sizes else arguments.likelihood
        targets.append(Target(series.name, name, times, values, likelihood, sizes, factor))
    return start, tuple(targets)


def _in_model_units(
    arguments: Namespace,
    setup: Setup,
    name: str,
    series: TimeSeries,
    sizes: tuple[float, ...],
    notes: list[str],
) -> tuple[tuple[float, ...], float]:
    """The values, and what the model's numbers are multiplied by to match them."""
    values, marked = series.values, series.percent_signs or series.percent_heading
    ratio = is_share(setup.model, name)
    # A model file need not say that it works in shares.
    shares = setup.shares or math.isclose(setup.size, 1, abs_tol=0.01)
    if (marked or sizes) and not (ratio or shares):
        raise InputError(f"{series.name} holds shares, but {name} is a number of people.")
    if series.percent_heading:
        values = scaled(series, 0.01)
        notes.append(f"{series.name} was read as percentages, as its heading says.")
    elif sizes and not marked and all(value.is_integer() for value in values):
        values = tuple(value / size for value, size in zip(values, sizes, strict=True))
        notes.append(f"{series.name} was read as the number of people who tested positive.")
    if sizes or (ratio and max(values) > 1.5):  # noise may take a measured share a little outside
        check_observed(series, values, share=True)
    if marked or sizes or ratio:
        return values, 1.0
    if arguments.population is not None:
        with located("--population"):
            if not shares:
                raise InputError("This model already counts people.")
            if (population := parse_number(arguments.population)) <= 0:
                raise InputError("It must be above 0.")
        return values, population
    if shares and min(values[0], max(values) / 10) > 10 * setup.size:
        raise InputError(
            f"{series.name} counts people, but the model works in shares. Give --population."
        )
    return values, 1.0


def _blocks(result: Fit, start: float) -> Iterator[Block]:
    yield Text(f"{result.setup.model.title}, starting at {year_text(start)}")
    yield estimates_table(result)
    series = zip(result.problem.targets, result.predicted, result.residuals, strict=True)
    for target, fitted, residuals in series:
        columns = [Column(title, "plain") for title in ("time", "observed", "fitted")]
        times = [start + time for time in target.times]
        rows = zip(times, target.values, fitted.tolist(), residuals.tolist(), strict=True)
        title = f"{target.label} as {target.observes}"
        yield Table.of(title, [*columns, Column("residual (SD)", "number")], rows)
