"""What `family` returns."""

from ._exact import Exact, Rounded
from ._record import Record
from ._results import Answer, Component, PointSet


class CensusRow(Record):
    """So many points of one kind. A complex census has the first keys, and a real one some of the last four."""

    count: int
    complex_type: str | None
    milnor_number: int | None
    tjurina_number: int
    multiplicity: int
    types: tuple[str, ...]
    inertia_index: int | None
    real_branches: int
    extremum: str | None


class _Member(Record):
    """`census` is None for infinitely many points. `defined` is there, and false, where a denominator is zero."""

    census: tuple[CensusRow, ...] | None
    genus: int | None
    locus: tuple[Component, ...]
    defined: bool


class SpecialValues(_Member):
    """Conjugate values of a parameter. The `points` of their members are there on request."""

    minimal_polynomial: Exact
    real: tuple[Rounded, ...]
    points: tuple[PointSet, ...] | None


class Wall(_Member):
    """An irreducible hypersurface of parameters, with its general member."""

    equation: Exact


class Corner(PointSet, _Member):
    """Conjugate points in the plane of two parameters, with their member."""


class GenericPoint(Record):
    """Points of the general member: quotients in the parameters and in `root`, a root of `minimal_polynomial`.

    A real one is a minimum where all of `minimum_where` are positive.
    """

    count: int
    root: Exact
    minimal_polynomial: Exact | None
    coordinates: tuple[Exact, ...]
    value: Exact
    complex_type: str | None
    milnor_number: int | None
    minimum_where: tuple[Exact, ...] | None


class Interval(Record):
    """Between two real special values, where None is infinity. The key `from` is the attribute `from_`."""

    to: Rounded | None
    sample: Exact
    real: tuple[CensusRow, ...]

    @property
    def from_(self) -> Rounded | None:
        return None if self._data["from"] is None else Rounded(self._data["from"])


class Family(Answer):
    """With one parameter it has `special` and `intervals`, and with several `walls` and `discriminant`."""

    parameters: tuple[Exact, ...]
    generic: tuple[CensusRow, ...]
    genus: int | None
    locus: tuple[Component, ...]
    generic_points: tuple[GenericPoint, ...]
    special: tuple[SpecialValues, ...]
    intervals: tuple[Interval, ...] | None
    at_infinity: tuple[CensusRow, ...] | None
    discriminant: tuple[Exact, ...]
    walls: tuple[Wall, ...]
    corners: tuple[Corner, ...]
    maxwell: tuple[Exact, ...]
    transitions: tuple[Rounded, ...] | None
