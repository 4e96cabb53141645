"""hepgui report"""

from argparse import Namespace

from hepgui.cli.output import emit
from hepgui.figures.blocks import Text
from hepgui.figures.paint.canvas import ensure_application
from hepgui.figures.paint.language import use_language
from hepgui.figures.paint.reports import write_report
from hepgui.study.comparison import compare
from hepgui.study.project_file import load_project


def execute(arguments: Namespace) -> int:
    if arguments.language != "en":
        ensure_application()
        use_language(arguments.language)
    project = load_project(arguments.project)
    write_report(project, arguments.output)
    comparison, path = compare(project, with_bands=True), str(arguments.output)
    warnings = comparison.faults + comparison.warnings
    return emit(arguments, {"file": path}, [Text(f"Wrote {path}")], warnings)
