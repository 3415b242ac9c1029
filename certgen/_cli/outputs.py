"""The files asked for with -o. Each appears whole or not at all."""

import os
import re
import sys
import time
from argparse import Namespace
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from checker._internal import printable

from .._model.errors import InputError, Undecided
from .._model.problem import Json, Message
from .._model.wording import cause, joined, message, note_line, refusal, said, undecided
from .._results.pages import typeset
from .status import Status

if TYPE_CHECKING:
    from .._render.options import Item

CONVERTED = (".pdf", ".html", ".docx")
PAGES = (".tex", ".pdf", ".md", ".html", ".docx", ".bib")
COQ = ".v"
NAME_FOR_COQ = re.compile(r"[^\W\d][\w']*\.v")


class Theorems(NamedTuple):
    """What a .v file is made from."""

    rows: Sequence[tuple[Json, str | None, str | None]]  # a certificate, its label and its place
    left_out: Sequence[str] = ()


Content = str | Theorems


def print_utf8(text: str) -> None:
    """LaTeX and JSON are read by programs, whatever the console's code page."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode())
    sys.stdout.flush()


def kind_of(path: str) -> str:
    return os.path.splitext(path)[1].lower()


def _one_of(words: Sequence[str]) -> Message | str:
    return message("or", first=words[0], rest=_one_of(words[1:])) if words[1:] else words[0]


def require_writable(paths: Sequence[str], kinds: Sequence[str]) -> None:
    """Before any work is done."""
    for path in paths:
        name = printable(path)
        if kind_of(path) not in kinds:
            raise refusal("unknown-ending", name=name, endings=_one_of(kinds))
        if os.path.isdir(path) or not os.path.isdir(os.path.dirname(path) or "."):
            reason = message("is-a-folder" if os.path.isdir(path) else "no-folder")
            raise refusal("cannot-write", name=name, reason=reason)


def typeset_for(items: Sequence["Item"], options: Namespace, kinds: set[str]) -> dict[str, str]:
    """The text behind each kind of file. Only a .tex or an .md file can be a fragment."""
    from .._render.documents import bibtex
    from .._render.options import Options

    common = Options(
        options.lang, False, options.theorems, options.templates, notation=options.notation
    )
    in_tex = common._replace(environment=options.environment, cite=options.cite)
    in_markdown = common._replace(is_markdown=True)
    part = {"fragment": options.fragment, "proof_only": options.proof_only}
    styles = {".tex": in_tex._replace(**part), ".pdf": in_tex, ".md": in_markdown._replace(**part)}
    return {
        kind: bibtex(items, common)
        if kind == ".bib"
        else typeset(items, styles.get(kind, in_markdown), options.label)
        for kind in kinds & set(PAGES)
    }


def write_all(
    paths: Sequence[str], contents: Mapping[str, Content], lang: str, deadline: float | None
) -> None:
    """What may be slow comes last, and one file's failure does not stop the others."""
    problems, made, late = list[Message](), dict[str, bytes](), False
    for path in sorted(paths, key=lambda path: (kind_of(path) == COQ, kind_of(path) in CONVERTED)):
        kind = kind_of(path)
        try:
            made[kind] = made.get(kind) or _converted(contents[kind], path, lang, deadline)
            write_whole(path, made[kind])
        except (InputError, Undecided) as error:
            problems.append(message("not-written", name=printable(path), problem=cause(error)))
            late = late or isinstance(error, Undecided)
            continue
        if kind == COQ and not NAME_FOR_COQ.fullmatch(os.path.basename(path)):
            print(note_line(message("coq-name", name=printable(path)), lang), file=sys.stderr)
    if problems:
        raise (undecided if late else refusal)("verbatim", text=joined("lines", problems))


def _seconds_left(deadline: float | None) -> float | None:
    return None if deadline is None else max(deadline - time.monotonic(), 0)


def _out_of_time(stage: Message) -> Undecided:
    return undecided("out-of-time-in", stage=message("while", stage=stage))


def _for_coq(theorems: Theorems, lang: str, deadline: float | None) -> bytes:
    """In a worker, since Coq may need another proof, and the search for it may be long."""
    from .._coq.files import Row, coq_file
    from .._system.worker import OutOfTime, Worker

    rows, stage = [Row(*row) for row in theorems.rows], message("stage-finding-for-coq")
    with Worker() as worker:
        worker.start()  # before the status line's thread, so that it can fork
        with Status(said(stage, lang)):
            try:
                file = worker.call(coq_file, (rows, theorems.left_out), _seconds_left(deadline))
            except OutOfTime:
                raise _out_of_time(stage) from None
    for note in file.notes:
        print(note_line(note, lang), file=sys.stderr)
    return file.text.encode()


def _converted(text: Content, path: str, lang: str, deadline: float | None) -> bytes:
    if isinstance(text, Theorems):
        return _for_coq(text, lang, deadline)
    kind = kind_of(path)
    if kind not in CONVERTED:
        return text.encode()
    from subprocess import TimeoutExpired

    from .._render import pandoc, pdf

    try:
        if kind == ".html":
            title = printable(os.path.splitext(os.path.basename(path))[0])
            return pandoc.to_html(text, lang, title, _seconds_left(deadline))
        if kind == ".docx":
            return pandoc.to_docx(text, lang, _seconds_left(deadline))
        return pdf.compile_pdf(text, _seconds_left(deadline))
    except TimeoutExpired:
        program = "TeX" if kind == ".pdf" else "pandoc"
        raise _out_of_time(message("stage-running", program=program)) from None


def write_whole(path: str, content: bytes) -> None:
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".certgen-{os.getpid()}.part")
    try:
        with open(draft, "wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if os.path.exists(target):
            os.chmod(draft, os.stat(target).st_mode & 0o777)
        os.replace(draft, target)
    except OSError as error:
        raise InputError(str(error.strerror)) from None
    finally:
        with suppress(OSError):
            os.remove(draft)
