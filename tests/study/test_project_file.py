import json
import os
import subprocess
import sys

import pytest
from support import DATA, ROOT, project_with

from hepgui.common.errors import InputError
from hepgui.study import edits
from hepgui.study.comparison import compare
from hepgui.study.project_file import load_project, parse_project, save_project
from hepgui.study.scenario import Intervention

SAMPLE = DATA / "projects" / "format1.hepgui"
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def test_a_project_comes_back_whole_from_a_non_ascii_path(tmp_path):
    zero = Intervention("nu", 0.0, 2030, 1.5, 2040, is_lever=False)
    project = edits.set_value(project_with({"=1+1 <b>é": [zero]}), "C", 0.1 + 0.2)
    project = project.focused(view="family", options={"hidden": ("S",), "log": True})
    path = tmp_path / "Santé 肝炎.hepgui"
    save_project(project, path)
    assert load_project(path) == project
    assert load_project(path).focus == project.focus


def test_format_1_still_opens_with_its_numbers():
    comparison = compare(load_project(SAMPLE))
    averted = [comparison.averted(o, "deaths") for o in comparison.outcomes[1:]]
    assert averted == pytest.approx([751, 1220, 1730], rel=5e-3)


def test_the_projects_own_copy_of_a_model_decides():
    data = json.loads(SAMPLE.read_text(encoding="utf-8"))
    data["models"][0]["presets"]["endemic"]["values"]["beta"] *= 2
    doubled = compare(parse_project(json.dumps(data))).baseline.r0_before
    assert doubled == pytest.approx(2 * compare(load_project(SAMPLE)).baseline.r0_before)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: text.replace('"hepgui_project": 1', '"hepgui_project": 99'), "newer version"),
        (lambda text: "", "empty"),
        (lambda text: "a,b\n1,2", "not a hepgui project"),
        (lambda text: "[" * 100_000, "not a hepgui project"),
        (lambda text: text.replace('"level": 0.9', '"level": 9', 1), "Newborns protected"),
    ],
)
def test_a_bad_file_is_refused_by_cause(tmp_path, damage, message):
    path = tmp_path / "bad.hepgui"
    path.write_text(damage(SAMPLE.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(InputError, match=f"bad.hepgui.*{message}"):
        load_project(path)


def save_in_another_process(folder, sabotage):
    (folder / "p.hepgui").write_text("earlier")
    script = f"""
import os, resource, signal, sys
from pathlib import Path
from hepgui.study.project import new_project
from hepgui.study.project_file import save_project
project = new_project()
os.chdir({str(folder)!r})
{sabotage}
save_project(project, Path("p.hepgui"))
"""
    result = subprocess.run(
        [sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True
    )
    assert (folder / "p.hepgui").read_text() == "earlier"
    return result


@posix
def test_being_killed_in_the_middle_of_writing_keeps_the_earlier_file(tmp_path):
    sabotage = (
        "signal.signal(signal.SIGXFSZ, signal.SIG_DFL)\n"
        "resource.setrlimit(resource.RLIMIT_CORE, (0, 0))\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))"
    )
    assert save_in_another_process(tmp_path, sabotage).returncode < 0
    assert [file.stat().st_size for file in tmp_path.glob(".*.tmp")] == [2000]


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")  # noqa: PTH110
def test_a_full_disk_keeps_the_earlier_file(tmp_path):
    sabotage = "Path.open = lambda self, mode: open('/dev/full', 'wb')"
    assert "the disk is full" in save_in_another_process(tmp_path, sabotage).stderr


@posix
def test_a_read_only_folder_keeps_the_earlier_file(tmp_path):
    sabotage = (
        "os.chmod('p.hepgui', 0o666); os.chmod('.', 0o555)\nif os.geteuid() == 0: os.setuid(65534)"
    )
    assert "read-only" in save_in_another_process(tmp_path, sabotage).stderr
    tmp_path.chmod(0o755)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_project_survives_an_editor(tmp_path, encoding):
    sample, path = DATA / "projects" / "format1.hepgui", tmp_path / "edited.hepgui"
    path.write_text(sample.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert load_project(path).scenarios == load_project(sample).scenarios


def test_format_1_with_a_fit_still_opens_whole():
    project = load_project(DATA / "projects" / "format1-fitted.hepgui")
    baseline = project.scenarios[0]
    assert (project.samples, project.sampler, project.seed) == (300, "latin", 7)
    assert project.observations[0].values == (0.084, 0.07)
    assert baseline.draws == {"beta": (1.9, 2.0, 2.1)} and baseline.ranges["gamma"].high == 0.2


def test_format_1_with_a_country_keeps_its_data_and_the_defaults_it_was_saved_with():
    path = DATA / "projects" / "format1-country.hepgui"
    project = load_project(path)
    assert project.plans_country and project.scenarios[1].interventions[0].target == "birth_dose"
    deaths = compare(project).baseline.value("deaths", 2022 - project.first_year)
    assert deaths == pytest.approx(46_144, rel=0.05)  # WHO's figure, which the file holds

    older = json.loads(path.read_text(encoding="utf-8"))
    older["models"][0]["values"]["cost_birth_dose"] = 9.5
    reopened = parse_project(json.dumps(older))
    assert reopened.setup(reopened.scenarios[1]).named_values["cost_birth_dose"] == 9.5
