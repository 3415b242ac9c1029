"""The proposition about a minimal polynomial, which is the template of its rule."""

from collections.abc import Mapping

from ..._model.coefficients import elements
from ..._model.numbers import NumberClaim
from ..._render.writer import Writer
from ..kind import Examined, Page


def proposition(writer: Writer, facts: Mapping[str, object]) -> str:
    writer.prepare_numbers()
    return writer.step(writer.item.verified.proof, "f", **facts)


def examined(writer: Writer, claim: NumberClaim, judgement: Examined) -> tuple[str, Examined]:
    f = claim.polynomial
    return "", judgement._replace(polynomial=f and elements(f.coefficients))


PAGE = Page(proposition, examined)
