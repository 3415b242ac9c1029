"""The lattice rule. Its multipliers are simultaneous approximations of the A_i/P, found by LLL."""

from itertools import count

from flint import fmpz

from checker._internal import norm_ceiling

from ..._model.coefficients import Json
from ..._system.progress import stage
from .. import effort
from ..lifting import exponent_above
from ..methods import Method, Role, Search, Witnesses
from ..multipliers import knapsack_of, reduced, spare_bits, witness
from ..outcomes import Found, Outcome, unlimited
from .lifted import fewest_factors, lift, lifted_fields, lifting_cost, obstacle_to_lifting
from .subject import Subject


def lattice_node(f: Subject, p: int) -> Json:
    """f is irreducible, so all but finitely many points c work; each failure also adds bits."""
    r, norm = len(f.factors_modulo(p)), norm_ceiling(f.a, unlimited())
    for attempt in count():
        c = 3 + 2 * attempt
        bound = f.n * norm * (1 + abs(c)) ** (f.n - 1)
        k = exponent_above(p, bound << (spare_bits(r) * (4 + attempt) // 4))
        stage("stage-lifting-some", r=r, n=f.n, p=p, k=k)
        lifted, modulus = lift(f, p, k), fmpz(p) ** k
        knapsack = knapsack_of(f.a[-1], lifted, c, modulus)
        multipliers = reduced([[fmpz(1)]], knapsack, modulus, bound)
        if found := witness(multipliers, [fmpz(1)], knapsack, modulus, bound):
            return {"rule": "lattice"} | lifted_fields(p, k, lifted) | {"at": str(c)} | found
    raise RuntimeError("unreachable")


def lattice_at(f: Subject, p: int) -> Found:
    return Found(lattice_node(f, p), effort.MACHINE + lifting_cost(f, p))


def find(f: Subject, search: Search) -> Outcome:
    return lattice_at(f, fewest_factors(f))


def follow(f: Subject, given: Witnesses) -> Outcome:
    p = given["p"][0]
    return obstacle_to_lifting(f, p) or lattice_at(f, p)


METHOD = Method(
    "lattice",
    find,
    effort.MACHINE,
    Role.HUNT,
    is_default=False,
    factors_modulo_primes=True,
    witnesses=("p",),
    follow=follow,
)
