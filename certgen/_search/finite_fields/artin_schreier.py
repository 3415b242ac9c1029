"""The polynomials of Artin and Schreier."""

from ..methods import Method, Role
from ..outcomes import Found
from .subject import Irreducible

EFFORT = 10


def short_cut(f: Irreducible) -> Found | None:
    minus_one = (f.p - 1, *[0] * (f.e - 1))
    if f.n != f.p or f.a[1] != minus_one or any(map(any, f.a[2:-1])):
        return None
    return Found({"rule": "artin-schreier"}, EFFORT + f.operations((f.e - 1) / 2))


METHOD = Method(
    "artin-schreier", lambda domain, _: domain.by_rule("artin-schreier"), EFFORT, Role.TEST
)
