"""The package works away from the checkout, templates, schema and Coq library included."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT, needs

PROGRAM = """
import importlib.resources, certgen, checker
assert certgen.__file__.startswith({target!r}) and checker.__file__.startswith({target!r})
assert (importlib.resources.files("certgen") / "schema.json").is_file()
from certgen._coq.library import write_library
write_library("library")
print(certgen.prove("x^4 + 4x + 1").latex("hu"))
"""


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@needs("git")
@pytest.mark.parametrize("way", ["wheel", "git"])
@pytest.mark.thorough
def test_installed(way, tmp_path):
    source, target = tmp_path / "source", str(tmp_path / "installed")
    for folder in ("certgen", "checker", "templates", "coq"):
        shutil.copytree(
            ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    pip, offline = (
        [sys.executable, "-m", "pip"],
        ["--no-deps", "--no-build-isolation", "--no-index"],
    )
    if way == "wheel":
        run(*pip, "wheel", *offline, "-w", tmp_path, source)
        (origin,) = tmp_path.glob("*.whl")
    else:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for command in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
            run("git", *command, cwd=source)
        origin = f"git+{source.as_uri()}"
    run(*pip, "install", *offline, "--target", target, origin)
    assert "templates" not in os.listdir(target)
    environment = os.environ | {"PYTHONPATH": target}
    program = PROGRAM.format(target=target)
    assert "Bizonyítás" in run(sys.executable, "-c", program, cwd=tmp_path, env=environment)
    assert (tmp_path / "library" / "Tactics.v").is_file()
