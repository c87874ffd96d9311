from collections.abc import Iterator
from contextlib import contextmanager


class UserError(Exception):
    """Something the user can fix. The message names the file or flag, the cause and the remedy."""


class MissingFileError(UserError, FileNotFoundError):
    pass


class BadValueError(UserError, ValueError):
    pass


class ArgumentError(BadValueError):
    """An argument that the warehouse cannot answer. The message names the Python argument, and no flag."""

    def __init__(self, argument: str, cause: str) -> None:
        super().__init__(argument, cause)
        self.argument, self.cause = argument, cause

    def __str__(self) -> str:
        return f"{self.argument}: {self.cause}"


@contextmanager
def naming_flags() -> Iterator[None]:
    """Rewords an ArgumentError for the command line, where each argument is a flag."""
    try:
        yield
    except ArgumentError as error:
        flag = "table" if error.argument == "name" else error.argument.replace("_", "-")
        raise UserError(f"--{flag}: {error.cause}") from error
