"""Irreducibility over a finite field of q elements."""

from . import (
    artin_schreier,
    binomial,
    cyclotomic_order,
    discriminant_euler,
    petr,
    rabin,
    trial_division,
)

__all__ = [
    "artin_schreier",
    "binomial",
    "cyclotomic_order",
    "discriminant_euler",
    "petr",
    "rabin",
    "trial_division",
]
