"""The multipliers of the lattice rules: simultaneous approximations, found by LLL."""

from itertools import islice
from math import log2

from flint import fmpz, fmpz_mat, fmpz_poly, nmod_mat

from .._model.coefficients import Json
from .._system.progress import stage
from .integers import primes

Rows = list[list[fmpz]]

# LLL is quickest while a round's entries, of these many bits and the guard, fit a machine word.
BITS_PER_ROUND = 30
GUARD_BITS = 12


def spare_bits(dimension: int) -> int:
    """How far P must exceed its bound for a reduced basis to be short enough."""
    r = dimension
    return int(r * (log2(r) + 0.035 * r + 1)) + (20 if r > 4 else 4)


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


def residues(multiplier: fmpz, numbers: list[fmpz], modulus: fmpz) -> list[fmpz]:
    half = (modulus - 1) // 2
    return [(multiplier * a + half) % modulus - half for a in numbers]


def reduced(start: Rows, knapsack: list[fmpz], modulus: fmpz, bound: int | None) -> list[fmpz]:
    """`start` is a reduced basis of d vectors u, each with its multiplier lambda first. Reduce the
    lattice of the (u 2^-s, lambda A_i/P mod 1) while s grows to log2(P/B), or until it is short.
    With no bound B, it goes on until u and the residues are alike in size.

    Each round LLL sees only the leading bits of the basis; its transform is applied to all of them.
    """
    d, size = len(start), len(start) + len(knapsack)
    if not knapsack:
        return [row[0] for row in start]
    first = s = max(a.bit_length() for row in start for a in row) - 1
    last = int(modulus // (bound or 1)).bit_length() - 1
    scale = max(last - first, 0) + 2 * GUARD_BITS + size  # the fractions are held times 2^scale
    basis = [[*u, *((u[0] * a % modulus << scale) // modulus for a in knapsack)] for u in start]
    basis += [[fmpz(i == j) << scale for j in range(size)] for i in range(d, size)]
    while s < last:
        step = min(BITS_PER_ROUND, last - s)
        s += step
        if size >= 40:
            stage("stage-lattice", size=size, done=s - first, bits=last - first)
        drop = max(0, scale - (s - first) * d // size - step - GUARD_BITS - size // 16)
        leading = [
            [(a << scale) >> (s + drop) for a in row[:d]] + [a >> drop for a in row[d:]]
            for row in basis
        ]
        _, transform = fmpz_mat(leading).lll(transform=True)
        basis = (transform * fmpz_mat(basis)).tolist()
        if bound and all(_is_short(row, d, first, scale, modulus, bound) for row in basis):
            break
    return [row[0] for row in basis]


def _is_short(row: list[fmpz], d: int, first: int, scale: int, modulus: fmpz, bound: int) -> bool:
    u = sum(map(abs, row[:d]))
    rounding = len(row) * (u >> first)
    return bool((u * bound << scale) // modulus + rounding + sum(map(abs, row[d:])) < 1 << scale)


def witness(
    multipliers: list[fmpz], powers: list[fmpz], knapsack: list[fmpz], modulus: fmpz, bound: int
) -> Json | None:
    """The fields of the node, if the rows are short. Over Q the only power is 1."""
    rows = []
    for multiplier in multipliers:
        u, w = residues(multiplier, powers, modulus), residues(multiplier, knapsack, modulus)
        if bound * sum(map(abs, u)) + sum(map(abs, w)) >= modulus:
            return None
        rows.append(u + w)
    matrix = fmpz_mat(rows)
    # A basis has a power of P for its determinant, so one of any two primes will do.
    ell = next((q for q in islice(primes(), 2) if nmod_mat(matrix, q).rank() == len(rows)), None)
    return {"multipliers": list(map(str, multipliers)), "rank-prime": str(ell)} if ell else None
