"""Capelli's theorem on g(x^q)."""

from ..._arithmetic.polynomials import Polynomial, derivative, evaluate_mod
from ..._budget import power_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import P_SPARES_LEADING
from ..table import OVER_Q
from .primitive import hand_on

POLYNOMIAL_IN_POWER = hypothesis("polynomial-in-power", "f is a polynomial in x^q")
Q_DIVIDES_GROUP_ORDER = hypothesis("q-divides-group-order", "q divides p - 1")
ROOT_REDUCED = hypothesis("root-reduced", "0 < c < p")
IS_ROOT = hypothesis("is-root", "c is a root of g mod p")
IS_SIMPLE_ROOT = hypothesis("is-simple-root", "c is a simple root of g mod p")
ROOT_IS_NO_POWER = hypothesis("root-is-no-power", "c is no q-th power mod p")


@OVER_Q.rule("power", "prime", "root", "then")
def capelli(f: Polynomial, node: Node) -> Facts:
    """f = g(x^q) is irreducible, for q prime, when g is and its root is no q-th power in the field
    that it generates. A simple root c of g mod p embeds that field in Q_p, where this shows."""
    q, p, c = node.prime("power"), node.prime(), node.integer("root")
    require(all(i % q == 0 for i, a in enumerate(f) if a), POLYNOMIAL_IN_POWER, q=q)
    g = f[::q]
    require(f[-1] % p != 0, P_SPARES_LEADING, p=p, a_n=f[-1])
    require((p - 1) % q == 0, Q_DIVIDES_GROUP_ORDER, q=q, p=p)
    require(0 < c < p, ROOT_REDUCED, c=c, p=p)
    require(evaluate_mod(g, c, p, node.budget) == 0, IS_ROOT, c=c, p=p)
    slope = evaluate_mod(derivative(g), c, p, node.budget)
    require(slope != 0, IS_SIMPLE_ROOT, c=c, p=p)
    node.budget.spend(power_cost(p.bit_length(), p.bit_length()))
    character = pow(c, (p - 1) // q, p)
    require(character != 1, ROOT_IS_NO_POWER, c=c, q=q, p=p)
    facts = {"q": q, "p": p, "c": c, "slope": slope, "character": character}
    return facts | hand_on(g, node.child("then"))
