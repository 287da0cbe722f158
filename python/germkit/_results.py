"""What the functions return. The attributes are the keys of the command's JSON, and lists are tuples."""

import os
import re
from pathlib import Path
from typing import Any

from ._error import Error
from ._exact import Exact, Names, Rounded
from ._record import Record, Result
from ._text import place_of_name
from ._writing import is_finite_field, is_number_field

_ONLY_REAL = "over a number field only the real points are listed; use `coordinates` and `generator`"


class Field(Record):
    """The field of the coefficients. `value` is the generator in radicals, if the input had those.

    Only a finite field has `characteristic`. Integers in the answer then stand for their residues.
    """

    characteristic: int
    generator: Exact | None
    minimal_polynomial: Exact | None
    value: Exact | None
    interval: tuple[Exact, ...] | None


class Answer(Result):
    """The keys of every answer. `field` is absent over Q, `point` unless given, `value` without `critical`,
    and `jet_order` for a polynomial.
    """

    input: str
    variables: tuple[Exact, ...]
    field: Field
    point: tuple[Exact, ...]
    value: Exact
    jet_order: int
    proved: bool
    # Why it is not: "primes", "random_choice" or "truncation".
    doubt: str
    # With angles: a cosine and a sine in place of each.
    coordinate_names: tuple[Exact, ...]
    constraints: tuple[Exact, ...]
    homogeneous_variables: tuple[Exact, ...]
    projective_point: tuple[Exact, ...]
    # Of several equations: the one that is left of a hypersurface in disguise.
    germ: Exact
    dimension: int
    embedding_dimension: int
    # Of a parametrized curve: its parameter, the equation of its image in the plane, and how often that is traced.
    by: str
    equation: Exact
    map_degree: int


class Modulus(Record):
    """The coefficient of `monomial` in a normal form, as a polynomial in `a`."""

    monomial: Exact
    value: Exact
    decimal: Rounded


class Equation(Record):
    """One of Arnold's normal forms. `a` is a root of `minimal_polynomial`, over the reals the one in `interval`."""

    _letters = ("a",)
    type: str | None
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

    def to_sage(self) -> Any:
        """As `to_sympy`, with a real modulus in `AA`."""
        if self.minimal_polynomial is None or self.interval is None:
            return self.equation.to_sage()
        return _sage_at(self.equation, _sage_roots(self.minimal_polynomial, [self.interval])[0])


class Certificate(Record):
    """`f(images)` and `form` agree up to `degree`."""

    form: Exact
    images: tuple[Exact, ...]
    degree: int


class Classification(Answer):
    """The type of a germ, and its normal form equations. `inertia_index` is there over the reals."""

    # Above modality 2 there may be no name, and the exponents at the vertices of the boundary are given.
    complex_type: str | None
    newton_boundary: tuple[tuple[int, ...], ...]
    corank: int
    milnor_number: int | None
    modality: int
    determinacy: int
    # Of several equations that are no hypersurface.
    multiplicity: int
    tjurina_number: int | None
    inertia_index: int
    equations: tuple[Equation, ...]
    certificate: Certificate


class Equivalence(Answer):
    """Whether two germs are equivalent. If not, `invariant` names one that differs, and `values` may hold both."""

    to: str
    equivalent: bool
    invariant: str | None
    values: tuple[Any, ...]

    def __bool__(self) -> bool:
        return self.equivalent


class Unfolding(Record):
    """The germ, and a parameter times each further monomial. Both go into `family` as they are."""

    polynomial: Exact
    # In its place, for several equations.
    equations: tuple[Exact, ...]
    parameters: tuple[Exact, ...]


class SpectralNumber(Record):
    """A number of the spectrum."""

    value: Exact
    multiplicity: int


class CyclotomicFactor(Record):
    """A factor of the characteristic polynomial of the monodromy."""

    order: int
    multiplicity: int


class _Germ(Answer):
    """The spectrum, and what follows from it, is there on request."""

    milnor_number: int | None
    modality: int | None
    spectrum: tuple[SpectralNumber, ...]
    monodromy: tuple[CyclotomicFactor, ...]
    log_canonical_threshold: Exact


class ExceptionalCurve(Record):
    """A curve in the resolution of a surface. `multiplicity` is that in the fundamental cycle."""

    self_intersection: int
    genus: int
    discrepancy: Exact
    multiplicity: int


class SurfaceResolution(Record):
    """The dual graph of the minimal good resolution. An edge is a pair of indices."""

    divisors: tuple[ExceptionalCurve, ...]
    edges: tuple[tuple[int, ...], ...]


class Link(Record):
    """The first homology of the link. An order of more than 38 digits is text."""

    betti_number: int
    torsion: tuple[int | str, ...]


class RealThreshold(Record):
    """The first pole of the integral of |f|^(-s), and its order."""

    value: Exact
    multiplicity: int


