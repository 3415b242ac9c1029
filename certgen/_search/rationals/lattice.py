"""The lattice rule. Its multipliers are simultaneous approximations of the A_i/P, found by LLL."""

from itertools import count

from flint import fmpz, fmpz_mat, fmpz_poly, nmod_mat

from checker._internal import norm_ceiling

from ..._problem import Json
from ..._progress import stage
from .. import effort
from ..integers import primes
from ..lifting import exponent_above
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, unlimited
from .lifted import (
    fewest_factors,
    lift,
    lifted_fields,
    lifting_cost,
    obstacle_to_lifting,
    spare_bits,
)
from .subject import Subject

# LLL is quickest while a round's entries, of these many bits and the guard, fit a machine word.
BITS_PER_ROUND = 30
GUARD_BITS = 12


def lattice_node(f: Subject, p: int) -> Json:
    """f is irreducible, so all but finitely many points c work; each failure also adds bits."""
    r, norm = len(f.factors_modulo(p)), norm_ceiling(f.a, unlimited())
    for attempt in count():
        c = 3 + 2 * attempt
        bound = f.n * norm * (1 + abs(c)) ** (f.n - 1)
        k = exponent_above(p, bound << (spare_bits(r) * (4 + attempt) // 4))
        stage(f"lifting {r} factors of a polynomial of degree {f.n} modulo {p}^{k}")
        lifted, modulus = lift(f, p, k), fmpz(p) ** k
        knapsack = knapsack_of(f.a[-1], lifted, c, modulus)
        multipliers = _multipliers(knapsack, modulus, bound)
        if multipliers and (rows := _short_rows(multipliers, knapsack, modulus, bound)):
            matrix = fmpz_mat(rows)
            ell = next(q for q in primes() if nmod_mat(matrix, q).rank() == r)
            witness = {
                "at": str(c),
                "multipliers": list(map(str, multipliers)),
                "rank-prime": str(ell),
            }
            return {"rule": "lattice"} | lifted_fields(p, k, lifted) | witness
    raise RuntimeError("unreachable")


def knapsack_of(lead: int, lifted: list[fmpz_poly], c: int, modulus: fmpz) -> list[fmpz]:
    values = [g(c) % modulus for g in lifted]
    after = [fmpz(1)]
    for value in reversed(values):
        after.append(after[-1] * value % modulus)
    knapsack, before = [], fmpz(lead)
    for i, g in enumerate(lifted[:-1]):
        knapsack.append(before * g.derivative()(c) % modulus * after[-2 - i] % modulus)
        before = before * values[i] % modulus
    return knapsack


def _short_rows(
    multipliers: list[fmpz], knapsack: list[fmpz], modulus: fmpz, bound: int
) -> list[list[fmpz]] | None:
    half, rows = (modulus - 1) // 2, []
    for multiplier in multipliers:
        row = [(multiplier * a + half) % modulus - half for a in knapsack]
        if abs(multiplier) * bound + sum(map(abs, row)) >= modulus:
            return None
        rows.append([*row, multiplier])
    return rows


def _multipliers(knapsack: list[fmpz], modulus: fmpz, bound: int) -> list[fmpz] | None:
    """Reduce the lattice of the (lambda 2^-s, lambda A_i/P mod 1) while s grows to log2(P/B).

    Each round LLL sees only the leading bits of the basis; its transform is applied to all of them.
    """
    r, last = len(knapsack) + 1, int(modulus // bound).bit_length() - 1
    if r == 1:
        return [fmpz(1)]
    scale = last + 2 * GUARD_BITS + r  # the basis holds lambda, and the rest times 2^scale
    first = [fmpz(1), *((a << scale) // modulus for a in knapsack)]
    basis = [first] + [[fmpz(i == j) << scale for j in range(r)] for i in range(1, r)]
    s = 0
    while s < last:
        step = min(BITS_PER_ROUND, last - s)
        s += step
        if r >= 40:
            stage(f"reducing a lattice of dimension {r}: {s} of {last} bits")
        drop = max(0, scale - s // r - step - GUARD_BITS - r // 16)
        leading = [
            [(row[0] << (scale - s)) >> drop] + [a >> drop for a in row[1:]] for row in basis
        ]
        _, transform = fmpz_mat(leading).lll(transform=True)
        basis = (transform * fmpz_mat(basis)).tolist()
        weight = (fmpz(bound) << scale) // modulus + 1
        if all(abs(row[0]) * (weight + r) + sum(map(abs, row[1:])) < (1 << scale) for row in basis):
            return [row[0] for row in basis]
    return None


def lattice_at(f: Subject, p: int) -> Found:
    return Found(lattice_node(f, p), effort.MACHINE + lifting_cost(f, p))


def find(f: Subject, search: Search) -> Outcome:
    return lattice_at(f, fewest_factors(f))


def follow(f: Subject, given: Witnesses) -> Outcome:
    p = given["p"][0]
    return obstacle_to_lifting(f, p) or lattice_at(f, p)


METHOD = Method(
    "lattice",
    find,
    effort.MACHINE,
    Role.HUNT,
    is_default=False,
    factors_modulo_primes=True,
    witnesses=("p",),
    follow=follow,
)
