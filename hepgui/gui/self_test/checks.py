"""The self-test's checks. Expected numbers come from closed forms or another implementation."""

import csv
import math
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QMessageBox, QTextBrowser

from hepgui.figures.blocks import Table
from hepgui.figures.chart import Figure
from hepgui.figures.views import view_names
from hepgui.gui.documents import example_files
from hepgui.gui.image_dialog import ImageDialog
from hepgui.gui.inputs.range_table import HIGH, KIND, LOW
from hepgui.gui.self_test.driver import Driver, click, expect, file_named, pressing, select

# R0, and S at the end of the run, for the default values; from tests/data/reference_values.json.
_REFERENCE = {
    "khan2017": ("1.83 × 10⁻⁵", 0.04553162748),
    "khan2013": ("0.024", 0.1794461161e6),
    "khan2018": ("0.0222", 736.1164837),
    "akbari2016": ("5.27", 0.1912924223e6),
}


def close(found: object, wanted: float, what: str, tolerance: float = 1e-6) -> None:
    agrees = isinstance(found, float) and math.isclose(found, wanted, rel_tol=tolerance)
    expect(agrees, f"{what} is {found}, not {wanted}")


def published_models(driver: Driver, folder: Path) -> None:
    driver.inputs.tabs.setCurrentWidget(driver.inputs.ranges)
    select(driver.inputs.ranges.draws, 0)  # each model's kernel would take seconds to compile
    driver.option("show", "groups")
    for model, (r0, susceptible) in _REFERENCE.items():
        driver.pick(model)
        expect(driver.headline()[0] == r0, f"R0 of {model} is {driver.headline()[0]}, not {r0}")
        close(driver.blocks(Figure)[0].charts[0].series[0].y[-1], susceptible, f"S of {model}")


def editing(driver: Driver, folder: Path) -> None:
    driver.pick("akbari2016")
    driver.type_value("rho", "1,5")
    expect(driver.headline()[0] == "0.79", "R0 follows a typed value")
    driver.type_value("p1", "110%")
    expect("Out of date" in driver.results.veil.message, "an impossible value is refused")
    driver.menu("undo")
    expect(driver.headline()[0] == "5.27", "undo restores R0")
    driver.inputs.values.table.sliders[driver.row_of("rho")].setValue(1000)
    driver.settle()
    expect(driver.headline()[0] == "13.2", "R0 follows a slider")
    driver.option("method", "rk4")
    driver.option("step", 1)
    expect("too large" in driver.text("fault"), "too large an RK4 step is reported")


def every_view(driver: Driver, folder: Path) -> None:
    for name in view_names(driver.project):
        driver.view(name)
        expect(driver.page.blocks.views and not driver.text("fault"), f"the view {name} works")
        driver.photograph(folder / f"view-{name}.png")


def analyses(driver: Driver, folder: Path) -> None:
    driver.pick("akbari2016")
    driver.view("stability")
    close(driver.blocks(Table)[0].rows[1][1], 0.096654027006, "the endemic prevalence")
    driver.view("threshold")
    # R0 falls with S⁰ = k / (k + u1), where k = nu + lambda4 - nu p2.
    expect(f"{0.04089 * (5.269119673 - 1):.3g}" in driver.text("lead"), "the vaccination threshold")
    driver.type_value("u1", "0.2")
    driver.view("global_stability")
    expect("every start: established" in driver.text("heading"), "global stability is proved")
    driver.pick("khan2018", "Table 1: sensitivity of R0")
    indices = {row[1]: row[2] for row in driver.blocks(Table)[-1].rows}
    close(indices["σ"], 0.909774436, "the index of sigma")


