"""Local stability from the characteristic polynomial, without finding its roots."""

from dataclasses import dataclass
from fractions import Fraction

from hepgui.analysis import exact
from hepgui.analysis.equilibria import Equilibrium

MAX_ORDER = 12


@dataclass(frozen=True)
class RouthHurwitz:
    """Exact for the Jacobian as computed, since the determinants cancel badly in floats."""

    coefficients: tuple[Fraction, ...]
    determinants: tuple[Fraction, ...]

    @property
    def stable(self) -> bool:
        return min(self.determinants) > 0


def routh_hurwitz(equilibrium: Equilibrium) -> RouthHurwitz | None:
    """None for a system too large for the table to be of use."""
    if not 0 < len(equilibrium.reduced) <= MAX_ORDER:
        return None
    matrix = [[Fraction(cell) for cell in row] for row in equilibrium.reduced.tolist()]
    coefficients = exact.characteristic_polynomial(matrix)
    return RouthHurwitz(tuple(coefficients), tuple(exact.hurwitz_determinants(coefficients)))
