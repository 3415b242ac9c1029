"""A certificate's statement as mathematics, for Jupyter."""

from checker._certificate import Verified

from .formulas import DIGIT_BREAK
from .writer import Writer, environment


def notebook_latex(verified: Verified) -> str:
    writer = Writer(verified, environment("en", None), "en", [])
    step = verified.proof._replace(rule="notebook", facts={})
    text = writer.step(step, "f", claim=verified.claim["kind"])
    return text.replace(DIGIT_BREAK, "").replace("\\allowbreak ", "")
