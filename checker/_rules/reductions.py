"""Rules that hand another polynomial to a sub-proof, and the one where every chain can end."""

from collections.abc import Sequence
from typing import Any

from .._budget import power_cost
from .._integers import Rational
from .._nodes import Node
from .._polynomials import Polynomial, degree, derivative, evaluate_mod, primitive_part, shifted
from .._refusals import require
from .._rings import RingPolynomial
from .table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD, OVER_Q, Facts


def hand_on(g: Sequence[Rational], proof: Node) -> Facts:
    """g is irreducible over Q when its primitive part is: the two differ by a unit."""
    content, primitive = primitive_part(g, proof.budget)
    return {"result": g, "content": content, "then": OVER_Q.prove(primitive, proof)}


def linear(f: Sequence[Any], node: Node) -> Facts:
    """Over a field, a polynomial of degree 1 is irreducible."""
    require(degree(f) == 1, "n = 1", n=degree(f))
    return {}


for table in (OVER_Q, OVER_FINITE_FIELD, OVER_NUMBER_FIELD):
    table.rule()(linear)


@OVER_Q.rule("by", "then")
def shift(f: Polynomial, node: Node) -> Facts:
    """f is irreducible when f(x + c) is."""
    c = node.rational("by")
    return {"c": c, **hand_on(shifted(f, c, node.budget), node.child("then"))}


@OVER_Q.rule("then")
def negate(f: Polynomial, node: Node) -> Facts:
    """f is irreducible when f(-x) is."""
    return hand_on([-a if i % 2 else a for i, a in enumerate(f)], node.child("then"))


@OVER_Q.rule("then")
def reverse(f: Polynomial, node: Node) -> Facts:
    """If a_0 != 0, then f is irreducible when x^n f(1/x) is."""
    require(f[0] != 0, "a_0 is not 0")
    return hand_on(f[::-1], node.child("then"))


@OVER_Q.rule("power", "prime", "root", "then")
def capelli(f: Polynomial, node: Node) -> Facts:
    """f = g(x^q) is irreducible, for q prime, when g is and its root is no q-th power in the field
    that it generates. A simple root c of g mod p embeds that field in Q_p, where this shows."""
    q, p, c = node.prime("power"), node.prime(), node.integer("root")
    require(all(i % q == 0 for i, a in enumerate(f) if a), "f is a polynomial in x^q", q=q)
    g = f[::q]
    require(f[-1] % p != 0, "p does not divide a_n", p=p, a_n=f[-1])
    require((p - 1) % q == 0, "q divides p - 1", q=q, p=p)
    require(0 < c < p, "0 < c < p", c=c, p=p)
    require(evaluate_mod(g, c, p, node.budget) == 0, "c is a root of g mod p", c=c, p=p)
    slope = evaluate_mod(derivative(g), c, p, node.budget)
    require(slope != 0, "c is a simple root of g mod p", c=c, p=p)
    node.budget.spend(power_cost(p.bit_length(), p.bit_length()))
    character = pow(c, (p - 1) // q, p)
    require(character != 1, "c is no q-th power mod p", c=c, q=q, p=p)
    facts = {"q": q, "p": p, "c": c, "slope": slope, "character": character}
    return facts | hand_on(g, node.child("then"))


@OVER_FINITE_FIELD.rule("inverse", "then")
@OVER_NUMBER_FIELD.rule("inverse", "then")
def monic(f: RingPolynomial, node: Node) -> Facts:
    """f is irreducible when f/a_n is."""
    inverse = node.as_element(node.get("inverse"), f.ring)
    g = f.times([inverse])
    require(g.is_monic(), "the inverse times a_n is 1", inverse=inverse, a_n=f[-1])
    rules = OVER_FINITE_FIELD if f.ring.characteristic else OVER_NUMBER_FIELD
    return {"inverse": inverse, "then": rules.prove(g, node.child("then"))}
