"""Rings as people write them."""

import re
import unicodedata
from functools import lru_cache

from flint import fmpq, fmpq_poly, fmpz, fmpz_mod_poly_ctx, fq_default_ctx

from checker._internal import MAX_DEGREE, polynomial_text, printable

from .._errors import InputError
from .._problem import Message, Ring
from .expand import Expander
from .syntax import Parser
from .tokens import SUPERSCRIPTS

Q = Ring("Q")
MAX_RADICALS = 6
FONT = re.compile(r"\\(?:math(?:bb|bf|rm)|Bbb|operatorname)\s*(?:\{\s*(\w+)\s*\}|(\w))")
PLAIN = re.compile(r"([ZQRC])\1?(?:\[[xX]\])?")
FINITE = re.compile(r"(?:GF|gf|FF?)_?(.+?)(?:\[[xX]\])?")
RESIDUES = re.compile(r"ZZ?(?:_|/|mod|(?=[0-9]))(.+?)(?:\*?ZZ?)?(?:\[[xX]\])?")
QUOTIENT = re.compile(r"(.+?)\[([^\[\]]+)\]/[(<⟨](.+)[)>⟩]")
RADICALS = re.compile(r"QQ?([(\[].+[)\]])")
EXAMPLES = "Q, Z, R, C, GF(7), GF(2^8), GF(2)[t]/(t^2+t+1), Q[t]/(t^3+t+1), Q(i), Q(sqrt(-3))"


@lru_cache(maxsize=64)
def read_ring(text: str) -> Ring:
    plain = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "^" + m[0].translate(SUPERSCRIPTS), text)
    plain = FONT.sub(lambda m: m[1] or m[2], unicodedata.normalize("NFKC", plain)).strip("$ \t\r\n")
    # Spaces go, except between two digits or letters, where they are a mistake to report.
    plain = re.sub(r"(?<!\w)\s+|\s+(?!\w)", "", plain)
    if match := QUOTIENT.fullmatch(plain):
        return _quotient(*match.groups())
    if match := PLAIN.fullmatch(plain):
        return Ring(match[1])
    if match := RADICALS.fullmatch(plain):
        return _radical_field(match[1])
    if match := FINITE.fullmatch(plain) or RESIDUES.fullmatch(plain):
        return _finite_field(_order(match[1], plain), printable(plain[:60]), match.re is FINITE)
    raise _unknown(text)


def _unknown(text: str) -> InputError:
    return InputError(f"unknown ring '{printable(text[:60])}'; rings are written like {EXAMPLES}")


def _order(text: str, ring: str) -> fmpz:
    parser = Parser(text)
    tree = parser.polynomial()
    value = None if parser.letters else Expander(parser, Q, "x").sizer.size(tree).value
    if value is None or value.q != 1 or value < 2:
        raise _unknown(ring)
    return value.p


def _finite_field(order: fmpz, name: str, may_be_power: bool) -> Ring:
    p, e = order, 1
    while may_be_power and p.is_perfect_power():
        k = next(k for k in range(2, p.bit_length() + 1) if p.root(k) ** k == p)
        p, e = p.root(k), e * k
    if not p.is_probable_prime():
        factor = min(q for q, _ in (p.factor() if p.bit_length() <= 128 else p.factor_smooth(24)))
        reason = f"is divisible by {factor}" if factor < p else "fails a primality test"
        needed = "a prime power" if may_be_power else "a prime"
        hint = f"; the field of that order is GF({order})" if p.is_perfect_power() else ""
        raise InputError(f"{name} is not a field: {order} {reason} and is not {needed}{hint}")
    if e == 1:
        return Ring("GF", str(p))
    if e > MAX_DEGREE:
        raise InputError(f"the degree of {name} is above the limit of {MAX_DEGREE:,}")
    modulus = tuple(str(c) for c in fq_default_ctx(p, e).modulus().coeffs())
    ring = Ring("GF", str(p), modulus)
    return ring._replace(note=Message("note-modulus", {"order": f"{p}^{e}", "ring": str(ring)}))


