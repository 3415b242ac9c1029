"""Faults of form: JSON, numbers, fields, names, rings, primes and limits."""

import json
from collections.abc import Iterator
from typing import Any

from checker._internal import MILLER_RABIN_LIMIT

from ..._model.coefficients import Json
from .._case import Refusal, refusal
from .._drafts import REMOVED, Path, draft, edited, node, product_draft
from . import curves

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
        yield Refusal(broken, "", "text-is-json", False)
    repeated = text.replace('"prime": "2"', '"prime": "4", "prime": "2"')
    yield Refusal(repeated, "", "keys-distinct")
    for number, hypothesis in (
        ("2.0", "json-number-integer"),
        ("1e3", "json-number-integer"),
        ("NaN", "json-number-integer"),
        ("1" * 19, "json-number-short"),
        ("true", "right-type"),
        ('"2"', "right-type"),
        ("0", "multiplicity-positive"),
    ):
        changed = product.replace('"multiplicity": 2', f'"multiplicity": {number}')
        yield Refusal(changed, "", hypothesis, False)
    first_power = product_draft("x", "1", [("x", 1)], _product()["proof"])
    for count, hypothesis in ((0, "multiplicity-positive"), (True, "right-type")):
        yield Refusal(
            edited(first_power, ["claim", "factors", 0, "multiplicity"], count), "", hypothesis
        )
    long_number = text.replace('"prime": "2"', '"prime": ' + "1" * 19)
    yield Refusal(long_number, "", "json-number-short", False)
    yield Refusal("[]", "", "right-type", False)


def _fields() -> Iterator[Refusal]:
    def fault(path: Path, value: Any, rule: str, hypothesis: str, alone: bool = False) -> Refusal:
        return Refusal(edited(_sample(), path, value), rule, hypothesis, alone)

    prime, polynomial = ("proof", "prime"), ("claim", "polynomial")
    yield fault(["format"], "certgen/0", "", "format-known", True)
    newer = draft("x^2 + 1", node("no-root", prime=3))
    yield Refusal(edited(newer, ["format"], "certgen/1"), "no-root", "rule-in-format")
    yield fault(["note"], "", "", "fields-known", True)
    yield fault(["claim", "unit"], "1", "", "fields-known", True)
    yield fault(["proof", "by"], "1", "eisenstein", "fields-known", True)
    yield fault(["proof"], REMOVED, "", "fields-present")
    yield fault(prime, REMOVED, "eisenstein", "fields-present")
    yield fault(["claim", "kind"], "prime", "", "claim-known")
    yield fault(["proof", "rule"], "obvious", "primitive", "rule-known")
    yield fault(["proof"], node("rabin"), "primitive", "rule-known")
    for value in NOT_NUMBERS:
        yield fault(prime, value, "eisenstein", "number-is-decimal")
    yield fault(prime, "2/3", "eisenstein", "number-is-integer", True)
    for fraction in ("-2/1", "-4/6"):
        yield fault([*polynomial, 0], fraction, "", "lowest-terms", True)
    yield fault(polynomial, ["-2", "0", "1", "0"], "", "no-trailing-zero", True)
    yield fault(polynomial, "x^2 - 2", "", "right-type")


def _rings() -> Iterator[Refusal]:
    ring, linear = ("claim", "ring"), node("linear")
    prime_field, extension = draft("x", linear, "GF(7)"), draft("x", linear, "GF(9)")
    yield Refusal(edited(_sample(), [*ring, "kind"], "H"), "", "ring-known", False)
    yield Refusal(edited(prime_field, [*ring, "p"], "42"), "", "p-is-prime")
    for residue in ("7", "-1"):
        changed = edited(prime_field, ["claim", "polynomial", 0], residue)
        yield Refusal(changed, "", "residue-reduced")
    short = edited(extension, ["claim", "polynomial", 0], ["1"])
    yield Refusal(short, "", "coordinate-count")
    halves = edited(draft("x + 1/2", linear), ring, {"kind": "Z"})
    yield Refusal(halves, "", "integer-coefficients", False)
    yield Refusal(edited(extension, ["proof"], linear), "", "modulus-proved", False)
    yield Refusal(edited(prime_field, ["proof"], extension["proof"]), "", "modulus-proved")
    modulus = [*ring, "modulus"]
    yield Refusal(edited(extension, modulus, ["1"]), "", "modulus-not-constant", False)
    scaled = edited(extension, modulus, ["2", "0", "2"])
    yield Refusal(scaled, "", "modulus-monic", False)
    of_degree_one = edited(draft("x", linear, "GF(3)[t]/(t + 1)"), modulus, ["2", "2"])
    yield Refusal(of_degree_one, "", "modulus-monic")
    split = edited(extension, modulus, ["2", "0", "1"])
    yield Refusal(split, "trial-division", "no-small-divisor")
    no_field = edited(draft("x", linear, "Q(i)"), modulus, ["-1", "0", "1"])
    no_field["proof"]["modulus"] = node("discriminant")
    yield Refusal(no_field, "discriminant", "discriminant-not-square")


