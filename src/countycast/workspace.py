"""Scratch folders, which are removed even when a command is stopped.

One beside a target file lets that file be replaced in one step or not at all.
"""

import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from types import FrameType

from filelock import FileLock, Timeout

from countycast.errors import UserError

PREFIX = ".countycast-"
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]

_folders_in_use: set[Path] = set()


def _sweep(parent: Path) -> None:
    """Removes what killed runs left. The system frees a dead process's lock, so a held lock means a live run."""
    for claimed in parent.glob(f"{PREFIX}*/claimed"):
        with suppress(Timeout, OSError):
            with FileLock(claimed.with_name("lock"), blocking=False):
                pass
            shutil.rmtree(claimed.parent, ignore_errors=True)


@contextmanager
def stopping_on_signals(message: str = "Stopped.") -> Iterator[None]:
    """Ctrl-C, `kill` or a closed terminal removes the scratch folders and ends the process.

    Python's KeyboardInterrupt would not do, since DuckDB turns it into a RuntimeError.
    """

    def stop(number: int, _frame: FrameType | None) -> None:
        # Exits at once: unwinding would wait for every running query. Those may still be making files.
        for folder in list(_folders_in_use):
            for _ in range(3):
                shutil.rmtree(folder, ignore_errors=True)
        with suppress(OSError):
            print(f"\n{message}", file=sys.stderr, flush=True)
        os._exit(128 + number)

    handled = STOP_SIGNALS if threading.current_thread() is threading.main_thread() else []
    # A signal that is ignored, as under nohup, stays ignored.
    earlier = {number: signal.signal(number, stop) for number in handled if signal.getsignal(number) != signal.SIG_IGN}
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


@contextmanager
def _removed_afterward(folder: Path) -> Iterator[Path]:
    _folders_in_use.add(folder)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        _folders_in_use.discard(folder)


def temporary() -> AbstractContextManager[Path]:
    """A folder among the system's temporary files, for a command that writes no file."""
    return _removed_afterward(Path(tempfile.mkdtemp(prefix="countycast-")))


@contextmanager
def beside(target: Path) -> Iterator[Path]:
    parent = target.absolute().parent
    try:
        parent.mkdir(parents=True, exist_ok=True)
        _sweep(parent)
        folder = Path(tempfile.mkdtemp(prefix=PREFIX, dir=parent))
    except OSError as error:
        raise UserError(f"--out: cannot write in {parent} ({error.strerror}). Choose another place.") from error
    with _removed_afterward(folder), FileLock(folder / "lock"), stopping_on_signals("Stopped. Nothing was replaced."):
        (folder / "claimed").touch()  # only now may a sweep try the lock
        yield folder


def replace(finished: Path, target: Path) -> None:
    with finished.open("rb+") as written:
        os.fsync(written.fileno())  # or a power cut could leave the new name on unwritten blocks
    if target.exists():
        shutil.copymode(target, finished)
    try:
        finished.replace(target)
    except OSError as error:
        raise UserError(f"--out: cannot replace {target} ({error.strerror}). Close what has it open.") from error
