"""Pocklington's criterion, for primes beyond the reach of the Miller-Rabin test."""

from math import gcd

from .._arithmetic.integers import split_power
from .._budget import power_cost
from .._reading.nodes import Node
from .._refusals import hypothesis, require
from .table import Step

N_ABOVE_2 = hypothesis("n-above-2", "N > 2")
Q_DIVIDES_ONCE = hypothesis("q-divides-once", "each q divides N - 1 and is listed once")
FERMAT_HOLDS = hypothesis("fermat-holds", "a^(N-1) = 1 mod N")
WITNESS_HAS_ORDER = hypothesis("witness-has-order", "gcd(a^((N-1)/q) - 1, N) = 1")
FACTORED_ENOUGH = hypothesis("factored-enough", "F^2 > N")


def pocklington(node: Node) -> Step:
    """N is prime if a factored divisor F of N - 1 has F^2 > N, and for each prime q | F some a has
    a^(N-1) = 1 mod N and gcd(a^((N-1)/q) - 1, N) = 1. Each q is proved before N."""
    with node.located("pocklington"):
        n = node.has_fields("prime", "factors").integer("prime")
        require(n > 2, N_ABOVE_2, N=n)
        entries = node.children("factors")
        node.budget.spend(2 * len(entries) * power_cost(n.bit_length(), n.bit_length()))
        rest, witnesses = n - 1, []
        for entry in entries:
            q, a = entry.has_fields("prime", "witness").prime(), entry.integer("witness")
            require(rest % q == 0, Q_DIVIDES_ONCE, q=q, N=n)
            exponent, rest = split_power(rest, q)
            require(pow(a, n - 1, n) == 1, FERMAT_HOLDS, a=a, N=n)
            common = gcd(pow(a, (n - 1) // q, n) - 1, n)
            require(common == 1, WITNESS_HAS_ORDER, a=a, q=q, N=n, gcd=common)
            witnesses.append((q, exponent, a))
        factored = (n - 1) // rest
        require(factored**2 > n, FACTORED_ENOUGH, F=factored, N=n)
    node.known.add_large_prime(n)
    return Step("pocklington", [n], {"N": n, "F": factored, "witnesses": witnesses})
