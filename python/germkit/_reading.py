"""Reads what germkit prints into SymPy or Sage.

Their parsers would take `E` or `S` for their own, and fail on long sums.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

FUNCTIONS = {
    "exp",
    "log",
    "sin",
    "cos",
    "tan",
    "cot",
    "sec",
    "csc",
    "sinh",
    "cosh",
    "tanh",
    "sech",
    "asin",
    "acos",
    "atan",
}


@dataclass
class System:
    """How values are made."""

    integer: Callable[[int], Any]
    name: Callable[[str], Any]
    add: Callable[[list[Any]], Any]


def tokens_of(text: str, names: Iterable[str]) -> list[str]:
    known = [re.escape(name) + r"(?!\w)" for name in sorted(names, key=len, reverse=True)]
    return re.findall("|".join([*known, r"\w+", r"\S"]), text)


class Reader:
    def __init__(self, tokens: list[str], system: System) -> None:
        self.system = system
        # Reversed, so that the next token is the cheapest to remove.
        self.tokens = ["", *reversed(tokens)]

    def accept(self, token: str) -> bool:
        is_next = self.tokens[-1] == token
        if is_next:
            self.tokens.pop()
        return is_next

    def sum(self) -> Any:
        terms = [self.product()]
        while self.accept("+") or self.tokens[-1] == "-":
            terms.append(self.product())
        return self.system.add(terms)

    def product(self) -> Any:
        is_negative, product = self.accept("-"), self.power()
        while self.tokens[-1] in ("*", "/"):
            product = product * self.power() if self.tokens.pop() == "*" else product / self.power()
        return -product if is_negative else product

    def power(self) -> Any:
        base = self.atom()
        if not self.accept("^"):
            return base
        exponent = -self.atom() if self.accept("-") else self.atom()
        return base ** (int(exponent) if exponent == int(exponent) else exponent)

    def atom(self) -> Any:
        token = self.tokens.pop()
        if token == "(":
            inner = self.sum()
            self.tokens.pop()
            return inner
        if token.isdigit():
            # Unlike `int`, `Decimal` takes any number of digits.
            return self.system.integer(int(Decimal(token)))
        if token == "sqrt" and self.tokens[-1] == "(":
            return self.atom() ** (self.system.integer(1) / 2)
        return self.system.name(token)(self.atom()) if self.tokens[-1] == "(" else self.system.name(token)
