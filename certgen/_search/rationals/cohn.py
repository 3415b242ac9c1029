"""Cohn's criterion."""

from ..._model.coefficients import Json
from .. import effort
from ..integers import is_provable, text
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, not_found
from .prime_value import LONGEST_PRIME_VALUE
from .subject import Subject

EFFORT = 45
BASES_TRIED = {False: 4, True: 600}
USUAL_BASE = 10


def _node(f: Subject, b: int) -> Json:
    return {"rule": "cohn", "base": text(b), "prime": text(abs(int(f.polynomial(b))))}


def find(f: Subject, search: Search) -> Outcome | None:
    least, count = max(f.a) + 1, BASES_TRIED[search.thorough]
    if min(f.a) < 0 and not search.thorough:
        return None
    if min(f.a) < 0:
        return f.obstacle({"rule": "cohn", "base": text(least), "prime": "2"})
    bases = [*range(least, least + count)]
    if least <= USUAL_BASE:  # in which the value can be read off
        bases.insert(0 if search.thorough else count, USUAL_BASE)
    for b in bases:
        if f.n * b.bit_length() <= LONGEST_PRIME_VALUE and is_provable(p := int(f.polynomial(b))):
            work = effort.arithmetic(f.n, p.bit_length()) + 3 * effort.prime(p)
            return Found(_node(f, b), EFFORT + work)
    return not_found("no-prime-base", count=count)


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found(_node(f, given["at"][0]), 0)


METHOD = Method("cohn", find, EFFORT, Role.HUNT, witnesses=("at",), follow=follow)
