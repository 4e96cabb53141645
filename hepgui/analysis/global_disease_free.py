"""Whether infection dies out from every start.

The conditions are those of Castillo-Chávez, Feng and Huang (2002) and of Kamgang and Sallet
(2008), and the Lyapunov function is that of Shuai and van den Driessche (2013).
"""

from functools import lru_cache

import numpy as np
from scipy.sparse.csgraph import connected_components

from hepgui.analysis import exact
from hepgui.analysis.bounds import Bounds, long_run_bounds
from hepgui.analysis.convergence import STARTS, Convergence, convergence
from hepgui.analysis.disease_free import find_disease_free
from hepgui.analysis.equilibria import Equilibrium, find_equilibria
from hepgui.analysis.reproduction import reproduction
from hepgui.analysis.time_limit import within_time
from hepgui.analysis.verdict import (
    ESTABLISHED,
    EVIDENCE,
    FALSE,
    NOT_ESTABLISHED,
    Condition,
    GlobalStability,
    decided,
    shown,
)
from hepgui.common.numbers import percent, readable, readable_r0
from hepgui.common.text import join_words, tr
from hepgui.model.setup import Setup
from hepgui.solve.kernel import Array


@lru_cache(maxsize=8)
def disease_free_stability(setup: Setup) -> GlobalStability:
    if setup.model.why_no_equilibria:
        return GlobalStability(NOT_ESTABLISHED, reproduction(setup).problem)
    equilibria = find_equilibria(setup)
    if not equilibria or equilibria[0].endemic:
        return GlobalStability(FALSE, tr("Here {why}.", why=find_disease_free(setup).problem))
    if not setup.model.infected:
        return GlobalStability(NOT_ESTABLISHED, tr("No compartment is marked as infected."))
    target, bounds = equilibria[0], long_run_bounds(setup)
    conditions = _conditions(setup, target, bounds)
    endemic = [state for state in equilibria if state.endemic]
    if target.growth > 0:
        reason = tr("The disease-free state is unstable: a few cases grow into more.")
        return GlobalStability(FALSE, reason, conditions)
    if bounds and bounds.disease_free and _infection_must_fall(bounds):
        reason = tr(
            "In the long run infection is bounded by a linear system that decays, and without "
            "infection the population settles. Both are shown in exact arithmetic."
        )
        return GlobalStability(ESTABLISHED, reason + _positivity_caveat(setup, bounds), conditions)
    if endemic:
        reason = tr(
            "An endemic equilibrium exists as well, at a prevalence of {level}, so not every "
            "start leads to the disease-free state.",
            level=percent(endemic[-1].prevalence),
        )
        return GlobalStability(FALSE, reason, conditions)
    sampled = convergence(setup, target)
    return sampled_verdict(sampled, (*conditions, convergence_condition(sampled)))


def sampled_verdict(sampled: Convergence, conditions: tuple[Condition, ...]) -> GlobalStability:
    if sampled.supports:
        reason = tr(
            "All {count} valid runs from scattered starts end there. That is evidence, not proof.",
            count=len(sampled.converged),
        )
        return GlobalStability(EVIDENCE, reason, conditions)
    reason = tr("No proof was found, and the sampled runs did not all end there.")
    return GlobalStability(NOT_ESTABLISHED, reason, conditions)


def convergence_condition(sampled: Convergence) -> Condition:
    return Condition(
        tr("Sampling"),
        tr("Runs from {count} scattered starts end at this state", count=STARTS),
        EVIDENCE if sampled.supports else NOT_ESTABLISHED,
        tr(
            "After {years} years, {there} are there and {elsewhere} are not; {invalid} went "
            "negative or failed.",
            years=readable(sampled.years, 2),
            there=len(sampled.converged),
            elsewhere=sampled.elsewhere,
            invalid=sampled.invalid,
        ),
    )


def _infection_must_fall(bounds: Bounds) -> bool:
    ceiling = bounds.infection_ceiling
    return within_time(lambda: bool(ceiling and exact.is_stable(ceiling)), False)


def _positivity_caveat(setup: Setup, bounds: Bounds) -> str:
    if not bounds.may_go_negative:
        return ""
    names = list(setup.model.compartments)
    return " " + tr(
        "This covers every run that stays non-negative; from some starts the equations may drive "
        "{names} below zero.",
        names=join_words(names[i] for i in bounds.may_go_negative),
    )


