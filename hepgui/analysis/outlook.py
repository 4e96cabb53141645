"""The one-sentence answer to "will hepatitis B persist?"."""

from dataclasses import dataclass

from hepgui.analysis.disease_free import find_disease_free
from hepgui.analysis.equilibria import Equilibrium, find_equilibria
from hepgui.analysis.reproduction import reproduction
from hepgui.common.numbers import percent, readable_r0
from hepgui.common.text import tr
from hepgui.model.setup import Setup


@dataclass(frozen=True)
class Outlook:
    """`kind` is "fades", "persists", "depends" (on the start), "borderline" or "unclear"."""

    kind: str
    sentence: str
    r0: float | None
    settles_at: Equilibrium | None = None  # where there is just one place to settle


def outlook(setup: Setup) -> Outlook:
    """Rests on the equilibria as well as R0, since R0 < 1 alone does not end infection."""
    found = reproduction(setup)
    endemic = [state for state in find_equilibria(setup) if state.endemic]
    stable = [state for state in endemic if state.stable]
    only = stable[0] if len(stable) == 1 else None
    level = percent(stable[-1].prevalence, 2) if stable else ""
    r0 = found.r0
    if r0 is None:
        if find_disease_free(setup).imported:
            sentence = tr(
                "Infected people keep arriving, so hepatitis B persists. There is no disease-free "
                "state, and R0 is undefined."
            )
            return Outlook("persists", sentence, None, only)
        return Outlook("unclear", found.problem, None, only)

    words = {"r0": readable_r0(r0), "level": level}
    if abs(r0 - 1) < 1e-12:
        sentence = tr("Each case leads to exactly one more: hepatitis B is at the tipping point.")
        return Outlook("borderline", sentence, r0)
    if r0 < 1 and endemic:
        sentence = tr(
            "A rare case leads to only {r0} more, yet hepatitis B can persist once it is "
            "widespread: the outcome depends on how many are infected at the start.",
            **words,
        )
        return Outlook("depends", sentence, r0)
    if r0 < 1:
        sentence = tr(
            "Each case leads to {r0} more, fewer than one: hepatitis B dies out in the long run.",
            **words,
        )
        return Outlook("fades", sentence, r0, find_equilibria(setup)[0])
    if only:
        sentence = tr(
            "Each case leads to {r0} more: hepatitis B persists, at {level} of the "
            "population in the long run.",
            **words,
        )
    elif any(state.growth <= 0 for state in endemic):
        sentence = tr(
            "Each case leads to {r0} more: hepatitis B persists, at a level that depends on the "
            "start.",
            **words,
        )
    elif endemic:
        sentence = tr("Each case leads to {r0} more: hepatitis B persists, unsettled.", **words)
    else:
        sentence = tr(
            "Each case leads to {r0} more: hepatitis B can spread, but no lasting level of "
            "infection was found.",
            **words,
        )
    return Outlook("persists" if endemic else "unclear", sentence, r0, only)
