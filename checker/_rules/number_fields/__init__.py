"""Irreducibility over K = Q[t]/(m), where m is primitive and irreducible of degree d."""

from . import (
    discriminant_algebraic,
    eisenstein_ideal,
    hensel_inert,
    lattice_algebraic,
    norm,
    prime_ideal,
)

__all__ = [
    "discriminant_algebraic",
    "eisenstein_ideal",
    "hensel_inert",
    "lattice_algebraic",
    "norm",
    "prime_ideal",
]
