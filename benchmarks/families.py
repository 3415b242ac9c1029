"""The polynomials that are measured."""

import random
from collections.abc import Callable
from typing import NamedTuple

from flint import fmpz_poly

from certgen._batch.rows import Task
from certgen._batch.rows import read as read_row
from certgen._input.statements.polynomial.reading import read_problem
from certgen._input.tables import Layout, opened_table
from certgen._model.problem import Problem
from certgen._model.request import Options

X = fmpz_poly([0, 1])
SAMPLES = 3


class Group(NamedTuple):
    family: str
    degree: int  # 0 for a file
    rows: list[tuple[str, Problem]]

    @property
    def title(self) -> str:
        return f"{self.family}, degree {self.degree}" if self.degree else self.family


def dense(n: int, rng: random.Random) -> fmpz_poly:
    return fmpz_poly([rng.randint(-1000, 1000) or 1 for _ in range(n + 1)])


def sparse(n: int, rng: random.Random) -> fmpz_poly:
    return X**n + rng.choice([1, -1]) * X ** rng.randrange(1, n) - 1


# The sizes, and how to make a polynomial of one.
FAMILIES: dict[str, tuple[tuple[int, ...], Callable[[int, random.Random], fmpz_poly]]] = {
    "random dense": ((10, 30, 100, 300, 1000), dense),
    "Swinnerton-Dyer": ((4, 5, 6, 7, 8), lambda k, _: fmpz_poly.swinnerton_dyer(k)),
    "cyclotomic": ((35, 105, 385, 1155), lambda m, _: fmpz_poly.cyclotomic(m)),
    "sparse": ((10, 100, 1000), sparse),
    "products": ((5, 15, 50, 150), lambda n, rng: dense(n, rng) * dense(n, rng)),
}


def own() -> list[Group]:
    groups = []
    for family, (sizes, make) in FAMILIES.items():
        for size in sizes:
            samples = [make(size, random.Random(seed)) for seed in range(SAMPLES)]
            distinct = [f for i, f in enumerate(samples) if f not in samples[:i]]
            rows = [(f"{family} {size} #{i}", read_problem(f)) for i, f in enumerate(distinct)]
            groups.append(Group(family, samples[0].degree(), rows))
    return groups


def read(path: str) -> list[tuple[str, Problem]]:
    with opened_table(Layout(path), None) as rows:
        problems = [(str(row.id), read_row(row, Task(Options())).claim.problem) for row in rows]
    return [(name, problem) for name, problem in problems if isinstance(problem, Problem)]
