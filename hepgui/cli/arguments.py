"""The commands and their options. Each command is the module of this package with its name."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import NoReturn

from hepgui import __version__
from hepgui.common.errors import InputError, unknown_name


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def parse_arguments(argv: list[str]) -> Namespace:
    parser = _Parser(
        prog="hepgui",
        description="Hepatitis B modelling. With no command, or with a project file, it opens "
        "the window.",
    )
    parser.add_argument("--version", action="version", version=f"hepgui {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")

    def command(name: str, summary: str) -> ArgumentParser:
        sub = commands.add_parser(name, help=summary, description=summary)
        sub.add_argument("--json", action="store_true", help="print JSON instead of a table")
        return sub

    command("models", "list the built-in models")
    _run_options(command("run", "run a model through time"))
    analyse = command("analyse", "R0, its sensitivity, equilibria and their stability")
    _model_options(analyse)
    analyse.add_argument(
        "--global", dest="global_", action="store_true", help="also test global stability"
    )
    command("compare", "compare a project's scenarios").add_argument("project", type=Path)
    report = command("report", "write a project's brief (.pdf, .docx) or workbook (.xlsx)")
    report.add_argument("project", type=Path)
    report.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    command(
        "self-test", "drive the window through every feature and check the numbers"
    ).add_argument(
        "--keep", type=Path, metavar="DIR", help="keep screenshots and exported files here"
    )

    if not argv:
        return Namespace(command="window", file=None)
    if argv[0] not in commands.choices and not argv[0].startswith("-"):
        file = Path(argv[0])
        if len(argv) > 1 or not (file.suffix or file.is_file()):
            raise unknown_name("command", argv[0], commands.choices)
        return Namespace(command="window", file=file)
    arguments = parser.parse_args(argv)
    if arguments.command is None:
        parser.error("a command is missing")
    return arguments


def _model_options(parser: ArgumentParser) -> None:
    parser.add_argument("model", metavar="MODEL", help="a model's id, or a model file")
    parser.add_argument("--preset", default="default", help="start from this preset")
    for flag, form, meaning in (
        ("--set", "NAME=VALUE", "set a parameter"),
        ("--init", "NAME=VALUE", "set a compartment's starting value"),
    ):
        parser.add_argument(flag, action="append", default=[], metavar=form, help=meaning)


def _run_options(parser: ArgumentParser) -> None:
    _model_options(parser)
    parser.add_argument(
        "--at",
        action="append",
        default=[],
        metavar="TIME:NAME=VALUE",
        help="set a parameter from this time on",
    )
    parser.add_argument("--until", metavar="T", help="the time span in years")
    parser.add_argument("--points", type=int, metavar="N", help="times to report (default 101)")
    parser.add_argument("--method", choices=("adaptive", "rk4"), default="adaptive")
    parser.add_argument("--step", metavar="H", help="the RK4 step in years (default 0.01)")
