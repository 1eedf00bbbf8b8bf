"""Being told to stop while files are half written."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

# `kill`, a closed terminal, and Ctrl-Break on Windows.
_ENDING = [
    getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)
]


@contextmanager
def tidy_on_termination() -> Iterator[None]:
    """Unwind as Ctrl-C does, which removes the drafts, and then end by the same signal."""
    received: list[int] = []

    def interrupt(number: int, _frame: object) -> None:
        received.append(number)
        if len(received) == 1:
            raise KeyboardInterrupt

    # Only the main thread may take a signal, and one that `nohup` ignores stays ignored.
    is_main = threading.current_thread() is threading.main_thread()
    taken = [each for each in _ENDING if is_main and signal.getsignal(each) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, interrupt)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
        if received:
            signal.raise_signal(received[0])
