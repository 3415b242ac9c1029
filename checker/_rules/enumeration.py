"""Rules over Q that run through the divisors of a few integers."""

from collections.abc import Iterator, Sequence
from math import gcd, prod

from .._budget import division_cost, product_cost
from .._integers import distinct, ratio, split_power, square_root
from .._nodes import Node
from .._polynomials import Polynomial, degree, divides, evaluate, evaluation_cost, height_bits
from .._refusals import require
from .table import OVER_Q, Facts

KEPT_FOR_DISPLAY = 64


def positive_divisors(numbers: Sequence[int], node: Node, cost_of_choice: int) -> list[list[int]]:
    """Of each of some non-zero numbers, from the node's primes. `cost_of_choice` is what the caller
    spends on one choice of a divisor of every number."""
    primes = distinct(map(node.as_prime, node.items("primes")))
    factorizations = []
    for number in numbers:
        rest, powers = abs(number), []
        node.budget.spend(len(primes) * division_cost(rest.bit_length(), rest.bit_length()))
        for p in primes:
            exponent, rest = split_power(rest, p)
            powers += [(p, exponent)] * (exponent > 0)
        require(rest == 1, "the primes listed factor the number", number=number, rest=rest)
        factorizations.append(powers)
    counts = [prod(exponent + 1 for _, exponent in powers) for powers in factorizations]
    node.budget.foresee(prod(counts) * cost_of_choice)
    node.budget.hold(max(counts) * (height_bits(numbers) + 500))
    lists = []
    for powers in factorizations:
        divisors = [1]
        for p, exponent in powers:
            divisors = [d * p**k for k in range(exponent + 1) for d in divisors]
        lists.append(sorted(divisors))
    return lists


def signed(divisors: Sequence[int]) -> list[int]:
    return [sign * d for d in divisors for sign in (1, -1)]


@OVER_Q.rule("primes", evidence=True)
def rational_root(f: Polynomial, node: Node) -> Facts:
    """A rational root u/v in lowest terms has u | a_0 and v | a_n. If none of these is a root, no
    factor has degree 1 or n - 1."""
    n = degree(f)
    require(n >= 2, "n >= 2", n=n)
    require(f[0] != 0, "a_0 is not 0")
    size = height_bits([f[0], f[-1]])
    each = 5000 + 3 * division_cost(size, size)
    cost = 2 * (each + evaluation_cost(f, max(abs(f[0]), f[-1])))
    tops, bottoms = positive_divisors([f[0], f[-1]], node, cost)
    node.budget.spend(2 * len(tops) * len(bottoms) * each)
    tried, count = [], 0
    for c in (ratio(u, v) for v in bottoms for u in signed(tops) if gcd(u, v) == 1):
        value = evaluate(f, c, node.budget)
        require(value != 0, "no candidate is a root", c=c)
        count += 1
        if count <= KEPT_FOR_DISPLAY:
            tried.append((c, ratio(value, c.denominator**n)))
    degrees = (2 << n) - 1 & ~(1 << 1 | 1 << n - 1)
    return {"tried": tried, "count": count, "degrees": degrees}


@OVER_Q.rule("primes")
def quartic(f: Polynomial, node: Node) -> Facts:
    """f has no rational root, and is no product (a x^2 + b x + c)(d x^2 + e x + h) in Z[x].

    Given a and c, the numbers ae and bd have the sum a_3 and the product a_4 (a_2 - ah - cd), so
    they solve a quadratic equation. The coefficient of x then needs bh + ce = a_1.
    """
    require(degree(f) == 4, "n = 4", n=degree(f))
    roots = rational_root(f, node)
    each = 2000 + 8 * division_cost(2 * height_bits(f), height_bits(f))
    constants, leads = positive_divisors([f[0], f[4]], node, 2 * each)
    node.budget.spend(2 * len(constants) * len(leads) * each)
    cases, count = [], 0
    for a, c in ((a, c) for a in leads for c in signed(constants)):
        d, h = f[4] // a, f[0] // c
        if (a, abs(c), -c) > (d, abs(h), -h):
            continue  # the same two factors in the other order
        be = f[2] - a * h - c * d
        root = square_root(f[3] ** 2 - 4 * f[4] * be)
        halves = [] if root is None else sorted({(f[3] + root) // 2, (f[3] - root) // 2})
        pairs = [(bd // d, (f[3] - bd) // a) for bd in halves if bd % d == 0 == (f[3] - bd) % a]
        for b, e in pairs:
            require(b * h + c * e != f[1], "f has no quadratic factor", factor=[c, b, a])
        count += 1
        if count <= KEPT_FOR_DISPLAY:
            solutions = [(b, e, b * h + c * e) for b, e in pairs]
            cases.append({"a": a, "c": c, "d": d, "h": h, "be": be, "solutions": solutions})
    return {"roots": roots, "cases": cases, "count": count}


def interpolations(
    points: Sequence[int], choices: Sequence[Sequence[int]], newton_form: Sequence[int] = ()
) -> Iterator[Polynomial]:
    """Every polynomial in Z[x] of degree < len(points) that takes one of its choices at each point.

    It is in Z[x] exactly when its divided differences are integers, so a branch ends early.
    """
    k = len(newton_form)
    if k == len(points):
        g: Polynomial = []
        for c, coefficient in zip(reversed(points), reversed(newton_form), strict=True):
            g = [low - c * high for low, high in zip([coefficient, *g], [*g, 0], strict=True)]
        while g and not g[-1]:
            g.pop()
        yield g
        return
    so_far, weight = 0, 1
    for c, coefficient in zip(points, newton_form, strict=False):
        so_far, weight = so_far + coefficient * weight, weight * (points[k] - c)
    for value in choices[k]:
        if (value - so_far) % weight == 0:
            yield from interpolations(points, choices, [*newton_form, (value - so_far) // weight])


def values_at_points(f: Polynomial, node: Node) -> tuple[list[int], list[int]]:
    points, k = node.integers("points"), degree(f) // 2 + 1
    is_enough = len(distinct(points)) == len(points) == k
    require(is_enough, "there are floor(n/2) + 1 distinct points", n=degree(f), points=points)
    node.budget.foresee(k * evaluation_cost(f, max(map(abs, points))))
    values = [evaluate(f, c, node.budget) for c in points]
    for c, value in zip(points, values, strict=True):
        require(value != 0, "f(c) is not 0", c=c)
    return points, values


@OVER_Q.rule("points", "primes")
def kronecker(f: Polynomial, node: Node) -> Facts:
    """A factor g of degree <= n/2 has g(c) | f(c) at each point, and these values determine it.
    Since -g is a factor too, the first value may be taken positive."""
    n = degree(f)
    points, values = values_at_points(f, node)
    size = height_bits(values) + n * height_bits(points)
    each = 4 * division_cost(size, size) << n // 2
    divisors = positive_divisors(values, node, each)
    node.budget.spend(prod(map(len, divisors)) * each)
    candidates, count = [], 0
    for g in interpolations(points, [divisors[0], *map(signed, divisors[1:])]):
        node.budget.spend(2 * n * n * product_cost(n * size, size))
        if degree(g) >= 1:
            require(not divides(g, f), "no interpolating polynomial divides f", factor=g)
            count += 1
            if count <= KEPT_FOR_DISPLAY:
                candidates.append(g)
    facts = {"points": points, "values": values, "choices": prod(map(len, divisors)) << n // 2}
    return facts | {"candidates": candidates, "count": count}
