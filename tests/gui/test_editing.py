from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale, QPoint, Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QWidget

from hepgui.figures.blocks import Table
from hepgui.figures.chart import Figure
from hepgui.figures.views import view_names
from hepgui.gui.self_test.driver import click, pressing, type_into, wait_until
from hepgui.gui.self_test.suite import CHECKS


@pytest.mark.parametrize("check", CHECKS, ids=lambda check: check.__name__)
def test_the_self_test_passes(driver, tmp_path, check):
    check(driver, tmp_path)


def test_the_first_screen_has_a_result_and_fits_a_small_laptop(driver):
    assert "hepatitis B persists" in driver.headline()[-1]
    assert len(driver.blocks(Figure)[0].charts) == 4
    needed = driver.window.minimumSizeHint()
    assert (needed.width() <= 1366, needed.height() <= 700) == (True, True)


@pytest.mark.parametrize("locale", ["en_US", "fr_FR", "de_DE"])
def test_typed_numbers_mean_the_same_in_every_locale(driver, locale, request):
    request.addfinalizer(lambda: QLocale.setDefault(QLocale.system()))
    QLocale.setDefault(QLocale(locale))
    for text in ("0.02", "0,02", "2e-2", "2%"):
        driver.type_value("xi", text)
        assert driver.project.current.values == {"xi": 0.02}
        driver.menu("undo")


def test_a_refused_value_is_explained_in_place_and_the_last_result_stays(driver, qtbot):
    table, before = driver.inputs.values.table, driver.blocks(Figure)
    driver.type_value("beta", "-1")
    assert table.error.isVisible()
    assert "cannot be negative" in table.error.label.text()
    assert "Out of date" in driver.results.veil.message
    assert (driver.blocks(Figure), driver.session.modified) == (before, False)
    driver.menu("export_csv", pressing("OK"))
    qtbot.keyClick(table, Qt.Key.Key_Escape)
    assert (table.error.isVisible(), driver.results.up_to_date) == (False, True)


def test_values_that_cannot_be_computed_mark_the_result_out_of_date(driver):
    driver.pick("khan2018")
    driver.type_value("N", "0")
    assert "divides by zero" in driver.results.veil.message
    driver.type_value("N", "5000")
    assert driver.headline()[0] == "undefined"
    assert "infected births" in driver.headline()[-1]


def test_one_drag_is_one_undo_step_and_reset_clears_the_mark(driver, qtbot):
    table, row = driver.inputs.values.table, driver.row_of("beta")
    slider = table.sliders[row]
    slider.setSliderDown(True)
    for position in range(400, 501, 10):
        slider.setValue(position)
    slider.setSliderDown(False)
    driver.settle()
    assert driver.project.current.values == {"beta": 5}
    driver.menu("undo")
    assert not driver.session.modified
    driver.menu("redo")
    click(table.resets[row])
    assert (driver.project.current.values, table.resets[row].isEnabled()) == ({}, False)
    qtbot.keyClick(table, Qt.Key.Key_Right)
    driver.settle()
    assert driver.project.current.values["beta"] > 3


def test_the_start_form_totals_scales_and_explains(driver):
    form = driver.inputs.start
    driver.inputs.tabs.setCurrentWidget(form)
    type_into(form.initial["S"], "86%")
    assert form.total.text() == "Total: 1.5, but should be 1"
    click(form.scale)
    assert form.total.text() == "Total: 1"
    type_into(form.fields["until"], "0")
    assert "above 0" in form.fields["until"].error.text()
    type_into(form.fields["until"], "10")
    type_into(form.fields["population"], "2 000 000")
    driver.settle()
    chronic = driver.blocks(Figure)[0].charts[1].series[0]
    assert chronic.x[-1] - chronic.x[0] == 10
    assert chronic.y[0] == pytest.approx(2e6 * 0.057 / 1.5)


def test_toggles_log_scale_readout_small_multiples_and_table(driver, qtbot):
    driver.option("show", "groups")
    view = driver.page.blocks.views[0]
    click(view.buttons[0])
    driver.option("log")
    (plot,) = view.plots.plots
    assert len(plot.curves) == 12  # each line and the median of its band
    assert 10 ** plot.curves[6].yData[0] == pytest.approx(1200)
    qtbot.mouseMove(view.plots.viewport(), QPoint(300, 100))
    assert "Carriers: " in view.plots.readout.text()
    driver.option("separate")
    assert len(view.plots.plots) == 6
    driver.option("table")
    assert driver.blocks(Table)[0].rows[0][1] == pytest.approx(1200)


