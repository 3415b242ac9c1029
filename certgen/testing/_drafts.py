"""Writing certificates by hand, with no search and no check."""

import copy
from collections.abc import Sequence
from typing import Any

from .._input.objects import number_text
from .._input.statements.polynomial.reading import read_problem
from .._model.coefficients import Coefficient, Json
from .._search.certify import ring_proof
from .._search.formats import oldest_format

Path = Sequence[str | int]
REMOVED = object()


def _as_json(value: Any) -> Any:
    if isinstance(value, list | tuple | range):
        return [_as_json(item) for item in value]
    return value if isinstance(value, dict) else number_text(value)


def node(rule: str, **fields: Any) -> Json:
    """Numbers become decimal strings, and rank_prime becomes rank-prime."""
    return {"rule": rule} | {name.replace("_", "-"): _as_json(fields[name]) for name in fields}


def coefficients(polynomial: str, over: str = "Q") -> list[Coefficient]:
    return read_problem(polynomial, over).coefficients


def modular_factor(polynomial: str, over: str, count: int = 1, rule: str = "rabin") -> Json:
    g = coefficients(polynomial, over)
    return {"polynomial": g, "multiplicity": count, "proof": node(rule if g[2:] else "linear")}


def draft(polynomial: str, proof: Json, over: str = "Q", kind: str = "irreducible") -> Json:
    """The ring is proved honestly; `proof` is taken as it is."""
    problem = read_problem(polynomial, over)
    if modulus := ring_proof(problem.ring):
        proof = node("setting", modulus=modulus, then=proof)
    return {"format": oldest_format(proof), "claim": problem.claim(kind), "proof": proof}


def product_draft(
    polynomial: str,
    unit: str,
    factors: Sequence[tuple[str, int]],
    proof: Json,
    over: str = "Q",
    kind: str = "factorization",
) -> Json:
    certificate = draft(polynomial, proof, over, kind)
    certificate["claim"] |= {
        "unit": coefficients(unit, over)[0],
        "factors": [{"polynomial": coefficients(g, over), "multiplicity": k} for g, k in factors],
    }
    return certificate


def value_at(certificate: Any, path: Path) -> Any:
    for step in path:
        certificate = certificate[step]
    return certificate


def edited(certificate: Json, path: Path, value: Any) -> Json:
    """A copy with another value at the path, or with none if the value is REMOVED."""
    result = copy.deepcopy(certificate)
    parent = value_at(result, path[:-1])
    if value is REMOVED:
        del parent[path[-1]]
    else:
        parent[path[-1]] = copy.deepcopy(value)
    return result
