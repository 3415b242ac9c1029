"""Writing out the Coq library, and building it."""

import os
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

from checker._internal import printable

from .._model.errors import InputError
from .._model.locations import COQ_LIBRARY

PROJECT = "_CoqProject"
PACKAGES = (
    "On Debian or Ubuntu, install coq libcoq-mathcomp-field libcoq-mathcomp-zify "
    "libcoq-mathcomp-algebra-tactics. The library builds with MathComp 1.15 and 2.3."
)


def sources() -> list[str]:
    """Each needs only those before it."""
    words = Path(COQ_LIBRARY, PROJECT).read_text().split()
    return [word for word in words if word.endswith(".v")]


def write_library(folder: str) -> None:
    """No file is replaced by a different one."""
    if not folder or Path(folder).is_file():
        raise InputError(f"'{printable(folder)}' is not a folder")
    contents = {Path(folder, n): Path(COQ_LIBRARY, n).read_bytes() for n in [PROJECT, *sources()]}
    try:
        for path, content in contents.items():
            if os.path.lexists(path) and not (path.is_file() and path.read_bytes() == content):
                raise InputError(f"{printable(str(path))} is not this library's: name a new folder")
        Path(folder).mkdir(parents=True, exist_ok=True)
        for path, content in contents.items():
            if not path.exists():
                path.write_bytes(content)
    except OSError as error:
        raise InputError(f"cannot write to {printable(folder)}: {error.strerror}") from None


def build_library(folder: str, report: Callable[[str], None]) -> None:
    not_built = f"the library is written to {printable(folder)}, but not built"
    if not shutil.which("coqc"):
        raise InputError(f"{not_built}: coqc was not found. {PACKAGES}")
    for place, name in enumerate(sources(), 1):
        report(f"compiling {name} ({place} of {len(sources())})")
        command = ["coqc", "-q", "-Q", ".", "Certgen", name]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
        if run.returncode:
            said = "\n".join(run.stderr.strip().splitlines()[-12:])
            raise InputError(f"{not_built}: coqc failed on {name}.\n{said}\n{PACKAGES}")
