from collections.abc import Iterator
from contextlib import contextmanager


class UserError(Exception):
    """Something the user can mend. The message names the file or flag, the cause and the remedy."""


class MissingFileError(UserError, FileNotFoundError):
    pass


class BadValueError(UserError, ValueError):
    pass


class ArgumentError(BadValueError):
    """A question that the warehouse cannot answer, as Python's caller should hear of it."""

    def __init__(self, argument: str, cause: str) -> None:
        super().__init__(argument, cause)
        self.argument, self.cause = argument, cause

    def __str__(self) -> str:
        return f"{self.argument}: {self.cause}"


@contextmanager
def naming_flags() -> Iterator[None]:
    """For a command, whose flags have the arguments' names."""
    try:
        yield
    except ArgumentError as error:
        flag = "table" if error.argument == "name" else error.argument.replace("_", "-")
        raise UserError(f"--{flag}: {error.cause}") from error
