"""hepgui compare"""

from argparse import Namespace

from hepgui.cli.output import emit
from hepgui.figures.blocks import Block, Text
from hepgui.figures.comparison import differences_table, intervals_table, results_table
from hepgui.figures.findings import scenario_finding
from hepgui.study.comparison import compare, what_differs
from hepgui.study.project_file import load_project


def execute(arguments: Namespace) -> int:
    project = load_project(arguments.project)
    comparison, times = compare(project, with_bands=True), project.report_times()
    scenarios = [
        {
            "name": result.scenario.name,
            "model": project.model_of(result.scenario).id,
            "differences": what_differs(project, result.scenario),
            "r0_before": result.r0_before,
            "r0_after": result.r0_after,
            "prevalence": [result.value("prevalence", time) for time in times],
            "cumulative": {name: result.total(name) for name in comparison.totalled},
            "averted_quantiles": {
                name: comparison.averted_range(result, name) for name in comparison.totalled
            },
            "averted": {name: comparison.averted(result, name) for name in comparison.totalled},
        }
        for result in comparison.outcomes
    ]
    blocks: list[Block] = [results_table(comparison), differences_table(project)]
    blocks += [intervals_table(comparison)] if comparison.bands else []
    blocks += [Text(scenario_finding(comparison, result)) for result in comparison.outcomes[1:]]
    data = {"years": [project.clock.origin + time for time in times], "scenarios": scenarios}
    return emit(arguments, data, blocks, comparison.faults + comparison.warnings)
