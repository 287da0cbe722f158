"""Finds and classifies the singular points of curves and hypersurfaces, exactly.

`singular_points("y^2 = x^3 - x^2")` names all of them. `classify_real`, `classify_complex`, `invariants` and `curve`
look at one. A polynomial is text, a SymPy expression, `Eq` or `Poly`, or a Sage polynomial.

Every function takes the keywords `variables`, to fix their order; `field`, the minimal polynomial of a number in the
coefficients; `root`, a number near the real root that it is; and `timeout`, in seconds. Those for a germ take `at`,
by default the origin, and `critical`, for the germ of `f` less its value.
An input without an answer raises `Error`.
"""

from ._api import (
    batch,
    classify_complex,
    classify_real,
    complex_equivalent,
    critical_points,
    curve,
    dual,
    equivalent,
    family,
    fibres,
    genus,
    graph,
    invariants,
    normalize,
    parametrize,
    plot,
    polygon,
    real_equivalent,
    singular_points,
)
from ._core import VERSION as __version__
from ._curves import DualCurve, RationalCurve
from ._error import Error
from ._exact import Exact, Rounded
from ._families import CensusRow, Corner, Family, GenericPoint, Interval, SpecialValues, Wall
from ._record import Record, Result
from ._results import (
    BlowUp,
    BranchSet,
    Certificate,
    Classification,
    Component,
    Curve,
    CyclotomicFactor,
    Divisor,
    Equation,
    Equivalence,
    ExceptionalCurve,
    Field,
    Genus,
    Invariants,
    Link,
    LocalNormalization,
    Modulus,
    Normalization,
    Parametrization,
    Picture,
    Points,
    PointSet,
    Preimages,
    Quotient,
    RealPoint,
    Resolution,
    SpectralNumber,
    SurfaceResolution,
    Tangent,
    Unfolding,
)
from ._surfaces import EllipticSurface, Fibre

__all__ = [
    "BlowUp",
    "BranchSet",
    "CensusRow",
    "Certificate",
    "Classification",
    "Component",
    "Corner",
    "Curve",
    "CyclotomicFactor",
    "Divisor",
    "DualCurve",
    "EllipticSurface",
    "Equation",
    "Equivalence",
    "Error",
    "Exact",
    "ExceptionalCurve",
    "Family",
    "Fibre",
    "Field",
    "GenericPoint",
    "Genus",
    "Interval",
    "Invariants",
    "Link",
    "LocalNormalization",
    "Modulus",
    "Normalization",
    "Parametrization",
    "Picture",
    "PointSet",
    "Points",
    "Preimages",
    "Quotient",
    "RationalCurve",
    "RealPoint",
    "Record",
    "Resolution",
    "Result",
    "Rounded",
    "SpecialValues",
    "SpectralNumber",
    "SurfaceResolution",
    "Tangent",
    "Unfolding",
    "Wall",
    "__version__",
    "batch",
    "classify_complex",
    "classify_real",
    "complex_equivalent",
    "critical_points",
    "curve",
    "dual",
    "equivalent",
    "family",
    "fibres",
    "genus",
    "graph",
    "invariants",
    "normalize",
    "parametrize",
    "plot",
    "polygon",
    "real_equivalent",
    "singular_points",
]

# Pickles name a class by its module, so that must be the public one.
for _public in [globals()[name] for name in __all__]:
    if isinstance(_public, type):
        _public.__module__ = __name__
