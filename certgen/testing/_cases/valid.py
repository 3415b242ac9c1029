"""Certificates that must be accepted: at least one for every rule, in every ring that it serves."""

from collections.abc import Iterator

from ... import Certificate, factor, prove, verify

GAUSSIAN = "Q(i)"
# The name, the polynomial, the ring, and the method that is forced.
PROVED = [
    ("zero", "0", "Q", None),
    ("unit", "-1", "Z", None),
    ("prime-constant", "-7", "Z", None),
    ("pocklington", "2^89 - 1", "Z", None),
    ("linear", "6x + 10", "Q", None),
    ("linear-real", "2x + 1", "R", None),
    ("linear-finite", "3x + 1", "GF(7)", None),
    ("linear-number-field", "2x + i", GAUSSIAN, None),
    ("no-real-root", "x^2 + x + 1", "R", None),
    ("fundamental-theorem", "x^4 + 1", "R", None),
    ("fundamental-theorem-quadratic", "x^2 - 2x + 1", "R", None),
    ("fundamental-theorem-complex", "x^2 + 1", "C", None),
    ("eisenstein", "x^5 - 12x^3 + 36x - 12", "Z", "eisenstein"),
    ("shift", "x^4 + 4x + 1", "Q", "eisenstein"),
    ("reverse", "2y^4/3 + 2y^3 + 4y/3 + 1/3", "Q", "eisenstein"),
    ("negate", "x^6 + 5x^5 - 4x^4 + 4x^3 - 2x^2 + x - 1", "Q", "brauer"),
    ("newton", "x^5 + 12x^2 + 4", "Q", "newton"),
    ("mod-p", "x^4 + 2x^3 + 6x^2 + 7x + 5", "Q", "mod-p"),
    ("degree-analysis", "x^4 + 8x + 12", "Q", "degree-analysis"),
    ("degree-analysis-polygons", "x^6 + 108", "Q", "degree-analysis"),
    ("discriminant", "2x^2 + 3x + 18", "Q", "discriminant"),
    ("rational-root", "2x^3 - 3x + 5", "Q", "rational-root"),
    ("quartic", "x^4 - 10x^2 + 1", "Q", "quartic"),
    ("kronecker", "x^4 - 10x^2 + 1", "Q", "kronecker"),
    ("hensel", "x^4 - 10x^2 + 1", "Q", "hensel"),
    ("hensel-four-factors", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "Q", "hensel"),
    ("lattice", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "Q", "lattice"),
    ("lattice-not-monic", "2x^4 + 3x^2 + 8", "Q", "lattice"),
    ("quartic-not-monic", "2x^4 + 3x^3 + 2x^2 + x + 2", "Q", "quartic"),
    ("shift-far", "(x - 1000003)^7 + 2000003", "Q", "eisenstein"),
    ("capelli", "x^4 - 10x^2 + 1", "Q", "capelli"),
    ("prime-value", "x^4 - 10x^2 + 1", "Q", "prime-value"),
    ("perron", "x^6 + 9x^5 + 2x^3 - 3x + 1", "Q", "perron"),
    ("perron-equality", "x^4 + 4x^3 + x^2 - x - 1", "Q", "perron"),
    ("brauer", "x^6 - 5x^5 - 4x^4 - 4x^3 - 2x^2 - x - 1", "Q", "brauer"),
    ("osada", "x^7 + 2x^4 - 3x + 11", "Q", "osada"),
    ("osada-equality", "x^5 + x^3 - x^2 + 2x - 5", "Q", "osada"),
    ("polya", "(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7) + 1", "Q", "polya"),
    ("cyclotomic", "x^8 - x^7 + x^5 - x^4 + x^3 - x + 1", "Q", "cyclotomic"),
    ("trinomial", "x^100 - x - 1", "Q", "trinomial"),
    ("trinomial-remaining-factor", "x^6 - x^5 + x^3 - x^2 + 1", "Q", "trinomial"),
    ("quadrinomial", "x^11 + x^4 + x^3 - 1", "Q", "quadrinomial"),
    (
        "quadrinomial-remaining-factor",
        "x^8 - x^7 + x^6 - x^5 + x^4 - x^3 + x^2 + 1",
        "Q",
        "quadrinomial",
    ),
    ("rabinowitz", "x^5 - x + 14", "Q", "rabinowitz"),
    ("split", "x^4 + 4", "Q", None),
    ("split-content", "2x + 2", "Z", None),
    ("split-finite", "x^2 + x + 1", "GF(4)", None),
    ("split-number-field", "x^4 + 1", "Q(sqrt(2))", None),
    ("repeated-factor", "(x^2 + 1)^2 (x - 1)", "Q", "hensel"),
    ("kronecker-split", "x^5 + x + 1", "Q", "kronecker"),
    ("hensel-split", "(x^2 + 3x + 1)(2x^2 + 5)", "Q", "hensel"),
    ("trial-division", "x^5 + x^2 + 1", "GF(2)", "trial-division"),
    ("monic", "2x^2 + 2", "GF(7)", "rabin"),
    ("rabin", "x^8 + x^4 + x^3 + x + 1", "GF(2)", "rabin"),
    ("rabin-extension", "x^2 + x + t^5", "GF(2)[t]/(t^8 + t^4 + t^3 + t + 1)", "rabin"),
    ("rabin-large-prime", "x^2 + 1", "GF(2^127 - 1)", "rabin"),
    ("petr", "x^4 + x + 2", "GF(3)", "petr"),
    ("prime-ideal", "5x^2 + (1 - t + t^2)x + 3t - 2", "Q[t]/(t^3 + t + 1)", "prime-ideal"),
    ("prime-ideal-fractions", "x^3 + t/3", "Q[t]/(2t^2 + 3t + 5)", "prime-ideal"),
    ("degree-analysis-ideals", "x^4 + 8x + 12", GAUSSIAN, "degree-analysis"),
    ("hensel-inert", "x^4 - 10x^2 + 1", GAUSSIAN, "hensel"),
    ("hensel-inert-fractions", "x^2 + x/2 + t/3", "Q[t]/(t^2 - t + 1)", "hensel"),
    ("norm", "x^2 - 3", "Q(sqrt(5))", "norm"),
    ("monic-number-field", "2x^2 + x + i", GAUSSIAN, "norm"),
]
FACTORED = [
    ("factorization", "6x^5 - 3x^4 + 12x^2 + 6x - 6", "Z"),
    ("factorization-repeated", "(x - 1/2)^3 (x^2 + 1)^2", "Q"),
    ("factorization-finite", "x^12 + x^6 + x^4 + x^2", "GF(2)"),
    ("factorization-number-field", "x^4 - 10x^2 + 1", "Q(sqrt(2), sqrt(3))"),
]


def accepted() -> Iterator[tuple[str, Certificate]]:
    for name, polynomial, over, method in PROVED:
        yield name, prove(polynomial, over, method)
    for name, polynomial, over in FACTORED:
        yield name, factor(polynomial, over)
    misprint = "x^8 - x^4 - x^2 - 1 = (x^2 + 1)(x^3 - x^2 + 1)^2"
    yield "coefficient", verify(misprint).certificate
