"""Irreducible modulo a prime, in every residue class of the parameters."""

from ..._arithmetic.integers import as_key
from ..._arithmetic.rings import Ring
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require
from ..._rules.degrees import Facts
from ..._rules.hypotheses import P_SPARES_LEADING
from ..._rules.table import OVER_FINITE_FIELD
from ..case import CRITERIA, Members
from .shared import remainders

LARGEST_DEGREE = 1000
CLASSES_PROVED = hypothesis("classes-proved", "every reduction is listed, with its proof")


@CRITERIA.rule("prime", "reductions", since=2)
def residues(f: Members, node: Node) -> Facts:
    """The reductions are listed made monic."""
    a, p = f.coefficients(*range(1, LARGEST_DEGREE + 1)), node.prime()
    field, proved = Ring(p, None, node.budget), {}
    for entry in node.children("reductions"):
        g = entry.has_fields("polynomial", "proof").polynomial("polynomial", field)
        require(len(g) == len(a), CLASSES_PROVED)
        proved[as_key(g.coordinates())] = OVER_FINITE_FIELD.prove(g, entry.child("proof"))
    used, are_monic = {}, True
    for image in remainders(a, p, f.region):
        require(image[-1] != 0, P_SPARES_LEADING, p=p, a_n=str(a[-1]))
        inverse = pow(image[-1] or 1, -1, p)
        key, are_monic = as_key(c * inverse % p for c in image), are_monic and inverse == 1
        require(key in proved, CLASSES_PROVED, found=list(image))
        used[key] = proved.get(key)
    return {"p": p, "proofs": list(used.values()), "are_monic": are_monic}
