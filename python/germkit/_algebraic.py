"""Finds one field for the algebraic numbers of SymPy and Sage that are not written in radicals."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ._error import Error
from ._text import decimal, is_instance

# As a `root`, any number that is not real says that the generator is not real.
NOT_REAL = "I"


@dataclass
class Extension:
    """Polynomials are lists of rational coefficients, by rising power."""

    minimal: list[Any]
    root: str | None
    numbers: list[list[Any]]


def holding(numbers: list[Any]) -> Extension:
    """For `CRootOf`s, or for numbers of `AA` and `QQbar`."""
    are_sympys = {is_instance(number, "sympy", "Basic") for number in numbers}
    if len(are_sympys) > 1:
        raise Error("the algebraic numbers must be all SymPy's or all Sage's")
    return _of_sympy(numbers) if True in are_sympys else _of_sage(numbers)


def of_number_field(field: Any) -> Extension:
    """For a number field of Sage."""
    if not field.is_absolute():
        raise Error(f"{field} is a relative field; use its `absolute_field`")
    image = field.gen_embedding()
    if image is None:
        return Extension(field.polynomial().list(), None, [])
    import sage.rings.qqbar

    roots = field.polynomial().roots(sage.rings.qqbar.QQbar, multiplicities=False)
    try:
        near = image.n(digits=60)
    except (AttributeError, TypeError):
        raise Error(f"{field} is embedded in no field of complex numbers") from None
    return _with_sage_root(field, min(roots, key=lambda root: abs(root.n(digits=60) - near)), [])


def _of_sympy(roots: list[Any]) -> Extension:
    sympy = sys.modules["sympy"]
    minimal, weights, numbers = roots[0].poly, [1], [[1, 0]]
    if len(roots) > 1:
        minimal, weights, numbers = sympy.primitive_element(roots, ex=True, polys=True)
    generator = sympy.Add(*(weight * root for weight, root in zip(weights, roots, strict=True)))
    coefficients = minimal.clear_denoms()[1].all_coeffs()[::-1]
    is_real = all(root.is_real for root in roots)
    if not is_real and len(roots) > 1:
        raise Error("several CRootOf must all be real; write them in one of them")
    root = _separating(coefficients, generator.evalf) if is_real else NOT_REAL
    return Extension(coefficients, root, [number[::-1] for number in numbers])


def _of_sage(numbers: list[Any]) -> Extension:
    common = sys.modules["sage.rings.qqbar"].number_field_elements_from_algebraics
    field, elements, embedding = common(numbers, minimal=True)
    return _with_sage_root(field, embedding(field.gen()), [element.list() for element in elements])


def _with_sage_root(field: Any, root: Any, numbers: list[list[Any]]) -> Extension:
    minimal = field.polynomial().numerator().list()
    near = _separating(minimal, lambda digits: root.real().n(digits=digits)) if root.imag() == 0 else NOT_REAL
    return Extension(field.polynomial().list(), near, numbers)


def _separating(minimal: list[Any], to_digits: Callable[[int], object]) -> str:
    """A decimal that is nearer to its root than to any other, by Mahler's bound on their distance."""
    height = max(abs(int(coefficient)) for coefficient in minimal)
    return decimal(to_digits(len(minimal) * math.ceil(math.log10(height * len(minimal) ** 2)) + 10))
