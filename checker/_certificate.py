"""The envelope of a certificate: its format, its claim and its proof."""

from typing import Any

from ._budget import DEFAULT_BUDGET, Budget
from ._claims import verify_claim
from ._reading.json import FITS_IN_MEMORY, NESTING_LIMIT, parse, require_shallow
from ._reading.nodes import FORMATS, Known, Node
from ._refusals import PastLimit, hypothesis, require
from ._verified import Statement, Verified

FORMAT_KNOWN = hypothesis("format-known", "the format is certgen/1, certgen/2 or certgen/3")


def check(certificate: str | bytes | dict[str, Any], *, budget: int = DEFAULT_BUDGET) -> Statement:
    """Return the statement that a certificate proves, or raise `Rejected`.

    `budget` bounds the work, roughly in seconds; past it the rejection is a `TooCostly`.
    """
    return verify(certificate, Budget(budget)).statement()


def verify(certificate: object, budget: Budget) -> Verified:
    try:
        if isinstance(certificate, str | bytes):
            certificate = parse(certificate, budget)
        require_shallow(certificate, budget)
        return _verify(Node(certificate, "", budget, Known()))
    except MemoryError:
        raise PastLimit._of(FITS_IN_MEMORY) from None
    except RecursionError:  # the caller has left too little of the stack
        raise PastLimit._of(NESTING_LIMIT) from None


def _verify(root: Node) -> Verified:
    name = root.text("format")
    require(name in FORMATS, FORMAT_KNOWN, found=name)
    root.known.version = FORMATS.index(name) + 1 if name in FORMATS else len(FORMATS)
    claim, proof = root.has_fields("format", "claim", "proof").child("claim"), root.child("proof")
    return verify_claim(claim, proof)
