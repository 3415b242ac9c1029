"""The envelope of a certificate: its format, its ring and its claim."""

from typing import TYPE_CHECKING, Any, NamedTuple

from ._arithmetic.polynomials import degree, primitive_part
from ._arithmetic.rings import Ring
from ._budget import DEFAULT_BUDGET, Budget
from ._reading.json import FITS_IN_MEMORY, parse, require_shallow
from ._reading.nodes import FORMATS, Known, Node
from ._reading.text import (
    LETTER,
    LIKE_LATIN,
    Names,
    claim_text,
    list_text,
    uses_of_generator,
    with_clauses,
)
from ._refusals import PastLimit, hypothesis, require
from ._rules.claims import PROVERS
from ._rules.claims.claimed import ALL_IRREDUCIBLES, Claimed, Listed
from ._rules.claims.irreducible import prove_irreducible
from ._rules.primes import large_prime
from ._rules.table import Step

if TYPE_CHECKING:
    from ._numbers.named_field import NamedField

RING_FIELDS = {"Z": (), "Q": (), "R": (), "C": (), "GF": ("p",), "number-field": ("modulus",)}

FORMAT_KNOWN = hypothesis("format-known", "the format is certgen/1, certgen/2 or certgen/3")
RING_KNOWN = hypothesis("ring-known", "the kind of ring is known")
MODULUS_PROVED = hypothesis("modulus-proved", "the setting proves the modulus, if there is one")
MODULUS_NOT_CONSTANT = hypothesis("modulus-not-constant", "the modulus is not constant")
MODULUS_MONIC = hypothesis("modulus-monic", "the modulus of a finite field is monic")
CLAIM_KNOWN = hypothesis("claim-known", "the kind of claim is known")
VARIABLE_IS_LETTER = hypothesis("variable-is-letter", "the variable is a letter")
GENERATOR_IN_EXTENSION = hypothesis("generator-in-extension", "only an extension has a generator")
GENERATOR_FITS = hypothesis("generator-fits", "the generator has a fitting name")


class Statement(str):
    """The verified statement as a sentence. `claim` is the same as the certificate gives it."""

    claim: dict[str, Any]


class Verified(NamedTuple):
    claim: dict[str, Any]
    names: Names
    primes: list[Step]
    modulus: Step | None
    proof: Step
    tested_primes: list[int]
    sentence: str | None = None  # of a claim that is not about one polynomial
    field: "NamedField | None" = None
    in_names: dict[str, Any] | None = None  # the claim as it reads in the numbers of that field

    def statement(self) -> Statement:
        sentence = self.sentence or claim_text(self.in_names or self.claim, self.names)
        conventions = self.field.values.conventions().clauses() if self.field else []
        statement = Statement(with_clauses(sentence, conventions))
        statement.claim = self.claim
        return statement


def check(certificate: str | bytes | dict[str, Any], *, budget: int = DEFAULT_BUDGET) -> Statement:
    """Return the statement that a certificate proves, or raise `Rejected`.

    `budget` bounds the work, roughly in seconds; past it the rejection is a `TooCostly`.
    """
    return verify(certificate, Budget(budget)).statement()


def verify(certificate: object, budget: Budget) -> Verified:
    try:
        if isinstance(certificate, str | bytes):
            certificate = parse(certificate, budget)
        require_shallow(certificate, budget)
        return _verify(Node(certificate, "", budget, Known()))
    except MemoryError:
        raise PastLimit._of(FITS_IN_MEMORY) from None


def _verify(root: Node) -> Verified:
    name = root.text("format")
    require(name in FORMATS, FORMAT_KNOWN, found=name)
    root.known.version = FORMATS.index(name) + 1 if name in FORMATS else len(FORMATS)
    claim, proof = root.has_fields("format", "claim", "proof").child("claim"), root.child("proof")
    if "family" in claim.fields:
        from ._families.claim import verify_family

        return verify_family(claim, proof)
    setting = Node({}, proof.path, root.budget, root.known)
    if proof.text("rule") == "setting":
        optional = ("variable", "generator", "primes", "modulus", "field")
        setting, proof = proof.has_fields("rule", "then", optional=optional), proof.child("then")
    with setting.located("setting"):
        listed = setting.children("primes") if "primes" in setting.fields else []
    primes = [large_prime(node) for node in listed]
    with claim.located():
        ring, modulus = _read_ring(claim.child("ring"), setting)
        kind = claim.text("kind")
        f = _read_list(claim, ring) if kind == "all-irreducibles" else _read_claim(claim, ring)
    with setting.located("setting"):
        names = _read_names(setting, claim.fields["ring"])
    if len(names.generator) > 1:
        root.budget.print(len(names.generator) * uses_of_generator(claim.fields))
    step, sentence = _proved(f, claim, proof, names)
    tested = root.known.tested_primes
    verified = Verified(claim.fields, names, primes, modulus, step, tested, sentence)
    if "field" not in setting.fields:
        return verified
    from ._numbers.named_field import in_names, named_field

    field = named_field(setting.child("field"), ring, names)
    return verified._replace(field=field, in_names=in_names(claim.fields, field, claim))


