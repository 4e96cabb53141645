"""The brief: a first page that stands alone, then the detail behind it."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from hepgui import __version__
from hepgui.common.languages import translation_note
from hepgui.common.numbers import readable
from hepgui.common.text import language, mid_sentence, quoted, tr
from hepgui.figures import country, findings
from hepgui.figures.blocks import Block, PageBreak, Table, Text, notices
from hepgui.figures.comparison import (
    averted_bars,
    differences_table,
    intervals_table,
    overlaid_curves,
    period,
    results_table,
)
from hepgui.figures.ranges import ranges_table
from hepgui.figures.tabulate import figure_table
from hepgui.figures.views.sources import origin_summary, values_table
from hepgui.study.comparison import Comparison, compare, what_differs
from hepgui.study.country import calibration_of
from hepgui.study.project import Project, is_country
from hepgui.study.provenance import provenance

_ON_PAGE_ONE, _MOST_CHARTS = 3, 5


def brief_title(project: Project) -> str:
    model = project.model_of(project.scenarios[0])
    if is_country(model) and not project.title:
        return tr("Hepatitis B in {place}", place=model.data["profile"]["name"])
    return project.title or tr("Hepatitis B: comparison of scenarios")


def version_line() -> str:
    made = tr("Made with hepgui {version} on {day}.", version=__version__, day=date.today())
    return f"{made} {translation_note(language())}".strip()


def brief(project: Project) -> list[Block]:
    comparison = compare(project, with_bands=True)
    # Charts shade the baseline and the scenario in focus: here, the one that averts most.
    best = (findings.ranked(comparison) or comparison.outcomes)[0].scenario
    comparison = replace(
        comparison, project=project.focused(scenario=project.scenarios.index(best))
    )
    return [*_first_page(comparison), PageBreak(), *_detail(comparison), *_basis(comparison)]


def _country_blocks(comparison: Comparison) -> Iterator[Block]:
    """What only the country planner can say: targets, costs, and the data behind them."""
    project = comparison.project
    if not project.plans_country:
        return
    scenarios, drawn = country.family(project), bool(project.samples)
    yield Text(tr("WHO's targets"), "heading")
    yield country.years_met_table(project, scenarios)
    yield country.scorecard_table(project, project.current, drawn)
    yield Text(tr("Costs"), "heading")
    for scenario in scenarios[1 : _ON_PAGE_ONE + 3] or scenarios:
        yield Text(country.budget_sentence(project, scenario), "bullet")
    if len(scenarios) > 1:
        yield from country.value_tables(project, scenarios, drawn)
        yield country.frontier_figure(project, scenarios)
    yield country.budget_figure(project, project.current)
    calibration = calibration_of(project, project.current)
    yield Text(tr("The data"), "heading")
    yield Text(calibration.summary)
    yield from notices((), calibration.warnings)
    yield country.fit_table(calibration)
    yield country.inputs_table(calibration.profile)


def _first_page(comparison: Comparison) -> Iterator[Block]:
    project, leaders = (
        comparison.project,
        findings.ranked(comparison)[: _ON_PAGE_ONE - comparison.project.plans_country],
    )
    yield Text(brief_title(project), "title")
    yield Text(
        tr(
            "Model projections for {period}, for a population of {size}.",
            period=mid_sentence(period(project)),
            size=readable(comparison.baseline.population),
        ),
        "note",
    )
    yield Text(tr("Findings"), "heading")
    yield Text(findings.baseline_finding(comparison), "bullet")
    for result in leaders:
        changes = what_differs(project, result.scenario)
        meaning = "; ".join(map(mid_sentence, changes[:2])) + (" …" if len(changes) > 2 else ".")
        finding = findings.scenario_finding(comparison, result)
        yield Text(f"{finding} {tr('The scenario is:')} {meaning}", "bullet")
    if long_run := findings.long_run_finding(comparison):
        yield Text(long_run, "bullet")
    if project.plans_country:
        targets = country.targets_sentence(project, project.current)
        yield Text(f"{quoted(project.current.name)}: {targets}", "bullet")
    shown = (comparison.baseline, *leaders)
    yield results_table(comparison, shown, brief=True)
    if others := len(comparison.outcomes) - len(shown):
        yield Text(
            tr("These avert the most. {count} more follow on the next pages.", count=others), "note"
        )
    if project.plans_country and "new_infections" in comparison.measures:
        yield overlaid_curves(replace(comparison, outcomes=shown), "new_infections")
    elif "prevalence" in comparison.measures:
        figure = overlaid_curves(replace(comparison, outcomes=shown), "prevalence")
        yield replace(figure, title=tr("Share of people infected"))
    yield Text(_caveat(comparison), "fault" if comparison.faults else "warning")


def _caveat(comparison: Comparison) -> str:
    project = comparison.project
    text = tr(
        "These are projections from a simple model without ages, not forecasts. Use them to "
        "compare options, not to set exact targets."
    )
    if comparison.baseline.costed:
        text = tr(
            "These are model projections for planning, not forecasts. Costs are discounted, net of "
            "care saved, and rest on regional unit costs unless you replaced them. A DALY is one "
            "healthy year of life lost."
        )
    elif any(entry.origin != "entered" for entry in provenance(project, project.scenarios[0])):
        text += " " + tr("They rest on illustrative values that were not measured in your setting.")
    if project.scenarios[0].draws:
        fitted = tr("Some values of the baseline were fitted to data.")
        text = " ".join([text, fitted, *project.doubts(project.scenarios[0])[:2]])
    if comparison.bands:
        text += " " + tr("A range holds 95% of the runs with varied values.")
    if project.plans_country:
        fit = calibration_of(project, project.current)
        doubt = comparison.baseline.remarks[:1] if fit.verdict == "good" else [fit.summary]
        text = " ".join([text, *doubt])
    if comparison.faults or comparison.warnings:
        text += " " + tr("The runs gave warnings: read them under “Limits”.")
    return text


def _detail(comparison: Comparison) -> Iterator[Block]:
    yield Text(tr("Results in detail"), "heading")
    yield differences_table(comparison.project)
    yield results_table(comparison)
    if comparison.bands:
        yield intervals_table(comparison)
    note = tr("Numbers averted are worked out before rounding; a negative one is an increase.")
    if not comparison.baseline.costed:
        note += " " + tr(
            "R0 is the number of people one case infects while infection is rare; “after” is with "
            "the interventions in force at the end."
        )
    yield Text(note, "note")
    on_page_one = "new_infections" if comparison.project.plans_country else "prevalence"
    crowded = len(comparison.outcomes) > _ON_PAGE_ONE + 1 - comparison.project.plans_country
    for name in list(comparison.measures)[:_MOST_CHARTS]:
        if name != on_page_one or crowded:
            yield overlaid_curves(comparison, name)
    if crowded and (name := findings.deciding_measure(comparison)):
        yield averted_bars(comparison, name)
    yield from _country_blocks(comparison)


def _basis(comparison: Comparison) -> Iterator[Block]:
    project = comparison.project
    yield Text(tr("Limits"), "heading")
    yield from notices(comparison.faults, comparison.warnings)
    yield from (Text(text, "bullet") for text in comparison.baseline.remarks)
    yield Text(
        tr(
            "Ranges hold 95% of {count:,} runs with the values drawn from their ranges. "
            "They leave out doubt about the model itself and how far a policy is carried out.",
            count=project.samples,
        )
        if project.samples
        else tr(
            "Each scenario is one run with fixed values: the figures carry no margin of error."
        ),
        "bullet",
    )
    if not comparison.baseline.costed:
        yield Text(
            tr("Costs are not included: what averts most may not be the best buy."), "bullet"
        )
    described = set()
    for scenario in (s for s in project.scenarios if s.model):
        model = project.model_of(scenario)
        if model.id not in described:
            described.add(model.id)
            yield Text(tr("Assumptions of the model “{title}”", title=model.title), "heading")
            yield Text(" ".join(filter(None, (model.description, model.citation))))
            used = {
                item.target
                for other in project.scenarios
                for item in other.interventions
                if item.is_lever and project.model_of(other) is model
            }
            levers = [f"{v.label}: {v.level.help}" for k, v in model.levers.items() if k in used]
            yield from (Text(line, "bullet") for line in (*model.assumptions, *levers))
        yield Text(origin_summary(project, scenario))
        yield values_table(project, scenario)
    yield from _range_tables(project)


def _range_tables(project: Project) -> list[Block]:
    own = [s for s in project.scenarios if project.samples and (s.model or s.ranges or s.draws)]
    return [table for scenario in own if (table := ranges_table(project, scenario)).rows]


def workbook_sheets(project: Project) -> dict[str, list[Block]]:
    """The comparison as sheets: results, the curves behind them, and assumptions."""
    comparison = compare(project, with_bands=True)
    results: list[Block] = [results_table(comparison)]
    results += [intervals_table(comparison, as_numbers=True)] if comparison.bands else []
    sheets = {tr("Results"): results + notices(comparison.faults, comparison.warnings)}
    for name, measure in comparison.measures.items():
        sheets[measure.label] = [figure_table(overlaid_curves(comparison, name))]
    if tables := [block for block in _country_blocks(comparison) if isinstance(block, Table)]:
        sheets[tr("Targets, costs and data")] = list(tables)
    return sheets | assumptions_sheet(project)


def assumptions_sheet(project: Project) -> dict[str, list[Block]]:
    blocks: list[Block] = [Text(brief_title(project), "title"), Text(version_line())]
    blocks.append(differences_table(project))
    for scenario in (s for s in project.scenarios if s.model):
        model = project.model_of(scenario)
        table: Table = values_table(project, scenario, exact=True)
        blocks += [table, *map(Text, filter(None, (model.citation, *model.assumptions)))]
    return {tr("Assumptions"): blocks + _range_tables(project)}
