"""What each kind of claim means in each ring, and the rules that stand at the top of a proof."""

from collections.abc import Sequence
from itertools import zip_longest

from .._budget import division_cost, product_cost
from .._integers import Rational, distinct
from .._nodes import MAX_DEGREE, Node
from .._polynomials import Polynomial, degree, evaluate, height_bits, primitive_part
from .._refusals import require, require_limit
from .._rings import Element, Ring, RingPolynomial
from .enumeration import values_at_points
from .lifting import candidate, coefficient_bound, lifted_over_z, require_precision
from .reductions import hand_on, linear
from .table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD, Facts, Step, Table


class Claimed(RingPolynomial):
    """The polynomial of a claim. Z, Q, R and C compute alike, so it carries the `kind` of ring."""

    def __init__(self, f: RingPolynomial, kind: str) -> None:
        super().__init__(f.ring, f)
        self.kind = kind
        self.unit: Element = f.ring.one  # these two are set for a claim about a product
        self.factors: list[tuple[Claimed, int]] = []
        if kind == "Z":
            require(all(a.denominator == 1 for (a,) in f), "over Z the coefficients are integers")

    def rationals(self) -> list[Rational]:
        return [a for (a,) in self]

    def is_unit(self) -> bool:
        return self in ([(1,)], [(-1,)]) if self.kind == "Z" else degree(self) == 0


ZERO: Table[Claimed] = Table()
UNIT: Table[Claimed] = Table()
IRREDUCIBLE_CONSTANT: Table[Claimed] = Table()
IRREDUCIBLE_OVER_R_OR_C: Table[Claimed] = Table()
REDUCIBLE: Table[Claimed] = Table()
FACTORIZATION: Table[Claimed] = Table()
UNEQUAL: Table[Claimed] = Table()


@ZERO.rule()
def zero(f: Claimed, node: Node) -> Facts:
    require(not f, "f is 0")
    return {}


@UNIT.rule()
def unit(f: Claimed, node: Node) -> Facts:
    """The units are 1 and -1 over Z, and the non-zero constants over a field."""
    require(f.is_unit(), "f is a unit")
    return {}


def prove_irreducible(f: Claimed, node: Node) -> Step:
    if f.kind == "Z" and degree(f) == 0:
        return IRREDUCIBLE_CONSTANT.prove(f, node)
    with node.located():
        require(degree(f) >= 1, "f is not 0 or a unit")
    if f.kind in ("R", "C"):
        return IRREDUCIBLE_OVER_R_OR_C.prove(f, node)
    if f.kind in ("GF", "number-field"):
        return (OVER_FINITE_FIELD if f.kind == "GF" else OVER_NUMBER_FIELD).prove(f, node)
    with node.located("primitive"):
        if f.kind == "Z":  # Gauss: over Z, irreducible means primitive and irreducible over Q.
            content = primitive_part(f.rationals(), node.budget)[0]
            require(abs(content) == 1, "over Z, f is primitive", content=abs(content))
        return Step("primitive", f, hand_on(f.rationals(), node))


@IRREDUCIBLE_CONSTANT.rule("prime")
def prime_constant(f: Claimed, node: Node) -> Facts:
    """The irreducible constants of Z[x] are the primes and their negatives."""
    p = node.prime()
    require(abs(f[0][0]) == p, "|a_0| = p", a_0=f[0][0], p=p)
    return {"p": p}


IRREDUCIBLE_OVER_R_OR_C.rule()(linear)


def discriminant_of(f: Claimed) -> Rational:
    size = height_bits(a.numerator * a.denominator for (a,) in f)
    f.ring.budget.spend(12 * division_cost(size, size))
    c, b, a = f.rationals()
    return b * b - 4 * a * c


@IRREDUCIBLE_OVER_R_OR_C.rule()
def no_real_root(f: Claimed, node: Node) -> Facts:
    """Over R, a quadratic with a negative discriminant is irreducible."""
    require(f.kind == "R", "the ring is R")
    require(degree(f) == 2, "n = 2", n=degree(f))
    value = discriminant_of(f)
    require(value < 0, "the discriminant is negative", D=value)
    return {"discriminant": value}


@REDUCIBLE.rule()
def fundamental_theorem(f: Claimed, node: Node) -> Facts:
    """Irreducibles have degree 1 over C; over R also degree 2, with a negative discriminant."""
    require(f.kind in ("R", "C"), "the ring is R or C")
    require(degree(f) >= 2, "n >= 2", n=degree(f))
    value = discriminant_of(f) if f.kind == "R" and degree(f) == 2 else None
    require(value is None or value >= 0, "the discriminant is not negative", D=value)
    return {"discriminant": value}


