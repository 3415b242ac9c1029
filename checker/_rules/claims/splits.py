"""A product of two factors, and how a method comes upon them."""

from fractions import Fraction

from ..._arithmetic.integers import distinct
from ..._arithmetic.polynomials import Polynomial, degree, evaluate, primitive_part
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..lifting import lifted_over_z, require_precision
from ..rationals.hensel import candidate, coefficient_bound
from ..rationals.kronecker import values_at_points
from .claimed import REDUCIBLE, Claimed, require_product

FACTOR_PROPER = hypothesis("factor-proper", "the factor is not 0 or a unit")
COFACTOR_PROPER = hypothesis("cofactor-proper", "the cofactor is not 0 or a unit")
RING_IS_Z_OR_Q = hypothesis("ring-is-z-or-q", "the ring is Z or Q")
FACTORS_NOT_CONSTANT = hypothesis("factors-not-constant", "neither factor is constant")
FACTOR_IS_SMALLER = hypothesis("factor-is-smaller", "the factor has degree at most n/2")
SUBSET_IN_RANGE = hypothesis("subset-in-range", "the subset is of 1..r")
SUBSET_GIVES_FACTOR = hypothesis("subset-gives-factor", "the subset gives the factor")


def proper_factors(f: Claimed, node: Node, first_power: int = 1) -> list[Claimed]:
    """f = g^first_power h, where g is neither 0 nor a unit."""
    g, h = (Claimed(node.polynomial(name, f.ring), f.kind) for name in ("factor", "cofactor"))
    require(bool(g) and not g.is_unit(), FACTOR_PROPER)
    require(bool(h) and (first_power > 1 or not h.is_unit()), COFACTOR_PROPER)
    require_product(f, g.power(first_power).times(h))
    return [g, h]


@REDUCIBLE.rule("factor", "cofactor")
def split(f: Claimed, node: Node) -> Facts:
    """f = gh, and neither g nor h is 0 or a unit."""
    g, h = proper_factors(f, node)
    has_rational_root = degree(g) == 1 and f.kind not in ("GF", "number-field")
    return {"factors": [g, h], "root": Fraction(-g[0][0], g[1][0]) if has_rational_root else None}


@REDUCIBLE.rule("factor", "cofactor")
def repeated_factor(f: Claimed, node: Node) -> Facts:
    """f = g^2 h, where g is not 0 or a unit, and h is not 0."""
    return {"factors": proper_factors(f, node, first_power=2)}


def split_over_z(f: Claimed, node: Node) -> tuple[Polynomial, Polynomial, Facts]:
    """`split`, and the primitive parts of f and of its factor g, for the two rules that follow."""
    require(f.kind in ("Z", "Q"), RING_IS_Z_OR_Q)
    g, h = proper_factors(f, node)
    require(min(degree(g), degree(h)) >= 1, FACTORS_NOT_CONSTANT)
    whole, part = (primitive_part(each.rationals(), node.budget)[1] for each in (f, g))
    return whole, part, {"factors": [g, h], "whole": whole, "part": part}


@REDUCIBLE.rule("factor", "cofactor", "points")
def kronecker_split(f: Claimed, node: Node) -> Facts:
    """`split`, where g is the polynomial that Kronecker's method interpolates at these points."""
    whole, part, facts = split_over_z(f, node)
    require(2 * degree(part) <= degree(whole), FACTOR_IS_SMALLER)
    points, values = values_at_points(whole, node)
    chosen = [evaluate(part, c, node.budget) for c in points]
    return facts | {"points": points, "values": values, "chosen": chosen}


@REDUCIBLE.rule("factor", "cofactor", "prime", "exponent", "lifted", "subset")
def hensel_split(f: Claimed, node: Node) -> Facts:
    """`split`, where g is the primitive part of the candidate of a subset of the lifted factors."""
    whole, part, facts = split_over_z(f, node)
    factors, lifting = lifted_over_z(whole, node)
    facts |= lifting | coefficient_bound(whole, node)
    require_precision(facts["P"], facts["bound"])
    subset = distinct(node.integers("subset"))
    is_in_range = all(1 <= i <= len(factors) for i in subset)
    require(bool(subset) and is_in_range, SUBSET_IN_RANGE)
    found = candidate(whole[-1], [factors[i - 1] for i in subset])
    require(primitive_part(found, node.budget)[1] == part, SUBSET_GIVES_FACTOR, found=found)
    return facts | {"subset": subset, "candidate": found}
