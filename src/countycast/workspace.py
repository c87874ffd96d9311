"""Gives each command a scratch folder, which is removed even when the command is stopped.

A command writes its output in a scratch folder `beside` the target file, and then calls `replace`. Both are on the same
disk, so the target is replaced in one step or not at all.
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

from countycast import wording
from countycast.errors import UserError

PREFIX = ".countycast-"  # starts the name of each scratch folder beside a target
# Windows has no SIGHUP.
STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]
SIGNAL_EXIT_BASE = 128  # by the shells' convention, a process that a signal ends exits with this plus its number
REMOVAL_ATTEMPTS = 3  # a query that is still running may add files to a folder while it is being removed

_folders_in_use: set[Path] = set()


def _remove_abandoned_folders(parent: Path) -> None:
    """Removes the scratch folders that killed commands left in `parent`.

    A command holds a lock in its folder for as long as it runs, and the system frees the lock of a dead process.
    So a folder whose lock can be taken has been abandoned.
    """
    for claimed in parent.glob(f"{PREFIX}*/claimed"):
        with suppress(Timeout, OSError):
            with FileLock(claimed.with_name("lock"), blocking=False):
                pass
            shutil.rmtree(claimed.parent, ignore_errors=True)


@contextmanager
def stopping_on_signals(message: str = "Stopped.") -> Iterator[None]:
    """Within this block, Ctrl-C, `kill` or a closed terminal removes the scratch folders and ends the process.

    Python's KeyboardInterrupt would not do, since DuckDB turns it into a RuntimeError.
    """

    def stop(signal_number: int, _frame: FrameType | None) -> None:
        # Exits at once, because unwinding the stack would wait for every running query.
        for folder in list(_folders_in_use):
            for _ in range(REMOVAL_ATTEMPTS):
                shutil.rmtree(folder, ignore_errors=True)
        with suppress(OSError):
            print(f"\n{message}", file=sys.stderr, flush=True)
        os._exit(SIGNAL_EXIT_BASE + signal_number)

    earlier_handlers = {}
    if threading.current_thread() is threading.main_thread():  # Python lets no other thread set a handler
        for number in STOP_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:  # a signal that is ignored, as under nohup, stays ignored
                earlier_handlers[number] = signal.signal(number, stop)
    try:
        yield
    finally:
        for number, handler in earlier_handlers.items():
            signal.signal(number, handler)


@contextmanager
def _removed_afterward(folder: Path) -> Iterator[Path]:
    """Removes the folder when the block ends, and meanwhile lists it for `stopping_on_signals` to remove."""
    _folders_in_use.add(folder)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        _folders_in_use.discard(folder)


def temporary() -> AbstractContextManager[Path]:
    """Makes a scratch folder among the system's temporary files, for a command that writes no file."""
    return _removed_afterward(Path(tempfile.mkdtemp(prefix="countycast-")))


@contextmanager
def beside(target: Path) -> Iterator[Path]:
    """Makes a scratch folder next to the target file, and removes it when the block ends or the command is stopped."""
    parent = target.absolute().parent
    try:
        parent.mkdir(parents=True, exist_ok=True)
        _remove_abandoned_folders(parent)
        folder = Path(tempfile.mkdtemp(prefix=PREFIX, dir=parent))
    except OSError as error:
        raise UserError(
            f"--out: countycast cannot write in the folder {parent} ({error.strerror}). Choose another folder."
        ) from error
    with _removed_afterward(folder), FileLock(folder / "lock"), stopping_on_signals("Stopped. Nothing was replaced."):
        # Other commands try the lock only of a claimed folder, so they cannot remove one that is not yet locked.
        (folder / "claimed").touch()
        yield folder


def replace(finished: Path, target: Path) -> None:
    """Moves the finished file to the target in one step. A target that exists passes on its permissions."""
    with finished.open("rb+") as written:
        os.fsync(written.fileno())  # or a power cut could leave the new name on unwritten blocks
    if target.exists():
        shutil.copymode(target, finished)
    try:
        finished.replace(target)
    except OSError as error:
        raise UserError(
            f"--out: {target} could not be replaced ({error.strerror}). "
            "Close any program that has the file open, and try again."
        ) from error


def replace_all(targets_of_finished: dict[Path, Path]) -> None:
    """Replaces files that belong together, in order. If one cannot be replaced, the error names those that were."""
    replaced: list[str] = []
    for finished, target in targets_of_finished.items():
        try:
            replace(finished, target)
        except UserError as error:
            if not replaced:
                raise
            raise UserError(f"{error} Until then, it does not match the new {wording.in_words(replaced)}.") from error
        replaced.append(target.name)
