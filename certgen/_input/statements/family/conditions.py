"""The conditions of a family: which of their readings is taken."""

import re

from ...._model.errors import InputError
from ...._model.wording import message, refusal
from ...formulas.tokens import Span, brief
from ...grammars import stripped
from .formulas import prepared
from .where import Where, parses


def read_where(text: str, may_list: bool = False, has_a: bool = True) -> Where:
    """Of two readings, that of the second release stays with a note. Any others are refused."""
    span = stripped(Span.of(re.sub(r"(?<!\.)\.\s*\Z", "", prepared(text, set()))))
    readings, errors = dict[str, Where](), list[InputError]()
    for parse in parses(span, "alternatives"):
        try:
            where = Where(parse, may_list, has_a)
        except InputError as error:
            errors.append(error)
        except RecursionError:
            raise refusal("condition-unknown", text=brief(span)) from None
        else:
            readings[str(where)] = min(readings.get(str(where), where), where, key=_rank)
    if not readings:
        raise errors[0]
    first, *others = sorted(readings.values(), key=_rank)
    for other in (each for each in others[:1] if each.strain == first.strain):
        if _rank(other) == _rank(first):
            raise refusal("two-readings", text=brief(span), first=first, second=other)
        first.notes.append(message("first-reading", first=first, second=other))
    if first.alternatives[1:] and not may_list:
        raise refusal("condition-unknown", text="or")
    return first


def _rank(where: Where) -> tuple[int, bool]:
    return where.strain, where.is_newer
