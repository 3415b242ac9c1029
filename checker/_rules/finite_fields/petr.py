"""The theorem of Petr and Schwarz."""

from ..._arithmetic.frobenius import frobenius_matrix
from ..._arithmetic.polynomials import degree
from ..._arithmetic.quotient import Quotient
from ..._arithmetic.rings import RingPolynomial
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..degrees import Facts
from ..hypotheses import require_monic
from ..table import OVER_FINITE_FIELD

IS_SQUAREFREE = hypothesis("is-squarefree", "f is squarefree")
CORANK_IS_1 = hypothesis("corank-is-1", "M - I has rank n - 1")


@OVER_FINITE_FIELD.rule()
def petr(f: RingPolynomial, node: Node) -> Facts:
    """Petr, Schwarz: let the rows of M be x^(iq) mod f. A squarefree f has n - rank(M - I)
    irreducible factors."""
    require_monic(f)
    n, ring = degree(f), Quotient(f)
    packing, rows = ring.packing, frobenius_matrix(ring)
    slope = f.ring.polynomial([i * c for c in a] for i, a in enumerate(f) if i)
    require(packing.coprime(ring.f, packing.pack(slope)), IS_SQUAREFREE)
    rank = packing.rank(
        [packing.minus(row, 1 << (i * packing.block)) for i, row in enumerate(rows)]
    )
    require(rank == n - 1, CORANK_IS_1, rank=rank, n=n)
    return {"derivative": slope, "rows": [packing.unpack(row) for row in rows[:12]]}
