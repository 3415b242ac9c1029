"""Rabin's test."""

from ..._arithmetic.frobenius import rabin_test
from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..table import OVER_FINITE_FIELD

NO_ROOT_IN_SUBFIELD = hypothesis("no-root-in-subfield", "f is coprime to x^(q^k) - x for k = n/l")
SPLITS_IN_DEGREE_N = hypothesis("splits-in-degree-n", "f divides x^(q^n) - x")


@OVER_FINITE_FIELD.rule()
def rabin(f: RingPolynomial, node: Node) -> Facts:
    """f divides x^(q^n) - x, and is coprime to x^(q^(n/l)) - x for every prime l dividing n."""
    require_monic(f)
    test, q = rabin_test(f), f.ring.order
    k = test.common_factor_at
    require(k is None, NO_ROOT_IN_SUBFIELD, q=q, k=k)
    require(test.returns_to_x, SPLITS_IN_DEGREE_N, q=q, n=degree(f))
    return {"powers": {k: test.arithmetic.unpack(power) for k, power in test.powers.items()}}
