"""Watching real processes, through /proc."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
# FLINT factors this for minutes, in one call.
SLOW = "x^60000 + 2x^777 + 3x^5 - 2x + 6"


@contextmanager
def started(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
    with subprocess.Popen(
        [sys.executable, "-m", "certgen", *map(str, arguments)], **options
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_for(condition):
    """The limit only keeps a failure from hanging."""
    for _ in range(3000):
        if result := condition():
            return result
        time.sleep(0.02)
    pytest.fail("the condition never held")


def _stat(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return ["Z", "0", *"0" * 20]


def children(pid):
    names = filter(str.isdigit, os.listdir("/proc"))
    return [int(name) for name in names if int(_stat(name)[1]) == pid and not is_gone(name)]


def busy_children(pid):
    """Those that have had a second and a half of processor time, and so are past their start."""
    ticks = 1.5 * os.sysconf("SC_CLK_TCK")
    return [child for child in children(pid) if int(_stat(child)[11]) > ticks]


def is_gone(pid):
    return _stat(pid)[0] == "Z"
