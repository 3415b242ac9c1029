"""Which rules prove irreducibility in which ring."""

from ..._arithmetic.polynomials import degree, primitive_part
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..rationals.primitive import hand_on
from ..table import OVER_FINITE_FIELD, OVER_NUMBER_FIELD, Step
from .claimed import IRREDUCIBLE_CONSTANT, IRREDUCIBLE_OVER_R_OR_C, Claimed

NOT_ZERO_OR_UNIT = hypothesis("not-zero-or-unit", "f is not 0 or a unit")
IS_PRIMITIVE = hypothesis("is-primitive", "over Z, f is primitive")


def prove_irreducible(f: Claimed, node: Node) -> Step:
    if f.kind == "Z" and degree(f) == 0:
        return IRREDUCIBLE_CONSTANT.prove(f, node)
    with node.located():
        require(degree(f) >= 1, NOT_ZERO_OR_UNIT)
    if f.kind in ("R", "C"):
        return IRREDUCIBLE_OVER_R_OR_C.prove(f, node)
    if f.kind in ("GF", "number-field"):
        return (OVER_FINITE_FIELD if f.kind == "GF" else OVER_NUMBER_FIELD).prove(f, node)
    with node.located("primitive"):
        if f.kind == "Z":  # Gauss: over Z, irreducible means primitive and irreducible over Q.
            content = primitive_part(f.rationals(), node.budget)[0]
            require(abs(content) == 1, IS_PRIMITIVE, content=abs(content))
        return Step("primitive", f, hand_on(f.rationals(), node))
