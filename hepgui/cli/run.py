"""hepgui run"""

from argparse import Namespace
from collections.abc import Iterator

import numpy as np

from hepgui.cli.options import report_times, rk4_step, run_setup
from hepgui.cli.output import emit
from hepgui.common.numbers import readable
from hepgui.figures.blocks import Block, Column, Table, Text
from hepgui.model.definition import Model
from hepgui.solve.run import Run, run


def execute(arguments: Namespace) -> int:
    setup = run_setup(arguments)
    result = run(setup, report_times(arguments, setup), rk4_step(arguments))
    data = {
        "time": result.time,
        "states": {**result.states, **result.reported},
        "outputs": result.outputs,
        "cumulative": result.totals,
        "complete": result.complete,
        "rk4_error": result.rk4_error,
        "time_note": setup.model.time_note,
    }
    return emit(arguments, data, _blocks(setup.model, result), result.faults + result.warnings)


def _blocks(model: Model, result: Run) -> Iterator[Block]:
    series = {"time": result.time, **result.states, **result.reported, **result.outputs}
    rows = np.column_stack(list(series.values())).tolist()
    yield Table.of(model.title, (Column(name, "plain") for name in series), rows)
    if model.time_note:
        yield Text(model.time_note)
    if result.rk4_error is not None and np.isfinite(result.rk4_error):
        error = readable(result.rk4_error, 2)
        yield Text(f"Largest RK4 error, as a share of a compartment's peak: {error}")