class Invariants(_Germ):
    """The invariants of an isolated germ. The bases are there on request."""

    multiplicity: int
    corank: int
    tjurina_number: int | None
    determinacy: int | None
    complex_type: str | None
    milnor_basis: tuple[Exact, ...]
    # For several equations it has vectors, to be added to the `generators`.
    tjurina_basis: tuple[Exact, ...] | tuple[tuple[Exact, ...], ...]
    generators: tuple[Exact, ...]
    unfolding: Unfolding
    resolution: SurfaceResolution | None
    geometric_genus: int | None
    fundamental_genus: int | None
    link: Link | None
    singularity_class: str | None
    compound_type: str | None
    small_resolution: bool | None
    extremum: str | None
    strict: bool | None
    gradient_index: int | None
    real_threshold: RealThreshold | None


class Parametrization(Record):
    """A branch as polynomials in `s` and `a`; `y` is right below `s^order`."""

    _letters = ("a", "s")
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
    # Of a curve with a repeated factor.
    power: int
    characteristic_exponents: tuple[int, ...] | None
    semigroup_generators: tuple[int, ...]
    delta: int
    multiplicity_sequence: tuple[int, ...]
    puiseux_pairs: tuple[tuple[int, ...], ...]
    parametrization: Parametrization


class LocalNormalization(Record):
    """Generators of the normalization of a local ring, over one denominator."""

    numerators: tuple[Exact, ...]
    denominator: Exact


class Tangent(Record):
    """`count` conjugate lines, one for each root of `minimal_polynomial`."""

    line: Exact
    minimal_polynomial: Exact | None
    count: int
    multiplicity: int


class Divisor(Record):
    """An exceptional divisor, which so many `branches` meet."""

    multiplicity: int
    discrepancy: int
    self_intersection: int
    branches: int
    # Of a curve with a repeated factor: how often each of those branches counts.
    powers: tuple[int, ...]


class Resolution(Record):
    """The dual graph of the minimal embedded resolution. An edge is a pair of indices."""

    divisors: tuple[Divisor, ...]
    edges: tuple[tuple[int, ...], ...]


class BlowUp(Record):
    """A blow-up of the point (0, `shift`) in one `chart` of its `parent`, with the strict transform in its own two."""

    parent: int | None
    chart: int | None
    shift: Exact
    count: int
    minimal_polynomial: Exact | None
    multiplicity: int
    charts: tuple[Exact, ...]


class Curve(_Germ):
    """The invariants of a plane curve at a point, or its places above `over`. The lists are there on request."""

    delta: int | None
    branches: int
    rational_branches: int
    multiplicity: int
    complex_type: None
    tjurina_number: int | None
    tangents: tuple[Tangent, ...]
    resolution: Resolution
    blow_ups: tuple[BlowUp, ...]
    over: str
    branch_sets: tuple[BranchSet, ...]
    intersections: tuple[tuple[int, ...], ...]
    conductor: tuple[Exact, ...]
    normalization: LocalNormalization


class RealPoint(Record):
    """A real one of a set of conjugate points, in decimals; `interval` holds its value of `a`."""

    coordinates: tuple[Rounded, ...]
    value: Rounded
    # On a special member of a family.
    parameter: Rounded
    interval: tuple[Exact, ...] | None
    inertia_index: int | None
    types: tuple[str, ...]
    real_branches: int
    extremum: str | None


class Preimages(Record):
    """The values of a parameter that reach a point: the roots of `polynomial`, and perhaps `infinity`."""

    polynomial: Exact
    infinity: bool
    # For each real point of the set.
    real: tuple[tuple[str, ...], ...]


class PointSet(Record):
    """`count` conjugate points: `coordinates` over `denominator`, at the roots `a` of `minimal_polynomial`."""

    _letters = ("a",)
    count: int
    minimal_polynomial: Exact | None
    generator: Exact | None
    coordinates: tuple[Exact, ...]
    denominator: Exact
    projective: bool
    reached_by: Preimages | None
    # On a special member of a family: its value, also over the `denominator`.
    parameter: Exact
    value: Exact
    complex_type: str | None
    embedding_dimension: int
    multiplicity: int
    corank: int | None
    milnor_number: int | None
    tjurina_number: int | None
    delta: int
    branches: int
    rational_branches: int
    tangents: tuple[Tangent, ...] | None
    real: tuple[RealPoint, ...]

    @property
    def rational_coordinates(self) -> tuple[Exact, ...]:
        """Of a single point over a field with a generator, in that generator. There `a` is the user's, if any."""
        if "rational_coordinates" not in self._data:
            raise AttributeError("only a single point over a field with a generator has `rational_coordinates`")
        return tuple(Exact(value, self._all_names) for value in self._data["rational_coordinates"])

    def to_sympy(self, *, real: bool = False) -> list[tuple[Any, ...]]:
        """The exact coordinates of all points of the set; or of the real ones, in the order of `real`."""
        point = [numerator.to_sympy() / self.denominator.to_sympy() for numerator in self.coordinates]
        if self.minimal_polynomial is None:
            return [tuple(point)] * (len(self.real) if real else 1)
        if self._names.characteristic:
            raise Error("SymPy has no extension of a finite field; use `coordinates`, or `to_sage()`")
        minimal = self.minimal_polynomial.to_sympy().as_poly()
        if real:
            roots = [_real_root(minimal, each.interval or ()) for each in self.real]
        elif minimal.degree() == self.count:
            roots = minimal.all_roots()
        else:
            raise Error(_ONLY_REAL)
        return [tuple(coordinate.subs(minimal.gen, root) for coordinate in point) for root in roots]

    def to_sage(self, *, real: bool = False) -> list[tuple[Any, ...]]:
        """As `to_sympy`, with irrational coordinates in `QQbar`, or in `AA` if `real`; or in a finite field."""
        numerators, denominator = self.coordinates, self.denominator
        rings = [each.parent() for each in self._all_names.sage.values()]
        fields = [ring for ring in rings if is_number_field(ring) or is_finite_field(ring)]
        if "rational_coordinates" in self._data and fields and not real:
            return [tuple(fields[0](part.to_sage()) for part in self.rational_coordinates)]
        if self.minimal_polynomial is None:
            point = tuple(part.to_sage() / denominator.to_sage() for part in numerators)
            return [point] * (len(self.real) if real else 1)
        if self._names.characteristic:
            roots = [] if real else _finite_roots(self.minimal_polynomial, self._names.characteristic, self.count)
            return [tuple(_sage_at(part, root) for part in numerators) for root in roots]
        roots = _sage_roots(self.minimal_polynomial, [each.interval or () for each in self.real] if real else None)
        if not real and len(roots) != self.count:
            raise Error(_ONLY_REAL)
        return [tuple(_sage_at(part, root) / _sage_at(denominator, root) for part in numerators) for root in roots]


