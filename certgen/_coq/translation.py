"""A proof over Q, as a term of the library's type `certificate`."""

from collections.abc import Callable
from typing import NamedTuple

from checker._internal import from_decimal, least_residue, norm_ceiling

from .._model.coefficients import Json
from .._search.outcomes import unlimited
from .._search.rationals.subject import Subject, Variant
from . import costs
from .syntax import integer, integers, sequence


class NotInCoq(Exception):
    """Its argument is the rule that the library lacks."""


class Term(NamedTuple):
    text: str
    seconds: float

    def under(self, constructor: str, seconds: float) -> "Term":
        return Term(f"({constructor} {self.text})", self.seconds + seconds)


def translated(f: Subject, node: Json) -> Term:
    """Nothing is checked here. Coq does not take primitive parts after a substitution, but those
    that it has change at most the sign, and no rule minds that."""
    if node["rule"] not in RULES:
        raise NotInCoq(node["rule"])
    return RULES[node["rule"]](f, node)


def _residues(texts: list[str], modulus: int) -> list[int]:
    """The leading 1 stays 1, also modulo 2."""
    residues = [least_residue(from_decimal(c), modulus) for c in texts]
    return [*residues[:-1], *(c % modulus for c in residues[-1:])]


def _linear(f: Subject, node: Json) -> Term:
    return Term("(ByDegrees [::])", 0)


def _eisenstein(f: Subject, node: Json) -> Term:
    p = from_decimal(node["prime"])
    return Term(f"(ByEisenstein {integer(p)})", costs.primality(p))


def _shift(f: Subject, node: Json) -> Term:
    if "/" in node["by"]:
        raise NotInCoq("shift by a fraction")
    c = from_decimal(node["by"])
    rest = translated(Variant(f).then("shift", c).subject, node["then"])
    return rest.under(f"Shift {integer(c)}", costs.substitution(f.n, f.bits, c))


def _mirrored(f: Subject, node: Json) -> Term:
    rest = translated(Variant(f).then(node["rule"]).subject, node["then"])
    return rest.under(node["rule"].title(), costs.substitution(f.n, f.bits, 0))


def _capelli(f: Subject, node: Json) -> Term:
    q, p, c = (from_decimal(node[name]) for name in ("power", "prime", "root"))
    rest = translated(f.deflated(q), node["then"])
    return rest.under(f"Deflate {q} {integer(p)} {integer(c)}", costs.capelli(f.n, q, p))


def _degree_analysis(f: Subject, node: Json) -> Term:
    pieces, seconds = [], 0.0
    for piece in node.get("evidence", [node]):
        if piece["rule"] != "mod-p":
            raise NotInCoq(piece["rule"])
        p = from_decimal(piece["prime"])
        factors = [
            _residues(g["polynomial"], p)
            for g in piece["factors"]
            for _ in range(g["multiplicity"])
        ]
        pieces.append(f"({integer(p)}, {sequence(map(integers, factors))})")
        seconds += costs.factors_modulo(p, [len(g) - 1 for g in factors], p.bit_length())
    return Term(f"(ByDegrees {sequence(pieces)}%ZZ)", seconds)


def _lattice(f: Subject, node: Json) -> Term:
    p, k, c, ell = (from_decimal(node[name]) for name in ("prime", "exponent", "at", "rank-prime"))
    modulus = p**k
    lifted = [_residues(g, modulus) for g in node["lifted"]]
    fields = [
        f"{integer(p)} {k} {integers(lifted[-1])}%ZZ {sequence(map(integers, lifted[:-1]))}%ZZ",
        f"{integer(c)} {integer(norm_ceiling(f.a, unlimited()))}",
        f"{integers(map(from_decimal, node['multipliers']))}%ZZ {integer(ell)}",
    ]
    seconds = costs.lattice(p, [len(g) - 1 for g in lifted], modulus.bit_length())
    return Term(f"(ByLattice (Witness {' '.join(fields)}))", seconds + costs.primality(ell))


RULES: dict[str, Callable[[Subject, Json], Term]] = {
    "linear": _linear,
    "eisenstein": _eisenstein,
    "shift": _shift,
    "negate": _mirrored,
    "reverse": _mirrored,
    "capelli": _capelli,
    "mod-p": _degree_analysis,
    "degree-analysis": _degree_analysis,
    "lattice": _lattice,
}
