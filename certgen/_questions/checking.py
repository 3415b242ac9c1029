"""Every draft goes through the checker, and is compared with what was asked."""

import json

from checker import PastLimit, Rejected, TooCostly
from checker._internal import Budget, Verified, verify

from .._model.coefficients import Json
from .._model.errors import Undecided
from .._model.findings import Draft, Ruling
from .._model.problem import Ring
from .._model.wording import refusal, too_costly, undecided, worded
from .._search.budget import BUDGET
from .._system.progress import stage

LONGEST_CHECKED_QUIETLY = 2000
NAMELESS = Ring("Q").generator


class TooCostlyToCheck(Undecided):
    pass


def checked(draft: Draft) -> tuple[str, Verified]:
    """With the text that was checked."""
    text = json.dumps(draft.certificate, separators=(",", ":"))
    if len(text) > LONGEST_CHECKED_QUIETLY:
        stage("stage-checking")
    try:
        return text, verify(text, Budget(BUDGET.get()))
    except TooCostly as error:
        raise worded(TooCostlyToCheck, too_costly(error)) from None
    except PastLimit as error:
        raise refusal("certificate-past-limit", refusal=error) from None
    except Rejected as rejection:
        raise undecided("own-proof-rejected", rejection=rejection) from rejection


def upheld(ruling: Ruling) -> str:
    """Its outcome."""
    checked(ruling.draft)
    return ruling.outcome


def require_same_ring(stated: Json, ring: Ring, source: str) -> None:
    if stated["ring"] != ring.to_json():
        values = {"found": str(Ring.from_json(stated["ring"], NAMELESS)), "expected": str(ring)}
        raise Rejected(f"the certificate is about the ring {source}", dict(values))
