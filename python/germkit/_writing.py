"""Writes numbers, SymPy expressions and Sage polynomials as text for the parser.

Neither system is imported here: whoever passes one of its objects has done so.
"""

import numbers
import operator
import sys
from decimal import Decimal
from typing import Any

from ._error import Error
from ._reading import FUNCTIONS
from ._text import decimal, in_powers, is_instance, joined, place_of_name, rational, term

# How tightly a piece of text binds.
SUM, PRODUCT, ATOM = range(3)


class Writer:
    """Remembers the symbols and the number field that it meets."""

    def __init__(self) -> None:
        # Those of polynomial rings, which come in their order and count even if they do not occur.
        self.ring_variables: list[str] = []
        self.sympy_symbols: dict[str, Any] = {}
        self.sage_symbols: dict[str, Any] = {}
        # Those in the coefficients of a polynomial. They are no variables unless the user says so.
        self.parameters: set[str] = set()
        self.sage_field: Any = None
        self.characteristic = 0
        self.algebraic: list[Any] = []
        # The names of those that the text holds, functions included.
        self.constants: set[str] = set()
        self.is_projective = False

    def symbols(self) -> list[str]:
        """In the order that the parser gives to the variables of a text."""
        others = sorted(self.sympy_symbols.keys() - self.ring_variables, key=place_of_name)
        return list(dict.fromkeys(self.ring_variables)) + others

    def write(self, value: Any) -> str:
        if isinstance(value, str):
            return value
        if is_instance(value, "sympy", "GroebnerBasis"):
            return self._equations(value.polys or [0])
        if is_instance(value, "sympy", "MatrixBase"):
            if min(value.shape) != 1:
                raise Error("a matrix of equations must be one row or one column; pass a list of its entries or minors")
            return self._equations(list(value))
        if is_instance(value, "sympy", "Basic"):
            return self._sympy_equation(value)
        if is_instance(value, "sage.schemes.generic.algebraic_scheme", "AlgebraicScheme_subscheme"):
            return self._sage_scheme(value)
        if is_instance(value, "sage.rings.ideal", "Ideal_generic") and not is_number_field(value.ring()):
            return self._equations(value.gens() or [value.ring().zero()])
        if is_instance(value, "sage.rings.quotient_ring", "QuotientRing_nc") and value.cover_ring().ngens() > 1:
            return self.write(value.defining_ideal())
        if is_instance(value, "sage.structure.element", "Element"):
            return self._sage(value)
        if isinstance(value, numbers.Rational) and not isinstance(value, bool):
            return rational(value)
        if isinstance(value, float | Decimal):
            return decimal(value)
        raise TypeError(f"expected text, a number, a SymPy expression or a Sage polynomial, not {type(value).__name__}")

    def meet_characteristic(self, characteristic: Any) -> None:
        if self.characteristic not in (0, characteristic):
            raise Error("the numbers lie in different fields")
        self.characteristic = operator.index(characteristic)

    def write_all(self, value: Any) -> str:
        """One equation, or a list of them."""
        return self._equations(value) if isinstance(value, list | tuple) and value else self.write(value)

    def _equations(self, values: Any) -> str:
        # A comment ends with its line, and must not swallow the next equation.
        return ", ".join(text + "\n" * ("#" in text or "//" in text) for text in map(self.write, values))

    def _sympy_equation(self, value: Any) -> str:
        if is_instance(value, "sympy", "Equality"):
            return f"{self._sympy(value.lhs, SUM)} - {self._sympy(value.rhs, PRODUCT)}"
        if value.is_Poly:
            ground = value.domain
            while ground.is_Composite:
                ground = ground.domain
            if ground.is_FiniteField:
                self.meet_characteristic(ground.characteristic())
            self.parameters |= {symbol.name for symbol in value.as_expr().free_symbols & value.free_symbols_in_domain}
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
            return rational(value), ATOM if value.q == 1 else PRODUCT
        if value.is_Float:
            return decimal(value), ATOM
        if value.is_Add:
            return joined([self._sympy(term, SUM) for term in value.args]), SUM
        if value.is_Mul:
            first, *others = value.args
            start = "-" if first == -1 else self._sympy(first, SUM if first.is_Number else PRODUCT) + "*"
            return start + "*".join(self._sympy(factor, PRODUCT) for factor in others), PRODUCT
        if value.is_Pow and (value.exp.is_Rational or value.exp.is_Float):
            return self._sympy_power(value), PRODUCT
        sympy = sys.modules["sympy"]
        if value.is_Order:
            if any(value.point):
                raise Error(f"`{value}` is not taken at 0; pass the function itself, with at=...", "syntax")
            self.constants.add("O")
            return f"O({self._sympy(value.expr, SUM)})", ATOM
        if value is sympy.I:
            self.constants.add("I")
            return "I", ATOM
        if value is sympy.GoldenRatio:
            return "(1+sqrt(5))/2", PRODUCT
        if isinstance(value, sympy.CRootOf):
            return self._algebraic(value), ATOM
        if value.is_AlgebraicNumber:
            return self._sympy_unbracketed(value.as_expr())
        if value is sympy.pi or value is sympy.E:
            self.constants.add("pi" if value is sympy.pi else "exp")
            # Beside symbols `p` and `i`, only LaTeX's name is no product.
            return "\\pi" if value is sympy.pi else "exp(1)", ATOM
        if (name := type(value).__name__) in FUNCTIONS and type(value) is getattr(sympy, name) and len(value.args) == 1:
            self.constants.add(name)
            return f"{name}({self._sympy(value.args[0], SUM)})", ATOM
        raise Error(f"`{value}` is not made of rational powers and the elementary functions", "syntax")

    def _sympy_power(self, value: Any) -> str:
        exponent = sys.modules["sympy"].Rational(str(value.exp))
        # For SymPy an odd root of a negative number is not the real one.
        if exponent.q > 2 and not value.base.free_symbols and not value.base.is_positive:
            raise Error(f"`{value}` is no root of a positive number; give its minimal polynomial as `field`", "syntax")
        if exponent == -1:
            power = self._sympy(value.base, ATOM)
        elif abs(exponent.p) == 1 and exponent.q == 2:
            power = f"sqrt({self._sympy(value.base, SUM)})"
        else:
            power = f"{self._sympy(value.base, ATOM)}^{self._sympy(abs(exponent), ATOM)}"
        return f"1/{power}" if exponent < 0 else power

    def _algebraic(self, value: Any) -> str:
        if value not in self.algebraic:
            self.algebraic.append(value)
        return placeholder(self.algebraic.index(value))

    def _symbol(self, symbol: Any) -> str:
        if not symbol.name.strip("_"):
            raise Error(f"a symbol needs a name, and `{symbol.name}` is none")
        if not symbol.is_commutative:
            raise Error(f"the symbol {symbol.name} does not commute")
        if self.sympy_symbols.setdefault(symbol.name, symbol) != symbol:
            raise Error(f"two different symbols are both named {symbol.name}")
        return str(symbol.name)

    def _sage(self, value: Any) -> str:
        ring = value.parent()
        if is_instance(value, "sage.structure.element", "Expression"):
            return self._sage_expression(value)
        if is_instance(ring, "sage.rings.abc", "AlgebraicField_common"):
            return rational(value._rational_()) if value.degree() == 1 else self._algebraic(value)
        if _is_sage_polynomial(value):
            return self._sage_polynomial(value)
        if is_instance(value, "sage.rings.fraction_field_element", "FractionFieldElement"):
            return f"({self._sage(value.numerator())})/({self._sage(value.denominator())})"
        if is_instance(value, "sage.rings.integer", "Integer") or is_instance(value, "sage.rings.rational", "Rational"):
            return str(value)
        if is_instance(ring, "sage.rings.abc", "RealField") or is_instance(ring, "sage.rings.abc", "RealDoubleField"):
            return decimal(value)
        if is_instance(ring, "sage.rings.abc", "IntegerModRing"):
            self.meet_characteristic(ring.characteristic())
            return str(value)
        if is_finite_field(ring) or (is_number_field(ring) and ring.is_absolute()):
            if self.sage_field not in (None, ring):
                raise Error("the numbers lie in different fields")
            self.sage_field = ring
            self.sage_symbols[ring.variable_name()] = ring.gen()
            return in_powers(
                integers_of(value.polynomial()) if ring.characteristic() else value.list(), ring.variable_name()
            )
        raise Error(
            f"the coefficients must be rational, real, or in an absolute number field or a finite field, not in {ring}"
        )

    def _sage_expression(self, value: Any) -> str:
        """Goes through SymPy, which would round the algebraic numbers in it."""
        pending = [value]
        while pending:
            part = pending.pop()
            pending += part.operands()
            ring: Any = getattr(part.pyobject(), "parent", lambda: None)() if part.is_numeric() else None
            is_algebraic = is_instance(ring, "sage.rings.abc", "AlgebraicField_common")
            if is_algebraic or (is_number_field(ring) and ring.degree() > 1 and ring.variable_name() != "I"):
                raise Error(
                    f"a symbolic expression cannot hold {part} of {ring}; use a polynomial ring over that field"
                )
        self.sage_symbols |= {str(symbol): symbol for symbol in value.variables()}
        return self._sympy_equation(value._sympy_())

    def _sage_scheme(self, value: Any) -> str:
        space = value.ambient_space()
        self.is_projective = is_instance(space, "sage.schemes.projective.projective_space", "ProjectiveSpace_ring")
        if not self.is_projective and not is_instance(space, "sage.schemes.affine.affine_space", "AffineSpace_generic"):
            raise Error(f"expected an affine or a projective space, not {space}")
        return self._equations(value.defining_polynomials() or [space.coordinate_ring().zero()])

    def _sage_polynomial(self, value: Any) -> str:
        ring = value.parent()
        if ring.characteristic():
            self.meet_characteristic(ring.characteristic())
        names = ring.variable_names()
        self.ring_variables += names
        terms = []
        for key, coefficient in value.dict().items():
            exponents: Any = [key] if isinstance(key, numbers.Integral) else key
            terms.append(term(self._sage_coefficient(coefficient, ring), zip(names, exponents, strict=True)))
        self.sage_symbols |= zip(names, ring.gens(), strict=True)
        return joined(terms)

    def _sage_coefficient(self, value: Any, ring: Any) -> str:
        if is_instance(value, "sage.rings.fraction_field_element", "FractionFieldElement"):
            if not value.denominator().is_constant():
                raise Error(f"the coefficient {value} is no polynomial; clear its denominator")
            value = value.numerator() / value.denominator().constant_coefficient()
        inner = value.parent()
        if _is_sage_polynomial(value):
            # ZZ[x][y] is a way to write ZZ[x, y], and ZZ[a][x, y] is not.
            if ring.ngens() == inner.ngens() == 1 and inner.variable_name() in ("x", "y", "z", "w"):
                return self._sage(value)
            if value.is_constant():
                return self._sage_coefficient(value.constant_coefficient(), ring)
            self.parameters |= set(map(str, value.variables()))
        elif is_instance(value, "sage.structure.element", "Expression"):
            self.parameters |= set(map(str, value.variables()))
            return f"({self._sage(value)})"
        return self._sage(value)


def placeholder(index: int) -> str:
    """Stands for one of a writer's `algebraic` numbers, until their field is known."""
    return f"\0{index}\0"


def is_number_field(value: object) -> bool:
    return is_instance(value, "sage.rings.number_field.number_field_base", "NumberField")


def is_finite_field(value: object) -> bool:
    return is_instance(value, "sage.rings.finite_rings.finite_field_base", "FiniteField")


def integers_of(polynomial: Any) -> list[int]:
    """The coefficients of a Sage polynomial over a prime field."""
    return [int(coefficient) for coefficient in polynomial.list()]


def _is_sage_polynomial(value: object) -> bool:
    return is_instance(value, "sage.rings.polynomial.commutative_polynomial", "CommutativePolynomial")
