"""Fits the scenario in focus to the user's observations."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from hepgui.analysis.fitting.draws import joint_draws
from hepgui.analysis.fitting.fit import Fit, fit
from hepgui.analysis.fitting.problem import DEFAULT_STARTS, Problem, Unknown, quantity_named
from hepgui.common.errors import InputError
from hepgui.common.numbers import readable, rounded, year_text
from hepgui.common.styles import COLOURS, NEUTRAL
from hepgui.common.text import join_words, mid_sentence, tr
from hepgui.figures.blocks import Apply, Block, Fold, Offer, Text, notices
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.views.context import Context
from hepgui.figures.views.fit_tables import estimates_table, scatter_table
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array
from hepgui.study.fits import (
    Fitted,
    add_fitted_scenario,
    balancing_group,
    can_become_baseline,
    fit_baseline,
    target_of,
)
from hepgui.study.imports import is_share, start_in
from hepgui.study.observations import ObservedSeries
from hepgui.study.outcome import charted_run


def build(context: Context) -> Iterator[Block]:
    project, model = context.project, context.model
    known = {*model.compartments, *model.outputs}
    usable = {s.name: s for s in project.observations if s.observes in known and s.years}
    if not usable:
        yield from _invitation(bool(project.observations))
        return
    names = context.several("fit_series", tr("Fit to"), {n: n for n in usable}, list(usable))
    chosen = [usable[name] for name in names]
    unknowns = _unknowns(context, chosen)
    (starts,) = context.numbers("fit_starts", tr("Starting guesses"), [DEFAULT_STARTS], expert=True)
    earliest = min((min(series.years) for series in chosen), default=project.first_year)
    if earliest < project.first_year:
        yield from _too_early(context, earliest)
        return
    targets = tuple(target_of(project, context.setup, series) for series in chosen)
    last = max((max(target.times) for target in targets), default=0.0)
    setup = replace(context.setup, until=max(context.setup.until, last))
    balance = balancing_group(setup, [unknown.name for unknown in unknowns])
    problem = Problem(setup, targets, unknowns, round(starts), balance=balance)
    result, draws = _fitted(problem)

    yield Text(_verdict(result), "lead")
    yield from notices((), result.warnings)
    yield estimates_table(result)
    yield from (Text(text, "note") for text in _assumptions(context, chosen, balance))
    values = problem.balanced({n: rounded(found.value, 7) for n, found in result.estimates.items()})
    yield from _uses(context, Fitted(values, draws, tuple(result.warnings)))
    charts = tuple(_fit_chart(context, result, index) for index in range(len(targets)))
    yield Figure(tr("The model beside your data"), charts, context.hidden())
    yield Figure(
        tr("Residuals: in a good fit they scatter around 0, mostly between −2 and 2"),
        tuple(_residual_chart(context, result, index) for index in range(len(targets))),
        with_legend=False,
        height=220,
    )
    yield Fold(tr("How the intervals were found"), tuple(_method(context, result)))
    yield Offer(tr("Import more data…"), "import_data")
    yield Offer(tr("Change or remove data…"), "manage_data")


def _uses(context: Context, fitted: Fitted) -> Iterator[Block]:
    project, now = context.project, context.setup.named_values | context.setup.named_initial
    in_use = bool(project.current.draws) and all(
        math.isclose(now[name], value, rel_tol=1e-3, abs_tol=1e-9)
        for name, value in fitted.values.items()
    )
    if in_use:
        yield Text(tr("“{name}” now uses these estimates.", name=project.current.name))
    else:
        yield Text(tr("The rest of the window shows the values before fitting, until you choose:"))
    if can_become_baseline(project) and not (in_use and project.focus.scenario == 0):
        yield Apply(tr("Use as the baseline"), partial(fit_baseline, fit=fitted))
    if not in_use:
        yield Apply(tr("Make this a scenario"), partial(add_fitted_scenario, fit=fitted))


@lru_cache(maxsize=8)
def _fitted(problem: Problem) -> tuple[Fit, dict[str, tuple[float, ...]]]:
    result = fit(problem)
    return result, joint_draws(result)


def _invitation(has_other_data: bool) -> Iterator[Block]:
    yield Text(tr("Bring your own figures, and fit the model to them."), "lead")
    yield Text(
        tr(
            "Import a CSV or Excel file as you have it, or paste cells from a spreadsheet. "
            "Observations, such as surveys or yearly counts, appear as points on the charts. A "
            "table can also hold parameter values, or vaccine coverage by year."
        )
    )
    yield Offer(tr("Import a table…"), "import_data")
    yield Offer(tr("Paste from a spreadsheet…"), "paste_data")
    if has_other_data:
        yield Text(tr("The data in this project measure things that this model lacks."), "warning")
        yield Offer(tr("Change or remove data…"), "manage_data")


def _too_early(context: Context, earliest: float) -> Iterator[Block]:
    year = year_text(math.floor(earliest))
    yield Text(
        tr(
            "Your data begin in {year}, before the projection starts in {start}. To fit them, the "
            "projection must start earlier. This moves the starting values of every scenario.",
            year=year,
            start=year_text(context.project.first_year),
        ),
        "lead",
    )
    yield Apply(tr("Start the projection in {year}", year=year), partial(start_in, year=earliest))


def _starts_seen(context: Context, chosen: list[ObservedSeries]) -> Iterator[str]:
    """The largest infected group in each observed level: no rate can mend a wrong start."""
    model, sizes = context.model, context.setup.named_initial
    for name in (series.observes for series in chosen):
        output = model.outputs.get(name)
        counted = {name} if not output else set() if output.kind == "flow" else output.formula.names
        groups = [n for n, g in model.compartments.items() if g.infected and n in counted]
        if groups := [name for name in groups if name not in model.derived]:
            yield max(groups, key=sizes.__getitem__)


def _unknowns(context: Context, chosen: list[ObservedSeries]) -> tuple[Unknown, ...]:
    model = context.model
    choices = {name: f"{p.label} ({p.symbol})" for name, p in model.parameters.items()}
    choices |= {n: tr("{name} at the start", name=g.label) for n, g in model.compartments.items()}
    default = [context.transmission_parameter() or next(iter(choices))]
    default += _starts_seen(context, chosen)
    unknowns = []
    for name in context.several("fit_free", tr("Values to estimate"), choices, default):
        quantity = quantity_named(model, name)
        label = tr("Bounds of {symbol} (low; high)", symbol=quantity.symbol)
        bounds = context.numbers(
            f"fit_bounds_{name}", label, (), share=quantity.share, free_length=True, expert=True
        )
        if len(bounds) not in (0, 2):
            raise InputError(tr("{name}: type two numbers, or none.", name=label))
        unknowns.append(Unknown(name, *bounds))
    return tuple(unknowns)


def _assumptions(context: Context, chosen: list[ObservedSeries], balance: str) -> Iterator[str]:
    if balance:
        yield tr(
            "So that the starting shares keep their total, {name} makes up the difference.",
            name=context.model.compartments[balance].title,
        )
    counts = [s.name for s in chosen if not is_share(context.model, s.observes)]
    if counts and context.setup.shares:
        yield tr(
            "The estimates assume that your counts come from {size} people. If not, change that "
            "under “Population and time”.",
            size=readable(context.project.population),
        )


def _verdict(result: Fit) -> str:
    model = result.setup.model
    loose = [
        mid_sentence(model.parameters[name].label)
        if name in model.parameters
        else tr("the starting size of {name}", name=model.compartments[name].title)
        for name, found in result.estimates.items()
        if not found.pinned
    ]
    if not result.converged:
        return tr("The search for the best fit did not settle. Do not rely on these estimates.")
    if result.poor:
        return tr(
            "The model fits your data poorly, so do not rely on the estimates. Try other values to "
            "estimate, or another model."
        )
    if loose:
        return tr(
            "The model follows your data, but they cannot pin down {names}. Add other data, such "
            "as new cases, or set that value from another source.",
            names=join_words(loose),
        )
    return tr("The model follows your data, and they pin down every chosen value.")


def _curve(setup: Setup, name: str, until: float) -> tuple[Array, Array]:
    changes = tuple(change for change in setup.changes if change.start < until)
    result = charted_run(replace(setup, until=until, changes=changes))
    values = {**result.states, **result.outputs}[name]
    return result.time, np.where(result.time <= result.valid_until, values, np.nan)


def _fit_chart(context: Context, result: Fit, index: int) -> Chart:
    target, origin = result.problem.targets[index], context.clock.origin
    shown = next(p for p in (*context.groups(), *context.outputs()) if p.name == target.observes)
    until = 1.05 * max(target.times) or 1.0
    series = []
    for key, name, setup, colour, dash in (
        ("before", tr("Model before fitting"), result.problem.setup, NEUTRAL, 1),
        ("fitted", tr("Fitted model"), result.setup, COLOURS[0], 0),
    ):
        time, values = _curve(setup, target.observes, until)
        # A first guess that is far too high would flatten everything else on the chart.
        if key == "fitted" or not (values * target.factor > 3 * max(target.values)).any():
            series.append(Series(key, name, origin + time, values * shown.factor, colour, dash))
    seen = np.array(target.values) / target.factor * shown.factor
    series.append(
        Series("data", tr("Your data"), origin + np.array(target.times), seen, "", mark="dots")
    )
    y = Axis(shown.axis_label, from_zero=True)
    return Chart(Axis(context.clock.label, years=True), y, tuple(series), target.label)


def _residual_chart(context: Context, result: Fit, index: int) -> Chart:
    target = result.problem.targets[index]
    years = context.clock.origin + np.array(target.times)
    series = (
        Series("zero", tr("Model"), np.array([years.min(), years.max()]), np.zeros(2), NEUTRAL),
        Series("residual", tr("Residual"), years, result.residuals[index], "", mark="dots"),
    )
    y = Axis(tr("Data − model (SD)"))
    return Chart(Axis(context.clock.label, years=True), y, series, target.label)


def _method(context: Context, result: Fit) -> Iterator[Block]:
    yield Text(
        tr(
            "The estimates maximise the likelihood; {agreeing} of {starts} starting guesses led to "
            "a fit this good. For each interval, one value is moved and the others are fitted "
            "again, until the deviance has risen by {rise} (profile likelihood). Values that are "
            "not estimated are taken as exact. SD is the standard deviation of an observation.",
            agreeing=result.agreeing_starts,
            starts=result.problem.starts,
            rise=readable(result.rise),
        )
    )
    yield scatter_table(result)
    charts = []
    for name, found in result.estimates.items():
        x, y = np.array([p for p in found.profile if p[1] < 4 * result.rise]).T
        if len(x) > 1:
            limit = np.full(2, result.rise)
            series = (
                Series("profile", tr("Values tried"), x, y, COLOURS[0], mark="dots"),
                Series("limit", tr("95% limit"), x[[0, -1]], limit, NEUTRAL, 1),
            )
            wide = bool(x[-1] > 100 * x[0] > 0)
            axis = Axis(quantity_named(context.model, name).title, log=wide)
            charts.append(Chart(axis, Axis(tr("Rise in deviance")), series))
    if charts:
        yield Figure(tr("Profile likelihoods"), tuple(charts))
