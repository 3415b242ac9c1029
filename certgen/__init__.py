"""Irreducibility certificates for polynomials in one variable, and LaTeX proofs made from them."""

from ._api import explain, factor, irreducibles, minimal_polynomial, prove, verify
from ._model.errors import InputError, Undecided
from ._results.certificate import Certificate, latex
from ._results.reports import Explanation, Judgement
from ._version import __version__ as __version__

__all__ = [
    "Certificate",
    "Explanation",
    "InputError",
    "Judgement",
    "Undecided",
    "explain",
    "factor",
    "irreducibles",
    "latex",
    "minimal_polynomial",
    "prove",
    "verify",
]
