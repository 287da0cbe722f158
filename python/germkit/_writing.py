"""Writes numbers, SymPy expressions and Sage polynomials as text for the parser.

Neither system is imported here: whoever passes one of its objects has done so.
"""

import numbers
import re
import sys
from decimal import Decimal
from typing import Any

from ._error import Error

# How tightly a piece of text binds.
SUM, PRODUCT, ATOM = range(3)


class Writer:
    """Remembers the symbols and the number field that it meets."""

    def __init__(self) -> None:
        # Those of polynomial rings, which come in their order and count even if they do not occur.
        self.ring_variables: list[str] = []
        self.sympy_symbols: dict[str, Any] = {}
        self.sage_field: Any = None
        self.has_imaginary_unit = False

    def symbols(self) -> list[str]:
        """In the order that the parser gives to the variables of a text."""
        others = sorted(self.sympy_symbols.keys() - self.ring_variables, key=_place_of_name)
        return list(dict.fromkeys(self.ring_variables)) + others

    def write(self, value: Any) -> str:
        if isinstance(value, str):
            return value
        if _is_instance(value, "sympy", "Basic"):
            return self._sympy_equation(value)
        if _is_instance(value, "sage.structure.element", "Element"):
            return self._sage(value)
        if isinstance(value, numbers.Rational) and not isinstance(value, bool):
            return _fraction(int(value.numerator), int(value.denominator))
        if isinstance(value, float | Decimal):
            return _decimal(value)
        raise TypeError(f"expected text, a number, a SymPy expression or a Sage polynomial, not {type(value).__name__}")

    def _sympy_equation(self, value: Any) -> str:
        if _is_instance(value, "sympy", "Equality"):
            return f"{self._sympy(value.lhs, SUM)} - {self._sympy(value.rhs, PRODUCT)}"
        if value.is_Poly:
            if value.domain.is_FiniteField:
                raise Error("the coefficients must have characteristic 0")
            self.ring_variables += [self._symbol(symbol) for symbol in value.gens if symbol.is_Symbol]
            value = value.as_expr()
        return self._sympy(value, SUM)

    def _sympy(self, value: Any, needed: int) -> str:
        """In brackets, unless it binds at least as tightly as is `needed`."""
        text, binding = self._sympy_unbracketed(value)
        return text if (SUM if text.startswith("-") else binding) >= needed else f"({text})"

    def _sympy_unbracketed(self, value: Any) -> tuple[str, int]:
        if value.is_Symbol:
            return self._symbol(value), ATOM
        if value.is_Rational:
            return _fraction(value.p, value.q), ATOM if value.q == 1 else PRODUCT
        if value.is_Float:
            return _decimal(value), ATOM
        if value.is_Add:
            return _sum([self._sympy(term, SUM) for term in value.args]), SUM
        if value.is_Mul:
            first, *others = value.args
            start = "-" if first == -1 else self._sympy(first, SUM if first.is_Number else PRODUCT) + "*"
            return start + "*".join(self._sympy(factor, PRODUCT) for factor in others), PRODUCT
        if value.is_Pow and (value.exp.is_Rational or value.exp.is_Float):
            return self._sympy_power(value), PRODUCT
        sympy = sys.modules["sympy"]
        if value is sympy.I:
            self.has_imaginary_unit = True
            return "I", ATOM
        if value is sympy.GoldenRatio:
            return "(1+sqrt(5))/2", PRODUCT
        if value.is_AlgebraicNumber:
            return self._sympy_unbracketed(value.as_expr())
        raise Error(f"`{value}` is no part of a polynomial with radicals", "syntax")

    def _sympy_power(self, value: Any) -> str:
        exponent = sys.modules["sympy"].Rational(str(value.exp))
        if exponent.q > 1 and value.base.free_symbols:
            raise Error(f"`{value}` is no part of a polynomial with radicals", "syntax")
        # For SymPy an odd root of a negative number is not the real one.
        if exponent.q > 2 and not value.base.is_positive:
            raise Error(f"`{value}` is no root of a positive number; give its minimal polynomial as `field`", "syntax")
        if exponent == -1:
            power = self._sympy(value.base, ATOM)
        elif abs(exponent.p) == 1 and exponent.q == 2:
            power = f"sqrt({self._sympy(value.base, SUM)})"
        else:
            power = f"{self._sympy(value.base, ATOM)}^{self._sympy(abs(exponent), ATOM)}"
        return f"1/{power}" if exponent < 0 else power

    def _symbol(self, symbol: Any) -> str:
        if self.sympy_symbols.setdefault(symbol.name, symbol) != symbol:
            raise Error(f"two different symbols are both named {symbol.name}")
        return str(symbol.name)

    def _sage(self, value: Any) -> str:
        ring = value.parent()
        if _is_instance(value, "sage.structure.element", "Expression"):
            return self._sympy_equation(value._sympy_())
        if _is_instance(value, "sage.rings.polynomial.commutative_polynomial", "CommutativePolynomial"):
            return self._sage_polynomial(value)
        if _is_instance(value, "sage.rings.integer", "Integer") or _is_instance(
            value, "sage.rings.rational", "Rational"
        ):
            return str(value)
        if _is_instance(ring, "sage.rings.abc", "RealField") or _is_instance(ring, "sage.rings.abc", "RealDoubleField"):
            return _decimal(value)
        if is_number_field(ring) and ring.is_absolute():
            if self.sage_field not in (None, ring):
                raise Error("the numbers lie in different fields")
            self.sage_field = ring
            return sage_number(value.list(), ring.variable_name())
        raise Error(f"the coefficients must be rational, real or in an absolute number field, not in {ring}")

    def _sage_polynomial(self, value: Any) -> str:
        names = value.parent().variable_names()
        self.ring_variables += names
        terms = []
        for key, coefficient in value.dict().items():
            exponents = [key] if isinstance(key, numbers.Integral) else key
            terms.append(_term(self._sage(coefficient), zip(names, exponents, strict=True)))
        return _sum(terms)


def sage_number(coefficients: list[Any], name: str) -> str:
    """The polynomial in `name` with these rational coefficients, which come by rising power."""
    return _sum([_term(str(value), [(name, power)]) for power, value in enumerate(coefficients) if value])


def is_number_field(value: object) -> bool:
    return _is_instance(value, "sage.rings.number_field.number_field_base", "NumberField")


def _is_instance(value: object, module: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _place_of_name(name: str) -> tuple[bool, list[tuple[int, str]]]:
    parts = re.findall(r"\d+|[^\d_]+", name)
    return name[0] not in "xyz" or len(parts[0]) > 1, [(len(part) * part.isdigit(), part) for part in parts]


def _term(coefficient: str, powers: Any) -> str:
    factors = [name if power == 1 else f"{name}^{power}" for name, power in powers if power]
    if not factors:
        return coefficient
    if coefficient in ("1", "-1"):
        return coefficient[:-1] + "*".join(factors)
    return "*".join([f"({coefficient})" if " " in coefficient else coefficient, *factors])


def _sum(terms: list[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _fraction(numerator: int, denominator: int) -> str:
    # Unlike `str`, `Decimal` takes integers of any length.
    return str(Decimal(numerator)) + (f"/{Decimal(denominator)}" if denominator != 1 else "")


def _decimal(value: object) -> str:
    """The decimal that a floating-point number prints as, without an `e` that could be a variable."""
    number = Decimal(str(value))
    if not number.is_finite():
        raise Error(f"{value} is not a finite number")
    text = f"{number:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
