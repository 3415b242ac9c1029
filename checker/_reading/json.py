"""From bytes to JSON values, within the limits and with nothing ambiguous let through."""

import json
from typing import NoReturn

from .._budget import Budget
from .._refusals import PastLimit, Rejected, hypothesis, require, require_limit

MAX_BYTES = 256 * 2**20
MAX_NESTING = 100

FITS_IN_MEMORY = hypothesis("fits-in-memory", "the certificate fits in memory")
SIZE_LIMIT = hypothesis("size-limit", "the certificate has at most 256 MB")
NESTING_LIMIT = hypothesis("nesting-limit", "the nesting is at most 100 levels")
TEXT_IS_JSON = hypothesis("text-is-json", "the text is JSON")
KEYS_DISTINCT = hypothesis("keys-distinct", "no key is repeated")
JSON_NUMBER_SHORT = hypothesis("json-number-short", "a JSON number has at most 18 digits")
JSON_NUMBER_INTEGER = hypothesis("json-number-integer", "a JSON number is an integer")


def parse(text: str | bytes, budget: Budget) -> object:
    require_limit(len(text) <= MAX_BYTES, SIZE_LIMIT)
    try:
        if isinstance(text, bytes):
            text = text.decode(json.detect_encoding(text))
        # Each value becomes a Python object many times its size in the file.
        in_values = 60 * text.count(",") + 100 * text.count("[") + 250 * text.count("{")
        in_keys = 100 * text.count(":")
        budget.hold(8 * max(in_values, in_keys))
        budget.spend_aside(5 * (len(text) + in_values + in_keys))
        return json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=_object,
            parse_int=_integer,
            parse_float=_inexact,
            parse_constant=_inexact,
        )
    except RecursionError:
        raise PastLimit._of(NESTING_LIMIT) from None
    except ValueError as error:
        raise Rejected._of(TEXT_IS_JSON, error=str(error)) from None


def require_shallow(value: object, budget: Budget) -> None:
    level = [value]
    for _ in range(MAX_NESTING):
        containers = {id(item): item for item in level if isinstance(item, dict | list)}
        budget.spend_aside(500 * len(level) + 50 * sum(map(len, containers.values())))
        level = [
            child
            for item in containers.values()
            for child in (item.values() if isinstance(item, dict) else item)
            if type(child) is not str
        ]
        if not level:
            return
    require_limit(not any(isinstance(item, dict | list) for item in level), NESTING_LIMIT)


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    result: dict[str, object] = {}
    for key, value in pairs:
        require(key not in result, KEYS_DISTINCT, key=key)
        result[key] = value
    return result


def _integer(text: str) -> int:
    require(len(text) <= 18, JSON_NUMBER_SHORT, found=text)
    return int(text)


def _inexact(text: str) -> NoReturn:
    raise Rejected._of(JSON_NUMBER_INTEGER, found=text)
