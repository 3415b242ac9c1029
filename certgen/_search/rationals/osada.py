"""Osada's criterion: the constant term is a prime that outweighs the rest."""

from flint import fmpz

from ..._model.coefficients import Json
from .. import effort
from ..integers import THOROUGH_LIMITS, is_provable, text
from ..methods import Witnesses
from ..outcomes import Found, Miss, Outcome, cannot
from .glance import Glance
from .subject import Subject

EFFORT = 45


def _looks_right(f: Subject) -> bool:
    return abs(f.a[0]) >= sum(map(abs, f.a[1:])) and is_provable(abs(f.a[0]))


def _node(f: Subject) -> Json | Miss:
    p = fmpz(abs(f.a[0]))
    if p.bit_length() <= THOROUGH_LIMITS[1] and not p.is_probable_prime():
        return cannot("constant-not-prime", value=f.a[0])
    return {"rule": "osada", "prime": str(p)}


def follow(f: Subject, given: Witnesses) -> Outcome:
    return Found({"rule": "osada", "prime": text(given["p"][0])}, 0)


GLANCE = Glance(EFFORT, _looks_right, _node, lambda f: effort.prime(abs(f.a[0])))
METHOD = GLANCE.method("osada")._replace(witnesses=("p",), follow=follow)
