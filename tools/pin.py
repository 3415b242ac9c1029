"""Writes the expected pages in tests/pages again. Read the diff before committing it."""

import shutil
from importlib import import_module

from certgen._model.locations import languages


def main() -> None:
    pinned = import_module("tests.test_render.pinned")  # by name, since tests have no types
    for lang in languages():
        pages, folder = pinned.rendered(lang), pinned.PAGES / lang
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        for name, text in pages.items():
            (folder / name).write_bytes(text.encode())


if __name__ == "__main__":
    main()