def _names() -> Iterator[Refusal]:
    # Besides what is no letter at all: the gap among the Greek capitals, accents, Cyrillic.
    for name in ("(x+1)", "1", "xy", "", "\u03a2", "\u00e9", "\u03ac", "\u03d1", "\u0445"):
        named = node("setting", variable=name, then=node("linear"))
        yield refusal("x", named, "variable-is-letter")
    named = node("setting", generator="i", then=node("linear"))
    yield refusal("x", named, "generator-in-extension")
    for name in ("sqrt(2)", "x", "2"):
        changed = edited(draft("x", node("linear"), "Q(i)"), ["proof", "generator"], name)
        yield Refusal(changed, "setting", "generator-fits")
    extension = draft("x", node("linear"), "GF(4)")
    twins = zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον", "ABEZHIKMNOPTYXov", strict=True)
    clashes = [{"variable": latin, "generator": greek} for greek, latin in twins]
    for names in (*clashes, {"variable": "t"}):  # the default generator counts too
        changed = edited(extension, ["proof"], extension["proof"] | names)
        yield Refusal(changed, "setting", "generator-fits")


def _primes() -> Iterator[Refusal]:
    def by_pocklington(hypothesis: str, *steps: tuple[int, list[tuple[int, int]]]) -> Refusal:
        primes = [
            {"prime": str(n), "factors": [{"prime": str(q), "witness": str(a)} for q, a in pairs]}
            for n, pairs in steps
        ]
        n = steps[-1][0]
        proof = node("setting", primes=primes, then=node("prime-constant", prime=n))
        return refusal(str(n), proof, hypothesis, "Z", rule="pocklington")

    for n in (4, 43 * 43, *PSEUDOPRIMES):
        yield refusal(str(n), node("prime-constant", prime=n), "p-is-prime", "Z")
    limit, proth, fermat_like = MILLER_RABIN_LIMIT, 5 * 2**85 + 1, 2**100 + 1
    yield refusal(str(limit), node("prime-constant", prime=limit), "large-prime-proved", "Z")
    yield by_pocklington("n-above-2", (2, []))._replace(fails_alone=False)
    zero = node("setting", primes=[{"prime": "0", "factors": []}], then=node("linear"))
    yield refusal("x", zero, "n-above-2", rule="pocklington")
    yield by_pocklington("factored-enough", (limit, []))
    yield by_pocklington("factored-enough", (9, []))._replace(fails_alone=False)
    yield by_pocklington("q-divides-once", (proth, [(2, 3), (2, 3)]))
    yield by_pocklington("fermat-holds", (3 * 2**90 + 1, [(2, 7)]))
    yield by_pocklington("witness-has-order", (fermat_like, [(2, 1)]))
    circular = by_pocklington(
        "large-prime-proved", (2 * limit + 1, [(limit, 2)]), (limit, [(limit, 2)])
    )
    yield circular._replace(fails_alone=False)
    yield from curves.refusals()


def _limits() -> Iterator[Refusal]:
    def past(certificate: Json | str, rule: str, limit: str, exit_code: int = 2) -> Refusal:
        return Refusal(certificate, rule, limit, False, exit_code)

    proof, polynomial = node("linear"), ("claim", "polynomial")
    for _ in range(99):
        proof = node("negate", then=proof)
    yield past(draft("x", proof), "", "nesting-limit")
    yield past("[" * 100_000, "", "nesting-limit")
    too_high = edited(_sample(), polynomial, ["2", *["0"] * 100_000, "1"])
    yield Refusal(too_high, "", "degree-limit", True, 2)
    long_list = draft("x^2 + 2", node("rational-root", primes=[2] * 100_002))
    yield Refusal(long_list, "rational-root", "degree-limit", True, 2)
    power = edited(_product(), ["claim", "factors", 0, "multiplicity"], 100_001)
    yield past(power, "factorization", "degree-limit")
    factors = [("x", 99_999), ("x^2", 1)]
    unequal = product_draft("x", "1", factors, node("coefficient"), kind="unequal")
    yield Refusal(unequal, "coefficient", "degree-limit", True, 2)
    long_number = edited(_sample(), [*polynomial, 0], "2" * 100_001)
    yield Refusal(long_number, "", "digit-limit", True, 2)
    lifted = node("hensel", prime=3, exponent=10**12, lifted=[[1, 0, 1]])
    yield past(draft("x^2 + 1", lifted), "hensel", "work-within-budget", 3)
    subsets = node("hensel", prime=61, exponent=1, lifted=[[c, 1] for c in range(1, 61)])
    yield past(draft("x^60 + 60", subsets), "hensel", "work-within-budget", 3)
    yield past(
        draft("x^200 + x + 1", node("trial-division"), "GF(2)"),
        "trial-division",
        "work-within-budget",
        3,
    )
    shift = node("shift", by=10**200, then=node("linear"))
    yield past(draft("x^2000 + 2", shift), "shift", "memory-within-budget", 3)
