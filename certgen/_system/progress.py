"""The search says what it is doing; whoever runs it may listen."""

from collections.abc import Callable
from contextvars import ContextVar

from .._model.problem import Message
from .._model.wording import message

listener: ContextVar[Callable[[Message], None] | None] = ContextVar("listener", default=None)


def stage(key: str, /, **values: object) -> None:
    if listen := listener.get():
        listen(message(key, **values))
