"""Where the templates and the Coq library are, and which languages the templates speak."""

import os
import tomllib
from functools import cache, lru_cache
from typing import Any

from .errors import InputError

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def _shipped(name: str) -> str:
    """In a checkout the folder stands beside the package."""
    installed = os.path.join(_PACKAGE, name)
    return installed if os.path.isdir(installed) else os.path.join(_PACKAGE, "..", name)


TEMPLATES, COQ_LIBRARY = _shipped("templates"), _shipped("coq")


def languages() -> list[str]:
    folders = sorted(os.listdir(TEMPLATES))
    return [
        name for name in folders if os.path.exists(os.path.join(TEMPLATES, name, "messages.toml"))
    ]


def require_language(lang: str) -> None:
    if lang not in languages():
        raise InputError(f"unknown language {ascii(lang)[:20]}: use {' or '.join(languages())}")


@cache
def _built_in(lang: str, name: str) -> dict[str, Any]:
    require_language(lang)
    with open(os.path.join(TEMPLATES, lang, f"{name}.toml"), "rb") as file:
        return tomllib.load(file)


@cache
def shared_catalogue(name: str) -> dict[str, Any]:
    with open(os.path.join(TEMPLATES, "shared", f"{name}.toml"), "rb") as file:
        return tomllib.load(file)


def catalogue(lang: str, name: str, overrides: str | None = None) -> dict[str, Any]:
    """A file of the same name in the user's folder replaces just the entries that it has."""
    texts = []
    for folder in ("", lang) if overrides else ():
        path = os.path.join(str(overrides), folder, f"{name}.toml")
        if os.path.isfile(path):
            try:
                with open(path, encoding="utf-8-sig") as file:
                    texts.append((path, file.read()))
            except (OSError, ValueError) as error:
                raise InputError(f"cannot read {path}: {error}") from None
    return _overridden(lang, name, *texts) if texts else _built_in(lang, name)


@lru_cache(maxsize=16)
def _overridden(lang: str, name: str, *texts: tuple[str, str]) -> dict[str, Any]:
    entries = _built_in(lang, name)
    for path, text in texts:
        try:
            entries = _merged(entries, tomllib.loads(text))
        except ValueError as error:
            raise InputError(f"cannot read {path}: {error}") from None
    return entries


def _merged(old: Any, new: Any) -> Any:
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    return old | {key: _merged(old.get(key), value) for key, value in new.items()}
