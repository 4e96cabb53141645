from dataclasses import replace

import numpy as np
import pytest
from support import DATA, model_named, project_with

from hepgui.figures.blocks import Text, unfolded
from hepgui.figures.chart import Axis, Chart, Figure, Series
from hepgui.figures.diagram import Diagram, flow_diagram
from hepgui.figures.page import build_page, headline
from hepgui.figures.readout import readout
from hepgui.figures.scales import spans, ticks
from hepgui.figures.tabulate import figure_table
from hepgui.figures.views import view_names
from hepgui.figures.views.surface import contour
from hepgui.model.library import BUILT_IN, built_in_models
from hepgui.study import edits
from hepgui.study.project import new_project
from hepgui.study.scenario import Intervention

OWN = sorted(path.stem for path in (DATA / "models").glob("*.toml"))


def faults(page):
    return [b.text for b in page.blocks if isinstance(b, Text) and b.role == "fault"]


def every_page(project):
    project = replace(project, samples=64)
    assert headline(project, refined=True).sentence
    for view in view_names(project):
        page = build_page(project.focused(view=view), refined=True)
        assert page.blocks, view
        for figure in (b for b in unfolded(page.blocks) if isinstance(b, Figure)):
            assert figure_table(figure).columns
            assert all(np.isfinite(spans(chart)).all() and chart.x.label for chart in figure.charts)
        yield page


@pytest.mark.parametrize("name", [*BUILT_IN, *OWN])
def test_every_view_serves_every_model(name):
    first = next(iter(model_named(name).parameters))
    level = 1.1 * model_named(name).parameters[first].value
    change = Intervention(first, level, 2030, is_lever=False)
    project = project_with({"A": [change]}, name, "endemic" if name in BUILT_IN else "default")
    assert not [fault for page in every_page(project) for fault in faults(page)]


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("khan2017", {"mu0": 0}),
        ("khan2017", {"beta": 0, "b": 0}),
        ("khan2018", {"N": 5000}),
        ("akbari2016", {"nu": 0, "lambda4": 0}),
        ("akbari2016", dict.fromkeys("SEICR", 0)),
    ],
)
def test_every_view_copes_with_degenerate_values(name, values):
    project = project_with({"A": []}, name, "default")
    for key, value in values.items():
        project = edits.set_value(project, key, value)
    assert len(list(every_page(project))) == len(view_names(project))


@pytest.mark.parametrize(
    ("name", "count"), [("khan2017", 5), ("khan2013", 8), ("khan2018", 19), ("akbari2016", 1)]
)
def test_every_published_figure_is_drawn_with_its_options_and_its_note(name, count):
    model = built_in_models()[name]
    assert len(model.figures) == count
    for figure in model.figures:
        page = build_page(edits.show_figure(new_project(), model, figure))
        assert figure.note in page.blocks[0].text
        assert any(isinstance(block, Figure | Diagram) for block in page.blocks)
        assert not faults(page)
        offered = {control.key: control.value for control in page.controls}
        for key in figure.options.keys() - {"hidden", "other_start"}:
            assert offered[key] == figure.options[key]


def test_the_sensitivity_sentence_is_for_a_real_ten_percent_change():
    project = edits.set_value(project_with({}, "akbari2016", "default"), "u1", 0.2)
    lead = build_page(project.focused(view="sensitivity")).blocks[0].text
    assert pytest.approx(0.077, abs=5e-4) == 1 - 0.24089 / 0.26089
    assert "Raising vaccination rate by a tenth lowers R0 by about 7.7%" in lead


def test_the_contour_of_a_cone_is_a_circle():
    axis = np.linspace(-2, 2, 200)
    x, y = contour(axis, axis, np.hypot(*np.meshgrid(axis, axis)) - 1)
    assert np.hypot(x, y)[np.isfinite(x)] == pytest.approx(1, abs=1e-3)
    assert np.ptp(np.arctan2(y, x)[np.isfinite(x)]) > 6.2


def test_the_readout_and_ticks_of_a_log_chart_give_real_values():
    series = Series("a", "A", np.array([2026.0, 2027.0]), np.array([10.0, 1e7]), "")
    chart = Chart(Axis("Year", years=True), Axis("People", log=True), (series,))
    found = readout(chart, 2026.8, 1)
    assert (found.x, found.y, found.text) == (2027, 7, "Year: 2027\nPeople\nA: 10 million")
    assert (6, "1 million") in ticks(chart.y, spans(chart)[1], 8)


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_diagram_has_a_place_for_each_group_and_an_arrow_for_each_link(name):
    model = model_named(name)
    diagram = flow_diagram(model)
    assert len({box.place for box in diagram.boxes}) == len(model.compartments)
    assert len(diagram.arrows) == len({(flow.source, flow.target) for flow in model.flows})
