"""An extension of an extension of GF(p), flattened to one generator."""

from itertools import count

from flint import fmpz, fmpz_mod_poly_ctx, fq_default_ctx, fq_default_poly_ctx

from checker._internal import Budget, polynomial_text
from checker._internal.numbers import LARGEST_DIMENSION, Tower, Vector, constants, trimmed

from ..._model.coefficients import Coefficient
from ..._model.problem import Ring
from ..._model.wording import message, refusal
from ..._numbers.finding import texts
from ..._numbers.spans import Span


def _monic_irreducible(base: Ring, modulus: list[Coefficient], letter: str) -> list[Vector]:
    m = fmpz_mod_poly_ctx(fmpz(base.p))([fmpz(c) for c in base.modulus or ()])
    field = fq_default_ctx(modulus=m, fq_type="FQ", check_prime=False, check_modulus=False)
    g = fq_default_poly_ctx(field)([field([fmpz(c) for c in a]) for a in modulus]).monic()
    if not g.is_irreducible():
        least = min((factor for factor, _ in g.factor()[1]), key=lambda factor: factor.degree())
        factor = [[str(c) for c in a.to_list()] for a in least.coeffs()]
        whole, part = (polynomial_text(h, letter, base.generator) for h in (modulus, factor))
        raise refusal("modulus-splits", ring=f"{base}[{letter}]/({whole})", factor=part)
    return [trimmed([int(c) for c in a.to_list()]) for a in g.coeffs()]


def flattened(base: Ring, letter: str, modulus: list[Coefficient]) -> Ring:
    """The generator is the new letter if that generates the whole, or else that plus an element."""
    p, degree = int(fmpz(base.p)), base.degree * (len(modulus) - 1)
    if degree < 1:
        raise refusal("modulus-constant", ring=base)
    if degree > LARGEST_DIMENSION:
        raise refusal("field-degree-limit", ring=f"{base}[{letter}]", limit=LARGEST_DIMENSION)
    tower = Tower(p, Budget(10**6))
    below = tower.adjoin("", constants([int(fmpz(c)) for c in (base.modulus or ())[:-1]]))
    above = tower.adjoin("", _monic_irreducible(base, modulus, letter)[:-1])
    powers = [tower.power(below, j) for j in range(base.degree)]
    for k in count():
        shift = tower.combined([0, *(k // p**j % p for j in range(base.degree))], powers)
        if (span := Span(tower, tower.plus(above, shift))).degree == degree:
            break
    old = {a: tower.combined([int(fmpz(c)) for c in row], powers) for a, row in base.letters}
    vectors = old | {base.generator: below} | ({letter: above} if k else {})
    # A letter that nobody would take for the variable.
    generator = next(a for a in "θξηωσρμλ" if a not in vectors) if k else letter
    rows = span.coordinates(*vectors.values()) or []
    letters = tuple((a, tuple(texts(row))) for a, row in zip(vectors, rows, strict=True))
    ring = Ring("GF", base.p, tuple(texts(span.relation)), generator, letters=letters)
    values = ", ".join(f"{a} = {polynomial_text(row, generator)}" for a, row in letters)
    before = message("after-note", note=base.note) if base.note else ""
    return ring._replace(note=message("tower-flattened", before=before, ring=ring, values=values))
