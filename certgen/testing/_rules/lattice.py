"""Cases for the lattice rule."""

from flint import fmpz, fmpz_mat

from checker._internal import norm_ceiling

from ..._model.coefficients import Json
from ..._search.lifting import exponent_above
from ..._search.multipliers import knapsack_of, spare_bits
from ..._search.outcomes import unlimited
from ..._search.rationals.lifted import fewest_factors, lift, lifted_fields
from ..._search.rationals.subject import Subject
from .._case import Cases, Forgery, Proved, Refusals, refusal
from .._cases.lifting import lifted_node, shared_refusals
from .._drafts import node
from .._shapes import Draw, Shape, dense_up_to, squarefree_product


def refusals() -> Refusals:
    def forged(*multipliers: int) -> Json:
        return lifted_node("lattice", 3, 6, ["x - 1", "x + 1"], multipliers)

    yield from shared_refusals("lattice")
    yield refusal("x^2 - 1", forged(1, 2), "rows-independent")
    yield refusal("x^2 - 1", forged(1, 200), "rows-short")
    single = lifted_node("lattice", 3, 6, ["x^2 + 1"], [1, 1])
    yield refusal("x^2 + 1", single, "multiplier-count")
    yield refusal("x^2 + 1", single | {"multipliers": ["1"], "rank-prime": "4"}, "p-is-prime")
    # B = 2 * 2 * 4 = 16 = p^k
    tight = lifted_node("lattice", 2, 4, ["x^2 + x + 1"])
    yield refusal("x^2 + x + 1", tight, "rows-short")


def best_lattice_node(f: Subject, p: int) -> Json:
    """The rows of a reduced basis that are short enough, repeated until there are r."""
    c, r = 3, len(f.factors_modulo(p))
    bound = f.n * norm_ceiling(f.a, unlimited()) * (1 + c) ** (f.n - 1)
    k = exponent_above(p, bound << 2 * spare_bits(r))
    lifted, modulus = lift(f, p, k), fmpz(p) ** k
    a = knapsack_of(f.a[-1], lifted, c, modulus)
    basis = [[bound, *a], *([modulus * (i == j) for j in range(r)] for i in range(1, r))]
    short = [
        row[0] // bound for row in fmpz_mat(basis).lll().tolist() if sum(map(abs, row)) < modulus
    ]
    witness = node("lattice", at=c, multipliers=((short or [0]) * r)[:r], rank_prime=1_000_003)
    return witness | lifted_fields(p, k, lifted)


def forge(draw: Draw) -> Forgery:
    f = squarefree_product(draw)
    proof = best_lattice_node(f, fewest_factors(f))
    return Forgery(f.text(), proof, "rows-independent")


VALID = [
    Proved("lattice", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "Q", "lattice"),
    Proved("lattice-not-monic", "2x^4 + 3x^2 + 8", "Q", "lattice"),
]
CASES = Cases(
    VALID, refusals, forge, shape=Shape(2, dense_up_to(1000)), gallery=("x^4 - 10x^2 + 1", "Q")
)
