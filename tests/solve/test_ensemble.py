import os
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from support import ROOT, case, small_model, varied_setups

from hepgui.model.setup import Change, Setup
from hepgui.solve import native
from hepgui.solve.ensemble import engine, tableau
from hepgui.solve.ensemble.engine import TOO_COARSE, TOTAL, run_samples, series_names, with_inputs
from hepgui.solve.run import run


def around(setup, count, spread=0.3):
    centre = np.array(setup.values + setup.initial)[:, None]
    inputs = centre * np.random.default_rng(0).uniform(1 - spread, 1 + spread, (len(centre), count))
    quantities = [*setup.model.parameters.values(), *setup.model.compartments.values()]
    return np.minimum(inputs, [[q.maximum] for q in quantities])


def assert_agrees(setup, inputs, columns):
    times, names = np.linspace(0, setup.until, 41), series_names(setup.model)
    samples = run_samples(setup, inputs, times, names)
    for column in columns:
        single = run(with_inputs(setup, inputs[:, column]), times)
        if samples.valid[column] and not single.faults:
            totals = {TOTAL + name: values for name, values in single.totals.items()}
            for name, values in {**single.states, **totals}.items():
                error = np.abs(samples.values[names.index(name), :, column] - values).max()
                assert error <= 1e-6 * np.abs(values).max() + 1e-15 * setup.size, name
        else:
            assert single.faults


@given(varied_setups())
def test_the_kernel_agrees_with_the_single_run_solver_at_any_values(setup):
    assert_agrees(setup, around(setup, 1), [0])


def test_every_sample_of_a_mixed_batch_is_accurate_however_stiff():
    setup = case("khan2017", "endemic")
    inputs = around(setup, 40)
    inputs[3, ::7] = 1e5
    assert_agrees(setup, inputs, range(0, 40, 3))


def test_schedules_are_honoured_and_outputs_follow_them():
    ramp, week = Change(1, 10, 0.5, 0, ramp=7, end=60), Change(10, 33.3, 0, 26, end=33.3 + 1 / 52)
    setup = case("akbari2016").with_changes([ramp, week, Change(1, 12, 0.8, 0, ramp=30)])
    inputs, times = around(setup, 3), np.array([5, 13.0, 60, 100])
    assert_agrees(setup, inputs, range(3))
    single = run(with_inputs(setup, inputs[:, 0]), times).outputs["new_infections"]
    drawn = run_samples(setup, inputs, times, ["new_infections"]).values[0, :, 0]
    assert drawn == pytest.approx(single, rel=1e-5)


def test_a_trace_of_infection_is_followed_and_none_stays_none():
    setup = case("akbari2016")
    inputs = around(setup, 2)
    inputs[13:16] = [[0, 0], [1e-25, 0], [0, 0]]
    assert_agrees(setup, inputs, [0])
    assert not run_samples(setup, inputs, np.array([100.0]), ["I"]).values[0, 0, 1]


def test_bad_samples_are_counted_and_do_not_spoil_the_others():
    flows = [(None, "X", "a * X * X"), ("X", None, "b"), ("X", None, "0 * log(c)")]
    setup = Setup.of(small_model({"X": 1.0}, {"a": 0, "b": 0, "c": 1}, *flows)).with_until(2)
    inputs = np.array([[0.25, 0, 1, 1], [1, 0, 1, 1], [0, 1, 1, 1], [0, 0, 1, -1]], dtype=float).T
    samples = run_samples(setup, inputs, np.array([2.0]), ["X"])
    assert samples.status.tolist() == [
        engine.DONE,
        engine.FAILED,
        engine.NEGATIVE,
        engine.IMPOSSIBLE,
    ]
    assert samples.values[0, 0, 0] == pytest.approx(2, rel=1e-6)


def test_a_model_without_a_kernel_gets_the_same_answers(monkeypatch):
    setup, times = case("akbari2016"), np.array([50.0])
    compiled = run_samples(setup, around(setup, 3), times, ["C"]).values
    monkeypatch.setattr(engine, "kernel_of", lambda model: None)
    assert run_samples(setup, around(setup, 3), times, ["C"]).values == pytest.approx(
        compiled, rel=1e-6
    )


def test_the_tableau_meets_its_quadrature_conditions():
    a, c = (np.array([[*row, *[0] * (8 - len(row))] for row in m]) for m in (tableau.A, tableau.C))
    gamma = np.linalg.inv(np.eye(8) / tableau.GAMMA - c)
    weights, nodes = (a[-1] + np.eye(8)[-1]) @ gamma, np.array(tableau.NODES)
    assert (a @ gamma).sum(axis=1) == pytest.approx(nodes, abs=1e-12)
    assert [weights @ nodes**k for k in (0, 2, 3, 4)] == pytest.approx([1, 1 / 3, 1 / 4, 1 / 5])


SOURCE = "import numba\n@numba.njit('f8(f8)', cache=True)\ndef f(x):\n    return 2 * x\n"


def cache_hits(folder, before=""):
    script = (
        f"from hepgui.solve import native\n{before}\nf = native.native_module({SOURCE!r}).f\n"
        "assert f(2) == 4\nprint(sum(f.stats.cache_hits.values()))"
    )
    settings = {**os.environ, "HEPGUI_CACHE": str(folder)}
    return int(subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, env=settings))


def test_machine_code_is_cached_but_never_across_processors_and_survives_damage(tmp_path):
    assert cache_hits(tmp_path, "native.compile_in_other_processes()") == 1
    assert cache_hits(tmp_path, "native._machine = lambda: 'another processor'") == 0
    for file in tmp_path.rglob("*.nbc"):
        file.write_bytes(b"damaged")
    assert cache_hits(tmp_path) == 0


def test_an_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("HEPGUI_CACHE", str(tmp_path / "file"))
    assert native.native_module(SOURCE).f(3) == 6


def test_a_draw_that_rk4_gets_wrong_is_left_out_for_that_reason():
    setup = case("akbari2016")
    inputs = np.array([*setup.values, *setup.initial])[:, None]
    samples = run_samples(setup, inputs, np.array([0.0, 100.0]), ["C"], rk4_step=0.25)
    assert samples.failures() == {TOO_COARSE: 1}
