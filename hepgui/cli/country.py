"""hepgui country"""

import re
from argparse import Namespace
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from datetime import date

from hepgui.cli.options import assignment
from hepgui.cli.output import emit
from hepgui.common.errors import InputError
from hepgui.common.fields import located
from hepgui.common.numbers import parse_number, percent, readable
from hepgui.common.text import join_words, tr
from hepgui.country.calibration import Calibration, calibrate
from hepgui.country.definition import country_model
from hepgui.country.demography import Array
from hepgui.country.form import example_names, example_profile
from hepgui.country.pack import find_pack, load_profile
from hepgui.country.profile import Profile, Survey, inputs, missing, with_coverage
from hepgui.country.projection import Projection, project
from hepgui.country.records import check_ages
from hepgui.country.scorecard import scorecard
from hepgui.country.tables import LAST_YEAR
from hepgui.figures.blocks import Block, Column, Table, Text
from hepgui.model.setup import Setup


def execute(arguments: Namespace) -> int:
    ages = [_ages(text, f"--report-ages {text}") for text in arguments.report_ages]
    surveys = tuple(map(_survey, arguments.survey))
    profile, warnings = _profile(arguments)
    if surveys:
        profile = replace(profile, targets=(), surveys=surveys)
    model = country_model(profile)
    values: dict[str, float] = {}
    for text in arguments.set:
        with located(f"--set {text}"):
            values.update([assignment(text, model.parameter)])
    first_year = min(date.today().year, LAST_YEAR)
    if "infant_doses" in values and not profile.history("infant_doses"):
        profile = with_coverage(profile, "infant_doses", [(first_year - 1, 0.0)])
        warnings.append(tr("There is no vaccine history, so past coverage is taken as zero."))
    if needed := missing(profile):
        raise InputError(
            tr(
                "{name} still needs {what}. Give prevalence as --survey YEAR:0-100=PERCENT and "
                "coverage as --set infant_doses=SHARE.",
                name=profile.name,
                what=join_words(needed),
            )
        )
    setup = Setup.of(model).with_values(values)
    calibration = calibrate(profile, setup)
    result = project(calibration, setup, first_year)
    outputs = result.outputs
    prevalence = {"all": outputs["prevalence"]}
    prevalence |= {f"{first}-{last}": result.prevalence(first, last) for first, last in ages}
    data = {
        "iso3": profile.iso3,
        "name": profile.name,
        "first_year": first_year,
        "years": result.years,
        "population": result.population,
        "living_with_hbv": outputs["chronic"],
        "prevalence_pct": {key: 100 * shares for key, shares in prevalence.items()},
        "new_chronic_infections": outputs["new_infections"],
        "new_chronic_infections_by_route": result.routes,
        **{
            name: outputs[name] for name in ("deaths", "dalys", "cirrhosis", "liver_cancer", "cost")
        },
        "coverage": result.coverage,
        "calibration": {
            "verdict": calibration.verdict,
            "fitted": calibration.fitted,
            "targets": [{**asdict(fit), "good": fit.good} for fit in calibration.fits],
        },
        "scorecard": [
            {**asdict(score.goal), "value_2030": score.value, "year_met": score.year_met}
            for score in scorecard(result)
        ],
        "inputs": [asdict(item) for item in inputs(profile)],
    }
    warnings += [*calibration.warnings, *setup.warnings(), *result.warnings]
    return emit(arguments, data, _blocks(calibration, result, prevalence), warnings)


def _profile(arguments: Namespace) -> tuple[Profile, list[str]]:
    if pack := find_pack(arguments.data):
        return load_profile(pack, arguments.iso3), []
    if (iso3 := arguments.iso3.upper()) not in example_names():
        raise InputError(
            tr(
                "There is no country data pack to find {code} in. Give one with --data or "
                "HEPGUI_DATA, or choose an example: {examples}.",
                code=arguments.iso3,
                examples=", ".join(example_names()),
            )
        )
    note = tr("No country data pack was found, so this is an example made from a few figures.")
    return example_profile(iso3), [note]


def _ages(text: str, place: str) -> tuple[int, int]:
    with located(place):
        if not (match := re.fullmatch(r"\s*(\d{1,3})-(\d{1,3})\s*", text)):
            raise InputError(tr("Write the ages as FROM-TO, such as 0-4."))
        check_ages(int(match[1]), int(match[2]))
    return int(match[1]), int(match[2])


def _survey(text: str) -> Survey:
    with located(f"--survey {text}"):
        if not (match := re.fullmatch(r"(\d{4}):(.*)=(.*)", text.strip())):
            raise InputError(tr("Write it as YEAR:FROM-TO=PERCENT, such as 2018:15-64=8.1."))
        share = parse_number(match[3].removesuffix("%")) / 100
        return Survey(int(match[1]), *_ages(match[2], ""), share, None, tr("Command line"))


def _blocks(
    calibration: Calibration, result: Projection, prevalence: Mapping[str, Array]
) -> Iterator[Block]:
    name = calibration.profile.name
    yield Text(tr("{name}: model projections for planning, not forecasts.", name=name), "lead")
    yield Text(calibration.summary)
    fits = []
    for fit in calibration.fits:
        show = percent if fit.share else readable
        status = (tr("good") if fit.good else tr("poor")) if fit.used else tr("not fitted")
        fits.append((fit.label, str(fit.year), show(fit.observed), show(fit.modelled), status))
    titles = (tr("Figure"), tr("Year"), tr("Reported"), tr("Model"), tr("Fit"))
    yield Table.of(tr("Model against data"), map(Column, titles), fits)
    series = {
        tr("Year"): list(map(str, result.years)),
        tr("Population"): list(map(readable, result.population)),
        tr("Living with hepatitis B"): list(map(readable, result.outputs["chronic"])),
        tr("New chronic infections"): list(map(readable, result.outputs["new_infections"])),
        tr("Deaths"): list(map(readable, result.outputs["deaths"])),
    }
    for key, shares in prevalence.items():
        series[tr("Prevalence ({ages})", ages=key)] = list(map(percent, shares))
    rows = list(zip(*series.values(), strict=True))[::5]
    yield Table.of(tr("Projection"), map(Column, series), rows)
    scores = [
        (
            s.goal.label,
            percent(s.goal.level),
            percent(s.value),
            str(s.year_met or tr("not by 2100")),
        )
        for s in scorecard(result)
    ]
    titles_of_scores = (tr("Target"), tr("Goal"), tr("In 2030"), tr("Met from"))
    yield Table.of(tr("WHO targets"), map(Column, titles_of_scores), scores)