def lyapunov_weights(setup: Setup) -> Array | None:
    """Weights c of Q = c·x over the infected compartments, the largest being 1.

    With ω the left Perron vector of V⁻¹F, c = ωᵀV⁻¹, which is the left Perron vector of F V⁻¹.
    """
    matrices = reproduction(setup).matrices
    if not matrices or not matrices.perron:
        return None
    return np.asarray(matrices.perron[0] / matrices.perron[0].max())


def _conditions(setup: Setup, target: Equilibrium, bounds: Bounds | None) -> tuple[Condition, ...]:
    found, infected = reproduction(setup), setup.model.infected
    below_one = found.r0 is not None and found.r0 < 1
    r0_reason = found.problem or f"R0 = {readable_r0(found.r0)}."
    settles, tight = bool(bounds and bounds.disease_free), bool(bounds and bounds.tight)
    settles_reason = (
        tr("Without infection the equations are linear and stable.")
        if settles
        else tr("They could not be shown to be linear and stable in a bounded population.")
    )
    tight_reason = (
        tr("Every run approaches the region {region}, where each term has the right sign.",
           region=_region(setup, bounds))
        if bounds and tight
        else tr("Transmission could not be shown to be fastest at the disease-free state.")
    )  # fmt: skip
    block = target.jacobian[np.ix_(infected, infected)]
    metzler = (block - np.diag(np.diag(block)) >= 0).all()
    irreducible = connected_components(block != 0, connection="strong")[0] == 1
    ceiling = np.array(bounds.infection_ceiling or (), dtype=float) if bounds else np.array(())
    falls = bool(bounds and _infection_must_fall(bounds))
    no_ceiling = tr("No linear upper bound was found.")

    chavez, sallet, lyapunov = "Castillo-Chávez", "Kamgang-Sallet", "Lyapunov"
    return (
        Condition(chavez, tr("R0 is below 1"), decided(below_one), r0_reason),
        Condition(
            chavez, tr("H1: without infection, every run settles"), shown(settles), settles_reason
        ),
        Condition(
            chavez,
            tr("H2: infection grows no faster than its linear part (Ĝ ≥ 0)"),
            shown(tight),
            tight_reason,
        ),
        Condition(
            sallet,
            tr("H1: runs stay in a bounded, non-negative region"),
            shown(bounds and not bounds.may_go_negative),
            tr("The population is at most {bound} in the long run.",
               bound=readable(float(bounds.population))) + _positivity_caveat(setup, bounds)
            if bounds
            else tr("No bound on the population was found."),
        ),
        Condition(
            sallet, tr("H2: without infection, every run settles"), shown(settles), settles_reason
        ),
        Condition(
            sallet,
            tr("H3: the infection matrix A₂ is Metzler and irreducible"),
            decided(metzler and irreducible),
            tr("At the disease-free state, every infected group leads to every other.")
            if metzler and irreducible
            else tr("Some infected group is not fed by the others; our proof allows that."),
        ),
        Condition(
            sallet,
            tr("H4: A₂ has an upper bound Ā₂, reached only without infection"),
            shown(tight),
            tight_reason if ceiling.size else no_ceiling,
        ),
        Condition(
            sallet,
            tr("H5: Ā₂ is stable"),
            decided(falls) if ceiling.size else NOT_ESTABLISHED,
            tr("Its largest eigenvalue is {value} a year.",
               value=readable(float(np.linalg.eigvals(ceiling).real.max())))
            if ceiling.size
            else no_ceiling,
        ),
        Condition(
            lyapunov,
            tr("Q, a weighted sum of the infected groups, falls in that region"),
            shown(tight and below_one and lyapunov_weights(setup) is not None)
            if below_one or found.r0 is None
            else FALSE,
            tr("Q′ ≤ (R0 − 1) ω·x, with ω the left Perron vector of V⁻¹F.") + " " + r0_reason
            if tight and found.r0
            else found.problem or tr("Q needs R0 above 0 and the bound of H2."),
        ),
    )  # fmt: skip


def _region(setup: Setup, bounds: Bounds) -> str:
    names = list(setup.model.compartments)
    limits = [
        f"{names[i]} ≤ {readable(float(ceiling))}"
        for i, ceiling in enumerate(bounds.ceilings)
        if ceiling < bounds.population
    ]
    return ", ".join([*limits[:4], tr("total ≤ {bound}", bound=readable(float(bounds.population)))])
