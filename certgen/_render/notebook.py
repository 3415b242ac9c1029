"""A certificate's statement as mathematics, for Jupyter."""

from checker._certificate import Verified

from .writer import Writer, environment


def notebook_latex(verified: Verified) -> str:
    writer = Writer(verified, environment("en", None), "en", [])
    step = verified.proof._replace(rule="notebook", facts={})
    return writer.step(step, "f", claim=verified.claim["kind"]).replace("\\allowbreak ", "")
