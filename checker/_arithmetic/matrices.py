"""Determinants."""

from .._budget import Budget, division_cost
from .polynomials import height_bits


def determinant(matrix: list[list[int]], budget: Budget) -> int:
    """By Bareiss's elimination, in which every division is exact."""
    n, rows = len(matrix), [list(row) for row in matrix]
    size = n * (max(map(height_bits, rows)) + n.bit_length())
    budget.hold(n * n * size)
    budget.spend(n**3 * division_cost(size, size))
    sign, previous = 1, 1
    for k in range(n):
        pivot = next((i for i in range(k, n) if rows[i][k]), None)
        if pivot is None:
            return 0
        if pivot != k:
            rows[k], rows[pivot], sign = rows[pivot], rows[k], -sign
        top = rows[k]
        for i in range(k + 1, n):
            pairs = zip(rows[i], top, strict=True)
            rows[i] = [(a * top[k] - rows[i][k] * b) // previous for a, b in pairs]
        previous = top[k]
    return sign * previous
