"""Sentences built from a comparison."""

from hepgui.analysis.outlook import outlook
from hepgui.common.numbers import percent, readable, year_text
from hepgui.common.text import join_words, mid_sentence, quoted, tr
from hepgui.figures.ranges import interval
from hepgui.study.comparison import Comparison
from hepgui.study.outcome import Outcome


def deciding_measure(comparison: Comparison) -> str:
    """What scenarios are ranked by: deaths where the models have any, otherwise infections."""
    names = sorted(comparison.totalled, key=lambda name: name != "deaths")
    return next((name for name in names if comparison.baseline.total(name)), "")


def ranked(comparison: Comparison) -> list[Outcome]:
    """The alternatives, those that avert most first."""
    name = deciding_measure(comparison)

    def shortfall(result: Outcome) -> float:
        averted = comparison.averted(result, name)
        return float("inf") if averted is None else -averted

    return sorted(comparison.outcomes[1:], key=shortfall)


def best_finding(comparison: Comparison) -> str:
    best, name = ranked(comparison)[0], deciding_measure(comparison)
    if len(comparison.outcomes) > 2 and (comparison.averted(best, name) or 0) > 0:
        what = mid_sentence(comparison.totalled[name].total_label)
        return tr("Most {what} averted:", what=what) + " " + scenario_finding(comparison, best)
    return scenario_finding(comparison, best)


def baseline_finding(comparison: Comparison) -> str:
    project, baseline = comparison.project, comparison.baseline
    if baseline.faults:
        return tr("The baseline gives no believable projection. {why}", why=baseline.faults[0])
    totals = [
        f"{readable(baseline.total(name))} {mid_sentence(measure.total_label)}"
        for name, measure in baseline.measures.items()
        if measure.total is not None
    ]
    name = baseline.scenario.name
    sentence = tr(
        "In the baseline{name}, the share of people infected goes from {start} in {first} to "
        "{end} in {last}.",
        name="" if name in ("Baseline", tr("Baseline")) else f" ({quoted(name)})",
        start=percent(baseline.value("prevalence", 0), 2),
        first=project.clock.name(0),
        end=percent(baseline.value("prevalence", project.until), 2),
        last=project.clock.name(project.until),
    )
    if totals:
        sentence += " " + tr("That period sees about {totals}.", totals=join_words(totals))
    return sentence


def scenario_finding(comparison: Comparison, result: Outcome) -> str:
    project, baseline = comparison.project, comparison.baseline
    words = {"name": result.scenario.name, "year": project.clock.name(project.until)}
    if result.faults or baseline.faults:
        return tr("“{name}” cannot be compared, because a run is not believable.", **words)
    if result.basis != baseline.basis or comparison.refitted(result):
        other_model = tr(
            "“{name}” rests on another model or unit: it has {own} infected in {year}, against "
            "{base} in the baseline."
        )
        other_fit = tr(
            "“{name}” rests on a fit to your data: it has {own} infected in {year}, against "
            "{base} in the baseline."
        )
        return (other_fit if result.basis == baseline.basis else other_model).format(
            own=percent(result.value("prevalence", project.until), 2),
            base=percent(baseline.value("prevalence", project.until), 2),
            **words,
        )
    fewer, more = list[str](), list[str]()
    for name, measure in comparison.totalled.items():
        averted, total = comparison.averted(result, name), baseline.total(name)
        if averted:
            part = f"{readable(abs(averted))} {mid_sentence(measure.total_label)}"
            details = [percent(abs(averted) / total, 2)] if total else []
            if (drawn := comparison.averted_range(result, name)) is not None:
                likely = interval(drawn if averted > 0 else -drawn[::-1])
                details.append(tr("range {interval}", interval=likely))
            part += f" ({'; '.join(details)})" if details else ""
            (fewer if averted > 0 else more).append(part)
    effects = [tr("averts about {what}", what=join_words(fewer))] if fewer else []
    effects += [tr("adds about {what}", what=join_words(more))] if more else []
    if not effects:
        return tr("“{name}” averts nothing by {year}, compared with the baseline.", **words)
    sentence = tr("“{name}” {effects} by {year}.", effects=tr(" but ").join(effects), **words)
    cost = _cost_finding(*comparison.value_for_money(result))
    remarks = _survival_finding(comparison, result), _late_finding(baseline, result)
    return " ".join(filter(None, (sentence, cost, *remarks)))


def _survival_finding(comparison: Comparison, result: Outcome) -> str:
    """Treatment can raise prevalence, which would otherwise read as harm."""
    if not result.costed or (comparison.averted(result, "deaths") or 0) <= 0:
        return ""
    own, base = (o.value("prevalence", o.time[-1]) or 0 for o in (result, comparison.baseline))
    return tr("More people live with hepatitis B, since fewer die of it.") * (own > 1.01 * base)


def _late_finding(baseline: Outcome, result: Outcome) -> str:
    """Vaccination prevents deaths decades later, so a short run makes it look poor value."""
    if not (baseline.costed and result.costed and baseline.in_the_end and result.in_the_end):
        return ""
    late = baseline.in_the_end.deaths - result.in_the_end.deaths
    if late < max(3 * (baseline.costed.deaths - result.costed.deaths), 1):
        return ""
    _, per_daly = result.in_the_end.against(baseline.in_the_end)
    words = {"year": year_text(result.in_the_end.year), "deaths": readable(late)}
    text = tr("Most of the benefit comes later: {deaths} deaths averted by {year}", **words)
    return text + (
        tr(", at US$ {each} per healthy year.", each=readable(per_daly)) if per_daly else "."
    )


def _cost_finding(extra: float | None, per_daly: float | None) -> str:
    if not extra:
        return ""
    words = {"cost": readable(abs(extra)), "each": readable(per_daly)}
    if extra < 0:
        return tr("It saves US$ {cost} in all, discounted.", **words)
    if per_daly:
        return tr(
            "It costs US$ {cost} more in all, discounted: US$ {each} per healthy year gained.",
            **words,
        )
    return tr("It costs US$ {cost} more in all, discounted.", **words)


def long_run_finding(comparison: Comparison) -> str:
    """Which scenarios would end transmission, judged by equilibria and not by R0 alone."""
    project = comparison.project
    kinds = {
        o.scenario.name: outlook(project.setup(o.scenario).after()).kind
        for o in comparison.outcomes
        if not o.faults and not o.costed
    }
    fading = [quoted(name) for name, kind in kinds.items() if kind == "fades"]
    if kinds and all(kind == "persists" for kind in kinds.values()):
        return tr("In no scenario does hepatitis B die out, however long it is kept up.")
    if not fading:
        return ""
    if len(fading) == len(comparison.outcomes):
        return tr("Kept up, every scenario would in time end hepatitis B, the baseline included.")
    if len(fading) > 3:
        return tr(
            "Kept up, {count} of the scenarios would in time end hepatitis B.", count=len(fading)
        )
    return tr("Kept up, {names} would in time end hepatitis B.", names=join_words(fading))