def uncertainty(driver: Driver, folder: Path) -> None:
    driver.pick("akbari2016")
    panel = driver.inputs.ranges
    driver.inputs.tabs.setCurrentWidget(panel)
    for row, entry in enumerate(panel.ranges.ranges):
        kind = "uniform" if entry.quantity.name == "rho" else "fixed"
        panel.ranges.setData(panel.ranges.index(row, KIND), kind)
    panel.ranges.setData(panel.ranges.index(driver.row_of("rho"), LOW), "1")
    panel.ranges.setData(panel.ranges.index(driver.row_of("rho"), HIGH), "19")
    driver.settle()
    # Everything rises with rho, so the median of the draws is the run at its median, 10.
    line = driver.blocks(Figure)[0].charts[0].series[0]
    expect(line.band, "the curve has its band")
    assert line.band
    close(line.band.quantiles[2, -1], line.y[-1], "the median of the band", 1e-3)
    driver.view("r0_chance")
    close(driver.blocks(Table)[0].rows[0][0], 0.5269119673 * 1.45, "the 2.5% point of R0", 1e-2)
    driver.view("drivers")
    driver.option("driver_method", "sobol")
    close(driver.blocks(Figure)[0].charts[0].series[1].x[0], 1.0, "the Sobol index of rho", 1e-2)


def scenarios_and_projects(driver: Driver, folder: Path) -> None:
    driver.add_scenario("lever:safer_contacts", level="50%", name="=1+1 <b>é")
    before, after = driver.blocks(Table)[0].rows[1][1:3]
    assert isinstance(before, float)
    close(after, before / 2, "R0 with half the transmission")
    path, table = folder / "projet é.hepgui", driver.blocks(Table)[0]
    driver.menu("save", file_named(path))
    driver.menu("new")
    driver.menu("open", file_named(path))
    expect(driver.blocks(Table)[0] == table, "a saved project gives the same numbers")
    driver.type_value("beta", "4")
    expect(driver.window.documents.autosave.save(), "unsaved work is autosaved")
    driver.menu("new", pressing("Don't save"))
    for example in example_files():
        driver.answering(partial(driver.window.documents.open_file, example))
        expect(driver.results.up_to_date and not driver.text("fault"), f"{example.name} opens")


def exports(driver: Driver, folder: Path) -> None:
    def as_slide(suffix: str, dialog: ImageDialog) -> None:
        select(dialog.preset, 0)
        select(dialog.format, suffix)
        click(dialog.save_button)

    driver.add_scenario("lever:newborn_vaccination")
    for suffix in ("png", "svg", "pdf"):
        driver.menu(
            "export_image", partial(as_slide, suffix), file_named(folder / f"chart.{suffix}")
        )
    for suffix in ("csv", "pdf", "docx", "xlsx"):
        driver.menu(f"export_{suffix}", file_named(folder / f"results.{suffix}"))
    driver.menu("copy_image")
    expect(not QApplication.clipboard().image().isNull(), "the chart is on the clipboard")
    expect(QImage(str(folder / "chart.png")).width() == 1920, "the slide is 1920 pixels wide")
    svg = "".join(ElementTree.parse(folder / "chart.svg").getroot().itertext())
    expect("Newborn vaccination" in svg, "the SVG has its legend as text")
    for name in ("chart.pdf", "results.pdf"):
        expect(b"/FontFile" in (folder / name).read_bytes(), f"{name} has its fonts")
    for name, part in (("docx", "word/document.xml"), ("xlsx", "xl/worksheets/sheet1.xml")):
        with zipfile.ZipFile(folder / f"results.{name}") as archive:
            expect(len(archive.read(part)) > 1000, f"the {name} file has content")
    lines = (folder / "results.csv").read_text(encoding="utf-8-sig").splitlines()
    first = next(csv.reader(lines[1:], delimiter=";" if ";" in lines[1] else ","))
    close(float(first[1].replace(",", ".")), 6.0, "the starting prevalence in the CSV")


def help_and_about(driver: Driver, folder: Path) -> None:
    driver.menu("guide")
    guide = driver.window.findChild(QTextBrowser)
    expect(guide and "scenario" in guide.toPlainText(), "the guide opens")
    assert guide
    guide.window().close()
    driver.menu("about", QMessageBox.reject)


CHECKS: list[Callable[[Driver, Path], None]] = [
    published_models,
    editing,
    every_view,
    analyses,
    uncertainty,
    scenarios_and_projects,
    exports,
    help_and_about,
]
