"""The theorems that a document uses, and how it points to their sources."""

from typing import Any

from .._model.locations import catalogue
from . import references
from .options import Options


class Sources:
    def __init__(self, options: Options, overrides: str | None) -> None:
        self.options = options
        self._catalogue = catalogue(options.lang, "theorems", overrides)
        self.used: list[str] = []  # theorems
        self.cited: list[str] = []  # references

    def use(self, *keys: str) -> str:
        self.used.extend(key for key in keys if key not in self.used)
        return ""

    def theorem(self, key: str) -> dict[str, Any]:
        """With its `source` in words, unless the user's catalogue gives one."""
        self.use(key)
        entry = dict(self._catalogue[key])
        if "references" in entry and "source" not in entry:
            place = [entry["place"]] if "place" in entry else []
            entry["source"] = ", ".join(
                ["; ".join(map(references.short, entry["references"])), *place]
            )
        return entry | {"key": key}

    def citation(self, key: str) -> str:
        """To follow the theorem's name. A fragment has no list of references to point to."""
        entry, options = self.theorem(key), self.options
        keys = [] if "source" in self._catalogue[key] else entry.get("references", [])
        self.cited.extend(each for each in keys if each not in self.cited)
        if not keys or (options.fragment and not options.cite):
            return f" ({entry['source']})" if "source" in entry else ""
        *first, last = keys  # the place is in the last
        place = entry.get("place")
        if options.cite:
            groups = [(first, ""), ([last], f"[{place}]")] if place else [(keys, "")]
            return "~" + ", ".join(
                f"\\cite{note}{{{','.join(references.KEY_PREFIX + each for each in group)}}}"
                for group, note in groups
                if group
            )
        numbers = [str(self.cited.index(each) + 1) for each in keys]
        if place:
            return "~" + ", ".join([*(f"[{n}]" for n in numbers[:-1]), f"[{numbers[-1]}, {place}]"])
        return f"~[{', '.join(numbers)}]"
