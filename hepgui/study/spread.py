"""The uncertainty of a scenario's results."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from hepgui.analysis.uncertainty.bands import Bands, bands
from hepgui.analysis.uncertainty.results import r0_of
from hepgui.analysis.uncertainty.sampling import Design, Uncertain
from hepgui.common.distribution import FIXED, LEVELS
from hepgui.solve.ensemble.engine import TOTAL, series_names
from hepgui.solve.kernel import Array
from hepgui.solve.run import plot_times
from hepgui.study.project import DEFAULT_SAMPLES, Project, is_country
from hepgui.study.ranges import ranges
from hepgui.study.scenario import Scenario


def uncertain(project: Project, scenario: Scenario) -> Uncertain:
    rows, model = list(enumerate(ranges(project, scenario))), project.model_of(scenario)
    return Uncertain(
        project.setup(scenario),
        tuple((i, r.distribution) for i, r in rows if r.distribution.kind != FIXED and not r.draws),
        tuple((i, r.draws) for i, r in rows if r.draws),
        keep_total=len(model.people) == len(model.compartments) and not model.derived,
    )


def design(project: Project) -> Design:
    """For views that are about uncertainty, and so draw even when bands are switched off."""
    return Design(project.samples or DEFAULT_SAMPLES, project.sampler, project.seed)


def scenario_bands(project: Project, scenario: Scenario, groups: bool = False) -> Bands:
    """Of the outputs and their totals in people, or of the groups in the model's own unit."""
    if is_country(project.model_of(scenario)):
        from hepgui.study.country import country_bands

        return country_bands(project, scenario)
    case, baseline = uncertain(project, scenario), uncertain(project, project.scenarios[0])
    same_basis = (case.setup.model, case.setup.shares) == (
        baseline.setup.model,
        baseline.setup.shares,
    )
    paired = same_basis and not groups and scenario is not project.scenarios[0]
    found = _bands(
        case, baseline if paired else None, design(project), project.report_times(), groups
    )
    if groups or not case.setup.shares:
        return found
    outputs = case.setup.model.outputs

    def in_people(name: str, values: Array) -> Array:
        is_share = outputs[name.removeprefix(TOTAL)].kind == "share"
        return values if is_share else values * project.population

    return replace(
        found,
        series={name: in_people(name, values) for name, values in found.series.items()},
        differences={name: in_people(name, values) for name, values in found.differences.items()},
    )


@lru_cache(maxsize=96)
def _bands(
    case: Uncertain,
    baseline: Uncertain | None,
    plan: Design,
    also_at: tuple[float, ...],
    groups: bool,
) -> Bands:
    model = case.setup.model
    names = [name for name in series_names(model) if (name in model.compartments) == groups]
    return bands(case, plan, np.union1d(plot_times(case.setup), also_at), names, baseline)


@lru_cache(maxsize=64)
def r0_quantiles(case: Uncertain, plan: Design) -> Array | None:
    """None unless R0 is defined for every draw."""
    chunks = plan.chunks(case.dimensions, 16_384)
    r0 = np.concatenate([r0_of(case, case.inputs(unit)).values for unit in chunks])
    return None if np.isnan(r0).any() else np.asarray(np.quantile(r0, LEVELS))
