"""The country planner's tables, charts and sentences, for the window and the brief."""

from collections.abc import Iterator, Sequence

import numpy as np

from hepgui.common.numbers import percent, readable, year_text
from hepgui.common.styles import style
from hepgui.common.text import tr
from hepgui.country.calibration import Calibration
from hepgui.country.economics import Appraisal, economics, economics_of_draws
from hepgui.country.profile import inputs
from hepgui.country.projection import cost_labels
from hepgui.country.records import Profile
from hepgui.country.scorecard import IMPACT_TARGETS, scorecard, scorecard_of_draws
from hepgui.country.tables import LAST_YEAR
from hepgui.figures.blocks import Cell, Column, Table
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.ranges import interval
from hepgui.study.country import ensemble_of, projection_of, quantiles_of
from hepgui.study.project import Project
from hepgui.study.scenario import Scenario


def family(project: Project) -> list[Scenario]:
    """The scenarios that share the calibration of the one in focus, their baseline first."""
    root = project.root(project.current)
    return [scenario for scenario in project.scenarios if project.root(scenario) is root]


def _met_in(year: int | None) -> str:
    return tr("not by 2100") if year is None else year_text(year)


def targets_sentence(project: Project, scenario: Scenario) -> str:
    scores = [
        s for s in scorecard(projection_of(project, scenario)) if s.goal.key in IMPACT_TARGETS
    ]
    on_time, years = sum(score.on_time for score in scores), [score.year_met for score in scores]
    text = tr(
        "Of WHO's {total} impact targets, {met} would be met by 2030",
        met=on_time,
        total=len(scores),
    )
    if on_time == len(scores):
        return text + "."
    if None in years:
        return text + tr("; {count} not even by 2100.", count=years.count(None))
    return text + tr(", and all by {year}.", year=max(year or 0 for year in years))


def scorecard_table(project: Project, scenario: Scenario, with_draws: bool) -> Table:
    columns = [Column(tr("Target")), Column(tr("Goal")), Column(tr("In 2030"), "percent")]
    columns.append(Column(tr("Met from"), "year"))
    rows: list[list[Cell]] = [
        [
            s.goal.label,
            (tr("at most {level}") if s.goal.at_most else tr("at least {level}")).format(
                level=percent(s.goal.level)
            ),
            tr("a rise of {share}", share=percent(-s.value)) if s.value < 0 else s.value,
            _met_in(s.year_met),
        ]
        for s in scorecard(projection_of(project, scenario))
    ]
    if with_draws:
        columns += [Column(tr("Met from (95% of draws)")), Column(tr("Draws on time"), "percent")]
        drawn = scorecard_of_draws(ensemble_of(project, [scenario]).indicators[0])
        for row, score in zip(rows, drawn, strict=True):
            early, late = (_met_in(score.year_met[end]) for end in (0, -1))
            row += [early if early == late else f"{early} – {late}", score.chance_on_time]
    return Table.of(tr("WHO's targets for 2030: {name}", name=scenario.name), columns, rows)


def years_met_table(project: Project, scenarios: Sequence[Scenario]) -> Table:
    cards = [
        [s for s in scorecard(projection_of(project, scenario)) if s.goal.key in IMPACT_TARGETS]
        for scenario in scenarios
    ]
    columns = [Column(tr("Scenario")), *(Column(s.goal.label, "year") for s in cards[0])]
    rows = (
        [s.name, *(_met_in(c.year_met) for c in card)]
        for s, card in zip(scenarios, cards, strict=True)
    )
    return Table.of(tr("The year from which each of WHO's impact targets is met"), columns, rows)


def appraisals(project: Project, scenarios: Sequence[Scenario]) -> list[Appraisal]:
    return economics([projection_of(project, s) for s in scenarios], int(project.last_year))


def budget_sentence(project: Project, scenario: Scenario) -> str:
    scenarios = family(project)
    own = appraisals(project, scenarios)[scenarios.index(scenario)]
    lead = tr(
        "The whole programme, hospital care included, costs about US$ {budget} a year on average.",
        budget=readable(float(own.budget.mean())),
    )
    if extra := float(own.extra_budget.sum()):
        more = tr(
            "“{name}” costs about US$ {yearly} a year more than the baseline: US$ {total} by "
            "{year}, or US$ {discounted} discounted."
        )
        less = tr(
            "“{name}” costs about US$ {yearly} a year less than the baseline: US$ {total} by "
            "{year}, or US$ {discounted} discounted."
        )
        change = (more if extra > 0 else less).format(
            name=scenario.name,
            yearly=readable(abs(extra) / len(own.extra_budget)),
            total=readable(abs(extra)),
            year=year_text(project.last_year),
            discounted=readable(own.extra_cost if extra > 0 else -own.extra_cost),
        )
        lead = f"{change} {lead}"
    return lead


