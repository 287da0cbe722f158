"""The one exception of the package."""

from typing import Any

from . import _pickling


class Error(Exception):
    """Why an input has no answer.

    `kind` is the cause for programs to match on, such as "syntax", "not_isolated" or "timed_out".
    `column` counts from 1 to the fault in a text, or is None.
    """

    def __init__(self, message: str, kind: str = "invalid_argument", column: int | None = None) -> None:
        super().__init__(message)
        self.kind = kind
        self.column = column

    def __reduce__(self) -> tuple[Any, ...]:
        return Error, self.args, _pickling.stamped(kind=self.kind, column=self.column)

    def __setstate__(self, state: Any) -> None:
        state = _pickling.opened(state)
        self.kind, self.column = state["kind"], state["column"]
