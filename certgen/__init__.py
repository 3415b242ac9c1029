"""Irreducibility certificates for polynomials in one variable, and LaTeX proofs made from them."""

from ._api import explain, factor, prove, verify
from ._certificate import Certificate, latex
from ._errors import InputError, Undecided
from ._reports import Explanation, Judgement

__version__ = "1.1.0"
__all__ = [
    "Certificate",
    "Explanation",
    "InputError",
    "Judgement",
    "Undecided",
    "explain",
    "factor",
    "latex",
    "prove",
    "verify",
]
