"""A country data pack: finding it, installing it, and reading a country from it."""

import csv
import gzip
import io
import os
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path, PurePosixPath

from platformdirs import user_data_path

from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.numbers import parse_number, percent
from hepgui.common.resources import resource
from hepgui.common.text import join_words, tr
from hepgui.country.records import REGIONS, VACCINES, History, Profile, Survey, Target
from hepgui.country.tables import OLDEST, Table, read_rows
from hepgui.files.atomic import write_atomically

COUNTRIES = "countries.csv"
DEMOGRAPHY = {
    "population": "wpp2024_population.csv",
    "death_rates": "wpp2024_death_rates.csv",
    "fertility": "wpp2024_fertility_age_pattern.csv",
    "annual": "wpp2024_annual.csv",
}
COVERAGE = "wuenic2024_coverage.csv"
BURDEN = "who_hbv_2022.csv"
UNDER_FIVE = "who_hbsag_under5_2015.csv"
REFERENCE = "hbsag_reference_imperial.csv"
BY_AGE = "hbsag_china_1992_by_age.csv"
SOURCES = "SOURCES.md"
REQUIRED = (COUNTRIES, *DEMOGRAPHY.values())
MAX_BYTES = 100_000_000
# WHO counts treated people among all the diagnosed; the model, among those eligible. Assumed.
ELIGIBLE_SHARE = 0.25

Record = dict[str, str]


@dataclass(frozen=True)
class Pack:
    path: Path
    stamp: tuple[tuple[str, int, int], ...] = ()  # so that a changed file is read again


@dataclass(frozen=True)
class Country:
    iso3: str
    name: str
    region: str


def installed_path() -> Path:
    home = os.environ.get("HEPGUI_HOME")
    return Path(home or user_data_path("hepgui", appauthor=False)) / "country-data.zip"


def find_pack(path: Path | None = None) -> Pack | None:
    """The pack named here or by HEPGUI_DATA, else the installed one, else the bundled one."""
    if named := path or os.environ.get("HEPGUI_DATA"):
        return open_pack(Path(named))
    places = (installed_path(), resource("country-data"), resource("country-data.zip"))
    return next((open_pack(place) for place in places if place.exists()), None)


def open_pack(path: Path) -> Pack:
    with _reading(path):
        if not path.exists():
            raise InputError(tr("There is no such folder or zip file."))
        files = sorted(path.iterdir()) if path.is_dir() else [path]
        stats = [(file.name, file.stat()) for file in files if file.is_file()]
        pack = Pack(path, tuple((name, s.st_size, s.st_mtime_ns) for name, s in stats))
        members = _members(pack)
        if absent := [name for name in REQUIRED if name not in members]:
            raise InputError(
                tr("This is not a country data pack: it lacks {files}.", files=join_words(absent))
            )
    return pack


def install_pack(path: Path) -> Pack:
    """Check a pack and keep a copy for this user. A bad pack leaves the earlier one in place."""
    pack = open_pack(path)
    load_profile(pack, countries(pack)[0].iso3)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name in (*REQUIRED, COVERAGE, BURDEN, UNDER_FIVE, REFERENCE, BY_AGE, SOURCES):
            if text := _text(pack, name):
                archive.writestr(name, text)
    with _reading(installed_path().parent):
        installed_path().parent.mkdir(parents=True, exist_ok=True)
    write_atomically(installed_path(), content.getvalue())
    return open_pack(installed_path())


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    with located(str(path)):
        try:
            yield
        except (OSError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error) as error:
            raise InputError(tr("This cannot be read: {why}.", why=error)) from None
        except (UnicodeDecodeError, csv.Error):
            raise InputError(tr("This is not a CSV file in UTF-8.")) from None


def _members(pack: Pack) -> dict[str, str]:
    """Where each file is, by its name without .gz. A zip may hold them inside a folder."""
    if pack.path.is_dir():
        names = [name for name, _, _ in pack.stamp]
    else:
        with zipfile.ZipFile(pack.path) as archive:
            names = archive.namelist()
    return {PurePosixPath(name).name.removesuffix(".gz"): name for name in sorted(names)[::-1]}