def proper_factors(f: Claimed, node: Node, first_power: int = 1) -> list[Claimed]:
    """f = g^first_power h, where g is neither 0 nor a unit."""
    g, h = (Claimed(node.polynomial(name, f.ring), f.kind) for name in ("factor", "cofactor"))
    require(bool(g) and not g.is_unit(), "the factor is not 0 or a unit")
    require(bool(h) and (first_power > 1 or not h.is_unit()), "the cofactor is not 0 or a unit")
    require_product(f, g.power(first_power).times(h))
    return [g, h]


def first_difference(f: Sequence[Element], g: Sequence[Element], ring: Ring) -> Facts:
    for i, (a, b) in enumerate(zip_longest(f, g, fillvalue=ring.zero)):
        if a != b:
            return {"i": i, "in_f": a, "in_product": b}
    return {}


def require_product(f: Claimed, product: RingPolynomial) -> None:
    require(f == product, "the product is f", **first_difference(f, product, f.ring))


@REDUCIBLE.rule("factor", "cofactor")
def split(f: Claimed, node: Node) -> Facts:
    """f = gh, and neither g nor h is 0 or a unit."""
    return {"factors": proper_factors(f, node)}


@REDUCIBLE.rule("factor", "cofactor")
def repeated_factor(f: Claimed, node: Node) -> Facts:
    """f = g^2 h, where g is not 0 or a unit, and h is not 0."""
    return {"factors": proper_factors(f, node, first_power=2)}


def split_over_z(f: Claimed, node: Node) -> tuple[Polynomial, Polynomial, Facts]:
    """`split`, and the primitive parts of f and of its factor g, for the two rules that follow."""
    require(f.kind in ("Z", "Q"), "the ring is Z or Q")
    g, h = proper_factors(f, node)
    require(min(degree(g), degree(h)) >= 1, "neither factor is constant")
    whole, part = (primitive_part(each.rationals(), node.budget)[1] for each in (f, g))
    return whole, part, {"factors": [g, h], "whole": whole, "part": part}


@REDUCIBLE.rule("factor", "cofactor", "points")
def kronecker_split(f: Claimed, node: Node) -> Facts:
    """`split`, where g is the polynomial that Kronecker's method interpolates at these points."""
    whole, part, facts = split_over_z(f, node)
    require(2 * degree(part) <= degree(whole), "the factor has degree at most n/2")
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
    require(bool(subset) and 1 <= subset[0] <= subset[-1] <= len(factors), "the subset is of 1..r")
    found = candidate(whole[-1], [factors[i - 1] for i in subset])
    require(
        primitive_part(found, node.budget)[1] == part, "the subset gives the factor", found=found
    )
    return facts | {"subset": subset, "candidate": found}


def claimed_product(f: Claimed) -> RingPolynomial:
    total = sum(max(degree(g), 0) * count for g, count in f.factors)
    require_limit(total <= MAX_DEGREE, "the degree is at most 100000", degree=total)
    f.ring.budget.foresee(sum(20_000 * count.bit_length() for _, count in f.factors))
    for g, count in f.factors if not f.ring.characteristic else ():
        height = sum(abs(c.numerator) * c.denominator for a in g for c in a)
        size = count * (height.bit_length() - (f.ring.degree == 1))  # of a coefficient of g^count
        f.ring.budget.foresee(product_cost(size, size))
        f.ring.budget.hold(size * count * degree(g))
    return f.ring.product([g.power(count) for g, count in f.factors]).times([f.unit])


@FACTORIZATION.rule("factors")
def factorization(f: Claimed, node: Node) -> Facts:
    """f is a unit times powers of irreducibles, no two of which differ by a unit only."""
    proofs = node.children("factors")
    require(len(proofs) == len(f.factors), "there is one proof for each factor")
    require(Claimed(RingPolynomial(f.ring, [f.unit]), f.kind).is_unit(), "the unit is a unit")
    require_product(f, claimed_product(f))
    steps = [prove_irreducible(g, proof) for (g, _), proof in zip(f.factors, proofs, strict=True)]
    forms = {normal_form(g) for g, _ in f.factors}
    require(len(forms) == len(f.factors), "no factor is listed twice")
    return {"proofs": steps}


def normal_form(g: Claimed) -> tuple[object, ...]:
    """The same for two irreducibles exactly when they differ by a unit."""
    if g.kind in ("GF", "number-field"):
        require(g.is_monic(), "over this ring the factors are monic", factor=g)
        return tuple(g)
    if degree(g) == 0:
        return (abs(g[0][0]),)
    return tuple(primitive_part(g.rationals(), g.ring.budget)[1])


@UNEQUAL.rule()
def coefficient(f: Claimed, node: Node) -> Facts:
    """The product that the claim lists is not f: some coefficient differs."""
    product = claimed_product(f)
    require(product != f, "the product is not f")
    return {"expanded": product} | first_difference(f, product, f.ring)


PROVERS = {
    "zero": ZERO.prove,
    "unit": UNIT.prove,
    "irreducible": prove_irreducible,
    "reducible": REDUCIBLE.prove,
    "factorization": FACTORIZATION.prove,
    "unequal": UNEQUAL.prove,
}
