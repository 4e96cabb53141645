"""hepgui ensemble"""

from argparse import Namespace
from collections.abc import Iterator

import numpy as np

from hepgui.analysis.uncertainty.bands import Bands, bands
from hepgui.analysis.uncertainty.sampling import Design, Uncertain
from hepgui.cli.options import report_times, rk4_step, run_setup
from hepgui.cli.output import emit
from hepgui.common.distribution import LEVELS, Distribution
from hepgui.common.errors import InputError, unknown_name
from hepgui.common.fields import located
from hepgui.common.numbers import parse_number
from hepgui.figures.blocks import Block, Column, Table
from hepgui.model.setup import Setup
from hepgui.solve.run import run

MAX_POINTS, MAX_SAMPLES = 2001, 10**9


def execute(arguments: Namespace) -> int:
    setup, step = run_setup(arguments), rk4_step(arguments)
    times, model = report_times(arguments, setup), setup.model
    if len(times) > MAX_POINTS:
        raise InputError(f"--points must be at most {MAX_POINTS} for an ensemble.")
    if not 1 <= arguments.samples <= MAX_SAMPLES:
        raise InputError(f"--samples must be between 1 and {MAX_SAMPLES}.")
    if arguments.seed < 0:
        raise InputError("--seed cannot be negative.")
    varied = dict(_varied(setup, text) for text in arguments.vary)
    if len(varied) < len(arguments.vary):
        raise InputError("--vary names the same value twice.")
    case = Uncertain(setup, tuple(varied.items()))
    central = run(setup, times, step)
    design = Design(arguments.samples, arguments.sampler, arguments.seed)
    found = bands(case, design, times, [*model.compartments, *model.outputs], rk4_step=step)

    warnings = [f"With the unvaried values: {text}" for text in central.faults + central.warnings]
    warnings += filter(None, [found.warning])
    if not case.distributions:
        warnings.append("Nothing varies, so all quantiles are equal: add --vary NAME=LOW:HIGH.")
    if setup.shares and max(case.rows, default=0) >= len(setup.values):
        warnings.append("A starting share varies, so the shares no longer add up to 1.")
    data = {
        "time": times,
        "quantiles": {
            str(level): {name: values[i] for name, values in found.series.items()}
            for i, level in enumerate(LEVELS)
        },
        "samples": found.draws,
        "failed": sum(found.failures.values()),
    }
    return emit(arguments, data, _tables(found), warnings)


def _varied(setup: Setup, text: str) -> tuple[int, Distribution]:
    quantities = {**setup.model.parameters, **setup.model.compartments}
    with located(f"--vary {text}"):
        name, _, rest = text.partition("=")
        parts = rest.split(":")
        if len(parts) not in (2, 3):
            raise InputError("Write it as NAME=LOW:HIGH.")
        if name not in quantities:
            raise unknown_name("name", name, quantities)
        low, high = (parse_number(part, share=quantities[name].share) for part in parts[:2])
        distribution = Distribution(parts[2] if len(parts) == 3 else "uniform", low, high)
        if distribution.kind == "fixed":
            raise InputError("Use --set for a value that does not vary.")
        distribution.check()
        quantities[name].check(low)
        quantities[name].check(high)
    return list(quantities).index(name), distribution


def _tables(found: Bands) -> Iterator[Block]:
    columns = [Column(title, "plain") for title in ("time", *(f"{100 * q:g}%" for q in LEVELS))]
    for name, values in found.series.items():
        yield Table.of(name, columns, np.vstack([found.time, values]).T.tolist())
