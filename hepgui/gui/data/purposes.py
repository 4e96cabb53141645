"""What must be asked to turn a table into observations, a parameter set or a coverage series."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from hepgui.common.errors import InputError
from hepgui.common.numbers import year_text
from hepgui.common.text import one_line, tr
from hepgui.files.tables.grid import shown
from hepgui.files.tables.numbers import is_number
from hepgui.files.tables.series import TimeSeries, splitting_column, time_series
from hepgui.files.tables.table import Table, folded, matching
from hepgui.gui.data.interview import Interview, Sheet
from hepgui.gui.data.wording import likelihoods_for, measurables
from hepgui.model.definition import Model
from hepgui.study import imports
from hepgui.study.observations import ObservedSeries
from hepgui.study.project import Project

Change = Callable[[Project], Project]
_LIKELY_VALUES = re.compile(r"\b(hep ?b|hbv|hbsag)|^(value|numeric|coverage|estimate)$")
_EARLIEST_CALENDAR_YEAR = 1000


def import_into(project: Project, interview: Interview, table: Table) -> Change:
    model = project.model_of(project.current)
    purposes = {
        "observations": tr("Observations to chart and fit"),
        "values": tr("Parameter values"),
    }
    if model.levers:
        purposes["coverage"] = tr("Coverage of a measure by year")
    timed = table.clock is not None or table.year_columns
    has_names = max(_name_counts(model, table)) > 0 or _known(model, table.headings) > 0
    default = "values" if has_names and not timed else "observations"
    purpose = interview.ask("purpose", tr("Import as"), purposes, default)
    preview = interview.preview
    preview.questions.insert(0, preview.questions.pop())
    build = {"observations": _observations, "values": _parameter_set, "coverage": _coverage}
    change = build[purpose](project, interview, table)
    change(project).checked()
    return change


def _source_name(interview: Interview) -> str:
    source = interview.source
    return one_line(source.name) if isinstance(source, Path) else tr("Pasted table")


@dataclass(frozen=True)
class _Chosen:
    series: TimeSeries  # in calendar years
    title: str
    others: dict[str, str]  # the other series beside it
    read: Callable[[str], TimeSeries]


def _series(project: Project, interview: Interview, table: Table) -> _Chosen:
    clock, label_column, names = table.clock, None, dict[str, str]()
    if not table.year_columns and clock is None:
        columns = {str(index): name for index, name in enumerate(table.headings)}
        clock = int(interview.ask("clock", tr("Years are in"), columns))
    if table.year_columns:
        for column in table.country_columns[:1]:
            table = interview.narrowed(table, column)
        label_column = splitting_column(table)
    else:
        table = interview.one_series(table, clock)
        timing = {clock, *table.named(["month"])}
        filled = [
            c for c in range(len(table.headings)) if c not in timing and _has_numbers(table, c)
        ]
        names = {table.headings[column]: table.headings[column] for column in filled}
        if not names:
            raise InputError(tr("The chosen rows have no numbers besides the years."))
    if label_column is not None:
        names = {value: value for value in table.values_in(label_column) if value}
    name = ""
    if names:
        likely = [n for n in names if len(names) == 1 or _LIKELY_VALUES.search(folded(n))]
        name = interview.ask(
            "column", tr("Numbers"), names, likely[0] if len(likely) == 1 else None
        )
    if label_column is not None:
        kept = table.keeping(label_column, name)
        if splitting_column(kept) is not None:
            table, names = interview.one_series(kept, None), {}

    def read(wanted: str) -> TimeSeries:
        found = time_series(table, wanted, clock)
        if max(found.years) >= _EARLIEST_CALENDAR_YEAR:
            return found
        note = tr("The times are taken as years since {year}.", year=year_text(project.first_year))
        years = tuple(project.first_year + time for time in found.years)
        return replace(found, years=years, notes=(*found.notes, note))

    series = read(name)
    interview.preview.notes += series.notes
    places = [shown(table.records[0].cells[column]) for column in table.country_columns[:1]]
    title = ", ".join([*(p for p in places if p and p not in series.name), series.name])
    others = {key: label for key, label in names.items() if key != name}
    return _Chosen(series, title[:70] or _source_name(interview), others, read)


def _has_numbers(table: Table, column: int) -> bool:
    return any(is_number(record.cells[column]) for record in table.records)


def _shares(
    interview: Interview, series: TimeSeries, tested: tuple[float, ...]
) -> tuple[float, ...]:
    if series.percent_signs:
        return series.values
    units = {"0.01": tr("Percent (5 means 5%)"), "1": tr("Fraction (0.05 means 5%)")}
    units["1e-05"] = tr("Per 100,000 people")
    if tested:
        units["positive"] = tr("People who tested positive")
    # 0.5 may be half of the people or half a percent, and only the user knows.
    likely = series.percent_heading or (1 < max(series.values) <= 100 and not tested)
    prompt = tr("The table does not say what unit its numbers are in. Choose it under “Unit”.")
    unit = interview.ask("share_unit", tr("Unit"), units, "0.01" if likely else None, prompt=prompt)
    if unit == "positive":
        return tuple(value / size for value, size in zip(series.values, tested, strict=True))
    return imports.scaled(series, float(unit))


def _show(interview: Interview, series: TimeSeries, values: tuple[float, ...], share: bool) -> None:
    rows = tuple(
        (year_text(year), f"{100 * value:.6g}%" if share else f"{value:.12g}")
        for year, value in zip(series.years, values, strict=True)
    )
    interview.preview.taken = Sheet((tr("Year"), tr("Value")), (), rows)


def _observations(project: Project, interview: Interview, table: Table) -> Change:
    model, chosen = project.model_of(project.current), _series(project, interview, table)
    series, choices = chosen.series, measurables(model)
    _show(interview, series, series.values, series.percent_signs)
    named = [key for key, label in choices.items() if matching(series.name, (key, label))]
    named += [key for key in model.outputs if folded(key) in folded(series.name)]
    observes = interview.ask("observes", tr("They measure"), choices, next(iter(named), None))
    share = imports.is_share(model, observes)
    kinds = likelihoods_for(share, has_sample_sizes=bool(chosen.others))
    likelihood = interview.ask("likelihood", tr("Kind of data"), kinds, "least-squares")
    tested: tuple[float, ...] = ()
    if likelihood == "binomial":
        sizes = chosen.read(interview.ask("tested", tr("People tested"), chosen.others))
        tested = imports.sample_sizes(series, sizes)
    if share:
        values = _shares(interview, series, tested)
    elif series.percent_signs or series.percent_heading:
        raise InputError(
            tr("These are percentages, but {name} is a number of people.", name=choices[observes])
        )
    else:
        units = {
            "1": tr("People"),
            "1e3": tr("Thousands of people"),
            "1e6": tr("Millions of people"),
        }
        values = imports.scaled(series, float(interview.ask("unit", tr("Unit"), units, "1")))
    imports.check_observed(series, values, share=share)
    _show(interview, series, values, share)
    if observes in model.outputs and model.outputs[observes].kind == "flow":
        interview.preview.notes.append(
            tr("Notified cases are not new infections: many are old, and most new ones go unseen.")
        )
    observed = ObservedSeries(
        chosen.title, observes, series.years, values, tested, likelihood, _source_name(interview)
    )
    start = _start(project, interview, series)
    return lambda now: imports.add_observations(start(now), observed).focused(view="fit")


def _start(project: Project, interview: Interview, series: TimeSeries, move: bool = True) -> Change:
    """Data from before the projection's start would otherwise be out of sight."""
    first = series.years[0]
    if first < project.first_year and not project.plans_country:
        choices = {
            "move": tr("In {year}, with the data", year=int(first)),
            "keep": tr("In {year}, as now", year=year_text(project.first_year)),
        }
        label = tr("Start all scenarios")
        if interview.ask("start", label, choices, "move" if move else "keep") == "move":
            return partial(imports.start_in, year=first)
    return lambda now: now


