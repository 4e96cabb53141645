"""The self-test's checks of the country planner, with the data pack if there is one."""

from collections.abc import Callable
from pathlib import Path

from hepgui.figures.blocks import Table
from hepgui.figures.views import view_names
from hepgui.gui.country.chooser import CountryChooser
from hepgui.gui.results.block_views import ApplyView
from hepgui.gui.self_test.checks import close
from hepgui.gui.self_test.driver import (
    Driver,
    click,
    expect,
    file_named,
    select,
    type_into,
    wait_until,
)


def choosing(name: str) -> Callable[[CountryChooser], None]:
    def answer(dialog: CountryChooser) -> None:
        wait_until(lambda: not dialog.worker.busy)
        type_into(dialog.search, name, confirm=False)
        dialog.accept()
        wait_until(lambda: not dialog.worker.busy)

    return answer


def country_planner(driver: Driver, folder: Path) -> None:
    driver.menu("country", choosing("Nigeria"))
    driver.inputs.tabs.setCurrentWidget(driver.inputs.ranges)
    select(driver.inputs.ranges.draws, 50)
    driver.add_scenario("lever:birth_dose", level="90%")
    table = driver.blocks(Table)[0]
    baseline, dose = (
        {c.title: v for c, v in zip(table.columns, row, strict=True)} for row in table.rows
    )
    for title in (
        "New chronic infections averted",
        "Deaths averted",
        "Extra cost (US$, discounted)",
    ):
        value = dose[title]
        expect(isinstance(value, float) and value > 0, f"{title} by a birth dose is {value}")
    driver.view("country.trends")
    driver.option("show", "deaths")
    driver.option("table")
    deaths = {row[0]: row[1] for row in driver.blocks(Table)[0].rows}
    close(deaths[2022], 46_144, "deaths in 2022 (WHO's figure)", 0.25)
    driver.option("table")
    for name in view_names(driver.project):
        driver.view(name)
        expect(driver.page.blocks.views and not driver.text("fault"), f"the view {name} works")
        driver.photograph(folder / f"view-{name}.png")
    driver.view("country.best_mix")
    click(next(v for v in driver.page.blocks.views if isinstance(v, ApplyView)).button)
    driver.settle()
    for suffix in ("pdf", "docx", "xlsx"):
        driver.menu(f"export_{suffix}", file_named(folder / f"country.{suffix}"))
    driver.menu("save", file_named(folder / "country.project.hepgui"))
    driver.menu("new")
    driver.menu("open", file_named(folder / "country.project.hepgui"))
    reopened = driver.blocks(Table)[0].rows[0]
    expect(reopened == tuple(baseline.values()), "a saved country gives the same numbers")


CHECKS: list[Callable[[Driver, Path], None]] = [country_planner]
