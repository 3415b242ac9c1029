"""The theorem of Rabinowitz on x^5 + x + c and x^5 - x + c."""

from flint import fmpz

from ..._model.coefficients import Json
from ..integers import text
from .glance import Glance
from .subject import Subject

EFFORT = 150


def _node(f: Subject) -> Json:
    k = int(fmpz(abs(f.a[0])).root(5)) * (-1 if f.a[0] > 0 else 1)
    near = max((c for c in range(k - 2, k + 3) if f.n == 5 and f.polynomial(c) < 0), default=0)
    return {"rule": "rabinowitz", "near": text(near)}


METHOD = Glance(EFFORT, lambda f: f.a[2:] == [0, 0, 0, 1], _node).method("rabinowitz")
