"""The words that a newcomer may not know, for tooltips and help."""

import re

from hepgui.common.text import tr


def glossary() -> dict[str, str]:
    return {
        tr("Baseline"): tr(
            "The scenario that the others are compared with: usually, no new policy."
        ),
        tr("Prevalence"): tr("The share of people who are infected at one time."),
        tr("Chronic"): tr(
            "An infection that lasts over six months, and can lead to liver disease."
        ),
        tr("Carrier"): tr(
            "A person who stays infected and can infect others, often without symptoms."
        ),
        tr("Averted"): tr("Prevented: the number in the baseline less the number in the scenario."),
        tr("Birth dose"): tr("A dose of hepatitis B vaccine given within 24 hours of birth."),
        "R0": tr("How many people one case infects while infection is rare. Above 1, it spreads."),
        tr("Equilibrium"): tr("A state in which the size of every group no longer changes."),
        tr("Endemic"): tr("Present for good, at a steady level."),
        tr("Eigenvalue"): tr("The rate at which a small disturbance grows or, if negative, fades."),
        tr("Bifurcation"): tr(
            "A tipping point, at which a small change alters the long-run outcome."
        ),
        tr("Draw"): tr("One run of the model, with every value picked at random from its range."),
        tr("Median"): tr("The middle result: half of the draws lie above it."),
        tr("DALY"): tr("Disability-adjusted life year: one year of healthy life lost."),
        tr("Discounted"): tr("Counting later costs and health as worth a little less each year."),
        tr("Efficient frontier"): tr(
            "The options that no other, and no blend of others, beats for the money."
        ),
        tr("Calibration"): tr("Adjusting a few values until the model agrees with the data."),
        tr("HBsAg"): tr("The blood marker which shows that a person is infected now."),
        "PRCC": tr("How closely a result follows one value, with the others accounted for."),
        "Sobol": tr("A method that splits the variance of a result among the uncertain values."),
    }


def explanations(text: str) -> str:
    """The glossary's entries for the words in `text`."""
    return "\n".join(
        f"{word}: {meaning}"
        for word, meaning in glossary().items()
        if re.search(rf"(?i)\b{re.escape(word)}e?s?\b", text)
    )
