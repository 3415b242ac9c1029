"""The search says what it is doing; whoever runs it may listen."""

from collections.abc import Callable
from contextvars import ContextVar

listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def stage(description: str) -> None:
    if listen := listener.get():
        listen(description)
