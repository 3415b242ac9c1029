"""The theorem of Mills on quadrinomials."""

from .sparse import Sparse

EFFORT = 150
GLANCE = Sparse("quadrinomial", 4, [[1, 1], [-1, 1], [1, 0, 1], [-1, 0, 1]]).glance(EFFORT)
METHOD = GLANCE.method("quadrinomial")
