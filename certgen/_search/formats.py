"""A certificate names the oldest format that has its rules, so that older checkers can read it."""

from collections.abc import Iterator

from checker._internal import FORMATS, OVER_FINITE_FIELD, OVER_NUMBER_FIELD, OVER_Q

from .._problem import Json

SINCE = OVER_Q.since | OVER_FINITE_FIELD.since | OVER_NUMBER_FIELD.since
SINCE |= {"minimal-polynomial": 2, "all-irreducibles": 2}


def rules_in(part: object) -> Iterator[str]:
    if isinstance(part, list) and part and isinstance(part[0], dict):
        for item in part:
            yield from rules_in(item)
    elif isinstance(part, dict):
        yield from [part["rule"]] if isinstance(part.get("rule"), str) else []
        for value in part.values():
            if not isinstance(value, str):
                yield from rules_in(value)


def oldest_format(proof: Json) -> str:
    setting = proof if proof["rule"] == "setting" else {}
    has_curve = any("order" in entry for entry in setting.get("primes", ()))
    if has_curve or "field" in setting:
        return FORMATS[1]
    return FORMATS[max((SINCE.get(rule, 1) for rule in rules_in(proof)), default=1) - 1]
