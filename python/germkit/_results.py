"""What the functions return. The attributes are the keys of the command's JSON, and lists are tuples."""

import os
from pathlib import Path
from typing import Any

from ._error import Error
from ._exact import Exact
from ._record import Record, Result


class Field(Record):
    """The field of the coefficients. `value` is the generator in radicals, if the input had those."""

    generator: Exact
    minimal_polynomial: Exact
    value: Exact | None
    interval: tuple[Exact, ...] | None


class _Answer(Result):
    """The keys of every answer. `field` is absent over Q, and `point` unless one was given."""

    input: str
    variables: tuple[Exact, ...]
    field: Field
    point: tuple[Exact, ...]


class Modulus(Record):
    """The coefficient of `monomial` in a normal form, as a polynomial in `a`."""

    monomial: Exact
    value: Exact
    decimal: str


class Equation(Record):
    """One of Arnold's normal forms. `a` is a root of `minimal_polynomial`, over the reals the one in `interval`."""

    type: str
    equation: Exact
    moduli: tuple[Modulus, ...]
    minimal_polynomial: Exact | None
    interval: tuple[Exact, ...] | None
    generator: Exact

    def to_sympy(self) -> Any:
        """The normal form. A real one has the exact modulus in it; a complex one keeps the symbol `a`."""
        form = self.equation.to_sympy()
        if self.minimal_polynomial is None or self.interval is None:
            return form
        minimal = self.minimal_polynomial.to_sympy().as_poly()
        return form.subs(minimal.gen, _real_root(minimal, self.interval))


class Certificate(Record):
    """`f(images)` and `form` agree up to `degree`."""

    form: Exact
    images: tuple[Exact, ...]
    degree: int


class Classification(_Answer):
    """The type of a germ, and its normal form equations. `inertia_index` is there over the reals."""

    complex_type: str
    corank: int
    milnor_number: int
    modality: int
    determinacy: int
    inertia_index: int
    equations: tuple[Equation, ...]
    certificate: Certificate


class Invariants(_Answer):
    """The invariants of an isolated germ. The bases are there on request."""

    multiplicity: int
    corank: int
    milnor_number: int
    tjurina_number: int
    determinacy: int
    complex_type: str | None
    proved: bool
    milnor_basis: tuple[Exact, ...]
    tjurina_basis: tuple[Exact, ...]


class Parametrization(Record):
    """A branch as polynomials in `s` and `a`; `y` is right below `s^order`."""

    x: Exact
    y: Exact
    minimal_polynomial: Exact | None
    generator: Exact | None
    order: int


class BranchSet(Record):
    """`count` conjugate branches of a curve. Above a value of x they have `ramification` and `pole_order`."""

    count: int
    ramification: int
    pole_order: int
    multiplicity: int
    characteristic_exponents: tuple[int, ...]
    semigroup_generators: tuple[int, ...]
    delta: int
    parametrization: Parametrization


class LocalNormalization(Record):
    """Generators of the normalization of a local ring, over one denominator."""

    numerators: tuple[Exact, ...]
    denominator: Exact


class Curve(_Answer):
    """The invariants of a plane curve at a point, or its places above `over`. The lists are there on request."""

    milnor_number: int
    delta: int
    branches: int
    over: str
    branch_sets: tuple[BranchSet, ...]
    intersections: tuple[tuple[int, ...], ...]
    conductor: tuple[Exact, ...]
    normalization: LocalNormalization


class RealPoint(Record):
    """A real one of a set of conjugate points, in decimals; `interval` holds its value of `a`."""

    coordinates: tuple[str, ...]
    value: str
    interval: tuple[Exact, ...] | None
    inertia_index: int
    types: tuple[str, ...]
    real_branches: int
    extremum: str | None


class PointSet(Record):
    """`count` conjugate points: `coordinates` over `denominator`, at the roots `a` of `minimal_polynomial`."""

    count: int
    minimal_polynomial: Exact | None
    generator: Exact | None
    coordinates: tuple[Exact, ...]
    denominator: Exact
    value: Exact
    complex_type: str | None
    multiplicity: int
    corank: int
    milnor_number: int
    tjurina_number: int
    delta: int
    branches: int
    real: tuple[RealPoint, ...]

    def to_sympy(self, *, real: bool = False) -> list[tuple[Any, ...]]:
        """The exact coordinates of all points of the set; or of the real ones, in the order of `real`."""
        point = [numerator.to_sympy() / self.denominator.to_sympy() for numerator in self.coordinates]
        if self.minimal_polynomial is None:
            return [tuple(point)] * (len(self.real) if real else 1)
        minimal = self.minimal_polynomial.to_sympy().as_poly()
        if real:
            roots = [_real_root(minimal, each.interval or ()) for each in self.real]
        elif minimal.degree() == self.count:
            roots = minimal.all_roots()
        else:
            raise Error("over a number field only the real points are listed; use `coordinates` and `generator`")
        return [tuple(coordinate.subs(minimal.gen, root) for coordinate in point) for root in roots]


class Points(_Answer):
    """All singular or critical points. `genus` and `components` are there for a plane curve."""

    homogeneous_variables: tuple[Exact, ...]
    points: tuple[PointSet, ...]
    proved: bool
    genus: int
    components: int


class Quotient(Record):
    """A function on a curve."""

    numerator: Exact
    denominator: Exact

    def to_sympy(self) -> Any:
        return self.numerator.to_sympy() / self.denominator.to_sympy()


class Normalization(_Answer):
    """The integral basis and the conductor of a plane curve; `differentials` are there on request."""

    integral_basis: tuple[Quotient, ...]
    conductor: tuple[Exact, ...]
    differentials: tuple[Exact, ...]


class Picture(_Answer):
    """A drawing, which shows itself in a notebook. It prints as its SVG document, as the command does."""

    svg: str

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the SVG document to a file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg

    def __str__(self) -> str:
        return self.svg.removesuffix("\n")

    def __repr__(self) -> str:
        return f"<picture of {self.input}>"


def _real_root(minimal: Any, interval: tuple[Exact, ...]) -> Any:
    """The one root of a SymPy polynomial in `interval`."""
    return minimal.root(minimal.count_roots(sup=interval[0].to_sympy()))
