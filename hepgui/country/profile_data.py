"""A profile as plain JSON data, and back, without loss."""

import json
from dataclasses import asdict
from typing import Any

from hepgui.common.fields import Fields, located
from hepgui.common.text import tr
from hepgui.country.records import DEMOGRAPHY, GapRule, History, Profile, Survey, Target
from hepgui.country.tables import Row, Table

FORMAT = 1


def profile_to_data(profile: Profile) -> dict[str, Any]:
    data: dict[str, Any] = json.loads(json.dumps({"format": FORMAT, **asdict(profile)}))
    return data


def profile_from_data(data: object, place: str = "") -> Profile:
    file = Fields(data, place)
    if file.number("format") != FORMAT:
        raise file.error(tr("This country profile needs a newer version of hepgui."))
    file.only(" ".join(["format", *Profile.__dataclass_fields__]))
    parts: dict[str, Any] = {
        "name": file.text("name"),
        "iso3": file.text("iso3", ""),
        "region": file.text("region", ""),
        **{name: _table(file.table(name)) for name in DEMOGRAPHY},
        "coverage": tuple(map(_history, file.table_list("coverage"))),
        "targets": tuple(map(_target, file.table_list("targets"))),
        "surveys": tuple(map(_survey, file.table_list("surveys"))),
        "gap_rule": _rule(file.table("gap_rule")),
        "gdp_per_person": file.optional_number("gdp_per_person"),
        "gdp_year": _whole(file, "gdp_year") if "gdp_year" in file else None,
        "gdp_source": file.text("gdp_source", ""),
    }
    with located(place):
        return Profile(**parts)


def _whole(fields: Fields, key: str) -> int:
    if (value := fields.number(key)) % 1:
        raise fields.error(tr("This must be a whole number."), key)
    return int(value)


def _rows(fields: Fields, key: str) -> tuple[Row, ...]:
    rows = fields.data.get(key, [])
    if not isinstance(rows, list):
        raise fields.error(tr("This must be a list of rows."), key)
    numbered = Fields({str(i): row for i, row in enumerate(rows, 1)}, fields.at(key))
    return tuple(numbered.number_list(position) for position in numbered.data)


def _table(fields: Fields) -> Table:
    fields.only("rows source filled")
    return Table(_rows(fields, "rows"), fields.text("source", ""), fields.flag("filled"))


def _history(fields: Fields) -> History:
    rows = _rows(fields.only("programme points source filled"), "points")
    if any(len(row) != 2 or row[0] % 1 for row in rows):
        raise fields.error(tr("Each point must be a year and a share."), "points")
    points = tuple((int(year), share) for year, share in rows)
    return History(
        fields.text("programme"), points, fields.text("source", ""), fields.flag("filled")
    )


def _target(fields: Fields) -> Target:
    fields.only("kind year value source low high")
    return Target(
        fields.text("kind"),
        _whole(fields, "year"),
        fields.number("value"),
        fields.text("source", ""),
        fields.optional_number("low"),
        fields.optional_number("high"),
    )


def _survey(fields: Fields) -> Survey:
    fields.only("year youngest oldest prevalence sample_size source")
    return Survey(
        _whole(fields, "year"),
        _whole(fields, "youngest"),
        _whole(fields, "oldest"),
        fields.number("prevalence"),
        fields.optional_number("sample_size"),
        fields.text("source", ""),
    )


def _rule(fields: Fields) -> GapRule:
    fields.only(" ".join(GapRule.__dataclass_fields__))
    return GapRule(
        _whole(fields, "ramp_years"),
        fields.number("threshold"),
        _whole(fields, "infant_doses_by"),
        _whole(fields, "birth_dose_by"),
        _whole(fields, "care_start"),
    )
