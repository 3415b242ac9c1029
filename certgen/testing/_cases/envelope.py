"""Faults of form: JSON, numbers, fields, names, rings, primes and limits."""

import json
from collections.abc import Iterator
from typing import Any

from checker._integers import MILLER_RABIN_LIMIT

from ..._problem import Json
from .._drafts import REMOVED, Path, draft, edited, node, product_draft
from .case import Refusal, refusal

# Carmichael numbers, and the least strong pseudoprimes to the first 1, 4, 9 and 12 prime bases.
PSEUDOPRIMES = (561, 41041, 2047, 3215031751, 3825123056546413051, 318665857834031151167461)
NOT_NUMBERS = (2, True, None, ["2"], "١٢", "1e3", "02", "+2", "2.0", " 2", "2\n", "1_0", "-0", "")


def refusals() -> Iterator[Refusal]:
    for group in (_text, _fields, _rings, _names, _primes, _limits):
        yield from group()


def _sample() -> Json:
    return draft("x^2 - 2", node("eisenstein", prime=2))


def _product() -> Json:
    return product_draft("x^2", "1", [("x", 2)], node("factorization", factors=[node("linear")]))


def _text() -> Iterator[Refusal]:
    text, product = json.dumps(_sample()), json.dumps(_product())
    for broken in ("", text[:-1], text + text, text.replace('"', "'")):
        yield Refusal(broken, "", "the text is JSON", False)
    repeated = text.replace('"prime": "2"', '"prime": "4", "prime": "2"')
    yield Refusal(repeated, "", "no key is repeated")
    for number, hypothesis in (
        ("2.0", "a JSON number is an integer"),
        ("1e3", "a JSON number is an integer"),
        ("NaN", "a JSON number is an integer"),
        ("1" * 19, "a JSON number has at most 18 digits"),
        ("true", "the value has the right type"),
        ('"2"', "the value has the right type"),
        ("0", "a multiplicity is positive"),
    ):
        changed = product.replace('"multiplicity": 2', f'"multiplicity": {number}')
        yield Refusal(changed, "", hypothesis, False)
    long_number = text.replace('"prime": "2"', '"prime": ' + "1" * 19)
    yield Refusal(long_number, "", "a JSON number has at most 18 digits", False)
    yield Refusal("[]", "", "the value has the right type", False)


def _fields() -> Iterator[Refusal]:
    def fault(path: Path, value: Any, rule: str, hypothesis: str, alone: bool = False) -> Refusal:
        return Refusal(edited(_sample(), path, value), rule, hypothesis, alone)

    prime, polynomial = ("proof", "prime"), ("claim", "polynomial")
    yield fault(["format"], "certgen/2", "", "the format is certgen/1", True)
    yield fault(["note"], "", "", "every field is known", True)
    yield fault(["claim", "unit"], "1", "", "every field is known", True)
    yield fault(["proof", "by"], "1", "eisenstein", "every field is known", True)
    yield fault(["proof"], REMOVED, "", "no field is missing")
    yield fault(prime, REMOVED, "eisenstein", "no field is missing")
    yield fault(["claim", "kind"], "prime", "", "the kind of claim is known")
    yield fault(["proof", "rule"], "obvious", "primitive", "the rule is known in this place")
    yield fault(["proof"], node("rabin"), "primitive", "the rule is known in this place")
    for value in NOT_NUMBERS:
        yield fault(prime, value, "eisenstein", "a number is a decimal string")
    yield fault(prime, "2/3", "eisenstein", "the number is an integer", True)
    for fraction in ("-2/1", "-4/6"):
        yield fault([*polynomial, 0], fraction, "", "a fraction is in lowest terms", True)
    yield fault(polynomial, ["-2", "0", "1", "0"], "", "the last coefficient listed is not 0", True)
    yield fault(polynomial, "x^2 - 2", "", "the value has the right type")


def _rings() -> Iterator[Refusal]:
    ring, linear = ("claim", "ring"), node("linear")
    prime_field, extension = draft("x", linear, "GF(7)"), draft("x", linear, "GF(9)")
    yield Refusal(edited(_sample(), [*ring, "kind"], "H"), "", "the kind of ring is known", False)
    yield Refusal(edited(prime_field, [*ring, "p"], "42"), "", "p is prime")
    for residue in ("7", "-1"):
        changed = edited(prime_field, ["claim", "polynomial", 0], residue)
        yield Refusal(changed, "", "a residue is in 0..p-1")
    short = edited(extension, ["claim", "polynomial", 0], ["1"])
    yield Refusal(short, "", "an element has d coordinates")
    halves = edited(draft("x + 1/2", linear), ring, {"kind": "Z"})
    yield Refusal(halves, "", "over Z the coefficients are integers", False)
    proves_modulus = "the setting proves the modulus, if there is one"
    yield Refusal(edited(extension, ["proof"], linear), "", proves_modulus, False)
    yield Refusal(edited(prime_field, ["proof"], extension["proof"]), "", proves_modulus)
    modulus = [*ring, "modulus"]
    yield Refusal(edited(extension, modulus, ["1"]), "", "the modulus is not constant", False)
    scaled = edited(extension, modulus, ["2", "0", "2"])
    yield Refusal(scaled, "", "the modulus of a finite field is monic", False)
    split = edited(extension, modulus, ["2", "0", "1"])
    yield Refusal(split, "trial-division", "no irreducible of degree <= n/2 divides f")
    no_field = edited(draft("x", linear, "Q(i)"), modulus, ["-1", "0", "1"])
    no_field["proof"]["modulus"] = node("discriminant")
    yield Refusal(no_field, "discriminant", "the discriminant is not a square")


