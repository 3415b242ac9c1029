"""The rules. Importing a module enters its rules into the tables of `table`."""

from . import criteria, degrees, enumeration, finite, lifting, number_fields, reductions, sparse

__all__ = [
    "criteria",
    "degrees",
    "enumeration",
    "finite",
    "lifting",
    "number_fields",
    "reductions",
    "sparse",
]
