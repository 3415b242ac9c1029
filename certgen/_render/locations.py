"""Where the templates are, and which languages they speak."""

import os
import tomllib
from functools import cache
from typing import Any

from .._errors import InputError

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
_INSTALLED = os.path.join(_PACKAGE, "templates")
# In a checkout the folder stands beside the package.
TEMPLATES = _INSTALLED if os.path.isdir(_INSTALLED) else os.path.join(_PACKAGE, "..", "templates")


def languages() -> list[str]:
    folders = sorted(os.listdir(TEMPLATES))
    return [
        name for name in folders if os.path.exists(os.path.join(TEMPLATES, name, "messages.toml"))
    ]


def require_language(lang: str) -> None:
    if lang not in languages():
        raise InputError(f"unknown language {ascii(lang)[:20]}: use {' or '.join(languages())}")


@cache
def catalogue(lang: str, name: str) -> dict[str, Any]:
    require_language(lang)
    with open(os.path.join(TEMPLATES, lang, f"{name}.toml"), "rb") as file:
        return tomllib.load(file)
