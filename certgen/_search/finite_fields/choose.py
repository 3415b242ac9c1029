"""Choosing the proof that a polynomial over a finite field is irreducible."""

from ..outcomes import Found
from . import rabin, trial_division


def easiest_over_finite_field(q: int, n: int) -> Found:
    """The easiest proof for a monic polynomial that is known to be irreducible."""
    if n == 1:
        return Found({"rule": "linear"}, 0)
    by_trial, by_rabin = trial_division.effort_for(q, n), rabin.effort_for(q, n)
    if by_trial is not None and by_trial <= by_rabin:
        return Found({"rule": "trial-division"}, by_trial)
    return Found({"rule": "rabin"}, by_rabin)
