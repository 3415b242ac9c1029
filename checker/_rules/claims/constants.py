"""Zero, units and primes."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import CONSTANT_IS_P
from .claimed import IRREDUCIBLE_CONSTANT, UNIT, ZERO, Claimed

IS_ZERO = hypothesis("is-zero", "f is 0")
IS_UNIT = hypothesis("is-unit", "f is a unit")


@ZERO.rule()
def zero(f: Claimed, node: Node) -> Facts:
    require(not f, IS_ZERO)
    return {}


@UNIT.rule()
def unit(f: Claimed, node: Node) -> Facts:
    """The units are 1 and -1 over Z, and the non-zero constants over a field."""
    require(f.is_unit(), IS_UNIT)
    return {}


@IRREDUCIBLE_CONSTANT.rule("prime")
def prime_constant(f: Claimed, node: Node) -> Facts:
    """The irreducible constants of Z[x] are the primes and their negatives."""
    p = node.prime()
    require(abs(f[0][0]) == p, CONSTANT_IS_P, a_0=f[0][0], p=p)
    return {"p": p}
