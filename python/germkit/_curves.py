"""The results for parametrized, dual and real curves."""

from typing import Any

from ._exact import Exact
from ._record import Record
from ._results import Answer


class RationalCurve(Answer):
    """`coordinates` over `denominator`, in the `parameter` and perhaps in a root of `minimal_polynomial`."""

    parameter: Exact
    coordinates: tuple[Exact, ...]
    denominator: Exact
    inverse: Exact
    minimal_polynomial: Exact | None
    # Primes, and "infinity".
    obstructions: tuple[int | str, ...] | None
    least_field: bool


class DualCurve(Answer):
    """The curve of the tangent lines. Flexes and bitangents count as in Plücker's formulas."""

    degree: int
    flexes: int | None
    bitangents: int | None
    real_flexes: int | None
    real_bitangents: int | None


class CurveGraph(Record):
    """Rational points, and straight edges that are isotopic to a curve. From each of `rays` a branch runs off."""

    vertices: tuple[tuple[Exact, ...], ...]
    edges: tuple[tuple[int, ...], ...]
    rays: tuple[int, ...]


class Shape(Answer):
    """The topology of a real plane curve. In `nesting`, an oval is the tuple of those directly inside it."""

    real_components: int
    bounded_components: int
    isolated_points: int
    regions: int
    region_points: tuple[tuple[Exact, ...], ...]
    nesting: tuple[Any, ...] | None
    graph: CurveGraph
