"""The public functions."""

import inspect
from collections.abc import Callable, Iterable
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias, TypeVar

from . import _core
from ._curves import DualCurve, RationalCurve, Shape
from ._error import Error
from ._families import Family
from ._question import Question, settled
from ._record import Result
from ._results import Classification, Curve, Equivalence, Genus, Invariants, Normalization, Picture, Points
from ._surfaces import EllipticSurface

# Text, a number, a SymPy or Sage expression or polynomial, a Sage ideal or curve, or a list of equations.
Expression: TypeAlias = object
# Such as (1, 0), or "0, sqrt(1/2)".
Point: TypeAlias = str | Iterable[Expression] | None
# Such as "x, y", or a list of names or symbols.
Variables: TypeAlias = str | Iterable[object] | None
Seconds: TypeAlias = SupportsFloat | None

R = TypeVar("R", bound=Result)


def classify_real(
    f: Expression,
    *,
    certificate: bool = False,
    critical: bool = False,
    on: Expression = None,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Classification:
    """All real normal form equations of the germ of `f`, for modality up to 2."""
    return _ask(classify_real, **locals())


def classify_complex(
    f: Expression,
    *,
    certificate: bool = False,
    critical: bool = False,
    on: Expression = None,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Classification:
    """The normal form of the germ of `f` over the complex numbers, for modality up to 2, and beyond at corank 2."""
    return _ask(classify_complex, **locals())


def invariants(
    f: Expression,
    *,
    basis: bool = False,
    unfolding: bool = False,
    spectrum: bool = False,
    resolution: bool = False,
    real: bool = False,
    threshold: bool = False,
    critical: bool = False,
    on: Expression = None,
    prove: bool = False,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Invariants:
    """The Milnor and Tjurina numbers and the determinacy of any isolated germ; with `basis`, their algebras."""
    return _ask(invariants, **locals())


def curve(
    f: Expression,
    *,
    branches: bool = False,
    topology: bool = False,
    charts: bool = False,
    prove: bool = False,
    conductor: bool = False,
    normalization: bool = False,
    puiseux: SupportsIndex = False,
    over: Expression = None,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Curve:
    """The Milnor number, delta and branches of a plane curve at a point.

    `puiseux` is True or the least order of the series. `over` takes all places above a value of x, or "infinity".
    """
    return _ask(curve, **locals())


def singular_points(
    f: Expression,
    *,
    projective: bool = False,
    locus: bool = False,
    places: bool = False,
    prove: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Points:
    """All singular points over C of `f = 0`, with their types.

    `projective` reads a homogeneous `f` as a projective hypersurface, and takes the closure of any other.
    `places` counts the points of the smooth model of a plane curve over a finite field.
    """
    return _ask(singular_points, **locals())


def critical_points(
    f: Expression,
    *,
    on: Expression = None,
    locus: bool = False,
    prove: bool = False,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Points:
    """All critical points over C of the function `f`, with their types and values.

    `on` restricts it to the zeros of an equation, or of a list of them.
    """
    return _ask(critical_points, **locals())


def genus(
    f: Expression,
    *,
    projective: bool = False,
    prove: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Genus:
    """The genus of a curve in the plane or in space."""
    return _ask(genus, **locals())


def family(
    f: Expression,
    parameters: Variables = None,
    *,
    projective: bool = False,
    critical: bool = False,
    on: Expression = None,
    points: bool = False,
    maxwell: bool = False,
    locus: bool = False,
    prove: bool = False,
    at: Point = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Family:
    """The members whose singular points differ from the general ones; for several parameters, their walls.

    By default the parameters are the symbols in the coefficients of a SymPy `Poly` or a Sage polynomial.
    """
    return _ask(family, **locals())


def fibres(
    f: Expression,
    parameters: Variables = None,
    *,
    projective: bool = False,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> EllipticSurface:
    """Kodaira's singular fibres of a family of curves of genus 1 in one parameter."""
    return _ask(fibres, **locals())


def normalize(
    f: Expression,
    *,
    differentials: bool = False,
    projective: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Normalization:
    """The integral basis and the conductor of a plane curve, and on request its holomorphic differentials."""
    return _ask(normalize, **locals())


def parametrize(
    f: Expression,
    *,
    projective: bool = False,
    prove: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> RationalCurve:
    """A rational parametrization of a curve of genus 0, in the plane or in space, over the least field."""
    return _ask(parametrize, **locals())


def dual(
    f: Expression,
    *,
    projective: bool = False,
    prove: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> DualCurve:
    """The dual of a plane curve, and its numbers of flexes and bitangents."""
    return _ask(dual, **locals())


def shape(
    f: Expression,
    *,
    projective: bool = False,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Shape:
    """The components of a real plane curve, its regions, and how its ovals are nested."""
    return _ask(shape, **locals())


def plot(
    f: Expression,
    *,
    window: Iterable[SupportsFloat] | None = None,
    parameters: Variables = None,
    critical: bool = False,
    on: Expression = None,
    maxwell: bool = False,
    locus: bool = False,
    projective: bool = False,
    prove: bool = False,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Picture:
    """Draws the real plane curve with its singular points. `window` is (xmin, xmax, ymin, ymax).

    With one of `parameters` it draws the bifurcation diagram of that family, and with two its phase diagram.
    """
    return _ask(plot, **locals())


def graph(
    f: Expression,
    *,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Picture:
    """Draws the dual graph of the resolution of a plane curve, or of a surface."""
    return _ask(graph, **locals())


def polygon(
    f: Expression,
    *,
    at: Point = None,
    by: Variables = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Picture:
    """Draws the Newton diagram of a plane curve."""
    return _ask(polygon, **locals())


def equivalent(
    f: Expression,
    to: Expression,
    *,
    real: bool = False,
    critical: bool = False,
    on: Expression = None,
    at: Point = None,
    to_at: Point = None,
    variables: Variables = None,
    characteristic: SupportsIndex | None = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> Equivalence:
    """Whether a change of coordinates takes the germ of `f` to that of `to`, and if not, an invariant that differs.

    The result is true or false as its `equivalent` is. `to_at` is the point of the second germ; by default `at`.
    """
    return _ask(equivalent, **locals())


def real_equivalent(
    f: Expression,
    g: Expression,
    *,
    at: Point = None,
    variables: Variables = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> bool:
    """Whether a real coordinate change takes the germ of `f` to that of `g`."""
    return _compare("real", **locals())


def complex_equivalent(
    f: Expression,
    g: Expression,
    *,
    at: Point = None,
    variables: Variables = None,
    field: Expression = None,
    root: Expression = None,
    timeout: Seconds = None,
) -> bool:
    """Whether a complex coordinate change takes the germ of `f` to that of `g`."""
    return _compare("complex", **locals())


# For each function its task, the class of its result, and the options that it implies.
_TASKS: dict[object, tuple[str, type[Result], dict[str, bool]]] = {
    classify_real: ("real", Classification, {}),
    classify_complex: ("complex", Classification, {}),
    invariants: ("invariants", Invariants, {}),
    curve: ("curve", Curve, {}),
    singular_points: ("points", Points, {}),
    critical_points: ("points", Points, {"critical": True}),
    genus: ("genus", Genus, {}),
    family: ("family", Family, {}),
    fibres: ("fibres", EllipticSurface, {}),
    normalize: ("normalize", Normalization, {}),
    parametrize: ("parametrize", RationalCurve, {}),
    dual: ("dual", DualCurve, {}),
    shape: ("shape", Shape, {}),
    plot: ("plot", Picture, {}),
    graph: ("graph", Picture, {}),
    polygon: ("polygon", Picture, {}),
    equivalent: ("equivalent", Equivalence, {}),
}


def batch(function: Callable[..., R], inputs: Iterable[Expression], **options: Any) -> list[R | Error]:
    """`function(f, **options)` for each input, on all processors. An input that fails has its `Error` in the list.

    `timeout` holds for each input alone.
    """
    if function not in _TASKS:
        raise TypeError("the first argument must be a function of germkit that takes one polynomial")
    if isinstance(inputs, str):
        raise TypeError("expected many polynomials, not one text")
    inspect.signature(function).bind(None, **options)
    task, kind, implied = _TASKS[function]
    options = settled(options) | implied
    questions = [_question_or_error(task, f, options) for f in inputs]
    outcomes = iter(_core.answer_all([question.values for question in questions if isinstance(question, Question)]))
    return [_result(kind, each, next(outcomes)) if isinstance(each, Question) else each for each in questions]


def _question_or_error(task: str, f: Expression, options: dict[str, Any]) -> Question | Error:
    try:
        return Question(task, f, options)
    except Error as error:
        return error
    except TypeError as error:
        return Error(str(error))


def _result(kind: type[Result], question: Question, outcome: Any) -> Any:
    return question.error(*outcome) if isinstance(outcome, tuple) else kind(outcome, question.names)


def _ask(function: Callable[..., R], f: Expression, **options: Any) -> R:
    task, kind, implied = _TASKS[function]
    question = Question(task, f, options | implied)
    result: R | Error = _result(kind, question, _core.answer(question.values))
    if isinstance(result, Error):
        raise result
    return result


def _compare(task: str, f: Expression, g: Expression, **options: Any) -> bool:
    options = settled(options)
    question = Question(task, f, options)
    question.compare_with(Question(task, g, options))
    outcome = _core.answer(question.values)
    if isinstance(outcome, tuple):
        raise question.error(*outcome)
    return outcome is True
