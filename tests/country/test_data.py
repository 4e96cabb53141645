"""Profiles, the form, packs and the command. The small pack here is made up."""

import csv
import gzip
import json
import math
import shutil
import subprocess
import sys
from dataclasses import replace

import pytest

from hepgui.cli import main
from hepgui.common.errors import InputError
from hepgui.country import pack as packs
from hepgui.country import profile as profiles
from hepgui.country.calibration import calibrate
from hepgui.country.definition import country_model
from hepgui.country.form import example_names, example_profile, profile_from_form
from hepgui.country.profile import GapRule, Survey, layouts, with_coverage, with_table
from hepgui.country.projection import project
from hepgui.model.setup import Setup

FORM = {"year": 2020, "population": 5e6, "fertility": 3, "life_expectancy": 70}
FORM |= {"prevalence": 0.05, "infant_doses": 0.8, "infant_doses_since": 2005}


def cells(profile, name):
    columns = layouts()[name].columns
    rows = [list(row) for row in getattr(profile, name).rows]
    return columns, [[r[0], "FM"[int(r[1])], *r[2:]] if "sex" in columns else r for r in rows]


@pytest.fixture
def folder(tmp_path, profile):
    place = tmp_path / "pack"
    place.mkdir()
    for name, file in packs.DEMOGRAPHY.items():
        header, rows = cells(profile, name)
        with gzip.open(place / f"{file}.gz", "wt", newline="") as out:
            lines = [[code, *row] for code in ("AAA", "BBB") for row in rows]
            csv.writer(out).writerows([["iso3", *header], *lines])
    for file, text in {
        packs.COUNTRIES: 'iso3,name,who_region\nAAA,"Aland, Upper",AFR\nBBB,Bland,\n',
        packs.COVERAGE: "iso3,year,hepb3_pct,birth_dose_pct\nAAA,2009,,\nAAA,2010,70,\n",
        packs.BURDEN: "iso3,year,living_with_hbv,diagnosed,on_treatment\n"
        "AAA,2022,4000000,400000,20000\n",
    }.items():
        (place / file).write_text(text)
    return place


def test_a_profile_survives_json(profile):
    full = profiles.with_survey(profile, Survey(2018, 15, 64, 0.081, 900, "A survey"))
    full = replace(full, gap_rule=GapRule(3, 0.4), gdp_per_person=1234.5, gdp_year=2020)
    back = profiles.profile_from_data(json.loads(json.dumps(profiles.profile_to_data(full))))
    assert back == full and hash(back) == hash(full)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        ({"region": "Mars"}, "WHO region"),
        ({"population": {"rows": [[2020, 0, 1]]}}, "23 numbers"),
        ({"population": {"rows": "many"}}, "list of rows"),
        ({"targets": [{"kind": "prevalence", "year": 2020, "value": 6.6}]}, "above 100%"),
        ({"coverage": [{"programme": "birth_dose", "points": [[2020, 90]]}]}, "0% to 100%"),
        ({"format": 2}, "newer version"),
    ],
)
def test_damaged_data_is_refused_by_cause(profile, damage, cause):
    with pytest.raises(InputError, match=cause):
        profiles.profile_from_data(profiles.profile_to_data(profile) | damage)


def test_the_gap_rule_fills_only_early_series_that_open_high(profile):
    def years(points, first, last, rule=None):
        changed = with_coverage(profile, "infant_doses", points)
        changed = profiles.with_gap_rule(changed, rule or GapRule(ramp_years=2))
        return profiles.yearly_coverage(changed, "infant_doses")[first - 1950 : last - 1949]

    early = [(2000, 0.6), (2002, 0.8)]
    assert years(early, 1997, 2003) == pytest.approx([0, 0.2, 0.4, 0.6, 0.7, 0.8, 0.8])
    assert years(early, 1999, 2000, GapRule(ramp_years=0)) == (0, 0.6)
    assert years([(2000, 0.3)], 1999, 2000) == (0, 0.3)
    assert years([(2008, 0.9)], 2007, 2008) == (0, 0.9)
    listed = profiles.inputs(with_coverage(profile, "infant_doses", early, "Ministry"))
    item = next(item for item in listed if item.key == "infant_doses")
    assert (item.value, item.year, item.filled) == ("80%", "2002", True)
    assert "Ministry" in item.source and all(item.source for item in listed)


