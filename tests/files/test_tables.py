import gzip
import os
import zipfile
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from hepgui.common.errors import InputError
from hepgui.files.tables import grid
from hepgui.files.tables.grid import Ambiguous, Reading
from hepgui.files.tables.series import SeveralSeries, time_series
from hepgui.files.tables.table import read_table

WANTED = {2004: 1234.5, 2005: 20.25, 2007: 3.0}


def points(table, name="cases"):
    series = time_series(table, name)
    return dict(zip(series.years, series.values, strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "year,cases\n2004,1234.5\n2005,20.25\n2006,\n2007,3",
        " Year ; CASES \r\n2004;1.234,5\r\n2005;20,25\r\n2006;n/a\r\n2007;3\r\n;\r\n",
        "year\tcases\r2004\t1\u202f234,5\r2005\t20,25\r2007\t3",
        'Cases, by year\n\nyear,cases\n2007,3\n,\n2004,"1,234.5"\n2005,20.25*\n* late\nSource: x',
        "sep=|\nyear|cases\n2004|1'234.5\n2005|20.25 [18-22]\n2007|3 (a)\nTotal|1257.75",
        "Title;;;;\nseries;2007;2006;2005;2004\ncases;3;..;20,25;1234,5\ndeaths;1;1;1;1",
        "what,2004 [YR2004],2005 [YR2005],2007 [YR2007]\ncases,1.2345e3,20.25,3",
        "date,cases\n2004-12-31,1234.5\n2005-12-31,20.25\n2007-12-31,3",
        "year,cases\n01/07/2004,1234.5\n01/07/2005,20.25\n01/07/2007,3",
        "# made, 2020\nPopulation,1000\nyear,cases\n2004,1234.5\n2005,20.25\n2007,3",
        "iso3,year,0,5,cases\nA,2004,1,1,1234.5\nA,2005,1,1,20.25\nA,2007,1,1,3",
        "Updated,2024-02-12\n,year,cases\n,2004.0,1234.5\n,2005,20.25\n,2007,٣",
    ],
)
def test_a_table_is_read_however_it_was_written(text):
    assert points(read_table(text)) == WANTED


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_usual_encoding_gives_the_same_names_and_numbers(tmp_path, encoding):
    path = tmp_path / "t.csv"
    path.write_bytes("Pays;Année;cases\nCôte d’Ivoire;2004;0,5\nMali;2004;7".encode(encoding))
    table = read_table(path)
    assert points(table.of_country("cote d'ivoire")) == {2004: 0.5}
    assert bool(table.notes) == (encoding == "cp1252")


def test_another_code_page_can_be_named(tmp_path):
    (tmp_path / "t.csv").write_bytes("год;случаи\n2004;5".encode("cp1251"))
    assert points(read_table(tmp_path / "t.csv", Reading(encoding="cp1251")), "случаи") == {2004: 5}


@pytest.mark.parametrize("text", ['year,cases\n2004,"1,234"', "year;cases\n2004;1,234"])
def test_an_ambiguous_number_is_refused_by_cell_until_the_sign_is_given(text):
    with pytest.raises(Ambiguous, match=r"B2 \(column cases\).*1,234"):
        points(read_table(text))
    assert points(read_table(text, Reading(decimal="."))) == {2004: 1234}
    assert points(read_table(text, Reading(decimal=","))) == {2004: 1.234}


def test_other_cells_settle_the_decimal_sign():
    assert points(read_table("year;cases\n2004;1,234\n2005;0,5"))[2004] == 1.234
    assert points(read_table("year;cases\n2004;1,234\n2005;1,234,567"))[2004] == 1234


