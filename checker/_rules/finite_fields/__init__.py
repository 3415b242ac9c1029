"""Irreducibility over a finite field of q elements."""

from . import (
    petr,
    rabin,
    trial_division,
)

__all__ = [
    "petr",
    "rabin",
    "trial_division",
]
