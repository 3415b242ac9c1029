"""The theorem of Selmer and Ljunggren on trinomials."""

from .sparse import Sparse

EFFORT = 130
GLANCE = Sparse("trinomial", 3, [[1, 1, 1], [1, -1, 1]]).glance(EFFORT)
METHOD = GLANCE.method("trinomial")
