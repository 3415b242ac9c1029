"""The cases of the conformance suite, which are also the tests of the checker's hypotheses."""

from . import claims, criteria, envelope, evidence, fields, lifting
from .case import Refusal


def refusals() -> list[Refusal]:
    modules = (envelope, claims, criteria, evidence, lifting, fields)
    return [case for module in modules for case in module.refusals()]