class Component(Record):
    """A component of a singular locus. Its critical `value` may be a root of `minimal_polynomial`."""

    dimension: int
    degree: int
    equations: tuple[Exact, ...]
    extremum: str | None
    transversal_type: str | None
    milnor_number: int | None
    value: Exact | None
    minimal_polynomial: Exact | None


class Genus(Answer):
    """The arithmetic genus less all deltas."""

    genus: int
    components: int | None
    equations: tuple[Exact, ...]


class Points(Answer):
    """All singular or critical points. A plane curve has `genus` and `components`, and an affine one `at_infinity`."""

    points: tuple[PointSet, ...]
    constraint_points: tuple[PointSet, ...]
    # Of a parametrized curve in space.
    equations: tuple[Exact, ...]
    locus: tuple[Component, ...]
    genus: int
    components: int
    rational_places: int
    at_infinity: tuple[PointSet, ...]


class Quotient(Record):
    """A function on a curve."""

    numerator: Exact
    denominator: Exact

    def to_sympy(self) -> Any:
        return self.numerator.to_sympy() / self.denominator.to_sympy()

    def to_sage(self) -> Any:
        return self.numerator.to_sage() / self.denominator.to_sage()


class Normalization(Answer):
    """The integral basis and the conductor of a plane curve; `differentials` are there on request."""

    # With `projective`: the equation where the last variable is 1.
    chart: Exact
    integral_basis: tuple[Quotient, ...]
    conductor: tuple[Exact, ...]
    differentials: tuple[Exact, ...]


class Picture(Answer):
    """A drawing, which shows itself in a notebook. It prints as its SVG document, as the command does."""

    svg: str
    tikz: str

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the SVG document to a file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_latex_(self) -> None:
        """Notebooks would prefer TikZ, which they cannot draw."""

    def _repr_svg_(self) -> str:
        return self.svg

    def __str__(self) -> str:
        return self.svg.removesuffix("\n")

    def __repr__(self) -> str:
        return f"<picture of {self.input}>"


def _real_root(minimal: Any, interval: tuple[Exact, ...]) -> Any:
    """The one root of a SymPy polynomial in `interval`."""
    return minimal.root(minimal.count_roots(sup=interval[0].to_sympy()))


def _sage_roots(minimal: Exact, intervals: list[tuple[Exact, ...]] | None) -> list[Any]:
    """The real root in each interval, or all roots."""
    from sage.rings.qqbar import AA, QQbar

    # Without the user's names, so that the ring is QQ[a].
    roots = Exact(minimal).to_sage().roots(QQbar if intervals is None else AA, multiplicities=False)
    if intervals is None:
        return list(roots)
    return [next(root for root in roots if root >= interval[0].to_sage()) for interval in intervals]


def _finite_roots(minimal: Exact, p: int, count: int) -> list[Any]:
    """A root, and its conjugates over the field of the input."""
    from sage.rings.finite_rings.finite_field_constructor import GF

    modulus = Exact(minimal, Names(characteristic=p)).to_sage()
    root = GF(p ** modulus.degree(), "a", modulus=modulus).gen()
    return [root ** (p ** (k * modulus.degree() // count)) for k in range(count)]


def _sage_at(value: Exact, root: Any) -> Any:
    """A polynomial with rational coefficients, with `root` for `a`."""
    from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing

    others = sorted(set(re.findall(r"[a-z]\w*", value)) - {"a"}, key=place_of_name)
    ring = PolynomialRing(root.parent(), others) if others else root.parent()
    images = {"a": root} | (ring.gens_dict() if others else {})
    names = Names({name: {} for name in images}, images, int(ring.characteristic()))
    return ring(Exact(value, names).to_sage())
