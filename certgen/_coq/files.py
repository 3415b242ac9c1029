"""A file for Coq, with a theorem for each certificate."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker._internal import printable

from .._model.coefficients import Json
from .._model.errors import InputError
from .._model.problem import Message
from .._model.wording import cause, message, refusal, said
from .._version import __version__
from .syntax import comment, wrapped
from .theorems import Part, parts_of

SECONDS_WORTH_A_WARNING = 60
LONGEST_NAME = 60

PREAMBLE = f"""\
(* Written by certgen {__version__}. To check it, with FILE the name of this file:

     certgen coq-library lib && coqc -Q lib Certgen FILE

   The library lends no notation, and MathComp is imported last, so the statements are in MathComp's
   own terms. Only polyQ and rat_of_Z, if they occur, come from Statement.v in the library.
   %ZZ marks Coq's binary integers. *)

Set Warnings "-notation-overridden,-ambiguous-paths,-abstract-large-number".
From Certgen Require Import -(notations, ltac.notations, coercions, canonicals) Tactics.
From Coq Require Import BinInt.
From mathcomp Require Import all_ssreflect all_algebra.
Delimit Scope Z_scope with ZZ.
Local Open Scope ring_scope."""


class Row(NamedTuple):
    certificate: Json
    label: str | None = None
    place: str | None = None  # in the files that were read


class CoqFile(NamedTuple):
    text: str
    notes: list[Message]


def _names(rows: Sequence[Row]) -> list[str]:
    """The prefix keeps an id from hiding a name that a statement uses."""
    ids = [row.label or str(place) for place, row in enumerate(rows, 1)]
    names = ["claim_" + re.sub("[^A-Za-z0-9]+", "_", each)[:LONGEST_NAME] for each in ids]
    reserved, taken = set(names), set[str]()
    # An id that is spelt just as its name has the first right to it.
    for k in sorted(range(len(ids)), key=lambda k: names[k] != f"claim_{ids[k]}"):
        if names[k] in taken:
            while names[k] in reserved or names[k] in taken:
                names[k] += f"_{k + 1}"
        taken.add(names[k])
    return names


def _notes(parts: Sequence[Part]) -> list[Message]:
    lacking = ", ".join(sorted({part.lacking for part in parts if part.lacking}))
    notes = [message("coq-lacks", rules=lacking)] if lacking else []
    return notes + [message("coq-quicker")] * any(part.is_quicker for part in parts)


def _duration(parts: Sequence[Part]) -> list[Message]:
    seconds = sum(part.seconds for part in parts)
    if seconds < SECONDS_WORTH_A_WARNING:
        return []
    if seconds < 7200:
        return [message("coq-minutes", count=max(round(seconds / 60), 2))]
    return [message("coq-hours", count=f"{seconds / 3600:,.0f}")]


def _theorem(name: str, label: str | None, parts: Sequence[Part]) -> str:
    lines = [comment(f"id: {label}")] if label else []
    lines += [comment(said(note)) for note in _notes(parts)]
    statement = " /\\\n".join(wrapped(part.statement, "  ", "    ") for part in parts)
    lines += [f"Theorem {name} :", statement + ".", "Proof."]
    lines += [wrapped(f"split; first by {part.tactic}.") for part in parts[:-1]]
    return "\n".join([*lines, wrapped(f"{parts[-1].tactic}."), "Qed."])


def _parts(row: Row) -> list[Part]:
    try:
        return parts_of(row.certificate)
    except InputError as error:
        if row.label:
            name = ascii(row.label[:LONGEST_NAME])
            raise refusal("coq-row", row=name, problem=cause(error)) from None
        if row.place:
            raise refusal("coq-file", name=printable(row.place), problem=cause(error)) from None
        raise


def coq_file(rows: Sequence[Row], left_out: Sequence[str] = ()) -> CoqFile:
    """`left_out` has the ids of a table's rows without a certificate."""
    if not rows:  # Coq would accept a file that proves nothing
        raise refusal("coq-nothing")
    theorems = list(map(_parts, rows))
    every_part = [part for parts in theorems for part in parts]
    warning = _duration(every_part)
    blocks = [*(comment(said(note)) for note in warning), PREAMBLE]
    blocks += (comment(f"no certificate, so no theorem, for the id: {name}") for name in left_out)
    blocks += map(_theorem, _names(rows), (row.label for row in rows), theorems)
    return CoqFile("\n\n".join(blocks) + "\n", warning + _notes(every_part))
