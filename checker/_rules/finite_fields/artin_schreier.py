"""The polynomials of Artin and Schreier."""

from ..._arithmetic.polynomials import degree
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..table import OVER_FINITE_FIELD

IS_ARTIN_SCHREIER = hypothesis("is-artin-schreier", "f = x^p - x - a")
TRACE_NOT_ZERO = hypothesis("trace-not-zero", "the trace of a is not 0")


@OVER_FINITE_FIELD.rule(since=2)
def artin_schreier(f: RingPolynomial, node: Node) -> Facts:
    """A root z of x^p - x - a has z^q = z + Tr(a). If the trace is not 0, z has p conjugates."""
    field, p = f.ring, f.ring.characteristic
    minus_one = field.element([-1])
    has_shape = degree(f) == p and f[1:] == [minus_one, *[field.zero] * (p - 2), field.one]
    require(has_shape, IS_ARTIN_SCHREIER, p=p)
    conjugates = [field.combine([(-1, f[0])])]
    while len(conjugates) < field.degree:
        conjugates.append(field.raised(conjugates[-1], p))
    trace = field.combine([(1, a) for a in conjugates])
    require(trace != field.zero, TRACE_NOT_ZERO, a=conjugates[0])
    return {"p": p, "a": conjugates[0], "trace": trace}
