"""From bytes to JSON values, within the limits and with nothing ambiguous let through."""

import json
from typing import NoReturn

from ._budget import Budget
from ._refusals import PastLimit, Rejected, require, require_limit

MAX_BYTES = 256 * 2**20
MAX_NESTING = 100
NESTING_LIMIT = "the nesting is at most 100 levels"


def parse(text: str | bytes, budget: Budget) -> object:
    require_limit(len(text) <= MAX_BYTES, "the certificate has at most 256 MB")
    try:
        if isinstance(text, bytes):
            text = text.decode(json.detect_encoding(text))
        # Each value becomes a Python object many times its size in the file.
        budget.hold(8 * (60 * text.count(",") + 100 * text.count("[") + 250 * text.count("{")))
        budget.hold(8 * 100 * text.count(":"))
        return json.loads(
            text.removeprefix("\ufeff"),
            object_pairs_hook=_object,
            parse_int=_integer,
            parse_float=_inexact,
            parse_constant=_inexact,
        )
    except RecursionError:
        raise PastLimit(NESTING_LIMIT) from None
    except ValueError as error:
        raise Rejected("the text is JSON", {"error": str(error)}) from None


def require_shallow(value: object) -> None:
    level = [value]
    for _ in range(MAX_NESTING):
        containers = {id(item): item for item in level if isinstance(item, dict | list)}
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
        require(key not in result, "no key is repeated", key=key)
        result[key] = value
    return result


def _integer(text: str) -> int:
    require(len(text) <= 18, "a JSON number has at most 18 digits", found=text)
    return int(text)


def _inexact(text: str) -> NoReturn:
    raise Rejected("a JSON number is an integer", {"found": text})