def test_one_year_of_population_rescales_the_whole_projection(profile):
    header, rows = cells(profile, "population")
    tenth = [[*row[:2], *(n / 10 for n in row[2:])] for row in rows if row[0] == 2020]
    province = profiles.without_target(with_table(profile, "population", header, tenth), "deaths")
    setup = Setup.of(country_model(province))
    result = project(calibrate(province, setup), setup, 2026)
    assert result.population[100] == pytest.approx(profile.people(2050) / 10)
    assert result.births[100] == pytest.approx(100 * profile.annual.rows[100][1], rel=0.05)


def test_tables_of_surveys_and_coverage_replace_those_parts(profile):
    header = ["Year", "age_from", "age_to", "prevalence_pct"]
    changed = with_table(profile, "surveys", header, [["2018", 15, 64.0, "8,1"], [None, ""]], "X")
    assert changed.surveys == (Survey(2018, 15, 64, 0.081, None, "X"),)
    changed = with_table(
        profile, "coverage", ["year", "birth_dose_pct"], [[2019, "40%"], [2018, ""]]
    )
    assert changed.history("birth_dose").points == ((2019, 0.4),)
    assert changed.history("infant_doses") == profile.history("infant_doses")


@pytest.mark.parametrize(
    ("name", "rows", "cause"),
    [
        ("coverage", [[2020, 0.85, 0.4]], "in percent"),
        ("coverage", [[2020, 85, 40], [2020, 80, 40]], "each year once"),
        ("coverage", [[2020, "most", 40]], "Row 2: hepb3_pct"),
        ("surveys", [[2020, 30, 20, 5]], "younger first"),
        ("population", [[2020, "F", *[9] * 21]], "one for men"),
        ("population", [[2020, sex, *[9e6] * 21] for sex in "FM"], "in thousands"),
        ("death_rates", [[2020, sex, *[8] * 22] for sex in "FM"], "per thousand"),
        ("fertility", [[2020, *[0.1] * 9]], "add up to 100"),
        ("annual", [[2020, 1, 1, 0]], "every year"),
    ],
)
def test_a_bad_table_is_refused_by_cause(profile, name, rows, cause):
    with pytest.raises(InputError, match=cause):
        with_table(profile, name, layouts()[name].columns, rows)


def test_the_form_gives_back_its_population_and_life_expectancy():
    made = profile_from_form("Province", "AFR", FORM)
    assert made.people(2020) == pytest.approx(5e6, rel=1e-5)
    lives = []
    for row in (row for row in made.death_rates.rows if row[0] in (2015, 2020)):
        alive, years = 1.0, 0.0
        for rate in [row[2], *[row[3]] * 4, *(r for r in row[4:] for _ in range(5))]:
            years += alive * (1 - math.exp(-rate)) / rate
            alive *= math.exp(-rate)
        lives.append(years)
    assert sum(lives) / 4 == pytest.approx(70, abs=0.5)
    assert profiles.yearly_coverage(made, "infant_doses")[54:60] == pytest.approx(
        [0, 0.16, 0.32, 0.48, 0.64, 0.8]
    )


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        ({"birth_dose": 0.5}, "Birth dose began in"),
        ({"prevalence": 5}, "share"),
        ({"infant_doses_since": 2021}, "cannot be after"),
        ({"deaths": 6e6}, "cannot exceed the population"),
    ],
)
def test_a_bad_form_is_refused_by_cause(edit, cause):
    with pytest.raises(InputError, match=cause):
        profile_from_form("Province", "AFR", FORM | edit)


def test_the_examples_all_fit():
    examples = {iso3: example_profile(iso3) for iso3 in example_names()}
    assert len(examples) == 3 and "NGA" in examples
    for example in examples.values():
        assert calibrate(example, Setup.of(country_model(example))).verdict != "poor", example.name


def test_a_pack_reads_the_same_as_folder_zip_and_installed(folder, tmp_path, profile, monkeypatch):
    assert packs.find_pack() is None
    loaded = packs.load_profile(packs.find_pack(folder), "aaa")
    assert loaded.name == "Aland, Upper" and loaded.population.rows == profile.population.rows
    assert [h.points for h in loaded.coverage] == [((2010, 0.7),), ((2022, 0.1),), ((2022, 0.2),)]
    assert len(profiles.missing(packs.load_profile(packs.find_pack(folder), "BBB"))) == 2
    shutil.make_archive(tmp_path / "all", "zip", tmp_path, "pack")
    packs.install_pack(tmp_path / "all.zip")
    assert packs.load_profile(packs.find_pack(), "AAA") == loaded
    monkeypatch.setenv("HEPGUI_DATA", str(folder))
    assert packs.find_pack().path == folder


