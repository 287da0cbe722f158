"""Writes sums, terms and plain numbers as text for the parser."""

import re
import sys
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from ._error import Error


def is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: whoever passes an object of SymPy or Sage has done so."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def place_of_name(name: str) -> tuple[bool, list[tuple[int, str]]]:
    """Sorts names as the parser sorts the variables of a text."""
    parts = re.findall(r"\d+|[^\d_]+", name)
    return name[0] not in "xyz" or len(parts[0]) > 1, [(len(part) * part.isdigit(), part) for part in parts]


def term(coefficient: str, powers: Iterable[tuple[str, int]]) -> str:
    factors = [name if power == 1 else f"{name}^{power}" for name, power in powers if power]
    if not factors:
        return coefficient
    if coefficient in ("1", "-1"):
        return coefficient[:-1] + "*".join(factors)
    return "*".join([f"({coefficient})" if " " in coefficient else coefficient, *factors])


def joined(terms: list[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def in_powers(coefficients: Iterable[Any], name: str) -> str:
    """The polynomial in `name` with these rational coefficients, which come by rising power."""
    return joined([term(rational(value), [(name, power)]) for power, value in enumerate(coefficients) if value])


def rational(value: Any) -> str:
    parts = [part() if callable(part) else part for part in (value.numerator, value.denominator)]
    # Unlike `str`, `Decimal` takes integers of any length.
    numerator, denominator = (Decimal(int(part)) for part in parts)
    return f"{numerator}/{denominator}" if denominator != 1 else str(numerator)


def decimal(value: object) -> str:
    """The decimal that a floating-point number prints as, without an `e` that could be a variable."""
    number = Decimal(str(value))
    if not number.is_finite():
        raise Error(f"{value} is not a finite number")
    text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
