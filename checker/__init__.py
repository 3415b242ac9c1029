"""Decides whether a certgen certificate holds, with the standard library alone.

Read in this order: `_certificate` (the envelope and the ring), `_rules/claims` (what each claim
means), `_rules/table`, then the file of each rule that your certificate uses, in the folder of its
ring under `_rules`. These stand on `_reading` and `_arithmetic`. A claim about a family also needs
`_families`, which nothing else loads.
"""

from ._certificate import Statement, check
from ._refusals import PastLimit, Rejected, TooCostly

__all__ = ["PastLimit", "Rejected", "Statement", "TooCostly", "check"]
