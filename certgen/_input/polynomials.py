"""A polynomial in any of the forms that the product takes: text, a list, or an object."""

from .._errors import InputError
from .._problem import Problem
from .lists import from_list
from .objects import from_object
from .rings import Q, read_ring
from .text import from_text

ORDERS = ("ascending", "descending")


def read_problem(polynomial: object, over: str | None = None, order: str | None = None) -> Problem:
    if over is not None and not isinstance(over, str):
        raise InputError(f"the ring is given as text, such as 'GF(7)', not {type(over).__name__}")
    if order is not None and order not in ORDERS:
        raise InputError("the order of a list is 'ascending' or 'descending'")
    if isinstance(polynomial, str):
        return from_text(polynomial, over, order)
    if isinstance(polynomial, list | tuple):
        return from_list(polynomial, read_ring(over) if over else Q, order)
    return from_object(polynomial, over)