def test_scenarios_are_managed_from_their_list(driver, qtbot):
    panel = driver.inputs.scenarios
    driver.add_scenario("lever:catch_up_vaccination", level="0,2", ramp="2", name="<b>x")
    click(panel.buttons["duplicate"])
    click(panel.buttons["rename"])
    type_into(panel.list.indexWidget(panel.list.currentIndex()), "=1+1")
    driver.settle()
    click(panel.buttons["up"])

    def choose_red(dialog):
        dialog.setCurrentColor("#ff0000")
        dialog.accept()

    driver.answering(panel.buttons["colour"].click, choose_red)
    legend = [(entry.name, entry.colour) for entry in driver.blocks(Figure)[0].legend()]
    assert legend[1:] == [("=1+1", "#ff0000"), ("<b>x", "#2b83ba")]
    click(panel.buttons["remove"])
    driver.settle()
    assert driver.blocks(Table)[0].rows[1][-1] == 0
    click(panel.buttons["delete"])
    for _ in range(7):
        driver.menu("undo")
    assert not driver.session.modified


def test_the_intervention_dialog_refuses_what_cannot_be(driver):
    def try_values(dialog):
        for key, text, message in (("level", "90", "share"), ("start", "1990", "within the run")):
            type_into(dialog.fields[key], text, confirm=False)
            dialog.accept()
            assert dialog.isVisible()
            assert message in dialog.error.text()
        dialog.reject()

    driver.menu("add_scenario", try_values)
    assert len(driver.project.scenarios) == 1


def test_everything_that_takes_the_keyboard_has_an_accessible_name(driver):
    for view in ("trajectories", "family", "stability"):
        driver.view(view)
        for index in range(driver.inputs.tabs.count()):
            driver.inputs.tabs.setCurrentIndex(index)
            for widget in driver.window.findChildren(QWidget):
                if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
                    named = QAccessible.queryAccessibleInterface(widget)
                    assert named.text(QAccessible.Text.Name), widget


def test_an_export_waits_for_the_bands_and_can_leave_them_out(driver):
    seen = []

    def answer(dialog):
        seen.append(dialog.drawable.has_bands())
        dialog.shading.click()
        seen.append(dialog.drawable.has_bands())
        dialog.reject()

    def export_at_once():
        driver.session.edit(lambda project: replace(project, samples=20_000))
        wait_until(lambda: not driver.results.worker.busy)
        assert driver.results.refiner.busy
        driver.window.menus.run("export_image")

    driver.answering(export_at_once, answer)
    assert seen == [True, False]


def test_the_headline_doubts_a_verdict_whose_r0_may_lie_on_either_side_of_one(driver):
    assert "uncertain" not in driver.headline()[-1]
    driver.type_value("beta", "1.6")
    assert "dies out" in driver.headline()[-1]
    assert "the range of R0 includes 1" in driver.headline()[-1]


def test_keys_step_through_every_view(driver):
    names, visited = view_names(driver.project), []
    for _ in names:
        driver.window.menus.run("next_view")
        visited.append(driver.project.focus.view)
    assert visited == [*names[1:], names[0]]


def test_a_narrow_window_shows_one_side_at_a_time(driver):
    def shown():
        wait_until(lambda: True)
        return driver.inputs.isVisible(), driver.results.isVisible()

    driver.window.resize(683, 400)
    assert shown() == (False, True)
    driver.window.sides.switch.click()
    assert shown() == (True, False)
    driver.window.resize(1366, 728)
    assert shown() == (True, True)
    assert driver.results.width() > driver.inputs.width() > 400


def test_browsing_the_tree_asks_before_it_drops_interventions(driver):
    driver.add_scenario("lever:treatment")
    before = driver.project
    driver.answering(lambda: driver.pick("khan2018"), pressing("Cancel"))
    assert driver.project == before
    driver.answering(lambda: driver.pick("khan2018"), pressing("Replace"))
    assert driver.project.current.model == "khan2018"
