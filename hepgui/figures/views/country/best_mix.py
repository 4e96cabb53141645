"""The cheapest mix of policies for a target, or the best for a budget."""

from collections.abc import Iterator
from functools import partial

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable, rounded, year_text
from hepgui.common.text import mid_sentence, tr
from hepgui.country.scorecard import IMPACT_TARGETS, goals
from hepgui.country.solvers import Solution, best_mix, cheapest_mix
from hepgui.figures.blocks import Apply, Block, Column, Table, Text, notices
from hepgui.figures.country import appraisals
from hepgui.figures.views.context import Context
from hepgui.study.country import calibration_of
from hepgui.study.country_edits import add_plan
from hepgui.study.scenario import Intervention


def build(context: Context) -> Iterator[Block]:
    project = context.project
    if project.root(project.current) is not project.scenarios[0]:
        raise InputError(tr("This view needs the country as the baseline."))
    questions = {
        "target": tr("the cheapest way to a target"),
        "budget": tr("the best use of a budget"),
    }
    by_target = context.choice("question", tr("Find"), questions) == "target"
    lead, name, solution = _for_target(context) if by_target else _for_budget(context)
    mix = solution.mix
    yield Text(lead, "lead")
    yield from notices((), solution.warnings)
    for a in mix.actions:
        step = Intervention(a.lever, a.level, a.start, a.ramp, a.end)
        yield Text(step.describe(context.model, context.clock), "bullet")
    if not mix.actions:
        yield Text(tr("No change from the baseline."), "bullet")
    figures = {
        tr("Extra budget, average (US$ a year)"): mix.mean_budget,
        tr("Extra budget, dearest year (US$)"): mix.peak_budget,
        tr("Infections averted"): mix.infections_averted,
        tr("Deaths averted"): mix.deaths_averted,
        tr("DALYs averted (discounted)"): mix.dalys_averted,
    }
    title = tr("Against the baseline, to {year}", year=year_text(project.last_year))
    yield Table.of(title, (Column(label, "number") for label in figures), [figures.values()])
    if mix.actions:
        yield Apply(
            tr("Make this a scenario"), partial(add_plan, name=name, actions=mix.actions, values={})
        )
    yield Text(
        tr(
            "This is the best of {count:,} mixes of set coverage levels, at the central values. "
            "Costs are net of hospital care saved.",
            count=solution.tried,
        ),
        "note",
    )


def _for_target(context: Context) -> tuple[str, str, Solution]:
    project, baseline = context.project, context.project.scenarios[0]
    labels = {key: goals()[key].label for key in IMPACT_TARGETS}
    goal = goals()[context.choice("goal", tr("Target"), labels, "child_prevalence")]
    (year,) = context.numbers(
        "by_year", tr("by"), [min(project.first_year + 14, project.last_year)]
    )
    if year != round(year) or not project.first_year < year <= project.last_year:
        first, last = year_text(project.first_year), year_text(project.last_year)
        raise InputError(tr("Choose a year after {first}, up to {last}.", first=first, last=last))
    case = calibration_of(project, baseline), project.setup(baseline), project.first_year
    solution = cheapest_mix(*case, goal.key, int(year), int(project.last_year))
    lead = (
        tr("The cheapest mix that meets the target ({target}: {level}) by {year}:")
        if solution.found
        else tr("No mix meets the target ({target}: {level}) by {year}. The closest, at {value}:")
    ).format(
        target=mid_sentence(goal.label),
        level=percent(goal.level),
        year=int(year),
        value=percent(solution.value),
    )
    return lead, tr("Mix for {year}", year=int(year)), solution


def _for_budget(context: Context) -> tuple[str, str, Solution]:
    project, baseline = context.project, context.project.scenarios[0]
    usual = rounded(0.1 * float(appraisals(project, [baseline])[0].budget.mean()), 1)
    (budget,) = context.numbers("budget", tr("Extra US$ a year"), [usual])
    aims = {"dalys": tr("DALYs"), "deaths": tr("Deaths"), "new_infections": tr("New infections")}
    aim = context.choice("aim", tr("To avert"), aims)
    strict = context.toggle("every_year", tr("In every year, not only on average"))
    case = calibration_of(project, baseline), project.setup(baseline), project.first_year
    solution = best_mix(*case, budget, int(project.last_year), aim, every_year=strict)
    words = {"budget": readable(budget), "aim": mid_sentence(aims[aim])}
    lead = tr("For an extra US$ {budget} a year, this mix averts the most {aim}:", **words)
    return lead, tr("Mix for US$ {budget}", budget=words["budget"]), solution
