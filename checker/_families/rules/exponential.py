"""The Taylor polynomials of the exponential function."""

from ..._reading.nodes import Node
from ..._refusals import require
from ..._rules.degrees import Facts
from ..case import CASES, HAS_SHAPE, Case
from ..conditions import prime
from ..expressions import operator_of
from .cyclotomic import require_index


@CASES.rule(since=2)
def exponential(case: Case, node: Node) -> Facts:
    """Schur: the sum of x^k/k! for k from 0 to n is irreducible. For a prime n, by Eisenstein."""
    case.require_ring("Q")
    main, rest = case.main_part()
    k = main[1] if operator_of(main) == "sum" else None
    body = ["/", ["^", case.family.variable, k], ["!", k]]
    require(k is not None and main[2] == "0" and main[4] == body and rest == 0, HAS_SHAPE)
    require_index(case, n := case.form(main[3]), 1)
    return case.concluded("irreducible") | {"index": n, "is_prime": case.region.shows(prime(n))}
