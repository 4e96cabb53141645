"""Data that the user has brought, to be drawn beside the model and fitted."""

from dataclasses import dataclass

from hepgui.common.errors import InputError
from hepgui.common.text import tr

LIKELIHOODS = ("least-squares", "poisson", "negative-binomial", "binomial")


@dataclass(frozen=True)
class ObservedSeries:
    """`observes` names an output or compartment. Shares are fractions; the rest are people."""

    name: str
    observes: str
    years: tuple[float, ...]  # calendar years
    values: tuple[float, ...]
    tested: tuple[float, ...] = ()  # a survey's sample sizes
    likelihood: str = LIKELIHOODS[0]
    source: str = ""

    def check(self) -> None:
        if len(self.years) != len(self.values) or len(self.tested) not in (0, len(self.years)):
            raise InputError(tr("The series {name} needs one value for each year.", name=self.name))
