"""HYPOTHESIS_PROFILE=wide gives the properties more examples, and =long fresh randomness too."""

import gc
import os
import sys
from importlib import import_module

import pytest
from hypothesis import HealthCheck, settings

import certgen
from certgen._cli import main
from certgen._questions.kinds import KINDS

common = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", max_examples=6, derandomize=True, **common)
settings.register_profile("wide", max_examples=25, derandomize=True, **common)
settings.register_profile("long", max_examples=1000, derandomize=False, print_blob=True, **common)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))

# Hundreds of tests start a process, and each would compile the source again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False


def pytest_collection_modifyitems(items):
    """Dask leaves threads behind, and then no command can fork."""
    items.sort(key=lambda item: item.path.name == "test_cluster.py")


@pytest.fixture(scope="session", autouse=True)
def loaded_once():
    """A command forks its worker, which would load the search, grammars and templates each time."""
    for command in ("questions", "batch", "audit", "check", "render"):
        import_module(f"certgen._cli.{command}")
    for kind in KINDS:
        assert kind.asking and kind.summary and kind.page
    for ring in ("Q", "GF(4)", "Q(i)"):
        certgen.factor("x^4 + x + 1", ring).latex()
    certgen.verify("x^n - 2 is irreducible over the rationals for all n >= 1").summary()
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture
def cli(tmp_path, monkeypatch, capfd):
    """Runs the command line in an empty folder, and returns its exit code, output and errors."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capfd.readouterr()

    return run
