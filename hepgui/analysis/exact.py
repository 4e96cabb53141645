"""Linear algebra in exact fractions, for the conclusions that are stated as proved."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from sympy import QQ
from sympy.polys.matrices import DomainMatrix
from sympy.polys.matrices.exceptions import DMNonInvertibleMatrixError

from hepgui.common.progress import checkpoint

Matrix = Sequence[Sequence[Fraction]]


def fraction(value: float) -> Fraction:
    """The decimal that was typed, so that 0.1 + 0.9 is exactly 1."""
    return Fraction(repr(float(value)))


def _to_sympy(matrix: Matrix) -> Any:
    rows = [[QQ(cell.numerator, cell.denominator) for cell in row] for row in matrix]
    return DomainMatrix(rows, (len(rows), len(rows[0])), QQ)


def _from_sympy(value: Any) -> Fraction:
    return Fraction(int(value.numerator), int(value.denominator))


def steady_state(matrix: Matrix, inflow: Sequence[Fraction]) -> list[Fraction] | None:
    """The x with matrix·x + inflow = 0, or None if the matrix is singular."""
    checkpoint()
    try:
        solution = _to_sympy(matrix).lu_solve(_to_sympy([[-value] for value in inflow]))
    except DMNonInvertibleMatrixError:
        return None
    return [_from_sympy(row[0]) for row in solution.to_list()]


def characteristic_polynomial(matrix: Matrix) -> list[Fraction]:
    """Coefficients of det(λI − matrix), highest power first."""
    return [_from_sympy(value) for value in _to_sympy(matrix).charpoly()]


def hurwitz_determinants(coefficients: Sequence[Fraction]) -> list[Fraction]:
    """All are positive exactly when every root has a negative real part."""
    degree = len(coefficients) - 1

    def entry(row: int, column: int) -> Fraction:
        index = 2 * column - row + 1
        return coefficients[index] if 0 <= index <= degree else Fraction(0)

    determinants = []
    for size in range(1, degree + 1):
        checkpoint()
        block = [[entry(i, j) for j in range(size)] for i in range(size)]
        determinants.append(_from_sympy(_to_sympy(block).det()))
    return determinants


def is_metzler(matrix: Matrix) -> bool:
    return all(c >= 0 for i, row in enumerate(matrix) for j, c in enumerate(row) if i != j)


def is_stable(matrix: Matrix) -> bool:
    if is_metzler(matrix):
        level = steady_state(matrix, [Fraction(1)] * len(matrix))
        return level is not None and min(level) > 0
    return min(hurwitz_determinants(characteristic_polynomial(matrix))) > 0
