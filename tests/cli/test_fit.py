import json
import math

import pytest
from support import DATA

from hepgui.cli import main

SIS = str(DATA / "models" / "sis.toml")


def logistic(time, beta, start=0.01, leaving=0.12):
    level = 1 - leaving / beta
    return level / (1 + (level / start - 1) * math.exp(-(beta - leaving) * time))


@pytest.fixture
def command(tmp_path, capsys):
    def fit(text, *options):
        (tmp_path / "data.csv").write_text(text, encoding="utf-8")
        code = main(["fit", SIS, str(tmp_path / "data.csv"), *options, "--json"])
        printed = capsys.readouterr()
        return json.loads(printed.out) if code == 0 else printed.err

    return fit


def test_the_earliest_row_is_the_start_wherever_it_stands(command):
    rows = [f"{2000 + t},{logistic(t, 0.8) if t else ''}" for t in range(15, -1, -1)]
    found = command("\n".join(["Year,ill", *rows]), "--observe", "ill=I", "--free", "beta")
    beta = found["estimates"]["beta"]
    assert 0.7999 < beta["low"] < 0.8 < beta["high"] < 0.8001
    assert found["start"] == 2000
    assert found["warnings"] == ["Empty or missing values in ill, left out: 1."]


def test_set_init_and_at_are_respected(command):
    def ill(t):
        before = logistic(min(t, 5), 0.8, 0.05, 0.22)
        return logistic(t - 5, 0.8, before, 0.52) if t > 5 else before

    text = "time,I\n" + "\n".join(f"{t},{ill(t)}" for t in range(15))
    options = "--set gamma=0.2 --init I=0.05 --init S=0.95 --at 5:gamma=0.5"
    found = command(text, "--observe", "I=I", "--free", "beta", *options.split())
    assert found["estimates"]["beta"]["value"] == pytest.approx(0.8, rel=1e-6)


@pytest.mark.parametrize(
    ("heading", "scale", "options"),
    [
        ("ill (%)", 100, []),
        ("ill", 1e6, ["--population", "1e6", "--likelihood", "poisson"]),
        ("ill", 1e6, ["--tested", "ill=n"]),
    ],
)
def test_percentages_counts_and_surveys_give_the_same_rate(command, heading, scale, options):
    digits = 4 if scale == 100 else 0
    rows = [f"{t},{scale * logistic(t, 0.8):.{digits}f},1000000" for t in range(15)]
    text = "\n".join([f"time,{heading},n", *rows])
    found = command(text, "--observe", f"{heading}=I", "--free", "beta", *options)
    assert found["estimates"]["beta"]["value"] == pytest.approx(0.8, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("time;I\n0;1,234\n1;2", "--observe I=I --free beta", "--decimal"),
        ("country,time,I\nA,0,1\nB,0,1", "--observe I=I --free beta", "--country"),
        ("time,I\n0,5000\n1,7000", "--observe I=I --free beta", "--population"),
        ("time,I\n0,0.1\n1,0.2", "--observe I=J --free beta", "Unknown compartment or output J"),
        ("time,I\n0,0.1\n1,0.2", "--observe I=I --free bet", "did you mean beta"),
        ("time,I\n0,0.1\n1,0.2", "--observe I=I", "--free"),
    ],
)
def test_bad_input_names_its_cause(command, text, options, cause):
    assert cause in command(text, *options.split())


@pytest.mark.parametrize(("first", "count"), [(2003, 9), (2008, 9)])
def test_financial_years_are_not_read_as_months(command, first, count):
    rows = [f"{first + t}/{(first + t + 1) % 100:02},{logistic(t, 0.8)}" for t in range(count)]
    found = command("\n".join(["Year,ill", *rows]), "--observe", "ill=I", "--free", "beta")
    assert found["series"][0]["time"] == list(range(count))


def test_a_negative_value_and_a_late_first_time_are_pointed_out(command):
    found = command(
        "time,ill\n2,0.01\n3,-9\n4,0.03\n5,0.05", "--observe", "ill=I", "--free", "beta"
    )
    said = " ".join(found["warnings"])
    assert "is negative" in said and "at time 2, is the model's start" in said
