"""Reduction modulo a prime."""

from ..._arithmetic.polynomials import Polynomial
from ..._arithmetic.rings import Ring
from ..._reading.nodes import Node
from ..._refusals import require
from ..degrees import Evidence
from ..hypotheses import P_SPARES_LEADING
from ..reduction import modular_factors
from ..table import OVER_Q


@OVER_Q.evidence_rule("prime", "factors")
def mod_p(f: Polynomial, node: Node) -> Evidence:
    """The factorization of f modulo a prime that does not divide a_n."""
    p = node.prime()
    require(f[-1] % p != 0, P_SPARES_LEADING, p=p, a_n=f[-1])
    degrees, facts = modular_factors(Ring(p, None, node.budget).image(f), node)
    return Evidence(degrees, facts | {"p": p})
