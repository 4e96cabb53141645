"""The self-test's checks of importing, fitting and optimal control."""

import math
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication, QPushButton

from hepgui.figures.blocks import Table
from hepgui.gui.data.manage_dialog import ManageDialog
from hepgui.gui.data.table_dialog import TableDialog
from hepgui.gui.self_test.driver import (
    Answer,
    Driver,
    click,
    expect,
    file_named,
    select,
    wait_until,
)


def importing(**answers: str) -> Answer:
    def answer(dialog: TableDialog) -> None:
        wait_until(lambda: not dialog.worker.busy)
        for key, value in answers.items():
            expect(key in dialog.combos, f"{key} is asked for ({dialog.problem.text()})")
            select(dialog.combos[key], value)
            wait_until(lambda: not dialog.worker.busy)
        expect(dialog.use.isEnabled(), dialog.problem.text() or dialog.prompt.text())
        click(dialog.use)

    return answer


def paste(driver: Driver, text: str, answer: Answer) -> None:
    QApplication.clipboard().setText(text)
    driver.menu("paste_data", answer)


def press(driver: Driver, text: str) -> None:
    buttons = driver.page.findChildren(QPushButton)
    click(next(button for button in buttons if button.text() == text and button.isVisible()))
    driver.settle()


def fitting(driver: Driver, folder: Path) -> None:
    from openpyxl import Workbook

    driver.pick("akbari2016")
    for name in ("rho", "p1", "p3"):  # then carriers only dwindle, at the rate nu + lambda3
        driver.type_value(name, "0")
    book, path = Workbook(), folder / "carriers.xlsx"
    book.active.append(["Made up for the self-test"])
    book.active.append(["Country", *range(2000, 2010)])
    book.active.append(["A", *(7000 * math.exp(-(0.0121 + 0.08) * t) for t in range(10))])
    book.active.append(["B", *[1] * 10])
    book.save(path)
    driver.session.set_option("fit_free", ("lambda3",))
    driver.menu("import_data", file_named(path), importing(country="=A", observes="C"))
    press(driver, "Make this a scenario")
    scenario = driver.project.current
    expect(abs(scenario.values["lambda3"] - 0.08) < 1e-6, "the fit recovers the rate")
    expect(len(set(scenario.draws["lambda3"])) > 50, "the scenario keeps the fit's uncertainty")
    press(driver, "Use as the baseline")
    (baseline,) = driver.project.scenarios
    expect(abs(baseline.values["lambda3"] - 0.08) < 1e-6, "the fit becomes the baseline")

    def remove(dialog: ManageDialog) -> None:
        click(dialog.remove)
        dialog.accept()

    driver.menu("manage_data", remove)
    expect(not driver.project.observations, "observations can be removed")


def pasted_values_and_coverage(driver: Driver, folder: Path) -> None:
    driver.pick("khan2017", "endemic")
    paste(driver, "name\tvalue\nbeta\t1,234", importing(decimal=","))
    expect(driver.project.current.values == {"beta": 1.234}, "a pasted parameter set is used")
    year = round(driver.project.first_year)
    text = f"year\tHepB3\n{year}\t50%\n{year + 4}\t90%"
    paste(driver, text, importing(purpose="coverage", lever="newborn_vaccination"))
    setup = driver.project.setup(driver.project.current)
    missed = setup.values_at(2)[list(setup.model.parameters).index("xi")]
    expect(math.isclose(missed, 0.3), "coverage runs in a straight line between its years")


def best_schedule(driver: Driver, folder: Path) -> None:
    driver.pick("akbari2016", "endemic")
    driver.view("control")
    nothing, constant, best = (float(row[3] or 0) for row in driver.blocks(Table)[0].rows)
    expect(0 < best < constant < nothing, "the best schedule is the cheapest")
    expect(not driver.text("warning"), "the search for the best schedule converges")
    press(driver, "Make this a scenario")
    targets = {intervention.target for intervention in driver.project.current.interventions}
    expect(targets == {"u1", "u2"}, "the schedule becomes a scenario")


CHECKS: list[Callable[[Driver, Path], None]] = [fitting, pasted_values_and_coverage, best_schedule]
