"""A country's profile: what it holds, what it lacks, and the ways to change it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from hepgui.common.errors import InputError
from hepgui.common.numbers import percent, readable
from hepgui.common.text import one_line, tr
from hepgui.country.coverage import describe_rule, filled_years, yearly_coverage
from hepgui.country.profile_data import profile_from_data, profile_to_data
from hepgui.country.records import (
    DEMOGRAPHY,
    PROGRAMMES,
    REGIONS,
    SHARE_KINDS,
    TARGET_KINDS,
    VACCINES,
    GapRule,
    History,
    Profile,
    Survey,
    Target,
    check_ages,
    programme_label,
    target_label,
)
from hepgui.country.tables import (
    Cells,
    Layout,
    Row,
    Table,
    check_table,
    check_year,
    interpolate,
    layouts,
    read_rows,
)

__all__ = [
    "PROGRAMMES",
    "REGIONS",
    "SHARE_KINDS",
    "TARGET_KINDS",
    "GapRule",
    "History",
    "Input",
    "Layout",
    "Profile",
    "Survey",
    "Target",
    "conflicts",
    "describe_rule",
    "filled_years",
    "inputs",
    "layouts",
    "missing",
    "profile_from_data",
    "profile_to_data",
    "programme_label",
    "target_label",
    "with_coverage",
    "with_gap_rule",
    "with_survey",
    "with_table",
    "with_target",
    "without_survey",
    "without_target",
    "yearly_coverage",
]

CONFLICT_FACTOR = 1.4
_SUMMARY_YEAR = 2025


@dataclass(frozen=True)
class Input:
    """`kind` is "table", "coverage", "target", "survey", "rule" or "fact".

    `key` names the table, programme or target, or gives the survey's position.
    """

    kind: str
    key: str
    label: str
    value: str
    year: str
    source: str
    filled: bool = False


def inputs(profile: Profile) -> list[Input]:
    found = [_table_input(profile, name) for name in DEMOGRAPHY]
    found += [_coverage_input(profile, programme) for programme in PROGRAMMES]
    for t in profile.targets:
        show = percent if t.kind in SHARE_KINDS else readable
        value = show(t.value)
        if t.interval:
            value = tr("{value} ({low} to {high})", value=value, low=show(t.low), high=show(t.high))
        found.append(Input("target", t.kind, t.label, value, str(t.year), t.source))
    for index, s in enumerate(profile.surveys):
        value = percent(s.prevalence)
        found.append(Input("survey", str(index), s.label, value, str(s.year), s.source))
    if profile.gdp_per_person:
        value = tr("US$ {amount}", amount=readable(profile.gdp_per_person))
        year = str(profile.gdp_year or "")
        found.append(Input("fact", "gdp", tr("GDP per person"), value, year, profile.gdp_source))
    label, rule = tr("Rule for gaps in coverage"), describe_rule(profile.gap_rule)
    return [*found, Input("rule", "gap_rule", label, rule, "", tr("Assumed"), True)]


def _table_input(profile: Profile, name: str) -> Input:
    table: Table = getattr(profile, name)
    label = layouts()[name].label
    if not table.rows:
        rule = tr("Births follow from the number of infants")
        return Input("table", name, label, tr("Not given"), "", rule, True)
    row = min(table.rows, key=lambda row: abs(row[0] - _SUMMARY_YEAR))
    if name == "population":
        value = tr("{count} people", count=readable(profile.people(row[0])))
    elif name == "death_rates":
        value = tr("{rate} per 1,000 infant girls", rate=readable(1000 * row[2]))
    elif name == "fertility":
        mean = sum((12.5 + 5 * i) * share for i, share in enumerate(row[1:])) / sum(row[1:])
        value = tr("Mean age {age}", age=readable(mean))
    else:
        value = tr("{count} births", count=readable(1000 * row[1]))
    return Input("table", name, label, value, str(int(row[0])), table.source, table.filled)


def _coverage_input(profile: Profile, programme: str) -> Input:
    history, label = profile.history(programme), programme_label(programme)
    if not history:
        source = tr("No figure, so taken as zero")
        return Input("coverage", programme, label, percent(0), "", source, True)
    (year, share), source = history.points[-1], history.source
    if gaps := filled_years(profile, programme):
        source = tr(
            "{source}; the gap rule fills {count} of the years from {first} to {last}",
            source=source,
            count=len(gaps),
            first=gaps[0],
            last=gaps[-1],
        )
    filled = history.filled or bool(gaps)
    return Input("coverage", programme, label, percent(share), str(year), source, filled)


def missing(profile: Profile) -> list[str]:
    """What the user must supply before the model can be calibrated."""
    needed = []
    if not (profile.target("carriers") or profile.target("prevalence") or profile.surveys):
        needed.append(tr("prevalence at all ages (or the number of carriers, or a survey)"))
    if not profile.history("infant_doses"):
        needed.append(tr("coverage of three infant doses (0% if there is no programme)"))
    return needed


def conflicts(profile: Profile) -> list[str]:
    """Where the inputs disagree with each other or are doubtful, and what is done about it."""
    notes = []
    count, share = profile.target("carriers"), profile.target("prevalence")
    if count and share:
        implied = count.value / profile.people(count.year)
        if max(implied, share.value) > CONFLICT_FACTOR * min(implied, share.value):
            notes.append(
                tr(
                    "The stated prevalence is {stated}, but {count} carriers are {implied} of the "
                    "population. The count is used; remove it to use the prevalence.",
                    stated=percent(share.value),
                    count=readable(count.value),
                    implied=percent(implied, 2),
                )
            )
    for programme in ("diagnosed", "treated"):
        history = profile.history(programme)
        if history and history.filled and history.points[-1][1] == 1:
            notes.append(
                tr(
                    "{name}: the reported counts imply 100% or more, so 100% is used. Check it.",
                    name=programme_label(programme),
                )
            )
    if not profile.history("diagnosed"):
        notes.append(tr("There is no figure for diagnosis, so nobody is taken to be in care now."))
    if not profile.region:
        notes.append(tr("No WHO region is known, so costs start from the Western Pacific's."))
    if profile.population.filled:
        notes.append(
            tr(
                "The population's ages and growth are built from a few headline figures. Counts "
                "far ahead are rough; a data pack or your own table improves them."
            )
        )
    return notes


def with_target(profile: Profile, target: Target) -> Profile:
    """Set a figure, replacing any of its kind."""
    if target.kind not in SHARE_KINDS and target.value > profile.people(target.year):
        raise InputError(tr("{name} cannot exceed the population.", name=target.label))
    targets = (*(t for t in profile.targets if t.kind != target.kind), target)
    ordered = sorted(targets, key=lambda t: TARGET_KINDS.index(t.kind))
    return replace(profile, targets=tuple(ordered))


def without_target(profile: Profile, kind: str) -> Profile:
    return replace(profile, targets=tuple(t for t in profile.targets if t.kind != kind))


def with_survey(profile: Profile, survey: Survey) -> Profile:
    return replace(profile, surveys=(*profile.surveys, survey))


def without_survey(profile: Profile, index: int) -> Profile:
    return replace(profile, surveys=tuple(s for i, s in enumerate(profile.surveys) if i != index))


def with_coverage(
    profile: Profile, programme: str, points: Iterable[tuple[int, float]], source: str = ""
) -> Profile:
    """Replace a programme's whole history by (year, share) points."""
    history = History(programme, tuple(sorted(points)), _source(source))
    histories = (*(h for h in profile.coverage if h.programme != programme), history)
    ordered = sorted(histories, key=lambda h: PROGRAMMES.index(h.programme))
    return replace(profile, coverage=tuple(ordered))


