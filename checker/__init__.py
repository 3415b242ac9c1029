"""Decides whether a certgen certificate holds, with the standard library alone.

Read in this order: `_certificate` (the envelope and the ring), `_rules/claims` (what each claim
means), then the other modules of `_rules`, one theorem a function. The rest is arithmetic.
"""

from ._certificate import Statement, check
from ._refusals import PastLimit, Rejected, TooCostly

__all__ = ["PastLimit", "Rejected", "Statement", "TooCostly", "check"]
