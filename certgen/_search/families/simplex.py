"""Exact linear programming. SymPy has it too, but may cycle for ever on these systems."""

from fractions import Fraction

from flint import fmpq

from checker._internal import Rational


def non_negative_solution(
    matrix: list[list[Rational]], targets: list[Rational]
) -> list[Rational] | None:
    """An x >= 0 with Ax = b, by the first phase of the simplex method. Bland's rule, to take the
    lowest index wherever there is a choice, makes it end."""
    width = len(matrix[0])
    rows = [
        [fmpq(a.numerator, a.denominator) * (-1 if b < 0 else 1) for a in (*row, b)]
        for row, b in zip(matrix, targets, strict=True)
    ]
    basis = [width + i for i in range(len(rows))]  # an artificial variable for each row
    shortfall = [sum(column, fmpq()) for column in zip(*rows, strict=True)]
    while shortfall[-1]:
        entering = next((j for j in range(width) if shortfall[j] > 0), None)
        if entering is None:
            return None
        candidates = (i for i, row in enumerate(rows) if row[entering] > 0)
        leaving = min(candidates, key=lambda i: (rows[i][-1] / rows[i][entering], basis[i]))
        pivot = [a / rows[leaving][entering] for a in rows[leaving]]
        *rows, shortfall = (
            [a - row[entering] * b for a, b in zip(row, pivot, strict=True)]
            for row in (*rows, shortfall)
        )
        rows[leaving], basis[leaving] = pivot, entering
    values = {
        j: Fraction(int(row[-1].p), int(row[-1].q)) for j, row in zip(basis, rows, strict=True)
    }
    return [values.get(j, 0) for j in range(width)]
