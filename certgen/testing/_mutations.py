"""Ways to tamper with a certificate. Each returns the new certificate and says what changed."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from flint import fmpq
from hypothesis import assume
from hypothesis import strategies as st

from checker._internal import NUMBER, PROVERS

from .._model.coefficients import Json
from ._drafts import REMOVED, edited, value_at
from ._shapes import NON_ZERO

Place = tuple[str | int, ...]
Draw = st.DrawFn
Other = Callable[[], Json]  # draws a second certificate
RINGS = [{"kind": kind} for kind in "ZQRC"] + [{"kind": "GF", "p": p} for p in ("2", "3", "101")]


def walk(value: Any, place: Place = ()) -> Iterator[tuple[Place, Any]]:
    yield place, value
    if isinstance(value, dict | list):
        for step, child in value.items() if isinstance(value, dict) else enumerate(value):
            yield from walk(child, (*place, step))


def _name(place: Place) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in place)[1:]


def _pick(draw: Draw, certificate: Json, fits: Callable[[Place, Any], object]) -> Place:
    places = [place for place, value in walk(certificate) if place and fits(place, value)]
    assume(places)
    return draw(st.sampled_from(places))


def _is_node(_: Place, value: Any) -> bool:
    return isinstance(value, dict) and "rule" in value


def _is_number(_: Place, value: Any) -> bool:
    return isinstance(value, int) or (isinstance(value, str) and bool(NUMBER.fullmatch(value)))


def _is_item_or_reduction(place: Place, value: Any) -> bool:
    return isinstance(place[-1], int) or (isinstance(value, dict) and "then" in value)


def number(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    place = _pick(draw, certificate, _is_number)
    old, step = value_at(certificate, place), draw(st.sampled_from(NON_ZERO))
    changed = draw(st.sampled_from([fmpq(old) + step, fmpq(old) * step, fmpq(0)]))
    new = int(changed) if isinstance(old, int) else str(changed)
    return edited(certificate, place, new), f"{_name(place)} changed from {old} to {new}"


def drop(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    place = _pick(draw, certificate, _is_item_or_reduction)
    rest = REMOVED if isinstance(place[-1], int) else value_at(certificate, place)["then"]
    return edited(certificate, place, rest), f"{_name(place)} dropped"


def repeat(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    place = _pick(draw, certificate, _is_item_or_reduction)
    value, last = value_at(certificate, place), place[-1]
    if isinstance(last, int):
        items = value_at(certificate, place[:-1])
        changed = edited(certificate, place[:-1], [*items[:last], value, *items[last:]])
    else:
        changed = edited(certificate, (*place, "then"), value)
    return changed, f"{_name(place)} repeated"


def graft(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    place, donor = _pick(draw, certificate, _is_node), other()
    scion = value_at(donor, _pick(draw, donor, _is_node))
    change = f"{_name(place)} replaced by a {scion['rule']} node of another certificate"
    return edited(certificate, place, scion), change


def ring(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    new = draw(st.sampled_from(RINGS)) if draw(st.booleans()) else other()["claim"]["ring"]
    return edited(certificate, ("claim", "ring"), new), f"claim.ring changed to {json.dumps(new)}"


def claim(draw: Draw, certificate: Json, other: Other) -> tuple[Json, str]:
    if draw(st.booleans()):
        kind = draw(st.sampled_from(sorted(PROVERS)))
        return edited(certificate, ("claim", "kind"), kind), f"claim.kind changed to {kind}"
    change = "claim replaced by that of another certificate"
    return edited(certificate, ("claim",), other()["claim"]), change


MUTATIONS = {each.__name__: each for each in (number, drop, repeat, graft, ring, claim)}
