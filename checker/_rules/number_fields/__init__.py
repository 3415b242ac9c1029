"""Irreducibility over K = Q[t]/(m), where m is primitive and irreducible of degree d."""

from . import (
    hensel_inert,
    norm,
    prime_ideal,
)

__all__ = [
    "hensel_inert",
    "norm",
    "prime_ideal",
]
