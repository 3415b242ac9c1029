"""No root modulo a prime."""

from itertools import islice

from checker._internal import without_linear_factor

from .. import effort
from ..evidence import Clue
from ..integers import text
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, not_found
from .mod_p import usable_primes
from .subject import Subject

EFFORT = 5
PRIMES_TRIED = 150


def _node(p: int) -> dict[str, str]:
    return {"rule": "no-root", "prime": text(p)}


def no_root_evidence(f: Subject, p: int) -> Clue | None:
    if any(g.degree() == 1 for g, _ in f.factors_modulo(p)):
        return None
    cost = EFFORT + effort.arithmetic(0.3 * f.terms, f.bits) + 0.3 * f.n * p
    return Clue(without_linear_factor(f.n), cost, lambda: _node(p))


def find(f: Subject, search: Search) -> Outcome:
    """Alone it proves a degree up to 3; beyond that the checker says which degrees are left."""
    p = 2
    for p in islice(usable_primes(f), PRIMES_TRIED):
        if not f.modulo(p).roots():
            return f.checked(_node(p), EFFORT, thorough=True)
    return not_found("root-modulo-all", bound=p)


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found(_node(given["p"][0]), 0)


METHOD = Method(
    "no-root", find, EFFORT, Role.HUNT, is_default=False, witnesses=("p",), follow=follow
)
