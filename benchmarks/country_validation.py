"""Calibrates every country in a data pack, and reports fits, predictions and failures.

The pack is found as the application finds it, or under HEPGUI_SHARED.
"""

import os
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from hepgui.country.calibration import calibrate
from hepgui.country.definition import Action, country_model, ready_scenarios, with_actions
from hepgui.country.pack import REFERENCE, countries, find_pack, listed_in, load_profile
from hepgui.country.profile import missing, without_target, yearly_coverage
from hepgui.country.projection import FLOWS, project
from hepgui.model.setup import Setup

FIRST_YEAR = 2026
AIMS = {"carriers": 0.95, "deaths": 0.95, "under_five": 0.85}
VACCINES = ("infant_doses", "birth_dose")


def cohort_deaths(projection, born):
    """Deaths up to 2100 among those born in these years."""
    birth_year = projection.years[:, None] - np.arange(101)
    # At mid-year, half of those of one age were born in the year before.
    weight = (np.isin(birth_year, born) * 1.0 + np.isin(birth_year - 1, born)) / 2
    return (projection.deaths_by_age * weight).sum()


def published_cases(calibration, setup):
    """Deaths averted by the birth dose; and a cohort's deaths without and with both vaccines."""

    def deaths(actions, born, **values):
        case = with_actions(setup.with_values(values), tuple(actions), 2020)
        return cohort_deaths(project(calibration, case, 2020), born)

    in_2019 = {name: yearly_coverage(calibration.profile, name)[2019 - 1950] for name in VACCINES}
    held = [Action(name, level, 2020) for name, level in in_2019.items()]
    raised = [*held, Action("birth_dose", max(in_2019["birth_dose"], 0.9), 2020, 10)]
    averted = deaths(held, range(2020, 2031)) - deaths(raised, range(2020, 2031))
    cohort = [
        deaths([Action(name, level, 2020) for name in VACCINES], [2021], past_vaccination=0)
        for level in (0.0, 0.9)
    ]
    return averted, *cohort


def step_error(calibration, setup):
    """The most that halving the step moves a headline result of the WHO scenario."""
    actions = ready_scenarios(calibration.profile, FIRST_YEAR)[2].actions
    case = with_actions(setup, actions, FIRST_YEAR)
    results = []
    for per_year in (4, 8):
        p = project(calibration, case, FIRST_YEAR, per_year=per_year)
        shares = [p.outputs[name][[80, 100]] for name in ("prevalence", "prevalence_under_5")]
        results.append(np.concatenate([*shares, [p.total(name) for name in FLOWS]]))
    return np.abs(results[0] / results[1] - 1).max()


def population_error(profile, projection):
    """Against the UN's table, and against its births, deaths and migration in the years between."""
    growth = [1000 * (births - deaths + net) for _, births, deaths, net in profile.annual.rows]
    expected = [profile.people(1950)]
    for i in range(1, 151):
        carried = expected[-1] + (growth[i - 1] + growth[i]) / 2
        expected.append(carried if i % 5 else profile.people(1950 + i))
    errors = np.abs(projection.population / expected - 1)
    return errors[::5].max(), errors.max()


def report_prediction(what, fits):
    ratios = np.array([fit.modelled / fit.observed for fit in fits if fit.observed])
    low, middle, high = np.quantile(ratios, [0.1, 0.5, 0.9])
    print(
        f"{what}: model / figure has median {middle:.2f} (10% to 90%: {low:.2f} to {high:.2f}); "
        f"within a factor of 2 in {np.sum(np.abs(np.log2(ratios)) <= 1)} of {len(ratios)}"
    )


def report_errors(what, errors):
    over = [f"{iso3} {error:.1%}" for iso3, error in errors.items() if error >= 0.01]
    print(
        f"{what}: median {np.median(list(errors.values())):.2%}, worst {max(errors.values()):.2%}; "
        f"1% or more in {len(over)} of {len(errors)}: {', '.join(over)}"
    )


def validate(pack):
    asks, verdicts, fits, withheld, published = {}, Counter(), {}, [], {}
    steps, tabled, between = {}, {}, {}
    for country in countries(pack):
        iso3, profile = country.iso3, load_profile(pack, country.iso3)
        if needed := missing(profile):
            asks.setdefault(" and ".join(needed), []).append(iso3)
            continue
        setup = Setup.of(country_model(profile))
        calibration = calibrate(profile, setup)
        verdicts[calibration.verdict] += 1
        projection = project(calibration, setup, FIRST_YEAR)
        tabled[iso3], between[iso3] = population_error(profile, projection)
        steps[iso3] = step_error(calibration, setup)
        if iso3 in listed_in(pack, REFERENCE):
            published[iso3] = (country.region == "AFR", *published_cases(calibration, setup))
        if profile.target("carriers"):
            for fit in calibration.fits:
                fits.setdefault(fit.kind, {})[iso3] = fit
            if figure := profile.target("under_five"):
                blind = calibrate(without_target(profile, "under_five"), setup)
                shares = project(blind, setup, FIRST_YEAR).outputs["prevalence_under_5"]
                modelled = shares[figure.year - 1950]
                withheld.append(replace(fits["under_five"][iso3], modelled=modelled))

    print(f"{verdicts.total()} countries run: {dict(verdicts)}")
    for needed, codes in asks.items():
        print(f"{len(codes)} ask for {needed}: {' '.join(codes)}")
    for kind, aim in AIMS.items():
        failed = [iso3 for iso3, fit in fits[kind].items() if not fit.good]
        good, tried = len(fits[kind]) - len(failed), len(fits[kind])
        outcome = "met" if good >= aim * tried else "NOT MET"
        print(f"{kind}: {good} of {tried} ({good / tried:.1%}), aim {aim:.0%} {outcome}")
        print(f"  failures: {' '.join(failed)}")
    report_prediction("New infections, never fitted", fits["new_infections"].values())
    report_prediction("Under five, withheld", withheld)
    print(f"  inside WHO's interval in {sum(fit.good for fit in withheld)} of {len(withheld)}")
    report_errors("Population in the UN's tabled years", tabled)
    report_errors("Population in every year", between)
    report_errors("Halving the step", steps)
    african, averted, without, with_both = np.array(list(published.values())).T
    print(
        f"Birth dose to 90% by 2030, cohorts of 2020-2030, {len(published)} countries: "
        f"{averted.sum():,.0f} deaths averted by 2100, {averted @ african:,.0f} in Africa "
        "(de Villiers 2021: 710,000 and 554,000)"
    )
    print(
        f"Both vaccines at 90% prevent {1 - with_both.sum() / without.sum():.0%} of a cohort's "
        "deaths (Goldstein 2005: 84%)"
    )


if __name__ == "__main__":
    shared = os.environ.get("HEPGUI_SHARED")
    if found := find_pack(Path(shared) / "country-data" if shared else None):
        validate(found)
    else:
        print("Skipped: there is no country data pack. Set HEPGUI_DATA.")