def _coverage(project: Project, interview: Interview, table: Table) -> Change:
    levers, chosen = project.model_of(project.current).levers, _series(project, interview, table)
    series = chosen.series
    _show(interview, series, series.values, series.percent_signs)
    labels = {name: lever.label for name, lever in levers.items()}
    lever = levers[interview.ask("lever", tr("Measure"), labels)]
    level, notes = lever.level, interview.preview.notes
    notes.append(f"{level.label}: {level.help}" if level.help else level.label)
    if level.share:
        levels = _shares(interview, series, ())
    elif series.percent_signs or series.percent_heading:
        raise InputError(tr("These are percentages, but {name} takes a rate.", name=lever.label))
    else:
        levels = series.values
        notes.append(tr("The numbers are taken as they stand, {unit}.", unit=level.unit))
    chain = imports.coverage_interventions(project, lever.name, series, levels)
    _show(interview, series, levels, level.share)
    notes.append(tr("A new scenario follows these levels, and stays at the last one."))
    if project.plans_country and series.years[0] < project.first_year:
        notes.append(tr("Earlier years than the plan's first do not change the country's past."))
    start = _start(project, interview, series, move=False)
    return lambda now: imports.add_coverage(start(now), chosen.title, chain)


def _known(model: Model, names: tuple[str, ...]) -> int:
    count = 0
    for name in names[:100]:
        with suppress(InputError):
            count += bool(name and imports.quantity_called(model, name))
    return count


def _name_counts(model: Model, table: Table) -> list[int]:
    """For each of the first columns, how many of its entries name a value of the model."""
    columns = range(min(len(table.headings), 6))
    return [_known(model, tuple(shown(r.cells[c]) for r in table.records[:30])) for c in columns]


def _parameter_set(project: Project, interview: Interview, table: Table) -> Change:
    model = project.model_of(project.current)
    for column in table.country_columns[:1]:
        table = interview.narrowed(table, column)
    counts = _name_counts(model, table)
    if _known(model, table.headings) > max(counts):  # the names run across
        rows = {str(i): tr("Row {n}", n=record.line) for i, record in enumerate(table.records)}
        row = interview.ask("row", tr("Values are in"), rows, "0" if len(rows) == 1 else None)
        values = imports.parameter_set(model, table, None, int(row))
    else:
        columns = {str(index): name for index, name in enumerate(table.headings)}
        names = interview.ask("names", tr("Names are in"), columns, str(counts.index(max(counts))))
        del columns[names]
        numbers = [key for key in columns if _has_numbers(table, int(key))]
        likely = [k for k in numbers if len(numbers) == 1 or folded(columns[k]) == "value"]
        chosen = interview.ask("values", tr("Values are in"), columns, next(iter(likely), None))
        values = imports.parameter_set(model, table, int(names), int(chosen))
    titles = {name: q.title for name, q in {**model.parameters, **model.compartments}.items()}
    taken = tuple((titles[name], f"{value:.12g}") for name, value in values.items())
    interview.preview.taken = Sheet((tr("Name"), tr("Value")), (), taken)
    interview.preview.notes.append(tr("These values make a new scenario; all others are kept."))
    name = Path(_source_name(interview)).stem
    return partial(imports.add_parameter_set, name=name, values=values)
