"""Rendering the verified steps of one certificate, each with the template named after its rule."""

import os
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import chain, count, groupby
from math import factorial, gcd
from typing import Any

import jinja2

from checker._internal import Budget, Names, Ring, RingPolynomial, Step, Verified, proper_degrees

from .._locations import TEMPLATES, catalogue
from . import hungarian, layout
from .formulas import Formulas, bracketed, power
from .messages import Speaker, value_text

SUFFIX = ".tex.j2"
Q = Ring(0, None, Budget())


@lru_cache(maxsize=8)
def environment(lang: str, overrides: str | None) -> jinja2.Environment:
    roots = [overrides, TEMPLATES] if overrides else [TEMPLATES]
    folders = [os.path.join(root, folder) for root in roots for folder in (lang, "shared", "")]
    jinja = jinja2.Environment(
        loader=jinja2.FileSystemLoader(folders),
        block_start_string="<%",
        block_end_string="%>",
        variable_start_string="<<",
        variable_end_string=">>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
        extensions=["jinja2.ext.do"],
    )
    jinja.globals |= {
        "fits": layout.fits,
        "fits_line": layout.fits_line,
        "folded": layout.folded,
        "horner_row": layout.horner_row,
        "shift_rows": layout.shift_rows,
        "polygon_figure": layout.polygon_figure,
        "proper_degrees": proper_degrees,
        "by_degree": by_degree,
        "bracketed": bracketed,
        "power": power,
        "ratio": Fraction,
        "gcd": gcd,
        "degrees_of": lambda polynomials: [len(g) - 1 for g in polynomials],
        "root_values": root_values,
        "is_evident_field": is_evident_field,
        "factorial": factorial,
        "zip": zip,
        "article": hungarian.article,
        "instrumental": hungarian.instrumental,
        "of_degree": hungarian.of_degree,
    }
    return jinja


def by_degree(factors: Sequence[tuple[RingPolynomial, int]]) -> list[tuple[int, Any, list[Any]]]:
    """For each degree: the product of the distinct factors that have it, and those factors."""
    ring = Ring(factors[0][0].ring.characteristic, factors[0][0].ring.modulus, Budget(10**9))
    ordered = sorted((RingPolynomial(ring, g) for g, _ in factors), key=len)
    groups = [(length - 1, list(group)) for length, group in groupby(ordered, len)]
    return [(d, ring.product(group), group) for d, group in groups]


def root_values(
    divisions: Sequence[tuple[RingPolynomial, RingPolynomial]],
) -> list[tuple[Any, Any]]:
    """The remainder on division by x - c is the value at c."""
    linear = [(g, rest) for g, rest in divisions if len(g) == 2]
    pairs = [(tuple(-c % g.ring.characteristic for c in g[0]), rest[0]) for g, rest in linear]
    return sorted(pairs, key=lambda pair: pair[0][::-1])


def is_evident_field(ring: Ring, name: str) -> bool:
    """No reader wants a proof that Q(i) or Q(sqrt(2)) is a field."""
    return not ring.characteristic and name != "K"


class TexSpeaker(Speaker):
    def prose(self, text: str) -> str:
        return text

    def value(self, name: str, value: Any) -> str:
        return Formulas(self.names).from_plain(value_text(name, value, self.names))


class Writer:
    """Adds the key of each theorem that the proof uses to `theorems`."""

    def __init__(
        self,
        verified: Verified,
        lang: str,
        overrides: str | None,
        theorems: list[str],
        names: Iterator[str] | None = None,
    ) -> None:
        self.verified, self.lang, self.overrides = verified, lang, overrides
        self.jinja, self.theorems = environment(lang, overrides), theorems
        self.formulas = formulas = Formulas(verified.names)
        self._names = names or chain("gh", (f"h_{{{i}}}" for i in count(1)))
        self.context: dict[str, Any] = {
            "x": formulas.x,
            "t": formulas.t,
            "generator": formulas.generator,
            "num": formulas.number,
            "poly": formulas.polynomial,
            "product": formulas.product,
            "listing": formulas.listing,
            "total": formulas.total,
            "partition": formulas.partition,
            "field_name": formulas.field,
            "order": formulas.order,
            "abridge": formulas.abridge,
            "is_abridged": lambda: formulas.is_abridged,
            "new_name": lambda: next(self._names),
            "prove": self.step,
            "prove_modulus": self._modulus,
            "uses": self._uses,
            "theorem": self._theorem,
            "say": TexSpeaker(lang, verified.names, overrides).say,
        }
        for name in ("layout", "words"):
            self.context = self.context | self._macros(name)

    def _macros(self, name: str) -> dict[str, Any]:
        module = self.jinja.get_template(name + SUFFIX).make_module(self.context)
        return {key: value for key, value in vars(module).items() if not key.startswith("_")}

    def _uses(self, *keys: str) -> str:
        self.theorems.extend(key for key in keys if key not in self.theorems)
        return ""

    def _theorem(self, key: str) -> dict[str, str]:
        self._uses(key)
        return dict(catalogue(self.lang, "theorems", self.overrides)[key])

    def step(self, step: Step, name: str, **extra: object) -> str:
        """`name` is what the proof calls the step's polynomial."""
        ring = step.subject.ring if isinstance(step.subject, RingPolynomial) else Q
        kind = getattr(step.subject, "kind", "")
        field = f"\\mathbb{{{kind}}}" if kind in ("Z", "R", "C") else self.formulas.field(ring)
        about = {"f": name, "subject": step.subject, "n": len(step.subject) - 1, "ring": ring}
        about |= {"kind": kind, "field": field, "alone": True}
        return self.render(step.rule, about | step.facts | extra)

    def _modulus(self, step: Step) -> str:
        """The modulus is a polynomial in the generator."""
        generator = self.verified.names.generator
        in_t = self.verified._replace(names=Names(generator if len(generator) == 1 else "t", "x"))
        writer = Writer(in_t, self.lang, self.overrides, self.theorems, self._names)
        text = writer.step(step, "m")
        self.formulas.is_abridged |= writer.formulas.is_abridged
        return text

    def render(self, template: str, values: dict[str, Any]) -> str:
        return self.jinja.get_template(template + SUFFIX).render(self.context | values).strip()

    def proposition(self, label: str | None, judgement: dict[str, Any] | None) -> str:
        verified = self.verified
        step = Step("proposition", verified.proof.subject, {})
        facts = {"claim": verified.claim["kind"], "verified": verified, "label": label}
        text = self.step(step, "f", judgement=judgement, **facts)
        return re.sub(r"\n{3,}", "\n\n", re.sub(r"[ \t]+\n", "\n", text))
