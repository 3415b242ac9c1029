"""A place in a list of tokens, and what has been met on the way there."""

from abc import ABC, abstractmethod

from checker._internal import MAX_BYTES

from ..._model.errors import InputError
from ..._model.problem import Message
from ..._model.trees import Tree
from ..._model.wording import message, refusal
from ..._system.memory import require_room
from .tokens import Span, Token, error_at, tokenize

CLOSING = {"(": ")", "[": "]", "{": "}"}
BYTES_PER_OPERATOR = 1200  # its tokens, its trees and their sizes


def require_room_for(text: str) -> None:
    if len(text) > MAX_BYTES:
        raise refusal("input-too-long")
    require_room(BYTES_PER_OPERATOR * sum(map(text.count, "+-*^(")) + 16 * len(text))


class Cursor(ABC):
    def __init__(self, source: Span | str) -> None:
        span = Span.of(source) if isinstance(source, str) else source
        if len(span.text) > 10_000:
            require_room_for(span.text)
        self.text = span.text
        self.tokens = tokenize(span)
        self.index = 0
        self.letters: dict[str, Token] = {}  # each free letter, where it is first used
        self.moduli: set[str] = set()  # the second arguments of PARI's Mod(a, m)
        self.orders: set[int] = set()  # the arguments of GAP's Z(q)
        self.has_shorthand = False
        self.has_parameters = False  # then any letter may have an index
        self.sequence: str | None = None  # whose members may be written a[k]
        self.closing_mark = (
            ""  # which starts no factor here: the dots of k = 0..6, or the bar of |a|
        )
        self.notes: list[Message] = []

    @property
    def token(self) -> Token:
        return self.tokens[self.index]

    def error(self, key: str, position: int | None = None, /, **values: object) -> InputError:
        place = self.token.start if position is None else position
        return error_at(self.text, place, key, **values)

    def note(self, key: str, /, **values: object) -> None:
        if all(key != note.key for note in self.notes):
            self.notes.append(message(key, **values))

    def take(self, *kinds: str) -> Token | None:
        token = self.tokens[self.index]
        if token.kind not in kinds:
            return None
        self.index += 1
        return token

    def expect(self, *kinds: str) -> Token:
        if token := self.take(*kinds):
            return token
        raise self.unexpected(message("a-letter") if kinds == ("letter",) else f"'{kinds[0]}'")

    def ahead(self, *kinds: str) -> bool:
        return tuple(t.kind for t in self.tokens[self.index : self.index + len(kinds)]) == kinds

    def unexpected(self, wanted: Message | str) -> InputError:
        names = {"end": message("the-end"), ",": message("a-comma")}
        found = names.get(self.token.kind, f"'{self.token.text[:20]}'")
        return self.error("expected", wanted=wanted, found=found)

    def gap(self) -> str:
        """What stands between the last token and this one: spaces, and marks of layout."""
        return self.text[self.tokens[self.index - 1].end : self.token.start]

    def shorthand(self, kind: str, token: Token, *parts: Tree, text: str = "") -> Tree:
        self.has_shorthand = True
        return Tree(kind, token.start, parts, text)

    # The rules of the grammar that a named function needs for its arguments.

    @abstractmethod
    def sum(self) -> Tree: ...

    @abstractmethod
    def product(self) -> Tree: ...

    @abstractmethod
    def tex_argument(self) -> Tree: ...
