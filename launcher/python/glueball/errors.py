"""An exception for each way in which the program can fail. Each carries the program's message."""

from .result import Result


class GlueballError(Exception):
    """The program did not finish; `code` is its exit code."""

    def __init__(self, message: str, code: int | None = None) -> None:
        super().__init__(message)
        self.code = code


class NotInstalled(GlueballError):
    """Java is missing, too old or cannot start, or the package does not carry the program."""


class InternalError(GlueballError):
    """A bug in the program (exit code 1)."""


class BadInput(GlueballError, ValueError):
    """Bad input, or a plugin that fails (exit code 2)."""


class Unsolved(GlueballError):
    """Some point was not solved (exit code 3); `result` holds the others."""

    result: Result


class NoRoom(GlueballError):
    """Not enough memory or disk (exit code 4)."""


BY_CODE: dict[int, type[GlueballError]] = {1: InternalError, 2: BadInput, 3: Unsolved, 4: NoRoom}
