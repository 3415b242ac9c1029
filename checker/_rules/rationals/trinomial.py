"""The theorem of Selmer and Ljunggren on trinomials."""

from collections.abc import Sequence
from math import gcd

from ..._arithmetic.polynomials import Polynomial
from ..._reading.nodes import Node
from ..degrees import Facts
from ..table import OVER_Q
from .sparse import Term, dense, read_sparse, require_remaining_factor


def remainder(terms: Sequence[Term], s: int) -> Polynomial:
    """Of F modulo y^2 + s y + 1, as a polynomial in y = x^d, where d is the gcd of the exponents.
    The divisor divides y^3 - s, which brings every exponent below 3."""
    d, rest = gcd(terms[0][0], terms[1][0]), [0, 0, 0]
    for exponent, sign in terms:
        cubes, power = divmod(exponent // d, 3)
        rest[power] += sign * s ** (cubes % 2)
    return [rest[0] - rest[2], rest[1] - s * rest[2]]


def trinomial_part(terms: Sequence[Term]) -> Polynomial:
    """x^(2d) + s x^d + 1 if it divides F for s = 1 or -1, else 1."""
    d = gcd(terms[0][0], terms[1][0])
    for s in (1, -1):
        if not any(remainder(terms, s)):
            return dense([(2 * d, 1), (d, s), (0, 1)])
    return [1]


@OVER_Q.rule("exponents", "signs")
def trinomial(f: Polynomial, node: Node) -> Facts:
    """Selmer, Ljunggren: F = x^n +- x^m +- 1 without its cyclotomic part is 1 or irreducible."""
    terms, whole = read_sparse(node, 3)
    facts = require_remaining_factor(f, trinomial_part(terms), whole, node)
    remainders = [remainder(terms, s) for s in (1, -1)]
    return facts | {"terms": terms, "d": gcd(terms[0][0], terms[1][0]), "remainders": remainders}
