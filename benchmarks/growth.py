"""Certificates grown from the frozen ones: each list, number and nesting, alone and in pairs."""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

FROZEN = Path(__file__).parent.parent / "tests" / "frozen"
HASH_MODULUS = 2**61 - 1  # integers that differ by it have equal hashes
INTEGER = re.compile("-?[0-9]+")
CONDITIONS = ("where", "when", "if")
EXPRESSIONS = ("family", "number", "numbers", "basis", "form", "above", "factor", "cofactor", "by")
DEEPEST = 40

Place = tuple[str | int, ...]


class Growth(NamedTuple):
    place: Place
    name: str
    grow: Callable[[Any, int], Any]

    def applied(self, certificate: Any, factor: int) -> Any:
        return replaced(certificate, self.place, lambda value: self.grow(value, factor))

    def sort(self, certificate: Any) -> tuple[str, ...]:
        """The same for growths of the same field of the same rule, or kind of claim."""
        owner, value = "", certificate
        for step in self.place:
            if isinstance(value, dict):
                owner = value.get("rule") or value.get("kind") or owner
            value = value[step]
        field = next(step for step in reversed(self.place) if isinstance(step, str))
        return owner, field, type(value).__name__, self.name

    def __str__(self) -> str:
        return f"{self.name} at {'.'.join(map(str, self.place))}"


def frozen_certificates() -> dict[str, Any]:
    lines = (line for path in sorted(FROZEN.glob("certgen-?.jsonl")) for line in path.open())
    return {row["id"]: row["certificate"] for row in map(json.loads, lines)}


def replaced(value: Any, place: Place, change: Callable[[Any], Any]) -> Any:
    """A copy, which shares what is not on the way to the place."""
    if not place:
        return change(value)
    copy = value.copy()
    copy[place[0]] = replaced(value[place[0]], place[1:], change)
    return copy


def places(value: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    """Inner ones first. Of a long list of like items, only those at its ends."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from places(item, (*place, key))
    elif isinstance(value, list):
        for i, item in enumerate(value):
            if len(value) <= 5 or i in (0, 1, len(value) - 1):
                yield from places(item, (*place, i))
    if place:
        yield place, value


def _has_operator(value: list[Any]) -> bool:
    return bool(value) and isinstance(value[0], str) and not re.match("-?[0-9]", value[0])


def _repeated(value: list[Any], factor: int) -> list[Any]:
    return [value[0], *value[1:] * factor] if _has_operator(value) else value * factor


def _moved(value: Any, by: int) -> Any:
    """With its first integer changed."""
    numbers = (p for p, v in places([value]) if isinstance(v, str) and INTEGER.fullmatch(v))
    place = next(numbers, None)
    return replaced([value], place, lambda n: str(int(n) + by))[0] if place else value


def _colliding(value: list[Any], factor: int) -> list[Any]:
    return [_moved(item, k * HASH_MODULUS) for k in range(factor) for item in value]


def _longer(number: str, factor: int) -> str:
    return number + "7" * (len(number) * (factor - 1)) if number != "0" else "7" * factor


def _larger(number: str | int, factor: int) -> str | int:
    return number * factor if isinstance(number, int) else number + str(factor)[1:]


def _nested(wrap: Callable[[Any], Any]) -> Callable[[Any, int], Any]:
    def grow(value: Any, factor: int) -> Any:
        for _ in range(min(factor, DEEPEST)):
            value = wrap(value)
        return value

    return grow


def _split(proof: Any, factor: int) -> Any:
    """Into cases that all have the same proof."""
    cases = [{"if": ["=", "0", "0"], "then": proof}] * min(factor, 1000)
    return {"rule": "family-cases", "cases": cases, "else": proof}


def _ways(place: Place, value: Any, is_family: bool) -> dict[str, Callable[[Any, int], Any]]:
    ways: dict[str, Callable[[Any, int], Any]] = {}
    if isinstance(value, list) and value:
        ways["repeated"] = _repeated
        ways |= {} if _has_operator(value) else {"colliding": _colliding}
    if type(value) is int or (isinstance(value, str) and INTEGER.fullmatch(value)):
        ways["larger"] = _larger
        ways |= {"longer": _longer} if isinstance(value, str) else {}
    is_operator = place[-1] == 0 and isinstance(value, str) and not INTEGER.fullmatch(value)
    if set(place) & {*EXPRESSIONS, *CONDITIONS} and not is_operator and not isinstance(value, dict):
        ways["padded"] = lambda e, factor: ["*", e, *["1"] * factor]
        ways["nested"] = _nested(lambda e: ["+", e, "0"])
    if set(place) & set(CONDITIONS) and isinstance(value, list) and _has_operator(value):
        ways["negated"] = _nested(lambda condition: ["not", ["not", condition]])
    if isinstance(value, dict) and "rule" in value:
        negation = {"rule": "family-negate" if is_family else "negate"}
        ways["chained"] = _nested(lambda proof: negation | {"then": negation | {"then": proof}})
        ways |= {"split": _split} if is_family else {}
    return ways


def growths(certificate: Any) -> Iterator[Growth]:
    """Inner ones first, so that several can be applied in turn."""
    for place, value in places(certificate):
        for name, grow in _ways(place, value, "family" in certificate["claim"]).items():
            yield Growth(place, name, grow)


def pairs(harmless: list[Growth]) -> Iterator[tuple[Growth, Growth]]:
    """Work that is the product of two sizes shows only when both grow, and the check gets there.
    So these are pairs of growths that each leave the certificate valid, one of each for a field."""
    by_field = {(*[p for p in g.place[:3] if isinstance(p, str)], g.name): g for g in harmless}
    chosen = [g for g in harmless if g in by_field.values() and g.name != "nested"]
    for i, first in enumerate(chosen):
        for second in chosen[i + 1 :]:
            if first.place != second.place:
                yield first, second