def _proved(f: Claimed | Listed, claim: Node, proof: Node, names: Names) -> tuple[Step, str | None]:
    """With the sentence of a claim that is not about a given polynomial."""
    if isinstance(f, Listed):
        return ALL_IRREDUCIBLES.prove(f, proof), list_text(claim.fields, names)
    if claim.text("kind") != "minimal-polynomial":
        return PROVERS[claim.text("kind")](f, proof), None
    from ._numbers.minimal_polynomial import verify_minimal_polynomial

    return verify_minimal_polynomial(f, claim, proof, names)


def _read_ring(node: Node, setting: Node) -> tuple[Ring, Step | None]:
    """The ring of the claim, once p is proved prime and the modulus irreducible."""
    with node.located():
        kind = node.text("kind")
        require(kind in RING_FIELDS, RING_KNOWN, found=kind)
        node.has_fields("kind", *RING_FIELDS[kind], optional=("modulus",) if kind == "GF" else ())
        base = Ring(node.prime("p") if kind == "GF" else 0, None, node.budget)
        is_extension = "modulus" in node.fields
        has_proof = "modulus" in setting.fields
        require(is_extension == has_proof, MODULUS_PROVED)
        if not is_extension:
            return base, None
        m = Claimed(node.polynomial("modulus", base), "GF" if kind == "GF" else "Q")
        require(degree(m) >= 1, MODULUS_NOT_CONSTANT)
        require(kind != "GF" or m.is_monic(), MODULUS_MONIC)
    step = prove_irreducible(m, setting.child("modulus"))
    integral = m.coordinates() if kind == "GF" else primitive_part(m.rationals(), node.budget)[1]
    return Ring(base.characteristic, integral, node.budget), step


def _read_claim(claim: Node, ring: Ring) -> Claimed:
    kind, ring_kind = claim.text("kind"), claim.fields["ring"]["kind"]
    about_number = ("number",) if kind == "minimal-polynomial" else ()
    require(kind in PROVERS or bool(about_number), CLAIM_KNOWN, found=kind)
    about_product = ("unit", "factors") if kind in ("factorization", "unequal") else ()
    claim.has_fields("kind", "ring", "polynomial", *about_product, *about_number)
    f = Claimed(claim.polynomial("polynomial", ring), ring_kind)
    if about_product:
        f.unit = claim.as_element(claim.get("unit"), ring)
        for entry in claim.children("factors"):
            g = entry.has_fields("polynomial", "multiplicity").polynomial("polynomial", ring)
            f.factors.append((Claimed(g, ring_kind), entry.multiplicity()))
    return f


def _read_list(claim: Node, ring: Ring) -> Listed:
    claim.has_fields("kind", "ring", "degree", "polynomials")
    listed = [
        Claimed(g, claim.fields["ring"]["kind"]) for g in claim.polynomials("polynomials", ring)
    ]
    return Listed(listed, ring, claim.integer("degree"))


def _read_names(setting: Node, ring: dict[str, Any]) -> Names:
    """Names only change how the statement is printed, and must not make it misleading."""
    given = {name: setting.text(name) for name in Names._fields if name in setting.fields}
    names, m = Names(**given), ring.get("modulus")
    require(bool(LETTER.fullmatch(names.variable)), VARIABLE_IS_LETTER, found=names.variable)
    if m is None:
        require("generator" not in given, GENERATOR_IN_EXTENSION)
        return names
    radicand = m[0].removeprefix("-") if m[0].startswith("-") else "-" + m[0]
    is_radical = "p" not in ring and m[1:] == ["0", "1"] and names.generator == f"sqrt({radicand})"
    look_alike = names.generator.translate(LIKE_LATIN) == names.variable.translate(LIKE_LATIN)
    is_letter = bool(LETTER.fullmatch(names.generator)) and not look_alike
    require(is_radical or is_letter, GENERATOR_FITS, found=names.generator)
    return names
