"""Binomials over a finite field."""

from ..._arithmetic.integers import prime_divisors
from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import CONSTANT_NOT_ZERO, require_monic
from ..table import OVER_FINITE_FIELD

IS_BINOMIAL = hypothesis("is-binomial", "f = x^n - a")
PRIMES_DIVIDE_GROUP_ORDER = hypothesis("primes-divide-group-order", "each prime of n divides q - 1")
A_IS_NO_POWER = hypothesis("a-is-no-power", "a^((q-1)/l) is not 1 for a prime l of n")
FOUR_DIVIDES_GROUP_ORDER = hypothesis(
    "four-divides-group-order", "if 4 divides n, it divides q - 1"
)


@OVER_FINITE_FIELD.rule(since=2)
def binomial(f: RingPolynomial, node: Node) -> Facts:
    """x^n - a is irreducible if a is no l-th power for a prime l of n, and 4 | q - 1 if 4 | n."""
    require_monic(f)
    field, n, q = f.ring, degree(f), f.ring.order
    require(not any(map(any, f[1:-1])), IS_BINOMIAL)
    require(f[0] != field.zero, CONSTANT_NOT_ZERO)
    a, powers = field.combine([(-1, f[0])]), []
    for prime in prime_divisors(n):
        require((q - 1) % prime == 0, PRIMES_DIVIDE_GROUP_ORDER, l=prime, q=q)
        power = field.raised(a, (q - 1) // prime)
        require(power != field.one, A_IS_NO_POWER, a=a, l=prime)
        powers.append((prime, (q - 1) // prime, power))
    require(n % 4 != 0 or q % 4 == 1, FOUR_DIVIDES_GROUP_ORDER, q=q)
    return {"a": a, "powers": powers, "group_order": q - 1}
