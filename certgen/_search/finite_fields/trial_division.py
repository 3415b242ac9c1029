"""Trial division."""

from .. import effort
from ..methods import Method, Role

EFFORT = 0
MOST_DIVISIONS_BY_HAND = 30


def effort_for(q: int, n: int) -> float | None:
    """None where the list of divisors is too long to print."""
    if q > MOST_DIVISIONS_BY_HAND or n > effort.LARGEST_DEGREE_BY_HAND:
        return None
    counts = {1: q}
    for d in range(2, n // 2 + 1):
        counts[d] = (q**d - sum(k * count for k, count in counts.items() if d % k == 0)) // d
    if sum(counts.values()) > MOST_DIVISIONS_BY_HAND:
        return None
    return sum(
        count * (0.3 * n if d == 1 else 0.7 * d * (n - d + 1)) for d, count in counts.items()
    )


METHOD = Method(
    "trial-division", lambda domain, _: domain.by_rule("trial-division"), EFFORT, Role.TEST
)
