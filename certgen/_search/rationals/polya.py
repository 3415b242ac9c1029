"""Pólya's criterion: many small values."""

from math import factorial

from .. import effort
from ..integers import texts
from ..methods import Method, Role, Search, Witnesses
from ..outcomes import Found, Outcome, cannot, not_found
from .subject import Subject

EFFORT = 60
LARGEST_DEGREE = 200


def find(f: Subject, search: Search) -> Outcome | None:
    m = (f.n + 1) // 2
    if m < 4:
        return cannot("polya-bound", m=m)
    if f.n > LARGEST_DEGREE:
        return not_found("too-costly")
    limit = (factorial(m) - 1) >> m
    centre = -f.a[-2] // (f.n * f.a[-1])
    starts = set(range(centre - 2 * f.n, centre + 2 * f.n + 1))
    if search.thorough:  # every stretch where |f| is small holds a real root of f or of f'
        for g in (f.polynomial, f.polynomial.derivative()):
            for root, _ in g.complex_roots():
                near = int(root.real.mid().floor().unique_fmpz() or 0)
                starts.update(range(near - f.n, near + f.n + 1))
    values = {c: abs(f.polynomial(c)) for c in starts}
    small = sorted(
        (c for c in starts if 0 < values[c] <= limit), key=lambda c: (values[c], abs(c), c)
    )
    if len(small) < f.n:
        return not_found("polya-points", count=len(small), n=f.n, m=m)
    cost = EFFORT + effort.arithmetic(0.3 * f.n * f.n, f.bits)
    return Found({"rule": "polya", "points": texts(sorted(small[: f.n]))}, cost)


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found({"rule": "polya", "points": texts(given["points"])}, 0)


METHOD = Method(
    "polya", find, EFFORT, Role.HUNT, witnesses=("points",), lists=("points",), follow=follow
)
