"""Cyclotomic polynomials, and 1 + x + ... + x^(n-1)."""

from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..case import CASES, HAS_SHAPE, Case
from ..conditions import at_least, prime
from ..expressions import operator_of
from ..forms import Form
from ..kernel import read_verdict
from ..terms import telescoped

INDEX_LARGE_ENOUGH = hypothesis("index-large-enough", "n is large enough for the theorem")
PRIMALITY_KNOWN = hypothesis("primality-known", "n is prime if irreducible, and composite if not")


def require_index(case: Case, n: Form, least: int) -> None:
    require(case.region.shows(at_least(n, least)), INDEX_LARGE_ENOUGH, n=str(n), least=least)


@CASES.rule(since=2)
def cyclotomic(case: Case, node: Node) -> Facts:
    """Phi_n is irreducible."""
    case.require_ring("Q", "Z")
    main, rest = case.main_part()
    require(operator_of(main) == "Phi" and rest == 0, HAS_SHAPE)
    require_index(case, n := case.form(main[1]), 1)
    return case.concluded("irreducible") | {"index": n}


@CASES.rule(since=2)
def power_of_two(case: Case, node: Node) -> Facts:
    """x^(2^n) + 1 is Eisenstein at 2 after a shift."""
    case.require_ring("Q", "Z")
    main, rest = case.main_part()
    is_power = operator_of(main) == "^" and main[1] == case.family.variable
    is_tower = is_power and operator_of(main[2]) == "^" and main[2][1] == "2"
    require(is_tower and rest == 1, HAS_SHAPE)
    require_index(case, n := case.form(main[2][2]), 0)
    return case.concluded("irreducible") | {"index": n}


@CASES.rule("verdict", since=2)
def geometric(case: Case, node: Node) -> Facts:
    """(x^n - 1)/(x - 1) is irreducible for a prime n, and reducible for a composite one."""
    case.require_ring("Q", "Z")
    terms, verdict = telescoped(case.expanded()), read_verdict(node)
    upper = [term.low for term in terms if term.coefficient == 1]
    lower = [term.low for term in terms if term.coefficient == -1]
    require(len(terms) == 2 and len(upper) == 1 and lower == [0], HAS_SHAPE)
    require_index(case, n := upper[0], 2)
    needed = {"irreducible": prime(n), "reducible": prime(n).negated()}.get(verdict)
    require(needed is not None and case.region.shows(needed), PRIMALITY_KNOWN, n=str(n))
    return case.concluded(verdict) | {"index": n}
