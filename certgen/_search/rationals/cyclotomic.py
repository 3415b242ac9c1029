"""Cyclotomic polynomials."""

from ..._model.coefficients import Json
from ..integers import text
from ..outcomes import Miss, cannot
from .glance import Glance
from .subject import Subject

EFFORT = 40


def cyclotomic_order(f: Subject) -> int:
    """m if f is the m-th cyclotomic polynomial, else 0."""
    return int(f.polynomial.is_cyclotomic()) if f.a[-1] == 1 and abs(f.a[0]) == 1 else 0


def _node(f: Subject) -> Json | Miss:
    m = cyclotomic_order(f)
    return {"rule": "cyclotomic", "order": text(m)} if m else cannot("not-cyclotomic")


METHOD = Glance(EFFORT, lambda f: cyclotomic_order(f) > 0, _node).method("cyclotomic")
