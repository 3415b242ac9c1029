"""Following someone else's argument: their method, with their primes and points."""

from collections.abc import Callable

from flint import fmpq, fmpz

from checker._integers import prime_divisors
from checker._text import product_text

from .._errors import InputError
from .._input.claims import Argument
from .._problem import Json, Message
from . import capelli, complete, modular, ramified, rationals, shapes, values
from .certify import other_ring
from .domain import Domain
from .integers import prime_factors, text, texts
from .outcomes import Found, Miss, Outcome, cannot, not_found
from .over_q import OverQ
from .subject import Subject, Variant

Witnesses = dict[str, list[int]]
LARGEST_WORD_PRIME = 2**62


def _fails(hypothesis: str, **values: object) -> Miss:
    return cannot("hypothesis-fails", hypothesis=hypothesis, values=values)


def _with_prime(rule: str) -> Callable[[Subject, Witnesses], Json | Miss]:
    return lambda f, given: {"rule": rule, "prime": text(given["p"][0])}


def _mod_p(f: Subject, given: Witnesses) -> Json | Miss:
    p = given["p"][0]
    if f.a[-1] % p == 0:
        return _fails("p does not divide a_n", p=p, a_n=f.a[-1])
    return modular.mod_p_node(f, p)


def _degree_analysis(f: Subject, given: Witnesses) -> Json | Miss:
    """Each prime counts for what it can: a factorization, and a polygon if that is not flat."""
    evidence = []
    for p in given["p"]:
        evidence += [modular.mod_p_node(f, p)] if f.a[-1] % p else []
        evidence += [{"rule": "newton", "prime": text(p)}] if f.a[0] * f.a[-1] % p == 0 else []
    return {"rule": "degree-analysis", "evidence": evidence}


def _lifting(
    finder: Callable[[Subject, int], Found],
) -> Callable[[Subject, Witnesses], Json | Miss]:
    def attempt(f: Subject, given: Witnesses) -> Json | Miss:
        p = given["p"][0]
        if p > LARGEST_WORD_PRIME:
            return not_found("too-costly")
        if f.a[-1] % p == 0:
            return _fails("p does not divide a_n", p=p, a_n=f.a[-1])
        return (
            finder(f, p).node
            if f.is_squarefree_modulo(p)
            else _fails("the f_i are distinct mod p", p=p)
        )

    return attempt


def _capelli(f: Subject, given: Witnesses) -> Json | Miss:
    if f.exponent_gcd == 1:
        return cannot("no-power-of-x")
    p, powers = given.get("p", [0])[0], prime_divisors(f.exponent_gcd)
    q = given.get("q", [next((q for q in powers if (p - 1) % q == 0), powers[0])])[0]
    if q not in powers:
        return _fails("f is a polynomial in x^q" if f.exponent_gcd % q else "p is prime", q=q)
    if not p or (p > LARGEST_WORD_PRIME and "at" not in given):
        found = None if p else capelli.witness(f, q, True)
        return rationals.capelli_at(f, q, *found).node if found else not_found("too-costly")
    if "at" in given:
        return rationals.capelli_at(f, q, p, given["at"][0] % p).node
    roots = sorted(int(c) for c, _ in f.deflated(q).modulo(p).roots())
    c = capelli.witness_at(f.deflated(q), q, p)[0]
    if not roots:
        return cannot("no-root-modulo", p=p)
    return rationals.capelli_at(f, q, p, c or roots[-1]).node


def _prime_value(f: Subject, given: Witnesses) -> Json | Miss:
    return values.prime_value_at(f, values.root_radius(f), given["at"][0])


def _kronecker(f: Subject, given: Witnesses) -> Json | Miss:
    factored = [prime_factors(int(f.polynomial(c)) or 1, True) for c in given["points"]]
    if not all(is_complete for _, is_complete in factored):
        return not_found("unfactored")
    primes = sorted({p for found, _ in factored for p in found})
    return {"rule": "kronecker", "points": texts(given["points"]), "primes": texts(primes)}


