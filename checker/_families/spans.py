"""The values that one parameter can take, under the conditions that name no other."""

from collections.abc import Sequence

from .._budget import Budget
from .conditions import Condition
from .forms import Form, absolute_letter, with_absolute_values
from .integers import sign_changes

Interval = tuple[int | None, int | None]  # None where there is no bound
MOST_SKIPPED = 64


def admits(parameter: str, value: int, conditions: Sequence[Condition]) -> bool:
    """False only if some condition certainly fails."""
    point = with_absolute_values({parameter: value})
    return all(condition.at(point) is not False for condition in conditions)


def span(parameter: str, conditions: Sequence[Condition], budget: Budget) -> list[Interval]:
    """Rising intervals that hold every value allowed.

    They are exact for the equations and inequalities. The other conditions only trim their ends.
    """
    by_sign = [each for each in conditions if each.kind in ("ge", "eq")]
    cuts = sorted(c for each in by_sign for c in _cuts(parameter, each.forms[0], budget))
    intervals = []
    for low, after in zip([None, *cuts], [*cuts, None], strict=True):
        high = None if after is None else after - 1
        if (low is None or low != after) and admits(
            parameter, (high or 0) if low is None else low, by_sign
        ):
            intervals += _trimmed(parameter, low, high, conditions)
    return intervals


def _cuts(parameter: str, form: Form, budget: Budget) -> list[int]:
    """Between two of these the form has one sign."""
    letter, size = form.letter(parameter), absolute_letter(parameter)
    if size not in form.letters:
        return sign_changes([int(c.constant) for c in form.by_powers_of(parameter)], budget)
    halves = (form.substituted({size: value}) for value in (letter, -letter))
    return [0, *(c for half in halves for c in _cuts(parameter, half, budget))]


def _trimmed(
    parameter: str, low: int | None, high: int | None, conditions: Sequence[Condition]
) -> list[Interval]:
    for _ in range(MOST_SKIPPED):
        is_low_out = low is not None and not admits(parameter, low, conditions)
        is_high_out = high is not None and not admits(parameter, high, conditions)
        if not (is_low_out or is_high_out):
            break
        low = None if low is None else low + is_low_out
        high = None if high is None else high - is_high_out
        if low is not None and high is not None and low > high:
            return []
    return [(low, high)]
