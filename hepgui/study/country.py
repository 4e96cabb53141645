"""A project's scenarios in the country model: their calibration, projections and draws."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from hepgui.analysis.uncertainty.bands import UNFITTED, Bands
from hepgui.common.distribution import LEVELS
from hepgui.country.calibration import Calibration, calibrate
from hepgui.country.projection import Projection, project
from hepgui.country.uncertainty import MAX_DRAWS, Ensemble, draws, project_draws
from hepgui.solve.ensemble.engine import TOTAL
from hepgui.solve.kernel import Array
from hepgui.study.country_edits import profile_of
from hepgui.study.project import Project
from hepgui.study.scenario import Scenario

COUNTED = ("new_infections", "deaths")  # the totals that comparisons tabulate


def calibration_of(study: Project, scenario: Scenario) -> Calibration:
    """One calibration serves the baseline and all that build on it."""
    root = study.root(scenario)
    return calibrate(profile_of(study.model_of(root)), study.unscheduled(root))


def projection_of(study: Project, scenario: Scenario) -> Projection:
    calibration = calibration_of(study, scenario)
    return _projection(calibration, study.setup(scenario), study.first_year)


_projection = lru_cache(maxsize=48)(project)


def run_years(study: Project, years: Sequence[int] | np.ndarray) -> slice:
    """The first to the last year of the project, both included, among `years`."""
    return slice(int(study.first_year - years[0]), int(study.last_year - years[0]) + 1)


def ensemble_of(study: Project, scenarios: Sequence[Scenario]) -> Ensemble:
    """Paired draws of scenarios that share a calibration. Each is run once and kept."""
    calibration = calibration_of(study, scenarios[0])
    setups = [study.setup(scenario) for scenario in scenarios]
    plan = study.first_year, min(study.samples, MAX_DRAWS), study.seed
    parts = [_draws(calibration, (setup,), *plan) for setup in setups]
    unfitted = draws(calibration, *plan[1:]).failed  # the same draws in every scenario
    if len(parts) > 1 and any(part.failed > unfitted for part in parts):  # rows may not line up
        return _draws(calibration, tuple(setups), *plan)
    joined: dict[str, Any] = {
        name: tuple(getattr(part, name)[0] for part in parts) for name in _PER_SCENARIO
    }
    return replace(parts[0], **joined)


_PER_SCENARIO = ("outputs", "running", "discounted", "indicators", "routes", "prevalence")
_draws = lru_cache(maxsize=24)(project_draws)


def quantiles_of(drawn: Array) -> Array:
    """Shape (LEVELS, …) from (draws, …); nan if there are none."""
    if not len(drawn):
        return np.full((len(LEVELS), *drawn.shape[1:]), np.nan)
    return np.asarray(np.quantile(drawn, LEVELS, axis=0))


def country_bands(study: Project, scenario: Scenario) -> Bands:
    paired = not scenario.model
    ensemble = ensemble_of(study, [scenario, study.scenarios[0]][: 1 + paired])
    years = run_years(study, ensemble.years)

    def series(index: int) -> dict[str, Array]:
        totals = {TOTAL + name: ensemble.running[index][name] for name in COUNTED}
        return {name: v[:, years] for name, v in {**ensemble.outputs[index], **totals}.items()}

    own, base = series(0), series(-1)
    return Bands(
        ensemble.years[years].astype(float) - study.first_year,
        {name: quantiles_of(values) for name, values in own.items()},
        {name: quantiles_of(own[name] - base[name]) for name in own if paired},
        ensemble.count + ensemble.failed,
        {UNFITTED: ensemble.failed} if ensemble.failed else {},
    )
