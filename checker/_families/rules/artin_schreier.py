"""x^p - x + c, over GF(p) and over Q."""

from ..._reading.nodes import P_IS_PRIME, Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CASES, CRITERIA, HAS_SHAPE, Case, Members, ordered
from ..divisibility import divides, is_exact, is_prime_term
from .shared import last_term

P_SPARES_CONSTANT = hypothesis("p-spares-constant", "p does not divide a_0")


@CRITERIA.rule(since=2)
def artin_schreier(f: Members, node: Node) -> Facts:
    """f has the prime degree p, and is x^p - x + c modulo p, where p does not divide c."""
    c, p, region = last_term(f), f.degree, f.region
    require(len(f.terms) > 2 and f.terms[-2].high == 1 and not f.terms[0].is_block, HAS_SHAPE)
    require(is_prime_term(p, region), P_IS_PRIME, p=str(p))
    lead, *middle, linear, _ = (term.coefficient for term in f.terms)
    require(all(divides(p, a, region) for a in [lead - 1, *middle, linear + 1]), HAS_SHAPE)
    require(is_exact(c, p, 0, region), P_SPARES_CONSTANT, p=str(p), a_0=str(c))
    residue = c.substituted(dict.fromkeys(p.letters, region.zero))
    return {"p": p, "c": residue, "is_reduced": lead == 1 and not middle and linear == -1}


@CASES.rule(since=2)
def artin_schreier_mod_p(case: Case, node: Node) -> Facts:
    case.require_ring("GF")
    terms = ordered(case.expanded(), case.region)
    require(bool(terms) and terms[0].high == case.characteristic, HAS_SHAPE)
    return artin_schreier(Members(terms, case.region), node) | case.concluded("irreducible")