def test_dates_within_a_year_need_a_clear_order():
    text = "date,cases\n01/02/2021,1\n01/03/2021,2"
    with pytest.raises(Ambiguous, match="A2"):
        points(read_table(text))
    assert points(read_table(text, Reading(date_order="day"))) == {
        2021 + 31 / 365: 1,
        2021 + 59 / 365: 2,
    }
    assert points(read_table("year,month,cases\n2020,Jan,1\n2020,7,2")) == {2020: 1, 2020.5: 2}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("year,cases\n2004,1,234\n2005,7", "Row 2 has more cells"),
        ("year,cases\n2004,<5", "B2.*not a number"),
        ("year,cases\n2004,5\n20o5,6", "A3.*not a year"),
        ("year,cases\n2004,5\n,6", "A3.*not a year"),
        ("year,cases\n2004,5%\n2005,6", "B3.*no % sign"),
        ("year,cases\n2004,1e999", "not a number"),
        ('year,cases,note\n2004,5,"a\n2005,6,b\n2006,7,c\n', "quotation mark"),
        ("year,cases,cases\n2004,1,2", "Several columns"),
        ("age,cases\n1,2", "No column is named year"),
        ("year,cases\n", "no rows"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_place(text, cause):
    with pytest.raises(InputError, match=cause):
        points(read_table(text))


def test_a_name_typed_in_two_ways_loses_no_rows():
    table = read_table("country,year,cases\nCôte d’Ivoire,2004,1\nCOTE D'IVOIRE,2005,2")
    assert points(table.of_country("Côte d’Ivoire")) == {2004: 1, 2005: 2}


def test_several_series_are_never_mixed():
    table = read_table("country,sex,year,cases\nA,f,2004,1\nA,m,2004,2\nB,f,2005,3")
    with pytest.raises(SeveralSeries, match="country"):
        points(table)
    with pytest.raises(SeveralSeries, match="sex"):
        points(table.of_country("a"))
    assert points(table.of_country("a").keeping(1, "M")) == {2004: 2}


def test_a_workbook_gives_its_dates_percentages_and_merged_names(tmp_path):
    book = Workbook()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet("Data")
    sheet.append(["country", "date", "share", "sum"])
    for row in (
        ["A", date(2004, 1, 1), 0.085, "=1+1"],
        [None, date(2005, 1, 1), 0.09],
        ["B", 1, 1],
    ):
        sheet.append(row)
    sheet.merge_cells("A2:A3")
    sheet["C2"].number_format = sheet["C3"].number_format = "0.0%"
    book.save(tmp_path / "t.xlsx")
    table = read_table(tmp_path / "t.xlsx").of_country("A")
    assert points(table, "share") == {2004: 0.085, 2005: 0.09}
    assert time_series(table, "share").percent_signs
    with pytest.raises(InputError, match=r"D2.*formula without its result"):
        points(table, "sum")
    with pytest.raises(InputError, match="did you mean Data"):
        read_table(tmp_path / "t.xlsx", Reading(sheet="Dat"))


def test_limits_are_enforced(tmp_path, monkeypatch):
    path = tmp_path / "t"

    def refused(content, cause):
        path.write_bytes(content)
        with pytest.raises(InputError, match=cause):
            read_table(path)

    refused(b"1,2\n" * (grid.MAX_ROWS + 1), "rows")
    refused(b"1," * (grid.MAX_COLUMNS + 1), "columns")
    refused(gzip.compress(gzip.compress(b"year,cases")), "another packed file")
    refused(gzip.compress(b"year,cases\n" * 99)[:-12], "damaged")
    with zipfile.ZipFile(tmp_path / "deep", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "<a>" * 1000)
    refused((tmp_path / "deep").read_bytes(), "nested")
    monkeypatch.setattr(grid, "MAX_UNPACKED_BYTES", 2000)
    refused((tmp_path / "deep").read_bytes(), "unpacks")
    refused(gzip.compress(b"1,2\n" * 1000), "unpacks")
    monkeypatch.setattr(grid, "MAX_FILE_BYTES", 10)
    refused(b"year,cases\n2004,1", "larger")


@given(st.lists(st.sampled_from([*'\n\n,,;\t"%.-1 ', "year", "cases", "2004", "1/2/2005"])))
def test_any_text_is_read_or_refused_without_a_crash(parts):
    try:
        found = points(read_table("year,cases\n" + "".join(parts)))
    except InputError:
        return
    assert found


@pytest.mark.parametrize(
    ("name", "sheet", "where", "column", "year", "value"),
    [
        ("API_NY.GDP.PCAP.CD_DS2_en_csv_v2_73.csv", "", "ABW", "", 1986, 6283.00144344602),
        ("Hepatitis B vaccination coverage.xlsx", "", "Afghanistan", "coverage", 2019, 86.66),
        ("SDGHEPHBSAGPRV.csv", "", "AGO", "Numeric", 2015, 4.85),
        ("SDGHEPHBSAGPRV.csv", "", "AGO", "Display Value", 2015, 4.85),
        ("data_wuenic.xlsx", "HEPBB", "AFG", "", 2023, 49),
        (
            "global-vaccination-coverage.csv",
            "",
            "AFG",
            "BCG % of one-year-olds immunized",
            1985,
            17,
        ),
    ],
)
def test_official_downloads_yield_a_country_unedited(name, sheet, where, column, year, value):
    if not os.environ.get("HEPGUI_SHARED"):
        pytest.skip("HEPGUI_SHARED does not name the folder of official downloads")
    path = Path(os.environ["HEPGUI_SHARED"], "downloads", name)
    table = read_table(path, Reading(sheet=sheet)).of_country(where)
    if "COVERAGE_CATEGORY" in table.headings:
        table = table.keeping(table.column("coverage category"), "admin")
    assert points(table, column)[year] == value


def test_financial_years_may_run_across_and_true_months_stay_months(tmp_path):
    path = tmp_path / "t.csv"
    path.write_text("name,2011-12,2012-13,2013/2014\ncases,1,2,3")
    assert points(read_table(path, Reading())) == {2011: 1, 2012: 2, 2013: 3}
    path.write_text("date,cases\n2006-07,1\n2007-07,2\n2007-01,3")
    assert list(points(read_table(path, Reading()))) == pytest.approx(
        [2006.5, 2007, 2007.5], abs=0.01
    )
