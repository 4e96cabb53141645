"""hepgui sbml"""

from argparse import Namespace
from pathlib import Path

from hepgui.cli.options import run_setup
from hepgui.cli.output import emit
from hepgui.common.errors import InputError, unknown_name
from hepgui.figures.blocks import Text
from hepgui.files.atomic import write_atomically
from hepgui.model.definition import DEFAULT_PRESET
from hepgui.model.sbml.exporter import export_sbml
from hepgui.model.setup import Setup
from hepgui.study.project import is_country
from hepgui.study.project_file import SUFFIX, load_project


def execute(arguments: Namespace) -> int:
    if arguments.points is not None or arguments.step is not None or arguments.method == "rk4":
        raise InputError("--points, --method and --step do not apply: SBML names no solver.")
    if Path(arguments.model).suffix.lower() == SUFFIX:
        setup, name = _scenario(arguments)
    elif arguments.scenario is not None:
        raise InputError(f"--scenario applies only to a project file ({SUFFIX}).")
    else:
        setup, name = run_setup(arguments), ""
    write_atomically(arguments.output, export_sbml(setup, name))
    data = {"output": str(arguments.output)}
    return emit(arguments, data, [Text(f"Saved {arguments.output}")], setup.warnings())


def _scenario(arguments: Namespace) -> tuple[Setup, str]:
    changed = arguments.set or arguments.init or arguments.at or arguments.until is not None
    if changed or arguments.preset != DEFAULT_PRESET:
        raise InputError("--preset, --set, --init, --at and --until do not apply to a project.")
    project = load_project(Path(arguments.model))
    scenarios = {scenario.name: scenario for scenario in project.scenarios}
    name = project.scenarios[0].name if arguments.scenario is None else arguments.scenario
    if name not in scenarios:
        raise unknown_name("scenario", name, scenarios)
    if is_country(project.model_of(scenarios[name])):
        raise InputError("The country planner is no compartmental model, and has no SBML.")
    return project.setup(scenarios[name]), name
