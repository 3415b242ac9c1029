"""The public strategies for families."""

from typing import NamedTuple

from hypothesis import assume, reject
from hypothesis import strategies as st

import checker

from ... import Certificate, InputError, Undecided, prove
from ..._model.coefficients import Json
from .._drafts import REMOVED, edited
from .._families.shapes import family_text
from .._mutations import walk
from .drawing import HypothesisDraw
from .polynomials import Tampered

RINGS = ("Q", "Z", "GF(p)")


class FamilyExample(NamedTuple):
    """A family with its certified answer."""

    polynomial: str
    where: str
    over: str
    certificate: Certificate

    def __repr__(self) -> str:
        return f"<FamilyExample: {self.certificate.statement}>"


def families(over: str | None = None) -> st.SearchStrategy[FamilyExample]:
    """Families for which the search finds a proof; by default over Q, Z and GF(p)."""
    if over not in (None, *RINGS):
        raise InputError(f"a family is over one of: {', '.join(RINGS)}")

    @st.composite
    def examples(draw: st.DrawFn) -> FamilyExample:
        text = family_text(HypothesisDraw(draw), over or draw(st.sampled_from(["Q", "Q", *RINGS])))
        try:
            return FamilyExample(*text, prove(text.polynomial, text.over, where=text.where))
        except Undecided as undecided:
            if isinstance(undecided.__cause__, checker.Rejected):
                raise
        except InputError:
            pass
        reject()

    return examples()


def changes(certificate: Json) -> list[tuple[str, Json]]:
    """Every way to drop a condition, a clause or a case, or to move a number by 1."""
    found = []
    for path, value in walk(certificate):
        place = ".".join(map(str, path))
        if path[-2:-1] and path[-2] in ("where", "clauses", "when", "cases", "lemmas"):
            found.append((f"drop {place}", edited(certificate, path, REMOVED)))
        if isinstance(value, dict) and "else" in value:
            found.append((f"keep only {place}.else", edited(certificate, path, value["else"])))
        if isinstance(value, str) and value.lstrip("-").isdigit() and "examples" not in path:
            for moved in (str(int(value) - 1), str(int(value) + 1)):
                found.append((f"set {place} to {moved}", edited(certificate, path, moved)))
        if value in ("irreducible", "reducible"):
            other = "reducible" if value == "irreducible" else "irreducible"
            found.append((f"set {place} to {other}", edited(certificate, path, other)))
    return found


def tampered_families(over: str | None = None) -> st.SearchStrategy[Tampered]:
    """Valid certificates of families with one change, often one that weakens a condition."""
    valid = families(over)

    @st.composite
    def tampered(draw: st.DrawFn) -> Tampered:
        original = draw(valid).certificate
        options = changes(original.to_dict())
        if draw(st.booleans()):
            options = [each for each in options if "claim.where" in each[0]] or options
        description, changed = draw(st.sampled_from(options))
        assume(changed != original.to_dict())
        try:
            checker.check(changed)
        except checker.Rejected:
            return Tampered(changed, original, description, False)
        return Tampered(changed, original, description, True)

    return tampered()