def _text(pack: Pack, name: str) -> str:
    with _reading(pack.path / name):
        if not (member := _members(pack).get(name)):
            return ""
        if pack.path.is_dir():
            with (pack.path / member).open("rb") as file:
                raw = file.read(MAX_BYTES + 1)
        else:
            with zipfile.ZipFile(pack.path) as archive, archive.open(member) as packed:
                raw = packed.read(MAX_BYTES + 1)
        if member.endswith(".gz"):
            raw = gzip.GzipFile(fileobj=io.BytesIO(raw)).read(MAX_BYTES + 1)
        if len(raw) > MAX_BYTES:
            raise InputError(tr("The file is larger than {size} MB.", size=MAX_BYTES // 10**6))
        return raw.decode("utf-8-sig")


@lru_cache(maxsize=12)
def _lines(pack: Pack, name: str) -> tuple[list[str], dict[str, str]]:
    """The header, and each country's lines, left unparsed until that country is wanted."""
    first, *lines = _text(pack, name).splitlines() or ["iso3"]
    header = [title.strip().lower() for title in next(csv.reader([first]), [])]
    if header[:1] != ["iso3"]:
        raise InputError(tr("{file}: the first column must be iso3.", file=pack.path / name))
    grouped: dict[str, list[str]] = {}
    for line in lines:
        if code := line.partition(",")[0].strip('" ').upper():
            grouped.setdefault(code, []).append(line)
    return header, {code: "\n".join(own) for code, own in grouped.items()}


def _records(pack: Pack, name: str, iso3: str) -> list[Record]:
    header, lines = _lines(pack, name)
    with _reading(pack.path / name):
        rows = csv.reader(lines.get(iso3, "").splitlines())
        return [dict(zip(header, row, strict=False)) for row in rows]


def _number(record: Record, column: str, divisor: float = 1) -> float | None:
    text = record.get(column, "").strip()
    with located(column):
        return parse_number(text) / divisor if text else None


def _year(record: Record) -> int:
    return int(_number(record, "year") or 0)


def countries(pack: Pack) -> list[Country]:
    """In order of name."""
    found = [_country(pack, iso3) for iso3 in _lines(pack, COUNTRIES)[1]]
    if not found:
        raise InputError(tr("{file} lists no countries.", file=pack.path / COUNTRIES))
    return sorted(found, key=lambda country: country.name.casefold())


def listed_in(pack: Pack, file: str) -> set[str]:
    """The codes of the countries that have rows in one of the pack's files."""
    return set(_lines(pack, file)[1])


def _country(pack: Pack, iso3: str) -> Country:
    record = _records(pack, COUNTRIES, iso3)[0]
    region = record.get("who_region", "")
    return Country(iso3, record.get("name") or iso3, region if region in REGIONS else "")


def load_profile(pack: Pack, iso3: str) -> Profile:
    iso3, known = iso3.strip().upper(), _lines(pack, COUNTRIES)[1]
    if iso3 not in known:
        for country in countries(pack):
            if country.name.upper() == iso3:
                return load_profile(pack, country.iso3)
        raise unknown_name(tr("country"), iso3, known)
    country, facts = _country(pack, iso3), _records(pack, COUNTRIES, iso3)[0]
    with located(country.name):
        tables = [_demography(pack, name, iso3) for name in DEMOGRAPHY]
        profile = Profile(country.name, iso3, country.region, *tables[:3], annual=tables[3])  # type: ignore[misc,arg-type]
        with located(COVERAGE):
            coverage = tuple(_vaccines(_records(pack, COVERAGE, iso3)))
        with located(BURDEN):
            burden = _records(pack, BURDEN, iso3)[-1:]
            targets = [target for record in burden for target in _burden(record)]
            coverage += tuple(history for record in burden for history in _care(record))
        with located(BY_AGE):
            surveys = list(map(_survey, _records(pack, BY_AGE, iso3)))
        if not any(target.kind in ("carriers", "prevalence") for target in targets):
            with located(REFERENCE):
                for item in _reference(_records(pack, REFERENCE, iso3)[-1:]):
                    targets += [item] if isinstance(item, Target) else []
                    surveys += [item] if isinstance(item, Survey) else []
        with located(UNDER_FIVE):
            targets += _under_five(_records(pack, UNDER_FIVE, iso3)[-1:])
        return replace(
            profile,
            coverage=coverage,
            targets=tuple(targets),
            surveys=tuple(surveys),
            gdp_per_person=_number(facts, "gdp_per_capita_usd"),
            gdp_year=int(_number(facts, "gdp_year") or 0) or None,
            gdp_source=tr("World Bank, World Development Indicators"),
        )


def _demography(pack: Pack, name: str, iso3: str) -> Table:
    header, lines = _lines(pack, DEMOGRAPHY[name])
    with _reading(pack.path / DEMOGRAPHY[name]):
        rows = read_rows(name, header, list(csv.reader(lines.get(iso3, "").splitlines())))
    return Table(rows, tr("UN World Population Prospects 2024"))


def _vaccines(records: list[Record]) -> Iterator[History]:
    source = tr("WHO/UNICEF estimates of national immunization coverage, 2024 revision")
    for programme, column in zip(VACCINES, ("hepb3_pct", "birth_dose_pct"), strict=True):
        shares = [(_year(record), _number(record, column, 100)) for record in records]
        if points := sorted((year, share) for year, share in shares if share is not None):
            yield History(programme, tuple(points), source)
        elif records and programme == "infant_doses":
            reason = tr("WHO/UNICEF report other vaccines but not this one, so taken as zero")
            yield History(programme, ((max(map(_year, records)), 0.0),), reason, filled=True)


def _burden(record: Record) -> Iterator[Target]:
    for kind, column, divisor in (
        ("carriers", "living_with_hbv", 1),
        ("prevalence", "prevalence_pct", 100),
        ("deaths", "deaths", 1),
        ("new_infections", "new_infections", 1),
    ):
        if (value := _number(record, column, divisor)) is not None:
            yield Target(kind, _year(record), value, tr("WHO Global Health Observatory"))


def _care(record: Record) -> Iterator[History]:
    """From the counts, since the percentages are rounded and use 0 for missing."""
    carriers, diagnosed = _number(record, "living_with_hbv"), _number(record, "diagnosed")
    if carriers and diagnosed:
        year, source = _year(record), tr("WHO Global Health Observatory")
        points = ((year, min(round(diagnosed / carriers, 4), 1.0)),)
        yield History("diagnosed", points, source, filled=diagnosed > carriers)
        if (treated := _number(record, "on_treatment")) is not None:
            yield treatment_history(year, treated / diagnosed, source)


def treatment_history(year: int, treated_of_diagnosed: float, source: str) -> History:
    source = tr(
        "{source}, assuming that {share} of diagnosed people are eligible",
        source=source,
        share=percent(ELIGIBLE_SHARE),
    )
    share = min(round(treated_of_diagnosed / ELIGIBLE_SHARE, 4), 1.0)
    return History("treated", ((year, share),), source, filled=True)


def _under_five(records: list[Record]) -> Iterator[Target]:
    for record in records:
        value, low, high = (_number(record, c, 100) for c in ("prevalence_pct", "low", "high"))
        if value is not None:
            source = tr("WHO Global Health Observatory, as published in 2018")
            yield Target("under_five", _year(record), value, source, low, high)


def _reference(records: list[Record]) -> Iterator[Target | Survey]:
    """The older-age figure, whose ages depend on its source; those of any other are unknown."""
    for record in records:
        value, origin = _number(record, "old_pct", 100), record.get("source")
        source = tr("{origin}, as compiled by Imperial College London", origin=origin)
        if value is not None and origin == "CDA":
            yield Target("prevalence", _year(record), value, source)
        elif value is not None and origin == "WHO":
            yield Survey(_year(record), 5, OLDEST, value, None, source)


def _survey(record: Record) -> Survey:
    youngest, _, oldest = record.get("age", "").partition("-")
    value = _number(record, "prevalence_pct", 100)
    if value is None or not (youngest.isdecimal() and oldest.isdecimal()):
        raise InputError(tr("Each row needs ages such as 5-9 and a prevalence."))
    source = tr("Survey, as compiled by Imperial College London")
    return Survey(_year(record), int(youngest), int(oldest), value, None, source)
