"""Rendering the verified steps of one certificate, each with the template named after its rule."""

import copy
import os
import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import chain, count
from types import CodeType
from typing import Any

import jinja2
from jinja2.bccache import Bucket

from checker._internal import (
    OVER_NUMBER_FIELD,
    Budget,
    Names,
    Ring,
    RingPolynomial,
    Step,
    proper_degrees,
)

from .._model.locations import TEMPLATES, catalogue
from .._version import __version__
from . import figures, hungarian, layout, markdown, released
from .formulas import Formulas, bracketed, power
from .macros import with_macros
from .messages import TexSpeaker
from .options import Item, Options
from .sources import Sources

SUFFIX = ".tex.j2"
Q = Ring(0, None, Budget())


class _Compiled(jinja2.BytecodeCache):
    """In memory, so that each folder of overrides does not compile our templates again."""

    def __init__(self) -> None:
        self._code: dict[str, tuple[str, CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._code.get(bucket.key, ("", None))
        bucket.code = code if checksum == bucket.checksum else None

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.checksum, bucket.code


COMPILED = _Compiled()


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
        bytecode_cache=COMPILED,
        extensions=["jinja2.ext.do"],
    )
    jinja.globals |= released.HELPERS | {
        "fits": layout.fits,
        "fits_line": layout.fits_line,
        "fits_column": layout.fits_column,
        "shrinking": layout.shrinking,
        "in_columns": layout.in_columns,
        "folded": layout.folded,
        "polygon_figure": figures.polygon_figure,
        "markdown": markdown,
        "proper_degrees": proper_degrees,
        "bracketed": bracketed,
        "power": power,
        "degrees_of": lambda polynomials: [len(g) - 1 for g in polynomials],
        "is_evident_field": is_evident_field,
        "is_rational": is_rational,
        "zip": zip,
        "article": hungarian.article,
        "instrumental": hungarian.instrumental,
        "of_degree": hungarian.of_degree,
    }
    return jinja


def is_evident_field(ring: Ring, name: str) -> bool:
    """No reader wants a proof that Q(i) or Q(sqrt(2)) is a field."""
    return not ring.characteristic and name != "K"


def is_rational(f: RingPolynomial) -> bool:
    """Whether the generator does not occur."""
    return not any(any(a[1:]) for a in f)


class Writer:
    def __init__(
        self, item: Item, options: Options, overrides: str | None, sources: Sources
    ) -> None:
        self.item, self.options, self.overrides, self.sources = item, options, overrides, sources
        self.jinja = environment(options.lang, overrides)
        self.taken = set[str]()  # letters that the claim has
        self._names = chain("gh", (f"h_{{{i}}}" for i in count(1)))
        self._said = set[str]()
        self._prepare(item.verified.names)
        if item.verified.field:
            self.prepare_numbers()

    def _new_name(self) -> str:
        return next(name for name in self._names if re.sub("[{}]", "", name) not in self.taken)

    def _prepare(self, names: Names) -> None:
        words = catalogue(self.options.lang, "messages", self.overrides)
        self.formulas = formulas = Formulas(
            names, words, self.options.notation or words["notation"]
        )
        self.context: dict[str, Any] = {
            "x": formulas.x,
            "t": formulas.t,
            "generator": formulas.generator,
            "num": formulas.number,
            "residue": formulas.residue,
            "poly": formulas.polynomial,
            "product": formulas.product,
            "listing": formulas.listing,
            "total": formulas.total,
            "chained": formulas.chained,
            "partition": formulas.partition,
            "field_name": formulas.field,
            "prime_field": formulas.prime_field,
            "order": formulas.order,
            "abridge": formulas.abridge,
            "is_abridged": lambda: formulas.is_abridged,
            "new_name": self._new_name,
            "once": self._once,
            "prove": self.step,
            "prove_modulus": self._modulus,
            "uses": self.sources.use,
            "theorem": self.sources.theorem,
            "source": self._source,
            "say": TexSpeaker(self.options.lang, formulas, self.overrides).say,
            "options": self.options,
            "digest": self.item.digest,
            "version": __version__,
        }
        self._add_all_macros()

    def versions(self, *names: str) -> list[jinja2.Template]:
        """Of each file of macros: ours, and then the user's, which may lack some."""
        loaders = dict.fromkeys([environment(self.options.lang, None), self.jinja])
        return [each.get_template(name) for name in names for each in loaders]

    def _add_all_macros(self) -> None:
        blocks = self.versions("markdown.j2" if self.options.is_markdown else "blocks.tex.j2")
        # The first release had its blocks, in LaTeX, in the file of the layout.
        again = blocks if self.options.is_markdown else []
        files = [*blocks, *self.versions("layout.tex.j2"), *again, *self.versions("words.tex.j2")]
        self.context = with_macros(self.context, files)

    def prepare_numbers(self) -> None:
        from .numbers import Numbers

        numbers = Numbers(self.formulas)
        if self.item.verified.field:
            numbers.name(self.item.verified.field)
        self.context |= numbers.context() | {"generator": self.formulas.generator}
        self._add_all_macros()
        self.context = with_macros(self.context, self.versions("numbers" + SUFFIX))

    def _once(self, key: str) -> bool:
        """True the first time that a proposition asks."""
        is_first = key not in self._said
        self._said.add(key)
        return is_first

    def _source(self, key: str) -> str:
        return self.sources.citation(key) if self._once(f"source of {key}") else ""

    def step(self, step: Step, name: str, **extra: object) -> str:
        """`name` is what the proof calls the step's polynomial."""
        field, in_names = self.item.verified.field, self.formulas.in_names
        if not (field and in_names) or step.rule in ("proposition", "notebook", "linear"):
            return self._step(step, name, extra)
        needs_t = step.rule in OVER_NUMBER_FIELD.rules
        self.formulas.in_names = None
        about = {"named": field, "modulus": self.item.verified.modulus, "in_names": in_names}
        setup = self._step(step._replace(rule="named-field"), name, about | {"needs_t": needs_t})
        self.formulas.in_names = None if needs_t else in_names
        text = self._step(step, name, extra)
        self.formulas.in_names = in_names
        return f"{setup}\n{text}".strip()

    def _step(self, step: Step, name: str, extra: Mapping[str, object]) -> str:
        ring, kind = getattr(step.subject, "ring", Q), getattr(step.subject, "kind", "")
        field = f"\\mathbb{{{kind}}}" if kind in ("Z", "R", "C") else self.formulas.field(ring)
        about = {"f": name, "subject": step.subject, "n": len(step.subject) - 1, "ring": ring}
        about |= {"kind": kind, "field": field, "alone": True, "inner": False}
        values = about | step.facts | dict(extra)
        if self.overrides and released.has_newer_evidence(step):
            said = set(self._said)
            try:
                return self.render(step.rule, values)
            except jinja2.UndefinedError:  # a user's template that lists the kinds of evidence
                self._said.intersection_update(said)
                built_in = environment(self.options.lang, None).get_template(step.rule + SUFFIX)
                return built_in.render(self.context | values).strip()
        return self.render(step.rule, values)

    def _modulus(self, step: Step) -> str:
        """The modulus is a polynomial in a letter of its own."""
        writer = copy.copy(self)
        writer._prepare(Names(self.formulas.indeterminate, "x"))
        writer.formulas.prefers_negative = self.formulas.prefers_negative
        text = writer.step(step, "m")
        self.formulas.is_abridged |= writer.formulas.is_abridged
        return text

    def render(self, template: str, values: dict[str, Any]) -> str:
        return self.jinja.get_template(template + SUFFIX).render(self.context | values).strip()

    def proposition(self, label: str | None, number: int | None) -> str:
        text = self.item.write(self, label, number)
        return re.sub(r"\n{3,}", "\n\n", re.sub(r"[ \t]+\n", "\n", text))
