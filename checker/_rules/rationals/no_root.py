"""No root modulo a prime."""

from ..._arithmetic.polynomials import Polynomial, degree, evaluate_mod
from ..._arithmetic.rings import Ring
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Evidence, without_linear_factor
from ..hypotheses import DEGREE_AT_LEAST_2, P_SPARES_LEADING
from ..table import OVER_Q
from .divisors import KEPT_FOR_DISPLAY

NO_ROOT_MODULO_P = hypothesis("no-root-modulo-p", "f has no root mod p")


@OVER_Q.evidence_rule("prime", since=2)
def no_root(f: Polynomial, node: Node) -> Evidence:
    """If p does not divide a_n, a linear factor stays linear modulo p. So if f has no root there,
    no factor has degree 1 or n - 1."""
    p, n = node.prime(), degree(f)
    require(n >= 2, DEGREE_AT_LEAST_2, n=n)
    require(f[-1] % p != 0, P_SPARES_LEADING, p=p, a_n=f[-1])
    image = Ring(p, None, node.budget).image(f)
    reduced, values = image.coordinates(), []
    node.budget.spend(p * (2000 + 20 * len(f)))
    for c in range(p):
        value = evaluate_mod(reduced, c, p, node.budget)
        require(value != 0, NO_ROOT_MODULO_P, p=p, c=c)
        if c < KEPT_FOR_DISPLAY:
            values.append((c, value))
    return Evidence(without_linear_factor(n), {"p": p, "image": image, "values": values})
