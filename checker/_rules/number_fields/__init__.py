"""Irreducibility over K = Q[t]/(m), where m is primitive and irreducible of degree d."""

from . import (
    discriminant_algebraic,
    eisenstein_ideal,
    hensel_inert,
    norm,
    prime_ideal,
)

__all__ = [
    "discriminant_algebraic",
    "eisenstein_ideal",
    "hensel_inert",
    "norm",
    "prime_ideal",
]
