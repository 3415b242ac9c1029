"""Criteria over Q that conclude at once from the size or the divisibility of coefficients."""

from math import factorial, gcd

from .._budget import division_cost
from .._integers import distinct, square_root
from .._nodes import Node
from .._polynomials import Polynomial, degree, evaluate, evaluation_cost, height_bits
from .._refusals import require
from .table import OVER_Q, Facts


@OVER_Q.rule("prime")
def eisenstein(f: Polynomial, node: Node) -> Facts:
    """p divides every coefficient but the leading one, and p^2 does not divide a_0."""
    p = node.prime()
    require(f[-1] % p != 0, "p does not divide a_n", p=p, a_n=f[-1])
    node.budget.spend(len(f) * division_cost(height_bits(f), p.bit_length()))
    for i, a in enumerate(f[:-1]):
        require(a % p == 0, "p divides a_i for every i < n", p=p, i=i, a_i=a)
    require(f[0] % (p * p) != 0, "p^2 does not divide a_0", p=p, a_0=f[0])
    return {"p": p}


@OVER_Q.rule()
def discriminant(f: Polynomial, node: Node) -> Facts:
    """A quadratic whose discriminant is not a square has no rational root."""
    require(degree(f) == 2, "n = 2", n=degree(f))
    node.budget.spend(4 * division_cost(height_bits(f), height_bits(f)))
    value = f[1] ** 2 - 4 * f[2] * f[0]
    require(square_root(value) is None, "the discriminant is not a square", D=value)
    return {"discriminant": value}


def require_monic(f: Polynomial) -> None:
    require(degree(f) >= 2, "n >= 2", n=degree(f))
    require(f[-1] == 1, "f is monic", a_n=f[-1])


def values_at_units(f: Polynomial) -> tuple[int, int]:
    """f(1) and f(-1)."""
    even, odd = sum(f[::2]), sum(f[1::2])
    return even + odd, even - odd


@OVER_Q.rule()
def perron(f: Polynomial, node: Node) -> Facts:
    """f is monic, a_0 != 0, and |a_(n-1)| > 1 + |a_(n-2)| + ... + |a_0|; equality is enough when
    f(1) f(-1) != 0. Then all roots but one lie inside the unit circle."""
    require_monic(f)
    require(f[0] != 0, "a_0 is not 0")
    large, rest = abs(f[-2]), 1 + sum(map(abs, f[:-2]))
    require(large >= rest, "|a_(n-1)| >= 1 + |a_(n-2)| + ... + |a_0|", left=large, right=rest)
    ends = values_at_units(f)
    require(large > rest or all(ends), "with equality, f(1) and f(-1) are not 0", values=ends)
    return {"large": large, "rest": rest, "ends": ends}


@OVER_Q.rule()
def brauer(f: Polynomial, node: Node) -> Facts:
    """f = x^n - b_1 x^(n-1) - ... - b_n with b_1 >= ... >= b_n >= 1."""
    require_monic(f)
    b = [-a for a in reversed(f[:-1])]
    require(b == sorted(b, reverse=True), "b_1 >= b_2 >= ... >= b_n", b=b)
    require(b[-1] >= 1, "b_n >= 1", b_n=b[-1])
    return {"b": b}


@OVER_Q.rule("prime")
def osada(f: Polynomial, node: Node) -> Facts:
    """f is monic, |a_0| = p, and p > 1 + |a_1| + ... + |a_(n-1)|: all roots lie outside the unit
    circle. Equality is enough when no root lies on it. Such a root z would make every term a_i z^i
    real, so z^d = 1 or -1, where d is the gcd of the exponents of f."""
    require_monic(f)
    p = node.prime()
    require(abs(f[0]) == p, "|a_0| = p", a_0=f[0], p=p)
    rest = sum(map(abs, f[1:]))
    require(p >= rest, "p >= 1 + |a_1| + ... + |a_(n-1)|", left=p, right=rest)
    d = gcd(*(i for i, a in enumerate(f) if a))
    ends = values_at_units(f[::d])
    require(p > rest or all(ends), "with equality, no root lies on the unit circle", d=d)
    return {"p": p, "rest": rest, "d": d, "ends": ends}


@OVER_Q.rule("points")
def polya(f: Polynomial, node: Node) -> Facts:
    """0 < |f(c)| < m!/2^m at n distinct integers c, where m = floor((n + 1)/2)."""
    points, n = node.integers("points"), degree(f)
    require(
        len(distinct(points)) == len(points) == n, "there are n distinct points", n=n, points=points
    )
    node.budget.foresee(n * evaluation_cost(f, max(map(abs, points))))
    m = (n + 1) // 2
    bound, values = factorial(m), [evaluate(f, c, node.budget) for c in points]
    for c, value in zip(points, values, strict=True):
        require(value != 0, "f(c) is not 0", c=c)
        require(abs(value) << m < bound, "|f(c)| < m!/2^m", c=c, value=value, m=m)
    return {"points": points, "values": values, "m": m}


@OVER_Q.rule("radius", "at", "cofactor", "prime")
def prime_value(f: Polynomial, node: Node) -> Facts:
    """If no root is larger than rho and |c| > rho + s, a non-constant factor g has |g(c)| > s.
    If also |f(c)| = s p, only one factor can be that large."""
    rho, c = node.rational("radius"), node.integer("at")
    s, p = node.integer("cofactor"), node.prime()
    require(rho > 0, "rho > 0", rho=rho)
    excess = evaluate([-abs(a) for a in f[:-1]] + [f[-1]], rho, node.budget)
    require(excess >= 0, "|a_n| rho^n >= |a_(n-1)| rho^(n-1) + ... + |a_0|", rho=rho)
    value = evaluate(f, c, node.budget)
    require(s >= 1 and abs(value) == s * p, "|f(c)| = s p with s >= 1", value=value, s=s, p=p)
    require(abs(c) > rho + s, "|c| > rho + s", c=c, rho=rho, s=s)
    return {"rho": rho, "c": c, "s": s, "p": p, "value": value}
