"""Immutable views of JSON objects. The annotations of a subclass say what its keys hold."""

import json
import typing
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NoReturn, Protocol

from . import _pickling
from ._exact import Exact, Names, Rounded


class Record:
    """A JSON object whose keys are attributes."""

    _data: dict[str, Any]
    _names: Names
    _all_names: Names
    # Letters that have a meaning of their own here, whatever the user's symbols of these names are.
    _letters: ClassVar[tuple[str, ...]] = ()

    def __init__(self, data: dict[str, Any], names: dict[str, dict[str, Any]]) -> None:
        names = names if isinstance(names, Names) else Names(names)
        own = names.only(name for name in names if name not in self._letters)
        self.__dict__.update(_data=data, _names=own, _all_names=names)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of the command, as a new dictionary."""
        copy: dict[str, Any] = json.loads(json.dumps(self._data))
        return copy

    # Hidden from type checkers, which would else accept any attribute.
    if not TYPE_CHECKING:

        def __getattr__(self, key):
            if key.startswith("_"):
                raise AttributeError(key)
            if key not in self._data:
                raise AttributeError(f"this {type(self).__name__} has no `{key}`, only {', '.join(self._data)}")
            value = self.__dict__[key] = _view(self._data[key], _contents(type(self)).get(key), self._names)
            return value

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._data})

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a result cannot be changed")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and type(self) is type(other) and self._data == other._data

    def __hash__(self) -> int:
        return hash(json.dumps(self._data, sort_keys=True))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{key}={getattr(self, key)!r}' for key in self._data)})"

    def __getstate__(self) -> dict[str, Any]:
        return _pickling.stamped(data=self._data, **self._names.pickled())

    def __setstate__(self, state: dict[str, Any]) -> None:
        state = _pickling.opened(state)
        Record.__init__(self, state["data"], Names.unpickled(state))


class _Report(Protocol):
    def json(self) -> str: ...
    def text(self) -> str: ...
    def latex(self) -> str | None: ...


class Result(Record):
    """The answer to one input. It prints as the command does, and shows as LaTeX in a notebook."""

    _report: _Report
    _given: Names

    def __init__(self, report: _Report, given: Names) -> None:
        self.__dict__.update(_report=report, _given=given)

    @cached_property
    def _data(self) -> dict[str, Any]:  # type: ignore[override]
        data: dict[str, Any] = json.loads(self._report.json())
        return data

    @cached_property
    def _names(self) -> Names:  # type: ignore[override]
        field = self._data.get("field")
        # The generator of a field of radicals is printed nowhere else, and a field that `I` generates is one too.
        is_named = (
            field
            and field["generator"]
            and not field.get("value")
            and (field["generator"] != "I" or "I" in self._given.sage)
        )
        given = Names(self._given, self._given.sage, field.get("characteristic", 0) if field else 0)
        return given.only(
            self._data["variables"]
            + self._data.get("parameters", [])
            + ([field["generator"]] if field and is_named else [])
        )

    @cached_property
    def _text(self) -> str:
        return self._report.text()

    @cached_property
    def _formula(self) -> str | None:
        return self._report.latex()

    def __repr__(self) -> str:
        return self._text.removesuffix("\n")

    def _repr_latex_(self) -> str | None:
        return self._formula and f"$\\displaystyle {self._formula}$"

    def _latex_(self) -> str:
        return self._formula or r"\text{a picture}"

    def _latex(self, printer: object) -> str:
        return self._latex_()

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "text": self._text, "latex": self._formula}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self.__dict__.update(_text=state["text"], _formula=state["latex"])


@cache
def _contents(kind: type) -> dict[str, type]:
    """For each key, the class of its value, or of the innermost items of its lists."""
    contents = {}
    for key, hint in typing.get_type_hints(kind).items():
        while arguments := typing.get_args(hint):
            hint = arguments[0]
        contents[key] = hint
    return contents


def _view(value: Any, kind: Any, names: Names) -> Any:
    if isinstance(value, list):
        return tuple(_view(item, kind, names) for item in value)
    if isinstance(value, dict):
        return (kind or Record)(value, names)
    if kind is Rounded and value is not None:
        return Rounded(value)
    return Exact(value, names) if kind is Exact and value is not None else value
