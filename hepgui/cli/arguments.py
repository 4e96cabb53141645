"""The commands and their options. Each command is the module of this package with its name."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import NoReturn

from hepgui import __version__
from hepgui.common.errors import InputError, unknown_name
from hepgui.common.languages import NAMES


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
    _ensemble_options(command("ensemble", "run a model with uncertain values, and give quantiles"))
    _fit_options(command("fit", "fit parameters and starting values to a table of observations"))
    _country_options(command("country", "calibrate the country model and project it"))
    sbml = command("sbml", "write a model, or a scenario of a project given as MODEL, as SBML")
    _run_options(sbml)
    sbml.add_argument("--scenario", metavar="NAME", help="of a project (default: its baseline)")
    sbml.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    command("compare", "compare a project's scenarios").add_argument("project", type=Path)
    report = command("report", "write a project's brief (.pdf, .docx) or workbook (.xlsx)")
    report.add_argument("project", type=Path)
    report.add_argument("--language", choices=NAMES, default="en")
    report.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    command(
        "self-test", "drive the window through every feature and check the numbers"
    ).add_argument(
        "--keep", type=Path, metavar="DIR", help="keep screenshots and exported files here"
    )

    if not argv:
        return Namespace(command="window", file=None)
    if argv[0] == "compile-kernel" and len(argv) == 2:
        return Namespace(command=argv[0], file=Path(argv[1]))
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


def _repeatable(parser: ArgumentParser, flag: str, form: str, meaning: str) -> None:
    parser.add_argument(flag, action="extend", nargs="+", default=[], metavar=form, help=meaning)


def _ensemble_options(parser: ArgumentParser) -> None:
    _run_options(parser)
    parser.add_argument("--samples", type=int, default=1000, metavar="N")
    _repeatable(
        parser,
        "--vary",
        "NAME=LOW:HIGH",
        "a parameter or starting value; add :log-uniform, :triangular, :beta or :log-normal",
    )
    parser.add_argument("--seed", type=int, default=0, metavar="S")
    parser.add_argument("--sampler", choices=("sobol", "latin"), default="sobol")


def _fit_options(parser: ArgumentParser) -> None:
    _run_options(parser)
    parser.add_argument("table", type=Path, metavar="DATA", help="a CSV, TSV or XLSX file")
    _repeatable(parser, "--observe", "COLUMN=NAME", "a column and the compartment or output it is")
    _repeatable(parser, "--free", "NAME[=LOW:HIGH]", "a parameter or starting value to estimate")
    parser.add_argument(
        "--likelihood",
        choices=("least-squares", "poisson", "negative-binomial", "binomial"),
        default="least-squares",
    )
    _repeatable(
        parser, "--tested", "COLUMN=COLUMN", "a survey's column and that of its sample size"
    )
    parser.add_argument("--population", metavar="N", help="people that a model's shares stand for")
    parser.add_argument("--sheet", metavar="NAME")
    parser.add_argument("--country", metavar="NAME", help="keep this country's rows")
    _repeatable(parser, "--where", "COLUMN=VALUE", "keep the rows with this value")
    parser.add_argument("--decimal", choices=(".", ","), help="the table's decimal sign")
    parser.add_argument("--date-order", choices=("day", "month"), help="which comes first in dates")
    parser.add_argument("--encoding", metavar="NAME", help="of a table that is not Unicode")
    parser.add_argument("--starts", type=int, metavar="N", help="starting guesses to try")
    parser.add_argument("--seed", type=int, default=0, metavar="S")


def _country_options(parser: ArgumentParser) -> None:
    parser.add_argument("iso3", metavar="ISO3")
    parser.add_argument("--data", type=Path, metavar="DIR", help="a data pack (or set HEPGUI_DATA)")
    _repeatable(parser, "--survey", "YEAR:FROM-TO=PERCENT", "calibrate to this, not to the pack")
    _repeatable(parser, "--report-ages", "FROM-TO", "also give prevalence at these ages")
    _repeatable(parser, "--set", "NAME=VALUE", "set one of the model's values")
