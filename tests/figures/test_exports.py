import csv
import io
from xml.etree import ElementTree

import docx
import numpy as np
import openpyxl
import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage
from support import project_with

from hepgui.figures.blocks import Column, Table
from hepgui.figures.comparison import overlaid_curves, results_table
from hepgui.figures.paint import images
from hepgui.figures.paint.pdf_report import to_pdf
from hepgui.figures.paint.reports import write_report
from hepgui.figures.spreadsheets import to_csv
from hepgui.study.comparison import compare
from hepgui.study.scenario import Intervention

NAMES = ["=1+1", "<b>x & é"]
pytestmark = pytest.mark.usefixtures("qapp")


def treating(names):
    levers = [[Intervention("treatment", 0.01 * i, 2028)] for i, _ in enumerate(names, 1)]
    return project_with(dict(zip(names, levers, strict=True)))


@pytest.fixture(scope="module")
def project():
    return treating(NAMES)


def pixels(png):
    image = QImage.fromData(png).convertToFormat(QImage.Format.Format_Grayscale8)
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)
    return rows[:, : image.width()].copy()


def test_a_png_has_its_size_a_white_ground_and_the_same_look_at_any_resolution(project):
    figure = overlaid_curves(compare(project), "prevalence")
    coarse, fine = (
        pixels(images.to_png(figure, images.Size(12.7, 7.62, d, 9))) for d in (200, 800)
    )
    assert (coarse.shape, fine.shape) == ((600, 1000), (2400, 4000))
    assert coarse[0, 0] == fine[-1, -1] == 255
    assert (255 - fine).mean() == pytest.approx((255 - coarse).mean(), rel=0.1)


def test_svg_and_pdf_are_vectors_with_names_as_text(project):
    figure = overlaid_curves(compare(project), "prevalence")
    svg = images.to_svg(figure, images.JOURNAL)
    assert b"<image" not in svg
    assert set(NAMES) <= {text.strip() for text in ElementTree.fromstring(svg).itertext()}
    (page,) = PdfReader(io.BytesIO(images.to_pdf(figure, images.JOURNAL))).pages
    assert float(page.mediabox.width) == pytest.approx(8.5 / 2.54 * 72, abs=1)
    assert not page.images
    assert "=1+1" in page.extract_text()


@pytest.mark.parametrize(("comma", "delimiter"), [(False, ","), (True, ";")])
def test_csv_suits_excel_and_disarms_formulas(project, comma, delimiter):
    table = results_table(compare(project))
    content = to_csv(table, comma)
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=delimiter))
    assert [row[0] for row in rows[2:]] == ["'=1+1", NAMES[1]]
    assert ("," in rows[1][1]) == comma
    assert float(rows[1][3].replace(",", ".")) == pytest.approx(100 * table.rows[0][3])


def test_the_workbook_has_numbers_assumptions_and_no_formulas(project, tmp_path):
    write_report(project, tmp_path / "r.xlsx")
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert not [c for sheet in book for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert book["Results"]["A4"].value == "=1+1"
    assert book["Results"]["B3"].value == pytest.approx(compare(project).baseline.r0_before)
    assert ("Transmission rate", "β", 3) in [row[:3] for row in book["Assumptions"].values]


def test_the_word_brief_has_editable_text_and_tables(project, tmp_path):
    write_report(project, tmp_path / "r.docx")
    document = docx.Document(tmp_path / "r.docx")
    assert any("“<b>x & é” averts about" in p.text for p in document.paragraphs)
    assert "=1+1" in [row.cells[0].text for row in document.tables[0].rows]
    assert len(document.inline_shapes) == 4


@pytest.mark.parametrize("names", [[], NAMES, [f"A long name for scenario {i}" for i in range(20)]])
def test_page_one_of_the_brief_stands_alone(names, tmp_path):
    write_report(treating(names), tmp_path / "r.pdf")
    pages = [" ".join(p.extract_text().split()) for p in PdfReader(tmp_path / "r.pdf").pages]
    for part in ("Findings", "Deaths", "Share of people infected", "not forecasts", "hepgui 0."):
        assert part in pages[0]
    assert "Results in detail" in pages[1]
    assert all(name in pages[1] + pages[2] for name in names)


def test_a_wide_table_is_split_and_no_number_is_broken(qapp):
    columns = [Column("Scenario"), *(Column(f"Infections {i}", "number") for i in range(8))]
    table = Table.of("Wide", columns, [["No vaccination ever", *[-555e6] * 8]])
    (page,) = PdfReader(io.BytesIO(to_pdf([table], "", ""))).pages
    assert " ".join(page.extract_text().split()).count("555 million") == 8
    assert "continued" in page.extract_text()
