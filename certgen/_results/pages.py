"""The ways to typeset a result."""

import os
from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .._render.options import Item, Options

Folder = str | os.PathLike[str] | None


def typeset(items: Sequence["Item"], options: "Options", label: str | None = None) -> str:
    from .._render import documents, labels

    if label and options.environment:
        labels.require_key(label)
    return documents.typeset([i._replace(label=label) if label else i for i in items], options)


class Typesettable(ABC):
    @abstractmethod
    def _item(self) -> "Item": ...

    def latex(
        self,
        lang: str = "en",
        fragment: bool = False,
        *,
        theorems: bool = False,
        templates: Folder = None,
        environment: str | None = None,
        proof_only: bool = False,
        cite: bool = False,
        notation: str | None = None,
        label: str | None = None,
    ) -> str:
        """The keywords are the options of the command line."""
        from .._render.options import Options

        options = Options(
            lang, fragment, theorems, templates, environment, proof_only, cite, notation
        )
        return typeset([self._item()], options, label)

    def markdown(
        self,
        lang: str = "en",
        *,
        theorems: bool = False,
        templates: Folder = None,
        notation: str | None = None,
    ) -> str:
        from .._render.options import Options

        options = Options(lang, False, theorems, templates, notation=notation, is_markdown=True)
        return typeset([self._item()], options)

    def bibtex(self) -> str:
        """The entries that `latex(cite=True)` refers to."""
        from .._render.documents import bibtex
        from .._render.options import Options

        return bibtex([self._item()], Options())

    def _repr_markdown_(self) -> str:
        from .._render.options import Options

        return typeset([self._item()], Options(fragment=True, is_markdown=True))
