"""python-flint's polynomials, elements and contexts."""

from typing import Any

import flint

from ..._model.wording import refusal
from .given import Element, Given, extension, number_text, residues


def polynomial(value: Any) -> Given | None:
    if isinstance(value, flint.fmpz_poly | flint.fmpq_poly):
        return Given([number_text(c) for c in value.coeffs()], None, "ascending")
    if isinstance(value, flint.nmod_poly | flint.fmpz_mod_poly):
        return Given([*map(number_text, value.coeffs())], residues(value.modulus()), "ascending")
    if isinstance(value, flint.fq_default_poly):
        field = value.context().base_field()
        rows = [[number_text(c) for c in a.to_list()] for a in value.coeffs()]
        return Given(
            [row if field.degree() > 1 else row[0] for row in rows], ring(field), "ascending"
        )
    return None


def element(value: Any) -> Element | None:
    if isinstance(value, flint.nmod):
        return Element(number_text(value), residues(value.modulus()))
    if isinstance(value, flint.fmpz_mod):  # it does not tell its modulus, but -1 does
        return Element(number_text(value), residues(int(value * 0 - 1) + 1))
    if isinstance(value, flint.fq_default):
        raise refusal("element-without-field")
    return Element(number_text(value)) if isinstance(value, flint.fmpz | flint.fmpq) else None


def ring(value: Any) -> str | None:
    if isinstance(value, flint.fmpz_mod_ctx):
        return residues(value.modulus())
    if isinstance(value, flint.fq_default_ctx):
        base = residues(value.prime())
        return extension(base, value.modulus().coeffs()) if value.degree() > 1 else base
    return None
