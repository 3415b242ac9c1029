"""The macros of a file: ours, and over them those of the user's copy, which may be older."""

from collections.abc import Callable, Iterable
from typing import Any

import jinja2
from jinja2.runtime import Macro


def with_macros(context: dict[str, Any], templates: Iterable[jinja2.Template]) -> dict[str, Any]:
    """A macro sees those of its own file, and those of the files before it."""
    for template in templates:
        module = vars(template.make_module(context))
        defined = {name: value for name, value in module.items() if not name.startswith("_")}
        context = context | {
            name: _in_place_of(context.get(name), value) for name, value in defined.items()
        }
    return context


def _in_place_of(ours: object, theirs: Any) -> Any:
    """A macro only ever gains optional arguments, at the end. An older copy is not given them."""
    if not (isinstance(ours, Macro) and isinstance(theirs, Macro)) or theirs.catch_varargs:
        return theirs
    newer = ours.arguments[len(theirs.arguments) :]
    return _without(newer, theirs) if newer else theirs


def _without(newer: list[str], macro: Macro) -> Callable[..., object]:
    def call(*arguments: object, **keywords: object) -> object:
        known = {name: value for name, value in keywords.items() if name not in newer}
        return macro(*arguments[: len(macro.arguments)], **known)

    return call
