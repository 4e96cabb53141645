"""Whether every start with some infection leads to the endemic state."""

from functools import lru_cache

import numpy as np
from scipy.sparse.csgraph import breadth_first_order

from hepgui.analysis.bounds import long_run_bounds
from hepgui.analysis.convergence import Convergence, convergence, lozinskii_averages
from hepgui.analysis.disease_free import find_disease_free
from hepgui.analysis.equilibria import Equilibrium, find_equilibria
from hepgui.analysis.global_disease_free import convergence_condition, sampled_verdict
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.verdict import (
    EVIDENCE,
    FALSE,
    NOT_ESTABLISHED,
    Condition,
    GlobalStability,
    shown,
)
from hepgui.common.numbers import readable
from hepgui.common.text import tr
from hepgui.model.expression import evaluate
from hepgui.model.setup import Setup


@lru_cache(maxsize=8)
def endemic_stability(setup: Setup) -> GlobalStability:
    if setup.model.why_no_equilibria:
        return GlobalStability(NOT_ESTABLISHED, reproduction(setup).problem)
    equilibria = find_equilibria(setup)
    endemic = [state for state in equilibria if state.endemic]
    conditions = (_persistence(setup, equilibria), *_paper_conditions(setup))
    if not endemic:
        return GlobalStability(FALSE, tr("There is no endemic equilibrium."), conditions)
    target = min(endemic, key=lambda state: state.growth)
    if target.growth > 0:
        return GlobalStability(FALSE, tr("The endemic equilibrium is unstable."), conditions)
    if any(_rules_out(other, target) for other in equilibria if other is not target):
        reason = tr("Another equilibrium exists, so where a run ends depends on its start.")
        return GlobalStability(FALSE, reason, conditions)
    sampled = convergence(setup, target)
    evidence = (*_li_muldowney(setup, target, sampled), convergence_condition(sampled))
    return sampled_verdict(sampled, (*conditions, *evidence))


def _rules_out(other: Equilibrium, target: Equilibrium) -> bool:
    """An unstable state that lacks some group lies on the boundary, and attracts nothing inside."""
    return other.stable or bool((other.state[target.state > 0] > 0).all())


def _persistence(setup: Setup, equilibria: tuple[Equilibrium, ...]) -> Condition:
    """Hale and Waltman's argument: the only state on the boundary repels, and runs are bounded."""

    def condition(outcome: str, reason: str) -> Condition:
        statement = tr("Infection stays above some level, from any start with infection")
        return Condition(tr("Uniform persistence"), statement, outcome, reason)

    bounds, matrices = long_run_bounds(setup), reproduction(setup).matrices
    if find_disease_free(setup).imported:
        return condition(EVIDENCE, tr("Infected people keep arriving."))
    if equilibria and not equilibria[0].endemic and equilibria[0].stable:
        return condition(FALSE, tr("The disease-free state is stable, so a few cases die out."))
    if not (bounds and bounds.disease_free and matrices and matrices.r0 > 1):
        reason = tr(
            "This needs R0 above 1 and a bounded population that settles without infection."
        )
        return condition(NOT_ESTABLISHED, reason)
    block = matrices.infections - matrices.transitions
    roots, vectors = np.linalg.eig(block.T)
    most_infectious = int(np.argmax(np.abs(vectors[:, np.argmax(roots.real)])))
    feeders = breadth_first_order(block != 0, most_infectious, return_predecessors=False)
    everyone_counts = len(feeders) == len(block)
    return condition(
        shown(everyone_counts),
        tr("R0 is above 1, every infected group leads to transmission, and non-negative runs are "
           "bounded and settle without infection.")
        if everyone_counts
        else tr("Some infected group leads to no transmission, so a start in it alone dies out."),
    )  # fmt: skip


def _paper_conditions(setup: Setup) -> list[Condition]:
    conditions = []
    for condition in setup.model.conditions:
        value = evaluate(condition.negative, setup.named_values)
        outcome = (
            tr("The value is {value}, so it may hold, but hepgui has not verified the theorem.")
            if value < 0
            else tr("The value is {value}, so the theorem says nothing here.")
        ).format(value=readable(value))
        conditions.append(
            Condition(
                condition.label,
                tr("The paper's sufficient condition is negative"),
                NOT_ESTABLISHED if value < 0 else FALSE,
                f"{outcome} {condition.note}",
            )
        )
    return conditions


def _li_muldowney(setup: Setup, target: Equilibrium, sampled: Convergence) -> list[Condition]:
    averages = lozinskii_averages(setup, target, sampled.converged)
    if averages is None:
        statement = tr("The Lozinskii measure of the second compound matrix averages below 0")
        reason = tr("It is computed for 2 to 12 compartments, along runs that converge.")
        return [Condition("Li-Muldowney", statement, NOT_ESTABLISHED, reason)]
    return [
        Condition(
            "Li-Muldowney",
            tr("The Lozinskii measure of the second compound matrix averages below 0 ({norm})",
               norm=norm),
            EVIDENCE if value < 0 and sampled.supports else NOT_ESTABLISHED,
            tr("At most {value} a year over the later half of the sampled runs; a proof would "
               "need all runs.", value=readable(value)),
        )
        for norm, value in (
            (tr("1-norm"), averages.plain),
            (tr("norm fitted to the equilibrium"), averages.adapted),
        )
    ]  # fmt: skip