def _quotient(base_text: str, generator_text: str, modulus_text: str) -> Ring:
    is_bracketed = base_text.startswith("(") and base_text.endswith(")")
    base = read_ring(base_text[1:-1] if is_bracketed else base_text)
    if base.kind not in ("Q", "GF") or base.modulus:
        raise InputError(f"an extension starts from Q or from GF(p) with p prime, not from {base}")
    generator, parser = Parser(generator_text).polynomial(), Parser(modulus_text)
    tree = parser.polynomial()
    if generator.kind != "letter" or set(parser.letters) != {generator.text}:
        raise InputError("the modulus must be a polynomial in the one letter between the brackets")
    modulus = Expander(parser, base, generator.text).coefficients(tree)
    return extension(base, [str(c) for c in modulus], generator.text)


def extension(base: Ring, modulus: list[str], generator: str = "t") -> Ring:
    """base[generator]/(modulus), which must be a field."""
    if len(modulus) < 2:
        raise InputError(f"the modulus is constant over {base}, so the quotient is not a field")
    if base.p:
        m = fmpz_mod_poly_ctx(fmpz(base.p))([fmpz(c) for c in modulus]).monic()
    else:
        m = fmpq_poly([fmpq(c) for c in modulus])
    kind = "GF" if base.p else "number-field"
    ring = Ring(kind, base.p, tuple(str(c) for c in m.coeffs()), generator)
    factors = [] if base.p and m.is_irreducible() else [g for g, _ in m.factor()[1]]
    if factors and factors[0].degree() < m.degree():
        texts = sorted((g.degree(), [str(c) for c in g.coeffs()]) for g in factors)
        factor = polynomial_text(texts[0][1], generator)
        raise InputError(f"{ring} is not a field: its modulus has the factor {factor}")
    return ring


def _radical_field(text: str) -> Ring:
    parser = Parser(text)
    radicands = []
    for tree in parser.list_items() or [parser.polynomial()]:
        if tree.kind == "letter" and tree.text in "iI":
            radicands.append(fmpz(-1))
            continue
        is_root = tree.kind == "sqrt" and not parser.letters.keys() - {"i", "I"}
        d = Expander(parser, Q, "i").sizer.size(tree.parts[0]).value if is_root else None
        if d is None:
            raise InputError(
                "Q(...) takes i and square roots of rationals; "
                "give any other field by a minimal polynomial, as in Q[t]/(t^3 - 2)"
            )
        radicands.append(d.p * d.q)
    independent, products = [], [fmpz(1)]
    for d in radicands:
        if not any((d * product).is_square() for product in products):
            independent.append(int(d))
            products += [d * product for product in products]
        if len(independent) > MAX_RADICALS:
            raise InputError(f"Q(...) takes at most {MAX_RADICALS} independent square roots")
    if len(independent) != 1:
        return _multiquadratic(independent) if independent else Q
    d = fmpz(independent[0])
    name = "i" if d == -1 else f"sqrt({d})"
    return Ring("number-field", None, (str(-d), "0", "1"), name, ((int(d), ("0", "1")),))


def _multiquadratic(radicands: list[int]) -> Ring:
    import sympy

    roots = [sympy.sqrt(sympy.Integer(d)) for d in radicands]
    m, weights, expressions = sympy.primitive_element(roots, sympy.Dummy(), ex=True, polys=True)

    def ascending(numbers: list[sympy.Rational]) -> tuple[str, ...]:
        return tuple(str(fmpq(int(c.numerator), int(c.denominator))) for c in reversed(numbers))

    radicals = tuple(zip(radicands, map(ascending, expressions), strict=True))
    ring = Ring("number-field", None, ascending(m.all_coeffs()), "t", radicals)
    terms = [f"{w}*sqrt({fmpz(d)})" for w, d in zip(weights, radicands, strict=True)]
    generator = " + ".join(term.removeprefix("1*") for term in terms).replace("sqrt(-1)", "i")
    return ring._replace(note=Message("note-generator", {"ring": str(ring), "value": generator}))
