"""The results for parametrized and dual curves."""

from ._exact import Exact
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
