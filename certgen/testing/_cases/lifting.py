"""Faults in the three rules that start from Hensel-lifted factors."""

from collections.abc import Iterator, Sequence

from ..._problem import Json
from .._drafts import coefficients, node
from .case import Refusal, refusal

RINGS = {"hensel": "Q", "lattice": "Q", "hensel-inert": "Q(i)"}
SUBSET = "no subset of the f_i gives a factor of f"


def refusals() -> Iterator[Refusal]:
    for rule in RINGS:
        yield from _shared(rule)
    yield from _recombination()
    yield from _lattice()


def _lifted(
    rule: str, p: int, k: int, factors: Sequence[str], multipliers: Sequence[int] = (1,)
) -> Json:
    lifted = [coefficients(g, RINGS[rule]) for g in factors]
    witness = {"at": 3, "multipliers": multipliers, "rank_prime": 2} if rule == "lattice" else {}
    return node(rule, prime=p, exponent=k, lifted=lifted, **witness)


def _shared(rule: str) -> Iterator[Refusal]:
    over = RINGS[rule]
    cubic = "x^3 - x + 1"  # irreducible over GF(3) and over GF(9)
    yield refusal("x^2 - 2", _lifted(rule, 9, 8, ["x^2 - 2"]), "p is prime", over, alone=False)
    yield refusal(cubic, _lifted(rule, 3, 0, [cubic]), "k >= 1", over, alone=False)
    if over == "Q":
        proof = _lifted(rule, 3, 8, ["x^2 + 1"])
        yield refusal("(3x + 1)(x^2 + 1)", proof, "p does not divide a_n", alone=False)
    monic = "each f_i is monic and integral"
    yield refusal(cubic, _lifted(rule, 3, 12, [cubic + " + 3^12 x^3"]), monic, over)
    yield refusal(cubic, _lifted(rule, 3, 12, [cubic + " + 3^12/2"]), monic, over)
    yield refusal("x^3 - 1", _lifted(rule, 3, 12, [cubic]), "f = a_n f_1 ... f_r mod p^k", over)
    # The square of 3^8 vanishes, so (x - 1)^2 has lifted factors that are not its own.
    twins = _lifted(rule, 3, 16, ["x - 1 + 3^8", "x - 1 - 3^8"], [1, 3**8])
    yield refusal("(x - 1)^2", twins, "the f_i are distinct mod p", over)
    merged = _lifted(rule, 3, 12, ["x^2 - 1"])
    yield refusal("x^2 - 1", merged, "each f_i is irreducible mod p", over)


def _recombination() -> Iterator[Refusal]:
    for rule in ("hensel", "hensel-inert"):
        coarse = _lifted(rule, 7, 1, ["x - 2", "x + 3"])
        yield refusal("(x - 100)(x + 101)", coarse, "p^k is more than twice the bound", RINGS[rule])
    yield refusal("x^2 + x", _lifted("hensel", 3, 4, ["x", "x + 1"]), "a_0 is not 0")
    yield refusal("x^2 - 1", _lifted("hensel", 3, 4, ["x - 1", "x + 1"]), SUBSET)
    yield refusal("6x^2 + 5x + 1", _lifted("hensel", 5, 2, ["x - 12", "x - 8"]), SUBSET)
    pairs = _lifted("hensel", 7, 3, ["x - 108", "x^2 + 1", "x + 108"])
    yield refusal("(x^2 - 2)(x^2 + 1)", pairs, SUBSET)
    inert = "hensel-inert"
    yield refusal("x^2 + 1", _lifted(inert, 3, 8, ["x - i", "x + i"]), SUBSET, "Q(i)")
    yield refusal("x + 1", _lifted(inert, 3, 8, ["x + 1"]), "n >= 2", "Q(i)")
    cubic = _lifted(inert, 3, 12, ["x^3 - x + 1"])
    yield refusal("2x^3 - 2x + 2", cubic, "f is monic", "Q(i)")
    quintic = _lifted(inert, 5, 12, ["x^5 - x + 1"])
    yield refusal("x^5 - x + 1", quintic, "m is irreducible mod p", "Q(i)")
    yield refusal("x^3 - x + 1", cubic, "m is monic and integral", "Q[t]/(4t^2 + 1)", alone=False)


def _lattice() -> Iterator[Refusal]:
    def forged(*multipliers: int) -> Json:
        return _lifted("lattice", 3, 6, ["x - 1", "x + 1"], multipliers)

    yield refusal("x^2 - 1", forged(1, 2), "the matrix is non-singular mod l")
    yield refusal("x^2 - 1", forged(1, 200), "|lambda_j| B + sum |w_ji| < p^k")
    single = _lifted("lattice", 3, 6, ["x^2 + 1"], [1, 1])
    yield refusal("x^2 + 1", single, "there is one multiplier for each f_i")
    yield refusal("x^2 + 1", single | {"multipliers": ["1"], "rank-prime": "4"}, "p is prime")
    # B = 2 * 2 * 4 = 16 = p^k
    tight = _lifted("lattice", 2, 4, ["x^2 + x + 1"])
    yield refusal("x^2 + x + 1", tight, "|lambda_j| B + sum |w_ji| < p^k")
