"""Claims about a product: that it is the factorization of f, or that it is not f."""

from ..._arithmetic.polynomials import degree, primitive_part
from ..._arithmetic.rings import Element, RingPolynomial, are_distinct
from ..._budget import product_cost
from ..._reading.nodes import DEGREE_LIMIT, MAX_DEGREE, Node
from ..._refusals import hypothesis, require, require_limit
from ..degrees import Facts
from .claimed import FACTORIZATION, UNEQUAL, Claimed, first_difference, require_product
from .irreducible import prove_irreducible

PROOF_COUNT = hypothesis("proof-count", "there is one proof for each factor")
UNIT_IS_UNIT = hypothesis("unit-is-unit", "the unit is a unit")
FACTORS_DISTINCT = hypothesis("factors-distinct", "no factor is listed twice")
FACTORS_MONIC = hypothesis("factors-monic", "over this ring the factors are monic")
PRODUCT_IS_NOT_F = hypothesis("product-is-not-f", "the product is not f")


def _foresee_power(g: Claimed, count: int) -> None:
    """In characteristic 0 the coefficients of g^count grow, unless g is 1 or -1 times x^k."""
    height = sum(abs(c.numerator) * c.denominator for a in g for c in a)
    growth = height.bit_length() - 1 if g.ring.degree == 1 else height.bit_length()
    size = count * growth
    g.ring.budget.foresee(product_cost(size, size))
    g.ring.budget.hold(size * count * degree(g))


def claimed_product(f: Claimed) -> RingPolynomial:
    total = sum(max(degree(g), 0) * count for g, count in f.factors)
    require_limit(total <= MAX_DEGREE, DEGREE_LIMIT, degree=total)
    f.ring.budget.foresee(sum(20_000 * count.bit_length() for _, count in f.factors))
    if not f.ring.characteristic:
        for g, count in f.factors:
            _foresee_power(g, count)
    return f.ring.product([g.power(count) for g, count in f.factors]).times([f.unit])


@FACTORIZATION.rule("factors")
def factorization(f: Claimed, node: Node) -> Facts:
    """f is a unit times powers of irreducibles, no two of which differ by a unit only."""
    proofs = node.children("factors")
    require(len(proofs) == len(f.factors), PROOF_COUNT)
    require(Claimed(RingPolynomial(f.ring, [f.unit]), f.kind).is_unit(), UNIT_IS_UNIT)
    require_product(f, claimed_product(f))
    steps = [prove_irreducible(g, proof) for (g, _), proof in zip(f.factors, proofs, strict=True)]
    require(are_distinct([normal_form(g) for g, _ in f.factors]), FACTORS_DISTINCT)
    return {"proofs": steps}


def normal_form(g: Claimed) -> list[Element]:
    """The same for two irreducibles exactly when they differ by a unit."""
    if g.kind in ("GF", "number-field"):
        require(g.is_monic(), FACTORS_MONIC, factor=g)
        return g
    if degree(g) == 0:
        return [(max(g[0][0], -g[0][0]),)]
    return [(a,) for a in primitive_part(g.rationals(), g.ring.budget)[1]]


@UNEQUAL.rule()
def coefficient(f: Claimed, node: Node) -> Facts:
    """The product that the claim lists is not f: some coefficient differs."""
    product = claimed_product(f)
    require(product != f, PRODUCT_IS_NOT_F)
    facts = first_difference(f, product, f.ring)
    pairs = zip(facts.get("in_f", ()), facts.get("in_product", ()), strict=True)
    return facts | {"expanded": product, "difference": tuple(a - b for a, b in pairs)}