def with_gap_rule(profile: Profile, rule: GapRule) -> Profile:
    return replace(profile, gap_rule=rule)


def with_table(
    profile: Profile, name: str, header: Sequence[object], rows: Cells, source: str = ""
) -> Profile:
    """Replace one of the tables that `layouts` describes."""
    numbers, source = read_rows(name, header, rows), _source(source)
    for row in numbers:
        check_year(row[0])
    if name == "surveys":
        return replace(profile, surveys=tuple(_survey(row, source) for row in numbers))
    if name == "coverage":
        return _with_vaccines(profile, numbers, source)
    table = Table(numbers, source)
    check_table(name, table)
    if name == "population":
        # The old births and deaths belong to the old population.
        return replace(profile, population=_extended(table, profile.population), annual=Table())
    return replace(profile, **{name: table})  # type: ignore[arg-type]


def _source(source: str) -> str:
    return one_line(source) or tr("Entered in this project")


def _survey(row: Row, source: str) -> Survey:
    year, youngest, oldest, positive, size = row
    check_ages(youngest, oldest)
    tested = None if math.isnan(size) else size
    return Survey(int(year), int(youngest), int(oldest), positive / 100, tested, source)


def _with_vaccines(profile: Profile, rows: Sequence[Row], source: str) -> Profile:
    given = {
        programme: [(int(row[0]), row[i] / 100) for row in rows if not math.isnan(row[i])]
        for i, programme in enumerate(VACCINES, 1)
    }
    if not any(given.values()):
        raise InputError(tr("The table has no values under hepb3_pct or birth_dose_pct."))
    if 0 < max(share for points in given.values() for _, share in points) <= 0.01:
        raise InputError(tr("Give coverage in percent, such as 85, not as a fraction."))
    for programme, points in given.items():
        if points:
            profile = with_coverage(profile, programme, points, source)
    return profile


def _extended(new: Table, old: Table) -> Table:
    """`new`, continued backwards and forwards by `old` scaled to meet it at each age."""
    rows = list(new.rows)
    for edge, direction in (*((r, -1) for r in new.rows[:2]), *((r, 1) for r in new.rows[-2:])):
        same_sex = [row for row in old.rows if row[1] == edge[1]]
        there = [
            interpolate([(r[0], r[i]) for r in same_sex], edge[0]) for i in range(2, len(edge))
        ]
        overall = sum(edge[2:]) / sum(there)
        ratios = [a / b if a and b else overall for a, b in zip(edge[2:], there, strict=True)]
        rows += [
            (*row[:2], *(a * b for a, b in zip(row[2:], ratios, strict=True)))
            for row in same_sex
            if (row[0] - edge[0]) * direction > 0
        ]
    if len(rows) == len(new.rows):
        return new
    source = tr("{new}; other years scaled from: {old}", new=new.source, old=old.source)
    return Table(tuple(sorted(rows)), source, old.filled)
