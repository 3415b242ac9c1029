"""Prime ideals of degree one, whose residue fields are the quickest to work in."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from flint import fmpz_mod_poly_ctx, nmod_poly

from ..._model.coefficients import Json
from ..evidence import Clue, factorization_effort, possible_degrees
from .arithmetic import KPolynomial, NumberField, PrimeIdeal, denominator
from .prime_ideal import EFFORT, ideal_evidence


class Place(NamedTuple):
    """A simple root of m modulo p, and the degrees of the factors of f there."""

    p: int
    root: int
    degrees: list[int]

    def clue(self, f: KPolynomial) -> Clue:
        def node() -> Json:
            ideal = PrimeIdeal(fmpz_mod_poly_ctx(self.p)([-self.root, 1]))
            return ideal_evidence(ideal, f).node()

        pairs = [(d, 1) for d in self.degrees]
        return Clue(possible_degrees(pairs), EFFORT + factorization_effort(self.p, 1, pairs), node)


def places(field: NumberField, f: KPolynomial, over: Iterable[int]) -> Iterator[Place]:
    """Those at which f keeps its degree and is squarefree. They lie over the primes given."""
    scale, m = denominator(f), field.integral_m
    integral = [(a * scale).numer() for a in f]
    for p in over:
        if m.leading_coefficient() % p == 0 or scale % p == 0:
            continue
        roots = sorted(int(root) for root, count in nmod_poly(m, p).roots() if count == 1)
        coefficients, seen = [nmod_poly(a, p) for a in integral if roots], []
        for root in roots:
            image = nmod_poly([int(a(root)) for a in coefficients], p)
            is_new = image not in seen and len(image) == len(f)
            if is_new and image.gcd(image.derivative()).degree() == 0:
                seen.append(image)
                yield Place(p, root, [g.degree() for g, _ in image.factor()[1]])
