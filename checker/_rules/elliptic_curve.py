"""The criterion of Goldwasser and Kilian, for primes N where N - 1 cannot be factored."""

from math import gcd

from .._arithmetic.integers import bits_after_the_first
from .._budget import power_cost
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .table import RULE_IN_FORMAT, Step

N_ABOVE_1 = hypothesis("n-above-1", "N > 1")
CURVE_IS_SMOOTH = hypothesis("curve-is-smooth", "gcd(N, 6(4a^3 + 27b^2)) = 1")
ORDER_IS_LARGE = hypothesis("order-is-large", "q > (N^(1/4) + 1)^2")
DIVISORS_ARE_UNITS = hypothesis(
    "divisors-are-units", "every divisor on the way to (q - 1)Q is prime to N"
)
POINT_HAS_ORDER = hypothesis("point-has-order", "(q - 1)Q = -Q")

Jacobian = tuple[int, int, int]  # (X, Y, Z) stands for the point (X/Z^2, Y/Z^3)


def doubled(point: Jacobian, a: int, n: int) -> Jacobian:
    """By the tangent. The new Z is the old one times 2Y, the divisor of the slope."""
    x, y, z = point
    y2, z2 = y * y % n, z * z % n
    slope, four_x_y2 = (3 * x * x + a * (z2 * z2 % n)) % n, 4 * x * y2 % n
    new_x = (slope * slope - 2 * four_x_y2) % n
    return new_x, (slope * (four_x_y2 - new_x) - 8 * y2 * y2) % n, 2 * y * z % n


def added(point: Jacobian, other_x: int, other_y: int, n: int) -> Jacobian:
    """By the chord. The new Z is the old one times `run`, the divisor of the slope."""
    x, y, z = point
    z2 = z * z % n
    run, rise = (other_x * z2 - x) % n, (other_y * (z2 * z % n) - y) % n
    run2 = run * run % n
    run3, x_run2 = run2 * run % n, x * run2 % n
    new_x = (rise * rise - run3 - 2 * x_run2) % n
    return new_x, (rise * (x_run2 - new_x) - y * run3) % n, z * run % n


def multiple(k: int, x: int, y: int, a: int, n: int) -> Jacobian:
    """k times (x, y). Its Z is the product of all the divisors on the way: if that is a unit, then
    modulo each prime of n every step was a true tangent or chord, and none met the zero point."""
    point = x, y, 1
    for is_set in bits_after_the_first(k):
        point = doubled(point, a, n)
        if is_set:
            point = added(point, x, y, n)
    return point


def elliptic_curve(node: Node) -> Step:
    """N is prime if a point Q = (x, y) of y^2 = x^3 + ax + b modulo N has a prime order
    q > (N^(1/4) + 1)^2. For by Hasse's bound, modulo a prime up to the square root of N the curve
    would have fewer than q points. The point determines b."""
    with node.located("elliptic-curve"):
        require(node.known.version >= 2, RULE_IN_FORMAT, rule="elliptic-curve")
        n = node.has_fields("prime", "a", "x", "y", "order").integer("prime")
        require(n > 1, N_ABOVE_1, N=n)
        q, given = node.prime("order"), [node.integer(name) for name in "axy"]
        longest = max(number.bit_length() for number in (q, n, *given))
        node.budget.spend(power_cost(4, longest))
        node.budget.spend(q.bit_length() * (3000 + power_cost(9, n.bit_length())))
        a, x, y = (number % n for number in given)
        b = (y * y - x**3 - a * x) % n
        require(gcd(n, 6 * (4 * a**3 + 27 * b * b)) == 1, CURVE_IS_SMOOTH, N=n)
        # (sqrt(q) - 1)^4 > N, with the one square root moved aside and squared.
        excess = q * q + 6 * q + 1 - n
        require(excess > 0 and excess**2 > 16 * q * (q + 1) ** 2, ORDER_IS_LARGE, q=q, N=n)
        last_x, last_y, z = multiple(q - 1, x, y, a, n)
        require(gcd(z, n) == 1, DIVISORS_ARE_UNITS, N=n)
        is_opposite = (last_x - x * z**2) % n == 0 and (last_y + y * z**3) % n == 0
        require(is_opposite, POINT_HAS_ORDER, q=q, N=n)
    node.known.add_large_prime(n)
    return Step("elliptic-curve", [n], {"N": n, "q": q})
