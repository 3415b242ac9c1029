"""The files asked for with -o. Each appears whole or not at all."""

import os
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from checker._internal import printable

from .._errors import InputError, Undecided
from .._problem import Message
from .._wording import message, refusal

if TYPE_CHECKING:
    from .._render.documents import Item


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
    """The LaTeX behind each kind of file. A PDF is always of a stand-alone document."""
    from .._render.documents import Options, typeset

    if options.label:
        items = [item._replace(label=options.label) for item in items]
    return {
        kind: typeset(
            items,
            Options(
                options.lang,
                options.fragment and kind == ".tex",
                options.theorems,
                options.templates,
            ),
        )
        for kind in kinds & {".tex", ".pdf"}
    }


def write_all(paths: Sequence[str], contents: dict[str, str], seconds_left: float | None) -> None:
    """The PDF comes last, and one file's failure does not keep the others from being written."""
    problems, pdf = [], None
    for path in sorted(paths, key=lambda path: kind_of(path) == ".pdf"):
        try:
            if kind_of(path) == ".pdf":
                pdf = pdf or _compiled(contents[".pdf"], seconds_left)
                write_whole(path, pdf)
            else:
                write_whole(path, contents[kind_of(path)].encode())
        except InputError as error:
            problems.append(f"{printable(path)} was not written: {error}")
    if problems:
        raise InputError("\n".join(problems))


def _compiled(document: str, seconds_left: float | None) -> bytes:
    from subprocess import TimeoutExpired

    from .._render.pdf import compile_pdf

    try:
        return compile_pdf(document, seconds_left)
    except TimeoutExpired:
        raise Undecided("out of time while running TeX") from None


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