# For each method over Q: the witnesses that it takes, and how they make a node.
WITH_WITNESSES: dict[str, tuple[set[str], Callable[[Subject, Witnesses], Json | Miss]]] = {
    "eisenstein": ({"p"}, _with_prime("eisenstein")),
    "newton": ({"p"}, _with_prime("newton")),
    "osada": ({"p"}, _with_prime("osada")),
    "mod-p": ({"p"}, _mod_p),
    "degree-analysis": ({"p"}, _degree_analysis),
    "hensel": ({"p"}, _lifting(complete.hensel_at)),
    "lattice": ({"p"}, _lifting(complete.lattice_at)),
    "capelli": ({"p", "q", "at"}, _capelli),
    "prime-value": ({"at"}, _prime_value),
    "polya": ({"points"}, lambda f, given: {"rule": "polya", "points": texts(given["points"])}),
    "kronecker": ({"points"}, _kronecker),
}
OVER_NUMBER_FIELDS = {"prime-ideal": {"p"}, "norm": {"s"}}


def require_sensible(argument: Argument) -> None:
    method, given = argument.method, argument.witnesses
    takes = (
        WITH_WITNESSES[method][0]
        if method in WITH_WITNESSES
        else OVER_NUMBER_FIELDS.get(method, set())
    )
    for name, numbers in given.items():
        if name not in takes:
            raise InputError(f"the method {method} takes no {name}=")
        if len(numbers) > 1 and name != "points" and method != "degree-analysis":
            raise InputError(
                f"the method {method} takes one {name}=; several primes make a degree-analysis"
            )
    if "at" in given and method == "capelli" and "p" not in given:
        raise InputError("the root at= needs its prime p=")


def follow(domain: Domain, argument: Argument) -> Outcome:
    """The polynomial is irreducible; the question is whether this argument shows it."""
    method, given = argument.method, argument.witnesses
    if method not in domain.methods:
        return other_ring(method, domain)
    for p in given.get("p", []) + given.get("q", []):
        if p < 2 or not fmpz(p).is_probable_prime():
            return _fails("p is prime", p=p)
    if isinstance(domain, OverQ):
        return _follow_over_q(domain, argument)
    if argument.transforms:
        raise InputError("shift, reverse and negate belong to arguments over Z and Q")
    return domain.attempt_with(method, given) if given else domain.attempt(method)


def _follow_over_q(domain: OverQ, argument: Argument) -> Outcome:
    method, variant = argument.method, Variant(domain.f)
    for rule, by in argument.transforms:
        if rule == "reverse" and not variant.subject.a[0]:
            return _fails("a_0 is not 0")
        if by != "0":
            _refuse_huge_shift(variant.subject, fmpq(by or 0))
            variant = variant.then(rule, fmpq(by or 0))
    g = variant.subject
    g.is_known_irreducible = True
    outcome: Outcome
    if argument.witnesses:
        node = WITH_WITNESSES[method][1](g, argument.witnesses)
        outcome = node if isinstance(node, Miss) else _explained(g, node, domain) or Found(node, 0)
    elif method in shapes.CRITERIA:
        outcome = shapes.as_given(method, g)
    elif method == "eisenstein" and argument.transforms:
        outcome = ramified.eisenstein_as_given(g)
    else:
        outcome = rationals.forced_proof(g, method, domain.problem.variable)
    return variant.wrap(outcome) if isinstance(outcome, Found) else outcome


def _refuse_huge_shift(f: Subject, c: fmpq) -> None:
    if f.n * f.n * (f.bits + f.n * c.height_bits()) > 10**12:
        raise InputError("the shifted polynomial would be too large to check")


def _explained(f: Subject, node: Json, domain: Domain) -> Miss | None:
    """The checker's objection, with the factorization that shows it where there is one."""
    miss = f.obstacle(node)
    if miss and node["rule"] == "mod-p":
        p = int(fmpz(node["prime"]))
        product = product_text(node | {"unit": text(f.a[-1] % p)}, domain.problem.names)
        reason = Message("splits-modulo", {"p": p, "product": product})
        return miss._replace(reasons=(*miss.reasons, reason))
    return miss