def test_a_bad_pack_is_refused_and_leaves_the_installed_one(folder):
    packs.install_pack(folder)
    (folder / "wpp2024_annual.csv.gz").write_bytes(b"not gzip")
    with pytest.raises(InputError, match=r"wpp2024_annual.*cannot be read"):
        packs.install_pack(folder)
    with pytest.raises(InputError, match="cannot be read"):
        packs.install_pack(folder / packs.COUNTRIES)
    (folder / packs.COUNTRIES).unlink()
    with pytest.raises(InputError, match=r"lacks countries\.csv"):
        packs.install_pack(folder)
    assert [c.iso3 for c in packs.countries(packs.find_pack())] == ["AAA", "BBB"]


def test_the_command_falls_back_to_an_example_and_fits_a_survey(capsys):
    options = ["--survey", "2018:15-64=8.1", "--report-ages", "15-64", "--json"]
    assert main(["country", "NGA", *options]) == 0
    data = json.loads(capsys.readouterr().out)
    assert data["years"] == list(range(1950, 2101)) and "example" in data["warnings"][0]
    assert data["prevalence_pct"]["15-64"][68] == pytest.approx(8.1, rel=0.03)
    share = data["living_with_hbv"][80] / data["population"][80]
    assert data["prevalence_pct"]["all"][80] == pytest.approx(100 * share)
    assert len(data["calibration"]["targets"]) == 1 and len(data["deaths"]) == 151


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["BBB"], "Bland still needs prevalence at all ages"),
        (["ZZZ"], "Unknown country"),
        (["AAA", "--survey", "2018=5"], "YEAR:FROM-TO=PERCENT"),
        (["AAA", "--survey", "2018:0-4=140"], "between 0% and 100%"),
        (["AAA", "--report-ages", "9-3"], "younger first"),
        (["AAA", "--set", "birth_dose=90"], "cannot be above 1"),
    ],
)
def test_the_command_names_bad_input(folder, capsys, options, cause):
    assert main(["country", *options, "--data", str(folder)]) == 2
    assert cause in capsys.readouterr().err


def test_describing_a_country_does_not_load_numpy():
    modules = ", ".join(f"hepgui.country.{m}" for m in ("profile", "definition", "pack", "form"))
    subprocess.run(
        [sys.executable, "-c", f"import sys, {modules}; assert 'numpy' not in sys.modules"],
        check=True,
    )


@pytest.mark.parametrize("iso3", ["NGA", "CHN", "RWA"])
def test_population_and_births_are_the_uns(shared_pack, iso3):
    loaded = packs.load_profile(shared_pack, iso3)
    setup = Setup.of(country_model(loaded))
    result = project(calibrate(loaded, setup), setup, 2026)
    with gzip.open(shared_pack.path / "wpp2024_population.csv.gz", "rt") as file:
        rows = [row for row in csv.reader(file) if row[0] == iso3]
    for year in range(1950, 2101, 5):
        own = [[1000 * float(n) for n in row[3:]] for row in rows if row[1] == str(year)]
        assert result.population[year - 1950] == pytest.approx(sum(map(sum, own)), rel=1e-6)
        aged_20 = result.population_by_age[year - 1950, 20:25].sum()
        assert aged_20 == pytest.approx(own[0][4] + own[1][4], rel=1e-6)
    assert result.births == pytest.approx([1000 * row[1] for row in loaded.annual.rows])


def test_the_known_oddities_of_the_real_pack_are_shown(shared_pack):
    def load(iso3):
        return packs.load_profile(shared_pack, iso3)

    assert profiles.filled_years(load("CHN"), "infant_doses") == tuple(range(1992, 2000))
    assert "The count is used" in profiles.conflicts(load("CMR"))[0]
    assert "100% or more" in profiles.conflicts(load("NOR"))[0]
    assert "prevalence" in profiles.missing(load("USA"))[0]
    assert load("IND").target("prevalence").value == 0.025
