"""The notes of a table's rows: the first few of each kind, and how many more there are."""

from collections import Counter
from collections.abc import Callable, Iterable

from checker._internal import printable

from .._input.tables import Ledger
from .._model.problem import Message
from .._model.wording import REMARKS, message, note_line, refusal, said

SHOWN_OF_A_KIND = 5
SHOWN_IF_SKIPPED = {"cell-skipped": 100, "remark-skipped": 100}


class Notes:
    def __init__(self, say: Callable[[str], None], lang: str) -> None:
        self._say, self._lang = say, lang
        self._shown: dict[str, list[Message]] = {}
        self._more = Counter[str]()
        self._rows = self._constants = 0
        self.ledger = Ledger()
        note_line(message("empty"), lang)  # loads the words while files can be opened

    def add(self, line: int, notes: Iterable[Message], is_constant: bool) -> None:
        self._rows, self._constants = self._rows + 1, self._constants + is_constant
        for note in notes:
            shown = self._shown.setdefault(note.key, [])
            if note in shown or len(shown) == SHOWN_IF_SKIPPED.get(note.key, SHOWN_OF_A_KIND):
                self._more[note.key] += 1
            else:
                shown.append(note)
                self._tell(message("on-line", line=line, problem=note))

    def finish(self) -> None:
        for key, count in self._more.items():
            self._tell(message("more-notes", count=count, note=self._shown[key][0]))
        if self._constants and 2 * self._constants > self._rows:
            self._tell(message("all-constants", count=self._constants, rows=self._rows))
        for line, text in self.ledger.named:
            self._tell(message("on-line", line=line, problem=message("line-skipped", text=text)))
        counts = {a: self.ledger.counts[a] for a in ("rows", "headers", "comments", "skipped")}
        self._say(said(message("lines-counted", **counts), self._lang))

    def require_none(self) -> None:
        """For --strict. The rows that have a note have failed."""
        if self.ledger.counts["stating"] or self._shown.keys() - REMARKS:
            raise refusal("strict-table")

    def _tell(self, note: Message) -> None:
        self._say(printable(note_line(note, self._lang)))
