"""The notes of a table's rows: the first few of each kind, and how many more there are."""

from collections import Counter
from collections.abc import Callable, Iterable

from checker._internal import printable

from .._model.problem import Message
from .._model.wording import message, note_line

SHOWN_OF_A_KIND = 5


class Notes:
    def __init__(self, say: Callable[[str], None], lang: str) -> None:
        self._say, self._lang = say, lang
        self._shown: dict[str, list[Message]] = {}
        self._more = Counter[str]()
        self._rows = self._constants = 0
        note_line(message("empty"), lang)  # loads the words while files can be opened

    def add(self, line: int, notes: Iterable[Message], is_constant: bool) -> None:
        self._rows, self._constants = self._rows + 1, self._constants + is_constant
        for note in notes:
            shown = self._shown.setdefault(note.key, [])
            if note in shown or len(shown) == SHOWN_OF_A_KIND:
                self._more[note.key] += 1
            else:
                shown.append(note)
                self._tell(message("on-line", line=line, problem=note))

    def finish(self) -> None:
        for key, count in self._more.items():
            self._tell(message("more-notes", count=count, note=self._shown[key][0]))
        if self._constants and 2 * self._constants > self._rows:
            self._tell(message("all-constants", count=self._constants, rows=self._rows))

    def _tell(self, note: Message) -> None:
        self._say(printable(note_line(note, self._lang)))
