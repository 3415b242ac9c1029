"""Linear algebra in a tower."""

from collections.abc import Sequence
from typing import Any

from flint import fmpq, fmpq_mat, fmpz_mod_ctx, fmpz_mod_mat

from checker._internal import Rational, ratio
from checker._internal.numbers import Tower, Vector


def _echelon(tower: Tower, columns: Sequence[Vector]) -> tuple[Any, list[int]]:
    """The reduced matrix, and the columns that are independent of those before them."""
    rows = [[a[i] if i < len(a) else 0 for a in columns] for i in range(tower.dimension)]
    if tower.characteristic:
        matrix = fmpz_mod_mat(rows, fmpz_mod_ctx(tower.characteristic))
    else:
        matrix = fmpq_mat([[fmpq(c.numerator, c.denominator) for c in row] for row in rows])
    reduced, rank = matrix.rref()
    return reduced, [next(j for j in range(i, len(columns)) if reduced[i, j]) for i in range(rank)]


def _plain(c: Any) -> Rational:
    return ratio(int(c.p), int(c.q)) if isinstance(c, fmpq) else int(c)


def independent(tower: Tower, vectors: Sequence[Vector]) -> list[int]:
    return _echelon(tower, vectors)[1]


def coordinates(
    tower: Tower, basis: Sequence[Vector], vectors: Sequence[Vector]
) -> list[list[Rational]] | None:
    """Of each vector. None unless the basis is independent and they all lie in its span."""
    reduced, pivots = _echelon(tower, [*basis, *vectors])
    d = len(basis)
    if pivots != list(range(d)):
        return None
    return [[_plain(reduced[i, d + j]) for i in range(d)] for j in range(len(vectors))]


class Span:
    """The ring that one element generates: a basis of its powers, and its least relation."""

    def __init__(self, tower: Tower, element: Vector) -> None:
        self.tower, powers, pivots = tower, list[Vector]([[1]]), [0]
        while len(pivots) == len(powers):
            for _ in range(min(max(len(powers) - 1, 4), tower.dimension + 1 - len(powers))):
                powers.append(tower.times(powers[-1], element))
            reduced, pivots = _echelon(tower, powers)
        self.degree = d = len(pivots)
        self.powers = powers[:d]
        self.relation = [*(_plain(-reduced[i, d]) for i in range(d)), 1]

    def coordinates(self, *vectors: Vector) -> list[list[Rational]] | None:
        return coordinates(self.tower, self.powers, vectors)

    def element(self, weights: Sequence[Rational]) -> Vector:
        return self.tower.combined(weights, self.powers)
