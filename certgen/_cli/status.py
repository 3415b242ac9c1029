"""A line on the terminal that says what is going on."""

import os
import sys
import threading
import time
from typing import Self

QUIET_SECONDS, REFRESH_SECONDS = 0.7, 0.25


class Status:
    """Shows `text` and the time elapsed on standard error, if that is a terminal."""

    def __init__(self, text: str = "working") -> None:
        self.text = text
        self.started = time.monotonic()
        self._finished, self._lock = threading.Event(), threading.Lock()
        self._thread: threading.Thread | None = None
        self._shown = 0

    def __enter__(self) -> Self:
        if sys.stderr.isatty():
            self._thread = threading.Thread(target=self._refresh, daemon=True)
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        if self._thread:
            self._thread.join()
        self._show("")

    def update(self, text: str) -> None:
        self.text = text

    def say(self, message: str) -> None:
        """Print a line that stays."""
        with self._lock:
            self._show("")
            print(message, file=sys.stderr)

    def _refresh(self) -> None:
        pause = QUIET_SECONDS
        while not self._finished.wait(pause):
            with self._lock:
                room = (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
                self._show(f"[{time.monotonic() - self.started:.0f} s] {self.text}"[:room])
            pause = REFRESH_SECONDS

    def _show(self, line: str) -> None:
        if line or self._shown:
            sys.stderr.write(f"\r{line.ljust(self._shown)}" + ("" if line else "\r"))
            sys.stderr.flush()
        self._shown = len(line)
