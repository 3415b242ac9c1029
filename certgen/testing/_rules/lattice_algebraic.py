"""Cases for the lattice rule over a number field."""

from collections.abc import Iterator
from fractions import Fraction

from flint import fmpz, fmpz_mat, fmpz_poly

from checker._internal import value_bound

from ..._input.statements.polynomial.reading import read_problem
from ..._model.coefficients import Json
from ..._search.multipliers import knapsack_of
from ..._search.number_fields.domain import OverNumberField
from ..._search.number_fields.lattice import lifted_root
from ..._search.outcomes import unlimited
from ..._search.rationals.lifted import lift, lifted_fields
from ..._search.rationals.subject import Subject
from .._case import Cases, Forgery, Proved, Refusal, refusal
from .._drafts import node
from .._shapes import SMALL, Draw

RULE, EXPONENT, POINT = "lattice-algebraic", 60, 7
I_MODULO_13 = int(lifted_root(fmpz_poly([1, 0, 1]), 5, fmpz(13) ** EXPONENT))


def best_node(polynomial: str, over: str, p: int, tau: int, radius: Fraction | int) -> Json:
    """For any tau: the rows of a reduced basis that are short enough, repeated as needed."""
    domain, modulus = OverNumberField(read_problem(polynomial, over)), fmpz(p) ** EXPONENT
    m, integral = domain.field.over_monic_generator(domain.whole)
    bound = abs(value_bound(m, integral, POINT, radius, unlimited()))
    image = [fmpz_poly(a)(tau) % modulus for a in integral]
    lifted = lift(Subject(fmpz_poly(image)), p, EXPONENT)
    a = knapsack_of(fmpz_poly(m).derivative()(tau) * image[-1], lifted, POINT, modulus)
    first = [bound, bound * tau, *a]  # the fields here are quadratic
    units = [bound, bound, *(1 for _ in a)]
    others = [
        [modulus * unit * (i == j) for j, unit in enumerate(units)] for i in range(len(units))
    ]
    basis = fmpz_mat([first, *others[1:]]).lll().tolist()
    short = [row[0] // bound for row in basis if sum(map(abs, row)) < modulus]
    multipliers = ((short or [0]) * len(first))[: len(first)]
    fields = node(RULE, root=tau, at=POINT, multipliers=multipliers, rank_prime=1_000_003)
    return fields | lifted_fields(p, EXPONENT, lifted) | {"radius": str(radius)}


def refusals() -> Iterator[Refusal]:
    def over_i(
        polynomial: str, hypothesis: str, tau: int = I_MODULO_13, **changed: object
    ) -> Refusal:
        proof = best_node(polynomial, "Q(i)", 13, tau, 1) | changed
        return refusal(polynomial, proof, hypothesis, "Q(i)")

    valid = best_node("x^2 - 3", "Q(i)", 13, I_MODULO_13, 1)
    listed = valid["multipliers"]
    yield over_i("x^2 + 1", "rows-independent")
    yield over_i("x^2 + 1", "embedded-rows-short", multipliers=[str(7**k) for k in (1, 70, 75)])
    yield over_i("x^2 - 3", "multipliers-fill-matrix", multipliers=[*listed, listed[0]])
    yield over_i("x^2 + 1", "tau-is-root", 5 + 13 * 11**60)
    for radius in ("1/2", "-1"):
        yield over_i("x^2 - 3", "radius-bounds-generator", radius=radius)
    yield refusal("13x^3 + x^2 - 3", valid, "image-keeps-degree", "Q(i)", alone=False)
    # 1 + 2s is a square root of 17 where s^2 + s = 4, and 2s + 1 is odd.
    s = int(lifted_root(fmpz_poly([-4, 1, 1]), 0, fmpz(2) ** EXPONENT))
    double = best_node("x^2 + x + 1", "Q(sqrt(17))", 2, 1 + 2 * s, 5)
    yield refusal("x^2 + x + 1", double, "tau-is-simple", "Q(sqrt(17))")


def forge(draw: Draw) -> Forgery:
    product = "".join(f"(x + {c} + 13({draw(SMALL)} + {draw(SMALL)}*i))" for c in (0, 1, 2))
    return Forgery(
        product, best_node(product, "Q(i)", 13, I_MODULO_13, 1), "rows-independent", "Q(i)"
    )


VALID = [
    Proved("lattice-algebraic", "x^4 - 10x^2 + 1", "Q(i)", "lattice"),
    Proved("lattice-algebraic-one-factor", "x^3 - 2", "Q(i)", "lattice"),
    Proved("lattice-algebraic-not-monic", "t x^4 + t/9", "Q[t]/(2t^3 - 3)", "lattice"),
]
CASES = Cases(VALID, refusals, forge, method="lattice", is_shown=False)
