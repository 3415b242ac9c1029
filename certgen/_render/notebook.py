"""A certificate's statement as mathematics, for Jupyter."""

from checker._internal import Verified

from .formulas import DIGIT_BREAK
from .writer import Writer


def notebook_latex(verified: Verified) -> str:
    writer = Writer(verified, "en", None, [])
    step = verified.proof._replace(rule="notebook", facts={})
    text = writer.step(step, "f", claim=verified.claim["kind"])
    return text.replace(DIGIT_BREAK, "").replace("\\allowbreak ", "")
