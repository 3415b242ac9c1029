"""The commands that write out a folder: coq-library and conformance."""

import shlex
from argparse import Namespace

from checker._internal import printable

from .._coq.library import build_library, write_library
from ..testing._conformance import write_suite
from .status import Status


def run(options: Namespace) -> int:
    folder, name = options.folder, printable(options.folder)
    if options.command == "conformance":
        print(f"wrote {write_suite(folder)} cases to {name}")
        return 0
    write_library(folder)
    with Status() as status:
        build_library(folder, status.update)
    name = shlex.quote(name)
    print(f"built the library in {name}; check a file with: coqc -Q {name} Certgen FILE.v")
    return 0
