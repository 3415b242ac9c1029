"""Osada's criterion."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CRITERIA, Members
from ..conditions import at_least, congruent, non_zero, prime, read_modulus
from ..forms import Form
from ..terms import Term
from .perron import ONE_DOMINATES
from .shared import last_term, require_monic, sizes, values_at_units

CONSTANT_IS_PRIME = hypothesis("constant-is-prime", "|a_0| is prime throughout")
STEP_IS_GCD = hypothesis("step-is-gcd", "d is the gcd of the exponents that occur")


@CRITERIA.rule("step", since=2)
def osada(f: Members, node: Node) -> Facts:
    """|a_0| is a prime, and at least 1 + |a_1| + ... + |a_(n-1)|. With equality h(1) h(-1) != 0,
    where f = h(x^d) and d is as large as can be: `step` times the letters of every exponent."""
    a_0, step, region = last_term(f), read_modulus(node.get("step"), node), f.region
    p = a_0 if region.shows(prime(a_0)) else -a_0
    require(region.shows(prime(p)), CONSTANT_IS_PRIME, a_0=str(a_0))
    require_monic(f)
    others = sizes(f.terms[:-1], region)
    rest = sum(others, region.zero)
    require(region.shows(at_least(p, rest)), ONE_DOMINATES, large=str(p), rest=str(rest))
    facts = {"p": p, "others": others, "is_equal": p == rest, "units": None}
    if region.shows(at_least(p, rest + 1)):
        return facts
    has_blocks = any(term.is_block for term in f.terms)
    monomials = Form({m: 1 for term in f.terms for m in term.low.terms}, node.budget)
    letters = () if has_blocks else monomials.common_monomial()
    letters = letters if all(region.shows(at_least(p.letter(a), 1)) for a in letters) else ()
    h = [Term(c, low.over(1, letters), high.over(1, letters)) for c, low, high in f.terms]
    exponents = [e for term in h[:-1] for e in term[1:]]
    are_present = all(region.shows(non_zero(term.coefficient)) for term in h)
    are_multiples = all(region.shows(congruent(e, step, 0)) for e in exponents)
    is_gcd = are_present and are_multiples and region.has_gcd(exponents, step)
    require(is_gcd and (step == 1 or not has_blocks), STEP_IS_GCD, d=step)
    d = Form({letters: step}, node.budget)
    return facts | {"d": d, "units": values_at_units(h, region, step)}
