"""For each rule of irreducibility, a file of its name with the record `CASES`.

Where it can be, the polynomial of a refusal is reducible.
"""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from .._case import Cases
from .._shapes import Shape


@cache
def cases_by_rule() -> dict[str, Cases]:
    modules = sorted(module.name for module in iter_modules(__path__))
    return {name.replace("_", "-"): import_module(f"{__name__}.{name}").CASES for name in modules}


def shapes() -> dict[str, Shape]:
    return {rule: cases.shape for rule, cases in cases_by_rule().items() if cases.shape}
