import json
import os
import subprocess
import sys

import pytest
from support import DATA, PUBLISHED, REFERENCE, ROOT

from hepgui.cli import main

SAMPLE = DATA / "projects" / "format1.hepgui"


@pytest.fixture
def ask(capsys):
    def ask(*words):
        assert main([*map(str, words), "--json"]) == 0
        answer = json.loads(capsys.readouterr().out)
        assert isinstance(answer["warnings"], list)
        return answer

    return ask


def test_models(ask):
    assert set(PUBLISHED) <= {model["id"] for model in ask("models")["models"]}


def test_run_and_analyse_match_the_reference(ask):
    reference = REFERENCE[3]
    result = ask("run", "khan2013", "--set", "beta=40", "--points", 6)
    assert result["time"] == reference["time"]
    assert result["states"]["C"] == pytest.approx(reference["states"]["C"], rel=1e-6)
    analysis = ask("analyse", "khan2013", "--set", "beta=40", "--global")
    assert analysis["r0"] == pytest.approx(reference["r0"])
    assert analysis["equilibria"][1]["state"] == pytest.approx(reference["equilibria"][1]["state"])
    assert analysis["global"]["endemic"]["verdict"] == "evidence"


def test_scheduled_values_apply_in_order_of_time(ask):
    options = ["--set=beta=0", "--at=5:gamma=0", "--at=2:gamma=1", "--until=10", "--init=I=1"]
    result = ask("run", DATA / "models" / "sis.toml", *options)
    assert result["states"]["I"][-1] == pytest.approx(2.718281828 ** -(0.2 + 3 + 0.2))


def test_what_does_not_exist_is_null_and_explained(ask):
    analysis = ask("analyse", "khan2018", "--set", "N=5000")
    assert (analysis["r0"], analysis["equilibria"][0]["stable"]) == (None, False)
    assert any("R0 is undefined" in warning for warning in analysis["warnings"])
    result = ask("run", "akbari2016", "--method", "rk4", "--step", 1)
    assert (result["complete"], result["states"]["S"][-1]) == (False, None)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("run akbari", "did you mean akbari2016"),
        ("rn khan2017", "did you mean run"),
        ("run missing.toml", "no such file"),
        ("run khan2017 --set bta=1", "did you mean beta"),
        ("run khan2017 --set beta", "NAME=VALUE"),
        ("run khan2017 --set beta=-1", "negative"),
        ("run khan2017 --set beta=nan", "not a number"),
        ("run khan2017 --init Q=1", "compartment Q"),
        ("run khan2017 --at 5:xi=2", "share"),
        ("run khan2017 --at xi=1", "TIME:"),
        ("run khan2017 --until 0", "time span"),
        ("run khan2017 --points 1", "--points"),
        ("run khan2017 --method rk4 --step 1e-9", "too small"),
        ("run khan2017 --step 1", "--method rk4"),
        ("analyse khan2018 --set N=0", "divides by zero"),
        ("analyse", "MODEL"),
        ("compare .", "folder"),
        ("ensemble khan2017 --vary beta=2:1", "low end"),
        ("ensemble khan2017 --vary xi=0:2", "share"),
        ("ensemble khan2017 --samples 0", "--samples"),
    ],
)
def test_bad_input_exits_2_with_one_message(capsys, words, cause):
    assert main(words.split()) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert cause in error


def without_display(*words):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    settings = {key: value for key, value in os.environ.items() if key not in hidden}
    command = [sys.executable, ROOT / "main.py", *words]
    return subprocess.run(command, env=settings, capture_output=True, encoding="utf-8")


def test_compare_and_report_need_no_display(tmp_path):
    assert "Deaths averted" in without_display("compare", SAMPLE).stdout
    assert without_display("report", SAMPLE, "-o", tmp_path / "é.pdf").returncode == 0
    assert (tmp_path / "é.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_the_window_says_when_there_is_no_display():
    result = without_display()
    assert result.returncode == 2
    assert "no display" in result.stderr


def test_ensemble_quantiles_are_the_runs_at_the_quantiles_of_a_monotone_value(ask):
    result = ask("ensemble", "akbari2016", "--samples", 4000, "--vary", "rho=6:14", "--points", 3)
    for level in ("0.025", "0.5", "0.975"):
        single = ask("run", "akbari2016", "--set", f"rho={6 + 8 * float(level)}", "--points", 3)
        assert result["quantiles"][level]["C"] == pytest.approx(single["states"]["C"], rel=1e-3)


def test_a_start_given_as_a_formula_follows_the_draws_and_a_fit_does_not_ignore_it(ask, tmp_path):
    model, table = tmp_path / "m.toml", tmp_path / "t.csv"
    text = (DATA / "models" / "sis.toml").read_text()
    model.write_text(text.replace("initial = 0.01", 'initial = "beta / 50"'))
    drawn = ask("ensemble", model, "--vary", "beta=0.5:1.5", "--points", 2)["quantiles"]
    assert drawn["0.975"]["I"][0] == pytest.approx(1.475 / 50, rel=1e-2)
    table.write_text("time,I\n0,0.01\n1,0.02\n2,0.03\n3,0.04\n")
    assert main(["fit", str(model), str(table), "--observe", "I=I", "--free", "beta"]) == 2
