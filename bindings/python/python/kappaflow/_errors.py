"""What the package raises, and warns of."""

import warnings
from collections.abc import Iterable
from pathlib import Path
from sys import _getframe


class KappaflowError(Exception):
    """Has the cause as `message`, and where they are known a `hint` and the `line` of a file."""

    def __init__(self, message: str, hint: str | None = None, line: int | None = None) -> None:
        super().__init__(message, hint, line)
        self.message, self.hint, self.line = message, hint, line

    def __str__(self) -> str:
        return (
            (f"line {self.line}: " if self.line else "") + self.message + (f"\nhint: {self.hint}" if self.hint else "")
        )


class InputError(KappaflowError, ValueError):
    """The network or the question makes no sense."""


class Infeasible(KappaflowError):
    """No flow keeps within the bounds, or the amount cannot arrive. The message is the proof."""


class Unbounded(KappaflowError):
    """A path of infinite capacity joins the terminals."""


class KappaflowWarning(UserWarning):
    """Something was guessed or left out."""


def warn(notes: Iterable[str]) -> None:
    """Points at the first line outside this package."""
    level = 1
    while Path(_getframe(level).f_code.co_filename).parent == Path(__file__).parent:
        level += 1
    for note in notes:
        warnings.warn(note, KappaflowWarning, stacklevel=level + 1)
