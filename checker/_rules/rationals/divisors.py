"""The divisors of a few integers, for the rules that run through them."""

from collections.abc import Sequence
from math import prod

from ..._arithmetic.integers import distinct, split_power
from ..._arithmetic.polynomials import height_bits
from ..._budget import division_cost
from ..._reading.nodes import Node
from ..._refusals import hypothesis, require

KEPT_FOR_DISPLAY = 64

PRIMES_COMPLETE = hypothesis("primes-complete", "the primes listed factor the number")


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
            if exponent:
                powers.append((p, exponent))
        require(rest == 1, PRIMES_COMPLETE, number=number, rest=rest)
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
