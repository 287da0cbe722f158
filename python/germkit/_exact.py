"""Exact values, which are text until SymPy is asked for."""

import re
from decimal import Decimal
from typing import Any, NoReturn

from . import _pickling

# The names of the user's variables and generator, each with the assumptions of its SymPy symbol.
Names = dict[str, dict[str, bool]]


class Exact(str):
    """A polynomial or a number, as the string that the JSON holds."""

    _names: Names

    def __new__(cls, text: str, names: Names | None = None) -> "Exact":
        self = super().__new__(cls, text)
        self.__dict__["_names"] = names or {}
        return self

    def to_sympy(self) -> Any:
        """The same value as a SymPy expression. `sympy.sympify` gives it too."""
        return _Reader(self, self._names).sum()

    _sympy_ = to_sympy

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("an exact value cannot be changed")

    def __reduce__(self) -> tuple[Any, ...]:
        return Exact, (str(self),), _pickling.stamped(names=self._names)

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__["_names"] = _pickling.opened(state)["names"]


class _Reader:
    """Reads what germkit prints. `sympify` would take `E`, `S` or `lambda` for its own, and fail on long sums."""

    def __init__(self, text: str, names: Names) -> None:
        import sympy

        self.sympy, self.names = sympy, names
        known = [re.escape(name) + r"(?!\w)" for name in sorted(names, key=len, reverse=True)]
        # Reversed, so that the next token is the cheapest to remove.
        self.tokens: list[str] = ["", *reversed(re.findall("|".join([*known, r"\w+", r"\S"]), text))]

    def accept(self, token: str) -> bool:
        is_next = self.tokens[-1] == token
        if is_next:
            self.tokens.pop()
        return is_next

    def sum(self) -> Any:
        terms = [self.product()]
        while self.accept("+") or self.tokens[-1] == "-":
            terms.append(self.product())
        return self.sympy.Add(*terms)

    def product(self) -> Any:
        factors = [-1 if self.accept("-") else 1, self.power()]
        while self.tokens[-1] in ("*", "/"):
            factors.append(self.power() if self.tokens.pop() == "*" else 1 / self.power())
        return self.sympy.Mul(*factors)

    def power(self) -> Any:
        base = self.atom()
        if not self.accept("^"):
            return base
        return base ** (-self.atom() if self.accept("-") else self.atom())

    def atom(self) -> Any:
        token = self.tokens.pop()
        if token == "(":
            inner = self.sum()
            self.tokens.pop()
            return inner
        if token.isdigit():
            # Unlike `int`, `Decimal` takes any number of digits.
            return self.sympy.Integer(int(Decimal(token)))
        if token == "sqrt" and self.tokens[-1] == "(":
            return self.sympy.sqrt(self.atom())
        if token == "I" and token not in self.names:
            return self.sympy.I
        return self.sympy.Symbol(token, **self.names.get(token, {}))
