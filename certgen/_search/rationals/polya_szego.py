"""A prime value just beyond the roots."""

from fractions import Fraction
from math import ceil

from checker._internal import rational_text

from ..._model.coefficients import Json
from .. import effort
from ..integers import is_provable, text
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, not_found
from .prime_value import LONGEST_PRIME_VALUE, root_radius
from .subject import Subject

EFFORT = 50
POINTS_TRIED = {False: 2, True: 600}  # farther out, `prime-value` has the shorter proof


def _node(f: Subject, rho: Fraction, c: int) -> Json:
    radius = Fraction(ceil(rho)) if c > ceil(rho) else rho  # a whole radius reads better
    value = abs(int(f.polynomial(c)))
    written = rational_text(radius)
    return {"rule": "polya-szego", "radius": written, "at": text(c), "prime": text(value)}


def find(f: Subject, search: Search) -> Outcome:
    count = POINTS_TRIED[search.thorough]
    if f.n + f.bits <= LONGEST_PRIME_VALUE:
        rho = root_radius(f)
        for c in range(ceil(rho) + 1, ceil(rho) + 1 + count):
            p = abs(int(f.polynomial(c)))
            if f.polynomial(c - 1) and is_provable(p):
                work = effort.arithmetic(3 * f.n, p.bit_length()) + 3 * effort.prime(p)
                return Found(_node(f, rho, c), EFFORT + work)
    return not_found("no-prime-beyond", count=count)


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found(_node(f, root_radius(f), given["at"][0]), 0)


METHOD = Method("polya-szego", find, EFFORT, Role.HUNT, witnesses=("at",), follow=follow)
