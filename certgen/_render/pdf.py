"""Running TeX."""

import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from checker._internal import printable

from .._model.wording import refusal

DEBIAN_PACKAGES = (
    "texlive-latex-base texlive-latex-recommended texlive-pictures texlive-lang-european lmodern"
)
COMMAND = ("-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "proof.tex")


def _run(program: str, folder: str, deadline: float | None) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(
        [program, *COMMAND],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        env=os.environ | {"openin_any": "p", "openout_any": "p"},
        timeout=None if deadline is None else max(deadline - time.monotonic(), 0),
        check=False,
    )


def compile_pdf(document: str, timeout: float | None = None) -> bytes:
    """Raises `subprocess.TimeoutExpired` when the time is up."""
    program = shutil.which("pdflatex")
    if program is None:
        raise refusal("needs-tex", packages=DEBIAN_PACKAGES)
    deadline = None if timeout is None else time.monotonic() + timeout
    with tempfile.TemporaryDirectory(prefix="certgen-") as folder:
        Path(folder, "proof.tex").write_text(document, encoding="utf-8")
        try:
            run = _run(program, folder, deadline)
            if run.returncode == 0 and "\\cite" in document:  # the first run only finds the numbers
                run = _run(program, folder, deadline)
        except OSError as error:
            raise refusal("tex-not-run", reason=error.strerror) from None
        result = Path(folder, "proof.pdf")
        if run.returncode == 0 and result.exists():
            return result.read_bytes()
    lines = [printable(line) for line in run.stdout.decode(errors="replace").splitlines() if line]
    first_error = next((i for i, line in enumerate(lines) if line.startswith("!")), len(lines) - 6)
    said = "\n  ".join(lines[max(first_error, 0) :][:6])
    raise refusal("tex-failed", said=said, packages=DEBIAN_PACKAGES)
