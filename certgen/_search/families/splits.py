"""Attempts to show that the members of a case are reducible."""

from collections.abc import Iterator
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx, fmpz_poly

from checker._internal import ratio
from checker._internal.families import Case, Form, Term

from ..._model.families.writing import written, written_terms
from ..integers import prime_factors
from .attempts import Attempt, rule, terms_of
from .samples import Point, Samples

LARGEST_ORDER = 60
LARGEST_EXPONENT_FACTORED = 400


def _product(case: Case, g: list[Term], h: list[Term], effort: float) -> Attempt:
    taken = (*case.family.parameters, case.family.variable)
    index = next(name for name in "kjlmnrstuvw" if name not in taken)
    factor, cofactor = (written_terms(terms, case.family.variable, index) for terms in (g, h))
    return Attempt(effort, "reducible", rule("product", factor=factor, cofactor=cofactor))


def _common_factors(case: Case, terms: list[Term]) -> Iterator[Attempt]:
    zero, one = case.region.zero, case.region.zero + 1
    if terms[-1].low != 0:
        yield _product(case, [Term(one, one, one)], [Term(c, i - 1, j - 1) for c, i, j in terms], 1)
    if case.family.ring == "Z":
        every = Form(
            {(*m, f"#{i}"): c for i, t in enumerate(terms) for m, c in t.coefficient.terms.items()},
            zero.budget,
        )
        content = every.content()
        monomial = tuple(letter for letter in every.common_monomial() if letter[0] != "#")
        if content != 1 or monomial:
            rest = [Term(c.over(content, monomial), i, j) for c, i, j in terms]
            yield _product(
                case, [Term(Form({monomial: content}, zero.budget), zero, zero)], rest, 1
            )


def _plainness(g: list[Term]) -> tuple[int, list[str]]:
    """A fixed order of factors of one degree."""
    return len(g), [str(form) for term in g for form in term]


def _by_factoring(case: Case, terms: list[Term], point: Point) -> Iterator[Attempt]:
    """Each monomial of the exponents, such as the n of x^(2n+1), gives a variable x^n."""
    budget = case.region.budget
    monomials = sorted({m for term in terms for m in term.low.terms} | {()})
    letters = sorted({letter for term in terms for letter in term.coefficient.letters})
    least = [min(int(term.low.terms.get(m, 0)) for term in terms) for m in monomials]
    entries = {}
    for c, e, _ in terms:
        powers = [int(e.terms.get(m, 0)) - low for m, low in zip(monomials, least, strict=True)]
        for monomial, number in c.terms.items():
            key = (*powers, *map(monomial.count, letters))
            entries[key] = fmpq(number.numerator, number.denominator)
    if max(map(max, entries)) > LARGEST_EXPONENT_FACTORED:
        return
    f = fmpq_mpoly_ctx.get(("y", len(monomials) + len(letters)), "lex").from_dict(entries)

    def as_terms(g: Any) -> list[Term]:
        sums: dict[Form, Form] = {}
        for key, number in g.to_dict().items():
            e = Form({m: int(k) for m, k in zip(monomials, key, strict=False)}, budget)
            named = zip(letters, key[len(monomials) :], strict=True)
            monomial = tuple(letter for letter, k in named for _ in range(k))
            sums[e] = Form({monomial: ratio(int(number.p), int(number.q))}, budget) + sums.get(e, 0)
        return sorted(
            (Term(c, e, e) for e, c in sums.items()), key=lambda term: -term.low.at(point)
        )

    offset = Form(dict(zip(monomials, least, strict=True)), budget)
    factors = [(as_terms(g), as_terms(f / g)) for g, _ in f.factor()[1]]
    for g, h in sorted(factors, key=lambda pair: (pair[0][0].low.at(point), _plainness(pair[0])))[
        :3
    ]:
        if len(g) > 1 and len(h) > 1:
            low, sign = g[-1].low, 1 if g[0].coefficient.at(point) > 0 else -1
            moved = [Term(c * sign, e + low + offset, e + low + offset) for c, e, _ in h]
            yield _product(case, [Term(c * sign, e - low, e - low) for c, e, _ in g], moved, 3)


def _from_members(case: Case, terms: list[Term], factors: list[Any]) -> Iterator[Attempt]:
    orders = sorted({int(g.is_cyclotomic()) for g in factors} - {0})
    for m in orders[:4] if orders and orders[0] <= LARGEST_ORDER else ():
        g = [str(c) for c in fmpz_poly.cyclotomic(m).coeffs()]
        yield Attempt(3.5 + m / 10, "reducible", rule("periodic-factor", order=str(m), factor=g))
    roots = sorted({(str(-g[0]), str(g[1])) for g in factors if g.degree() == 1})[:6]
    last = terms[-1].coefficient
    letters = [written(last.letter(a) * s) for a in sorted(last.letters) for s in (1, -1)]
    for u, v in [*roots, *((letter, "1") for letter in letters)]:
        yield Attempt(5, "reducible", rule("root", numerator=u, denominator=v))


def _of_binomial(terms: list[Term]) -> Iterator[Attempt]:
    if len(terms) == 2 and not any(term.coefficient.letters for term in terms):
        a = fmpq(str(terms[1].coefficient)) / fmpq(str(terms[0].coefficient))
        n, primes = int(a.p * a.q), set[int]()
        for p in prime_factors(n)[0]:
            exponent = next(k for k in range(n.bit_length() + 1) if n % p ** (k + 1))
            primes |= set(prime_factors(exponent)[0])
        for power in sorted(primes | {4}):
            yield Attempt(3.2, "reducible", rule("binomial-split", power=str(power)))


def split_attempts(case: Case, points: list[Point], samples: Samples) -> Iterator[Attempt]:
    terms = terms_of(case, points[-1])
    if not terms:
        return
    yield from _common_factors(case, terms)
    if not any(term.is_block for term in terms):
        yield from _by_factoring(case, terms, points[-1])
    if case.family.ring == "GF":
        found = [fmpz_poly.cyclotomic(m) for m in (1, 2, 3, 4)]
    else:
        found = [g for point in points[:40] for g in samples.factors(point) or ()]
        yield from _of_binomial(terms)
    yield from _from_members(case, terms, found)