def value_tables(
    project: Project, scenarios: Sequence[Scenario], with_draws: bool
) -> Iterator[Table]:
    found = appraisals(project, scenarios)
    in_the_end = economics([projection_of(project, s) for s in scenarios], LAST_YEAR)
    verdicts = {"saves": tr("saves money"), "worse": tr("does harm"), "cuts": tr("does harm")}

    def standing(item: Appraisal) -> str:
        if item.standing.status == "excluded":
            return tr("left out: less health than the baseline")
        if item.standing.status != "frontier":
            beaten = item.standing.status == "dominated"
            return (
                tr("another does more for less") if beaten else tr("a blend of others does better")
            )
        if item.standing.previous is None:
            return tr("the cheapest efficient option")
        return tr(
            "efficient: US$ {cost} per further DALY over “{name}”",
            cost=readable(item.standing.step_cost),
            name=scenarios[item.standing.previous].name,
        )

    columns = [Column(tr("Scenario"))]
    titles = (tr("Extra cost (US$)"), tr("DALYs averted"), tr("US$ per DALY averted"))
    rows: list[list[Cell]] = [
        [
            scenario.name,
            *((item.extra_cost, item.dalys_averted) if item is not found[0] else (None, None)),
            verdicts.get(item.verdict, item.cost_per_daly),
            verdicts.get(whole.verdict, whole.cost_per_daly),
            standing(item),
        ]
        for scenario, item, whole in zip(scenarios, found, in_the_end, strict=True)
    ]
    rate = percent(projection_of(project, scenarios[0]).discount_rate)
    yield Table.of(
        tr(
            "Value for money to {year}, discounted at {rate} a year",
            year=year_text(project.last_year),
            rate=rate,
        ),
        [
            *columns,
            *(Column(title, "number") for title in titles),
            Column(tr("The same, counted to 2100"), "number"),
            Column(tr("Efficient frontier")),
        ],
        rows,
    )
    if with_draws:
        drawn = economics_of_draws(ensemble_of(project, scenarios), int(project.last_year))
        yield Table.of(
            tr("Where 95% of the draws lie"),
            [*columns, *map(Column, titles)],
            (
                [
                    scenario.name,
                    interval(quantiles_of(item.extra_cost)),
                    interval(quantiles_of(item.dalys_averted)),
                    interval(np.array(item.cost_per_daly)) if item.cost_per_daly else None,
                ]
                for scenario, item in zip(scenarios[1:], drawn[1:], strict=True)
            ),
        )


def frontier_figure(project: Project, scenarios: Sequence[Scenario]) -> Figure:
    found = appraisals(project, scenarios)
    points = np.array([[item.dalys_averted, item.extra_cost] for item in found])
    edge = np.array(
        sorted(
            p
            for p, a in zip(points.tolist(), found, strict=True)
            if a.standing.status == "frontier"
        )
    )
    series = [Series("frontier", tr("Efficient frontier"), edge[:, 0], edge[:, 1], "", width=1.0)]
    series += [
        Series(s.name, s.name, p[:1], p[1:], s.colour, mark="rings" if s.dash % 2 else "dots")
        for s, p in zip(scenarios, points, strict=True)
    ]
    chart = Chart(
        Axis(tr("DALYs averted (discounted)")), Axis(tr("Extra cost (US$)")), tuple(series)
    )
    caption = tr("A DALY is one year of healthy life lost. Further right and lower is better.")
    return Figure(tr("Cost against health gained"), (chart,), height=230, caption=caption)


def budget_figure(project: Project, scenario: Scenario) -> Figure:
    (item,) = appraisals(project, [scenario])
    years = item.years - project.first_year + project.clock.origin
    series = [Series("all", tr("Total"), years, item.budget, "")]
    series += [
        Series(key, cost_labels()[key], years, values, *style(index))
        for index, (key, values) in enumerate(item.budget_by_programme.items())
        if values.any()
    ]
    chart = Chart(
        Axis(project.clock.label, years=True), Axis(tr("US$ a year"), from_zero=True), tuple(series)
    )
    caption = tr(
        "Not discounted. Unit costs are regional starting values: replace them with your own."
    )
    return Figure(
        tr("Yearly budget: {name}", name=scenario.name), (chart,), height=230, caption=caption
    )


def fit_table(calibration: Calibration) -> Table:
    rows: list[list[Cell]] = []
    for fit in calibration.fits:
        show = percent if fit.share else readable
        agreement = tr("agrees") if fit.good else tr("differs")
        rows.append(
            [
                fit.label,
                float(fit.year),
                show(fit.observed),
                show(fit.modelled),
                agreement if fit.used else tr("not fitted; {verdict}", verdict=agreement),
                fit.source,
            ]
        )
    columns = [Column(tr("Figure")), Column(tr("Year"), "year")]
    columns += [Column(tr("Data"), "number"), Column(tr("Model"), "number")]
    return Table.of(
        tr("Model against data"), [*columns, Column(tr("Fit")), Column(tr("Source"))], rows
    )


def inputs_table(profile: Profile) -> Table:
    mark = " " + tr("(in part by rule)")
    return Table.of(
        tr("The data for {name}", name=profile.name),
        map(Column, (tr("Input"), tr("Value"), tr("Year"), tr("Source"))),
        ([i.label, i.value, i.year, i.source + mark * i.filled] for i in inputs(profile)),
    )