def _names() -> Iterator[Refusal]:
    for name in ("(x+1)", "1", "xy", ""):
        named = node("setting", variable=name, then=node("linear"))
        yield refusal("x", named, "the variable is a letter")
    named = node("setting", generator="i", then=node("linear"))
    yield refusal("x", named, "only an extension has a generator")
    for name in ("sqrt(2)", "x", "2"):
        changed = edited(draft("x", node("linear"), "Q(i)"), ["proof", "generator"], name)
        yield Refusal(changed, "setting", "the generator has a fitting name")
    twins = edited(changed, ["proof"], changed["proof"] | {"variable": "X", "generator": "\u03a7"})
    yield Refusal(twins, "setting", "the generator has a fitting name")


def _primes() -> Iterator[Refusal]:
    def by_pocklington(hypothesis: str, *steps: tuple[int, list[tuple[int, int]]]) -> Refusal:
        primes = [
            {"prime": str(n), "factors": [{"prime": str(q), "witness": str(a)} for q, a in pairs]}
            for n, pairs in steps
        ]
        n = steps[-1][0]
        proof = node("setting", primes=primes, then=node("prime-constant", prime=n))
        return refusal(str(n), proof, hypothesis, "Z", rule="pocklington")

    unproved = "a large prime is proved before it is used"
    for n in (4, 43 * 43, *PSEUDOPRIMES):
        yield refusal(str(n), node("prime-constant", prime=n), "p is prime", "Z")
    limit, proth, fermat_like = MILLER_RABIN_LIMIT, 5 * 2**85 + 1, 2**100 + 1
    yield refusal(str(limit), node("prime-constant", prime=limit), unproved, "Z")
    yield by_pocklington("N > 2", (2, []))._replace(fails_alone=False)
    yield by_pocklington("F^2 > N", (limit, []))
    yield by_pocklington("F^2 > N", (9, []))._replace(fails_alone=False)
    yield by_pocklington("each q divides N - 1 and is listed once", (proth, [(2, 3), (2, 3)]))
    yield by_pocklington("a^(N-1) = 1 mod N", (3 * 2**90 + 1, [(2, 7)]))
    yield by_pocklington("gcd(a^((N-1)/q) - 1, N) = 1", (fermat_like, [(2, 1)]))
    circular = by_pocklington(unproved, (2 * limit + 1, [(limit, 2)]), (limit, [(limit, 2)]))
    yield circular._replace(fails_alone=False)


def _limits() -> Iterator[Refusal]:
    def past(certificate: Json | str, rule: str, limit: str, exit_code: int = 2) -> Refusal:
        return Refusal(certificate, rule, limit, False, exit_code)

    proof, polynomial = node("linear"), ("claim", "polynomial")
    for _ in range(99):
        proof = node("negate", then=proof)
    degree_limit = "the degree is at most 100000"
    yield past(draft("x", proof), "", "the nesting is at most 100 levels")
    yield past("[" * 100_000, "", "the nesting is at most 100 levels")
    yield past(edited(_sample(), polynomial, ["1"] * 100_002), "", degree_limit)
    yield past(draft("x^2 + 1", node("polya", points=[0] * 100_002)), "polya", degree_limit)
    power = edited(_product(), ["claim", "factors", 0, "multiplicity"], 100_001)
    yield past(power, "factorization", degree_limit)
    long_number = edited(_sample(), [*polynomial, 0], "1" * 100_001)
    yield past(long_number, "", "a number has at most 100000 digits")
    work = "the work is within the budget"
    lifted = node("hensel", prime=3, exponent=10**12, lifted=[[1, 0, 1]])
    yield past(draft("x^2 + 1", lifted), "hensel", work, 3)
    subsets = node("hensel", prime=61, exponent=1, lifted=[[c, 1] for c in range(1, 61)])
    yield past(draft("x^60 + 60", subsets), "hensel", work, 3)
    yield past(draft("x^200 + x + 1", node("trial-division"), "GF(2)"), "trial-division", work, 3)
    shift = node("shift", by=10**200, then=node("linear"))
    yield past(draft("x^2000 + 2", shift), "shift", "the memory is within the budget", 3)
