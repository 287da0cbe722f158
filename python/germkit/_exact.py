"""Numbers and polynomials, which are text until SymPy or Sage is asked for."""

import operator
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn

from . import _pickling
from ._reading import FUNCTIONS, Reader, System, tokens_of


class Names(dict[str, dict[str, Any]]):
    """The user's variables and generator, each with the keywords that make its SymPy symbol."""

    def __init__(self, keywords: Any = (), sage: dict[str, Any] | None = None, characteristic: int = 0) -> None:
        super().__init__(keywords)
        # The objects that Sage knows by these names. A pickle leaves them out.
        self.sage = sage or {}
        self.characteristic = characteristic

    @classmethod
    def of(cls, sympy: dict[str, Any], sage: dict[str, Any]) -> "Names":
        dummies = {name: {"dummy_index": symbol.dummy_index} for name, symbol in sympy.items() if symbol.is_Dummy}
        return cls({name: symbol.assumptions0 | dummies.get(name, {}) for name, symbol in sympy.items()}, sage)

    def only(self, names: Iterable[str]) -> "Names":
        kept = {name: self.get(name, {}) for name in names}
        return Names(kept, {name: self.sage[name] for name in kept if name in self.sage}, self.characteristic)

    def pickled(self) -> dict[str, Any]:
        return {"names": dict(self)} | ({"characteristic": self.characteristic} if self.characteristic else {})

    @classmethod
    def unpickled(cls, state: dict[str, Any]) -> "Names":
        return cls(state["names"], None, state.get("characteristic", 0))


def _by_value(compare: Callable[[Any, Any], bool]) -> Callable[[str, Any], bool]:
    def compared(self: str, other: Any) -> bool:
        try:
            return compare(_number(self), _number(other) if isinstance(other, str) else other)
        except (ArithmeticError, ValueError):
            return compare(str(self), other)

    return compared


def _number(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    return Fraction(Decimal(numerator)) / Fraction(Decimal(denominator or 1))


class _Ordered(str):
    """A string that is ordered as the rational number that it spells, if it spells one."""

    __lt__ = _by_value(operator.lt)
    __le__ = _by_value(operator.le)
    __gt__ = _by_value(operator.gt)
    __ge__ = _by_value(operator.ge)


class Rounded(_Ordered):
    """A decimal, as the string that the JSON holds. It is ordered as a number."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Rounded, (str(self),)


class Exact(_Ordered):
    """A polynomial or a number, as the string that the JSON holds. Rational numbers are ordered as such."""

    _names: Names

    def __new__(cls, text: str, names: dict[str, dict[str, Any]] | None = None) -> "Exact":
        self = super().__new__(cls, text)
        self.__dict__["_names"] = names if isinstance(names, Names) else Names(names or {})
        return self

    def to_sympy(self) -> Any:
        """The same value as a SymPy expression. `sympy.sympify` gives it too."""
        import sympy

        def symbol(name: str) -> Any:
            if name in {"I", "pi", *FUNCTIONS} and name not in self._names:
                return getattr(sympy, name)
            keywords = self._names.get(name, {})
            return (sympy.Dummy if "dummy_index" in keywords else sympy.Symbol)(name, **keywords)

        return self._read(System(sympy.Integer, symbol, lambda terms: sympy.Add(*terms)))

    def to_sage(self) -> Any:
        """The same value in the ring of the input, if it lies there. Radicals give a symbolic expression."""
        from sage.rings.integer_ring import ZZ
        from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
        from sage.rings.rational_field import QQ

        own, tokens = self._names.sage, tokens_of(self, self._names)
        used = [name for name in dict.fromkeys([*self._names, *tokens]) if name in tokens and name[0].isalpha()]
        if {"pi", *FUNCTIONS} & set(used) - self._names.keys():
            return self.to_sympy()._sage_()
        is_symbolic = any(hasattr(each, "is_symbol") for each in own.values()) and not own.keys().isdisjoint(used)
        if is_symbolic or "^(" in self or {"sqrt", "I"} & set(used) - self._names.keys():
            from sage.symbolic.constants import I
            from sage.symbolic.ring import SR

            known = {"I": I} if "I" not in self._names else {}
            return self._read(System(SR, lambda name: known.get(name) or SR.var(name), _balanced_sum))
        prime_field = QQ
        if self._names.characteristic:
            from sage.rings.finite_rings.finite_field_constructor import GF

            prime_field = GF(self._names.characteristic)
        if not own.keys() >= set(used):
            numbers = {name: each for name, each in own.items() if each.parent().is_field()}
            ground = next((each.parent() for each in numbers.values()), prime_field)
            own = numbers | PolynomialRing(ground, [name for name in used if name not in numbers]).gens_dict()
        # Exponents are no residues, so the integers meet the field only at the end.
        integer = ZZ if self._names.characteristic else QQ
        return self._read(System(integer, own.__getitem__, _balanced_sum)) * prime_field.one()

    _sympy_ = to_sympy

    def _read(self, system: System) -> Any:
        return Reader(tokens_of(self, self._names), system).sum()

    def _latex(self, printer: Any) -> Any:
        return printer.doprint(self.to_sympy())

    def _latex_(self) -> Any:
        return self.to_sage()._latex_()

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("an exact value cannot be changed")

    def __reduce__(self) -> tuple[Any, ...]:
        return Exact, (str(self),), _pickling.stamped(**self._names.pickled())

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__["_names"] = Names.unpickled(_pickling.opened(state))


def _balanced_sum(terms: list[Any]) -> Any:
    """Adding from the left would copy a long sum once for each term."""
    half = len(terms) // 2
    return _balanced_sum(terms[:half]) + _balanced_sum(terms[half:]) if half else terms[0]
