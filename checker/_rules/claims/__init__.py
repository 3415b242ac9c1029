"""What each kind of claim means. Importing a module enters its rules into their tables."""

from .. import (
    coprime_degree,
    degree_analysis,
    finite_fields,
    linear,
    monic,
    number_fields,
    rationals,
)
from . import all_irreducibles, constants, products, real_and_complex, splits
from .claimed import FACTORIZATION, REDUCIBLE, UNEQUAL, UNIT, ZERO
from .irreducible import prove_irreducible

__all__ = [
    "PROVERS",
    "all_irreducibles",
    "constants",
    "coprime_degree",
    "degree_analysis",
    "finite_fields",
    "linear",
    "monic",
    "number_fields",
    "products",
    "rationals",
    "real_and_complex",
    "splits",
]

PROVERS = {
    "zero": ZERO.prove,
    "unit": UNIT.prove,
    "irreducible": prove_irreducible,
    "reducible": REDUCIBLE.prove,
    "factorization": FACTORIZATION.prove,
    "unequal": UNEQUAL.prove,
}
