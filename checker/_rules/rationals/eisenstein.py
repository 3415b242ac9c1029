"""The criterion of Schönemann and Eisenstein."""

from ..._arithmetic.polynomials import Polynomial, height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import P_SPARES_LEADING
from ..table import OVER_Q

P_DIVIDES_LOWER = hypothesis("p-divides-lower", "p divides a_i for every i < n")
P_SQUARED_SPARES_CONSTANT = hypothesis("p-squared-spares-constant", "p^2 does not divide a_0")


@OVER_Q.rule("prime")
def eisenstein(f: Polynomial, node: Node) -> Facts:
    """p divides every coefficient but the leading one, and p^2 does not divide a_0."""
    p = node.prime()
    require(f[-1] % p != 0, P_SPARES_LEADING, p=p, a_n=f[-1])
    node.budget.spend(len(f) * division_cost(height_bits(f), p.bit_length()))
    for i, a in enumerate(f[:-1]):
        require(a % p == 0, P_DIVIDES_LOWER, p=p, i=i, a_i=a)
    require(f[0] % (p * p) != 0, P_SQUARED_SPARES_CONSTANT, p=p, a_0=f[0])
    return {"p": p, "square": p * p}
