"""What one certificate becomes: a statement in MathComp's terms, and its proof."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from flint import fmpz_poly

from checker._internal import Rational, from_decimal, primitive_part, ring_text

from .._problem import Json
from .._search.outcomes import unlimited
from .._search.rationals.subject import Subject
from .._wording import refusal
from . import costs
from .finding import cheapest_proof
from .syntax import integers
from .translation import NotInCoq, Term, translated
from .written import LARGEST_NUMERAL, product, written

KINDS = ("irreducible", "reducible", "unit", "zero", "factorization")
SECONDS_WORTH_SAVING = 20


class Part(NamedTuple):
    """A theorem is the conjunction of some of these."""

    statement: str
    lemma: str  # of the library, with its arguments; what it leaves is a computation
    seconds: float = 0
    lacking: str | None = None  # the certificate's rule, if Coq does not have it
    is_quicker: bool = False  # whether the certificate's proof gave way to a much quicker one


def _rationals(texts: Sequence[str]) -> list[Rational]:
    pairs = (text.partition("/") for text in texts)
    return [Fraction(from_decimal(top), from_decimal(bottom or "1")) for top, _, bottom in pairs]


class Field:
    """Q, if p is 0."""

    def __init__(self, p: int) -> None:
        self.p = p
        self.polynomials = f"{{poly 'F_{p}}}" if p else "{poly rat}"

    def _lemma(self, name: str, *arguments: str) -> str:
        field = f"Fp {self.p}" if self.p else "Q"
        return f"@{name}_over_{field} {' '.join(arguments)}"

    def _normal(self, f: Sequence[Rational]) -> list[int]:
        """The multiple that is monic modulo p, or primitive."""
        if not self.p:
            return primitive_part(f, unlimited())[1]
        inverse = pow(int(f[-1]), -1, self.p)
        return [int(c) * inverse % self.p for c in f]

    def _is_irreducible(self, text: str) -> str:
        return f"irreducible_poly ({text} : {self.polynomials})"

    def irreducible(self, f: Sequence[Rational], node: Json) -> Part:
        w, g = written(f, self.p), self._normal(f)
        statement = self._is_irreducible(w.text)
        lemma = self._lemma("irreducible", w.term, integers(g) + "%ZZ")
        if self.p:
            return Part(statement, lemma, costs.irreducible_modulo(self.p, len(g) - 1))
        term, lacking, is_quicker = _proof_over_q(Subject(fmpz_poly(g)), node)
        return Part(statement, f"{lemma} {term.text}", term.seconds, lacking, is_quicker)

    def not_irreducible(self, f: Sequence[Rational], node: Json) -> Part:
        factors: list[list[int]] = [[], []]  # which stands for a constant f
        if "factor" in node:
            factors = [self._normal(_rationals(node[name])) for name in ("factor", "cofactor")]
        if node["rule"] == "repeated-factor":
            factors[1] = list(map(int, (fmpz_poly(factors[0]) * fmpz_poly(factors[1])).coeffs()))
        w = written(f, self.p)
        lemma = self._lemma("not_irreducible", w.term, *(integers(g) + "%ZZ" for g in factors))
        return Part("~ " + self._is_irreducible(w.text), lemma)

    def factorization(self, claim: Json, node: Json) -> list[Part]:
        factors = [(_rationals(g["polynomial"]), g["multiplicity"]) for g in claim["factors"]]
        left, (unit,) = (
            written(_rationals(claim["polynomial"]), self.p),
            _rationals([claim["unit"]]),
        )
        right = product(unit, [(written(g, self.p), k) for g, k in factors], self.p)
        statement = f"({left.text} : {self.polynomials}) = {right.text}"
        each = [self.irreducible(g, n) for (g, _), n in zip(factors, node["factors"], strict=True)]
        return [Part(statement, self._lemma("equal", left.term, right.term)), *each]


def _proof_over_q(f: Subject, node: Json) -> tuple[Term, str | None, bool]:
    try:
        own = translated(f, node)
    except NotInCoq as lack:
        return translated(f, cheapest_proof(f)), lack.args[0], False
    other = translated(f, cheapest_proof(f)) if own.seconds > SECONDS_WORTH_SAVING else own
    is_quicker = 2 * other.seconds < own.seconds
    return other if is_quicker else own, None, is_quicker


def _field_of(claim: Json) -> Field:
    ring = claim["ring"]
    if "family" in claim or claim["kind"] not in KINDS:
        raise refusal("coq-claim")
    if ring["kind"] not in ("Q", "GF") or "modulus" in ring:
        raise refusal("coq-ring", ring=ring_text(ring, "t")[:80])
    if (p := from_decimal(ring.get("p", "0"))) > LARGEST_NUMERAL:
        raise refusal("coq-prime", limit=f"{LARGEST_NUMERAL:,}")
    return Field(p)


def parts_of(certificate: Json) -> list[Part]:
    """The checker has accepted the certificate."""
    claim, node = certificate["claim"], certificate["proof"]
    field, node = _field_of(claim), node["then"] if node["rule"] == "setting" else node
    if claim["kind"] == "factorization":
        return field.factorization(claim, node)
    prove = field.irreducible if claim["kind"] == "irreducible" else field.not_irreducible
    return [prove(_rationals(claim["polynomial"]), node)]
