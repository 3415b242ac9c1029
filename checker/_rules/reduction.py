"""The factors of f modulo a prime or a prime ideal."""

from .._arithmetic.polynomials import degree
from .._arithmetic.rings import RingPolynomial
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .degrees import Evidence, subset_sums
from .table import OVER_FINITE_FIELD

MODULAR_FACTORS_MONIC = hypothesis("modular-factors-monic", "each factor is monic and not constant")
PRODUCT_IS_REDUCTION = hypothesis(
    "product-is-reduction", "the product of the factors is the reduction of f"
)


def modular_factors(image: RingPolynomial, node: Node) -> Evidence:
    """A reduction of f that keeps its degree is its leading coefficient times the monic irreducible
    factors listed. A factor of f reduces to the product of some of them."""
    field, entries = image.ring, node.children("factors")
    listed = [entry.has_fields("polynomial", "multiplicity", "proof") for entry in entries]
    factors = [(entry.polynomial("polynomial", field), entry.multiplicity()) for entry in listed]
    for g, _ in factors:
        require(g.is_monic() and degree(g) >= 1, MODULAR_FACTORS_MONIC, factor=g)
    is_product = sum(degree(g) * count for g, count in factors) == degree(image) and (
        field.product([g.power(count) for g, count in factors]).times(image[-1:]) == image
    )
    require(is_product, PRODUCT_IS_REDUCTION, p=field.characteristic)
    proofs = [
        (OVER_FINITE_FIELD.prove(g, entry.child("proof")), count)
        for (g, count), entry in zip(factors, listed, strict=True)
    ]
    parts = [degree(g) for g, count in factors for _ in range(count)]
    facts = {"image": image, "factors": proofs, "parts": parts}
    return Evidence(subset_sums(parts, node.budget), facts)
