"""Choosing the proof that a polynomial over Q is irreducible."""

from collections.abc import Callable
from functools import partial
from math import inf

from checker._integers import prime_divisors

from .._problem import Message
from . import capelli, complete, effort, modular, ramified, shapes, values
from .factoring import SHORT_CUTS_FROM_DEGREE, proper_factor
from .outcomes import Found, Miss, Outcome, cannot, easiest, not_found
from .subject import Subject

Finder = Callable[[Subject, bool], Outcome | None]
LINEAR = Found({"rule": "linear"}, 0)


def _capelli(f: Subject, thorough: bool) -> Outcome:
    if f.exponent_gcd == 1:
        return cannot("no-power-of-x")
    for q in prime_divisors(f.exponent_gcd):
        if found := capelli.witness(f, q, thorough):
            return capelli_at(f, q, *found)
    return not_found("no-capelli-witness", count=capelli.primes_searched(f.deflated(q), thorough))


def capelli_at(f: Subject, q: int, p: int, c: int) -> Found:
    g = f.deflated(q)
    g.is_known_irreducible = True
    rule = {"rule": "capelli", "power": str(q), "prime": str(p), "root": str(c)}
    work = effort.arithmetic(2 * g.terms + p.bit_length(), 2 * p.bit_length())
    return default_proof(g).under(rule, effort.THEOREM["capelli"] + work)


# These need no factoring, and are safe to run on a reducible polynomial.
CRITERIA: dict[str, Finder] = {
    "eisenstein": ramified.eisenstein,
    "newton": ramified.newton,
    **{name: partial(shapes.by_shape, name) for name in shapes.CRITERIA},
}
# In a thorough search these let the checker say which hypothesis fails.
BY_VALUES: dict[str, Finder] = {
    "discriminant": values.discriminant,
    "rational-root": values.rational_root,
    "quartic": values.quartic,
    "kronecker": values.kronecker,
}
# These would search in vain on a reducible polynomial.
SEARCHES: dict[str, Finder] = {
    "mod-p": modular.mod_p,
    "degree-analysis": modular.degree_analysis,
    "capelli": _capelli,
    "prime-value": values.prime_value,
    "polya": values.polya,
    "hensel": complete.hensel,
    "lattice": complete.lattice,
}
METHODS = CRITERIA | BY_VALUES | SEARCHES
BY_HAND = sorted(
    METHODS.keys() - {"mod-p", "kronecker", "lattice"},
    key=lambda name: (effort.THEOREM[name], name),
)


def forced_proof(f: Subject, method: str, variable: str = "x") -> Outcome:
    if method in SEARCHES and (factor := proper_factor(f)):
        return has_factor(factor.text(variable))
    return METHODS[method](f, True) or not_found("too-costly")


def has_factor(factor: str) -> Miss:
    return Miss((Message("has-factor", {"factor": factor}),), True)


def criterion(f: Subject) -> Found | None:
    """The easiest of the proofs that cost next to nothing to look for."""
    best = None
    for name, finder in CRITERIA.items():
        if not best or best.effort > effort.THEOREM[name]:
            best = easiest([best, finder(f, False)])
    return best


def default_proof(f: Subject) -> Found:
    """For an f that is known to be irreducible."""
    if f.n == 1:
        return LINEAR
    if f.n > effort.LARGEST_DEGREE_BY_HAND:
        return criterion(f) or _without_criterion(f)
    best = None
    for name in BY_HAND:
        to_beat = best.effort if best else inf
        if to_beat <= effort.THEOREM[name]:
            break
        if name == "degree-analysis":
            outcome = modular.degree_analysis(f, False, to_beat)
        elif name == "hensel":
            outcome = complete.hensel(f, False, to_beat)
        else:
            outcome = METHODS[name](f, False)
        best = easiest([best, outcome])
    return best or complete.quickest(f)


def _without_criterion(f: Subject) -> Found:
    return easiest([_capelli(f, False)]) or complete.quickest(f)


def proof_or_factor(f: Subject) -> Found | Subject:
    if f.n >= SHORT_CUTS_FROM_DEGREE:
        return criterion(f) or proper_factor(f) or _without_criterion(f)
    return proper_factor(f) or default_proof(f)
