"""Degree evidence from prime ideals."""

from itertools import islice
from math import inf

from checker._rules.table import proper_degrees

from ..._problem import Json, Message
from .. import effort
from ..evidence import Combiner, Evidence, factor_entries, factorization_effort, subset_sums
from ..integers import primes
from ..outcomes import Found, Miss, Outcome
from .arithmetic import KPolynomial, NumberField, PrimeIdeal

PRIMES_TRIED = {False: 30, True: 150}
PRIMES_TRIED_FOR_AN_EASIER_PROOF = 6
LARGEST_RESIDUE_WORK = 250  # the degree of f times that of the residue field


def ideal_evidence(ideal: PrimeIdeal, f: KPolynomial) -> Evidence:
    factors, q = ideal.image(f).factor()[1], ideal.field.order
    degrees = [(int(g.degree()), int(count)) for g, count in factors]

    def node() -> Json:
        entries = factor_entries(q, [(ideal.field.write(g), int(count)) for g, count in factors])
        u = [str(c) for c in ideal.u.coeffs()]
        return {"rule": "prime-ideal", "prime": str(ideal.p), "generator": u, "factors": entries}

    cost = (effort.THEOREM["prime-ideal"] + factorization_effort(q, degrees)) * ideal.field.e
    return Evidence(subset_sums(d for d, count in degrees for _ in range(count)), cost, node)


def by_prime_ideals(field: NumberField, f: KPolynomial, method: str | None = None) -> Outcome:
    """With `prime-ideal` one ideal must do; with `degree-analysis` or None several may join."""
    n, p = len(f) - 1, 2
    combiner = Combiner(n)
    for tried, p in enumerate(islice(primes(), PRIMES_TRIED[method is not None])):
        if combiner.effort < inf and (combiner.base or tried >= PRIMES_TRIED_FOR_AN_EASIER_PROOF):
            break
        for ideal in field.prime_ideals(p, f):
            if ideal.field.e == 1 or n * ideal.field.e <= LARGEST_RESIDUE_WORK:
                evidence = ideal_evidence(ideal, f)
                if method != "prime-ideal" or evidence.degrees == combiner.goal:
                    combiner.add(evidence)
    found: Found | None = combiner.proof(always_wrapped=method == "degree-analysis")
    key = "splits-modulo-ideals" if method == "prime-ideal" else "ideal-degrees-left"
    reason = Message(key, {"bound": p, "degrees": proper_degrees(combiner.common, n)})
    return found or Miss((reason,), False)
