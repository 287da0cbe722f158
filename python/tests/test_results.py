"""Results are the command's answers, as immutable objects."""

import json
import pickle
import subprocess
import typing
from pathlib import Path
from xml.etree import ElementTree

import pytest
from sympy import sympify

import germkit

COMMAND = Path(__file__).parents[2] / "target/release/germkit"
DELTOID = "(x^2+y^2)^2 + 18*(x^2+y^2) - 27 = 8*(x^3-3*x*y^2)"
CALLS = [
    (germkit.classify_real, "2*x^3+y^7+x*y^5", {"certificate": True}, "real --certificate"),
    (germkit.classify_real, "t*u^3+v^7+u*v^5", {"field": "t^2-2", "root": -1.4}, "real --field=t^2-2 --root=-1.4"),
    (germkit.classify_complex, "u3+sqrt(2)*v7+u*v5", {"variables": "v, u"}, "complex --vars=v,u"),
    (germkit.classify_complex, "x^3+y^3+z^3+5*x*y*z", {}, "complex"),
    (germkit.invariants, "x^4+y^5+x^2*y^3", {"basis": True, "prove": True}, "invariants --basis --prove"),
    (germkit.curve, "y^2=(x-1)^3", {"at": (1, 0), "conductor": True}, "curve --at=1,0 --conductor"),
    (germkit.curve, "y^2=x^5", {"branches": True, "normalization": True}, "curve --branches --normalization"),
    (germkit.curve, "y^2=x^3+x^4", {"puiseux": 9}, "curve --puiseux=9"),
    (germkit.curve, "y^2+sqrt(2)*x^2=x^3", {"puiseux": True}, "curve --puiseux"),
    (germkit.curve, "y^2=x^4+1", {"over": float("inf")}, "curve --over=infinity"),
    (germkit.curve, "x*y^2=1+y", {"over": 0}, "curve --over=0"),
    (germkit.singular_points, DELTOID, {}, "points"),
    (germkit.singular_points, "y^2=x^5", {}, "points"),
    (germkit.singular_points, "y^2=x^5", {"projective": True}, "points --projective"),
    (germkit.critical_points, "x^4+y^4-y^2", {}, "points --critical"),
    (germkit.family, "y^2=x^3+t*x^2", {"parameters": "t", "projective": True}, "family --parameters=t --projective"),
    (germkit.family, "x^4+a*x^2+b*x", {"parameters": "a b", "critical": True}, "family --parameters=a,b --critical"),
    (germkit.invariants, "x^3+y^4", {"unfolding": True}, "invariants --unfolding"),
    (germkit.invariants, "x^3+y^4+z^5", {"spectrum": True}, "invariants --spectrum"),
    (germkit.curve, "(y^2-2*x^2)^2=x^5", {"topology": True}, "curve --topology"),
    (germkit.invariants, "x^2+y^2+z^2, y*z", {}, "invariants"),
    (germkit.classify_complex, "x^2+y^2+z^2, y*z", {}, "complex"),
    (germkit.curve, "x*y, y*z, x*z", {}, "curve"),
    (germkit.singular_points, "y^2=x^3", {"characteristic": 3}, "points --characteristic=3"),
    (germkit.singular_points, "y^2=(x-sqrt(2))^3", {}, "points"),
    (germkit.genus, "x*y-z, y^2-x^5+1", {}, "genus"),
    (germkit.singular_points, "x*y, y*z, x*z", {}, "points"),
    (germkit.critical_points, "(x^2+y^2-1)^2", {"locus": True}, "points --critical --locus"),
    (germkit.normalize, "y^3-x^7+2*x*y", {"differentials": True}, "normalize --differentials"),
    (germkit.normalize, "y^2*z-x^3", {"projective": True}, "normalize --projective"),
    (germkit.invariants, "x*y, x^2+y^2-z^2", {"basis": True, "unfolding": True}, "invariants --basis --unfolding"),
    (germkit.curve, "y^2*z^3-x^5-z^5", {"at": "0:1:0"}, "curve --at=0:1:0"),
    (germkit.equivalent, "x^3+y^4", {"to": "x^3-y^4", "real": True}, "equivalent --to=x^3-y^4 --real"),
    (germkit.critical_points, "x", {"on": "y^2=x^3-x^2"}, "points --on=y^2=x^3-x^2"),
    (germkit.critical_points, "cos(x)+cos(2*x)", {}, "points --critical"),
    (germkit.classify_real, "y", {"on": "y=x^4"}, "real --on=y=x^4"),
    (
        germkit.family,
        "(T-1)*m^2/2-m^4/4+m^6/6",
        {"parameters": "T", "critical": True, "maxwell": True, "points": True},
        "family --parameters=T --critical --maxwell --points",
    ),
    (germkit.family, "r*x*(1-x/q) = x^2/(1+x^2)", {"parameters": "r,q"}, "family --parameters=r,q"),
    (
        germkit.family,
        "y^2=x^3+t*x+1",
        {"parameters": "t", "characteristic": 7},
        "family --parameters=t --characteristic=7",
    ),
]


def command(arguments, f):
    return subprocess.run([COMMAND, *arguments.split(), f], capture_output=True, encoding="utf-8", check=True).stdout


def records_in(value):
    if isinstance(value, germkit.Record):
        yield value
        value = tuple(getattr(value, key) for key in value.to_dict())
    for item in value if isinstance(value, tuple) else ():
        yield from records_in(item)


def has_type(value, hint):
    if hint is typing.Any:
        return True
    if typing.get_origin(hint) is tuple:
        return isinstance(value, tuple) and all(has_type(item, typing.get_args(hint)[0]) for item in value)
    return (
        any(has_type(value, each) for each in typing.get_args(hint))
        if typing.get_args(hint)
        else isinstance(value, hint)
    )


@pytest.mark.parametrize(("function", "f", "options", "arguments"), CALLS)
def test_a_result_is_what_the_command_gives(function, f, options, arguments):
    result = function(f, **options)
    assert result.to_dict() == json.loads(command(arguments + " --json", f))
    assert f"{result}\n" == command(arguments, f)


@pytest.mark.parametrize(("function", "f", "options"), [call[:3] for call in CALLS])
def test_every_key_is_declared_and_every_exact_value_converts(function, f, options):
    for record in records_in(function(f, **options)):
        hints = typing.get_type_hints(type(record))
        assert {key for key in record.to_dict() if key not in hints} <= {"from", "rational_coordinates"}
        for key in record.to_dict().keys() & hints.keys():
            assert has_type(getattr(record, key), hints[key]), f"{type(record).__name__}.{key}"
            if isinstance(value := getattr(record, key), germkit.Exact):
                assert value.to_sympy() == sympify(str(value))


@pytest.mark.parametrize(("function", "f", "options"), [call[:3] for call in CALLS])
def test_latex_is_one_balanced_formula(function, f, options):
    latex = function(f, **options)._repr_latex_()
    assert latex.count("$") == 2
    assert latex.count("{") == latex.count("}")
    assert "*" not in latex


def test_latex_sets_types_radicals_and_indices():
    latex = germkit.classify_complex("(x_1^2+alpha^3)^2 + sqrt(2)/3*x_1*alpha^5")._repr_latex_()
    for piece in [r"W^{\#}_{1,1}", r"\frac{1}{3} \sqrt{2} x_{1} {\alpha}^{5}"]:
        assert piece in latex
    assert r"{\alpha}^{2}+x_{1}^{3}" in germkit.curve(r"\alpha^2+x_1^3", variables=[r"\alpha", "x_{1}"])._repr_latex_()


def test_a_result_cannot_be_changed():
    result = germkit.classify_real("x^3+y^4")
    for target, key in [(result, "corank"), (result.equations[0], "type"), (result.equations[0].equation, "new")]:
        with pytest.raises(AttributeError):
            setattr(target, key, 0)
    result.to_dict()["equations"].clear()
    assert result.equations[0].type == "E[6]+"
    assert {result} == {germkit.classify_real("x^3+y^4")} != {germkit.classify_real("x^3-y^4")}


def test_a_key_that_was_not_asked_for_names_the_others():
    with pytest.raises(AttributeError, match=r"no `conductor`, only .*delta"):
        _ = germkit.curve("x*y").conductor


def test_a_plot_shows_itself(tmp_path):
    picture = germkit.plot(DELTOID, window=(-4, 4, -3, 3))
    assert picture._repr_svg_() == command("plot --window=-4,4,-3,3", DELTOID)
    assert picture._repr_latex_() is None
    picture.save(tmp_path / "deltoid.svg")
    labels = ElementTree.parse(tmp_path / "deltoid.svg").iter("{http://www.w3.org/2000/svg}text")
    assert sum("A[2]" in "".join(label.itertext()) for label in labels) == 3


def test_a_verdict_is_true_or_false():
    assert germkit.equivalent("x^3+y^4", "x^3-y^4")
    assert not germkit.equivalent("x^3+y^4", "x^3-(y-1)^4", real=True, to_at=(0, 1))
    assert germkit.polygon("x^2+y^3").svg == command("polygon", "x^2+y^3")


def test_families_and_finite_fields_are_right():
    assert germkit.family("x^3+y^3+1+t*x*y", "t", projective=True).at_infinity[0].count == 3
    assert germkit.family("z^2+(a-1244)*x+(b-109)*y", "a,b", prove=True).generic == ()
    assert len(germkit.normalize("(x-y)*(y^2-x^3-x)*(x+y^2)", differentials=True, characteristic=3).differentials) == 1
    assert (
        germkit.singular_points(["y*(y^2-x^3-1)", "(y+1)*(y^2-x^3-1)"], places=True, field="F_5").rational_places == 6
    )


def test_equivalence_tells_the_reals_from_the_complex_numbers():
    assert germkit.complex_equivalent("x^3+y^4", "u^3-sqrt(2)*v^4")
    assert not germkit.real_equivalent("x^3+sqrt(3)*y^4", "u^3-sqrt(2)*v^4")
    assert germkit.real_equivalent("(x-1)^2-y^2", "(x-1)*y", at=(1, 0))


@pytest.mark.parametrize(
    ("call", "kind", "column", "words"),
    [
        (lambda: germkit.curve("x^2 + * y"), "syntax", 7, "expected a number"),
        (lambda: germkit.curve("x2^2+x3^3"), "syntax", 1, "variables="),
        (lambda: germkit.curve("y^2*z-x^3"), "invalid_argument", None, "projective=True"),
        (lambda: germkit.classify_real("x^2*y^2"), "not_isolated", None, "not isolated"),
        (lambda: germkit.classify_real("x^2", field="t^2-1"), "invalid_argument", None, "reducible"),
        (lambda: germkit.classify_real("x^2", root=1), "invalid_argument", None, "`field`"),
        (lambda: germkit.curve("x*y", at=(1, 2, 3)), "invalid_argument", None, "but has 3"),
        (lambda: germkit.curve("x*y", at=(0, float("nan"))), "invalid_argument", None, "finite"),
        (lambda: germkit.real_equivalent("x^4+y^4+z^4", "x^4+y^4+(x+z)^4"), "undecided", None, "modality"),
    ],
)
def test_an_error_has_its_kind_and_column(call, kind, column, words):
    with pytest.raises(germkit.Error, match=words) as caught:
        call()
    assert (caught.value.kind, caught.value.column) == (kind, column)


def test_a_wrong_call_is_pythons_own_error():
    with pytest.raises(TypeError, match="not NoneType"):
        germkit.curve(None)
    with pytest.raises(TypeError, match="projective"):
        germkit.batch(germkit.curve, ["x*y"], projective=True)
    with pytest.raises(ValueError, match="timeout"):
        germkit.curve("x*y", timeout=-1)


def test_numbers_are_ordered_as_numbers():
    camel = germkit.critical_points("4*x^2-2.1*x^4+x^6/3+x*y-4*y^2+4*y^4")
    least = min(point.value for each in camel.points for point in each.real)
    assert least.startswith("-1.0316")
    assert -2 < least < "-1"
    assert sorted(map(germkit.Exact, ["10", "-1/2", "9", "-1/3"])) == ["-1/2", "-1/3", "9", "10"]


def test_the_germ_of_a_function_is_taken_less_its_value():
    with pytest.raises(germkit.Error, match="critical=True"):
        germkit.classify_real("x^4+y^2+5")
    result = germkit.classify_real("x^4+y^2+5", critical=True)
    assert (result.value, result.equations[0].type) == ("5", "A[3]+")


def test_an_affine_curve_has_its_points_at_infinity():
    (far,) = germkit.singular_points("y^2 = x^7 - x^2").at_infinity
    assert (far.coordinates, far.delta, far.branches) == (("0", "1", "0"), 12, 1)


def test_a_graph_shows_itself_as_svg_and_has_tikz():
    picture = germkit.graph("y^2-x^3")
    assert (picture._repr_svg_(), picture._repr_latex_()) == (command("graph", "y^2-x^3"), None)
    assert picture.tikz + "\n" == command("graph --latex", "y^2-x^3")


def test_above_modality_2_a_boundary_stands_for_a_missing_name():
    found = germkit.classify_complex("(x+y^2)^6 + y^7 + 3*(x+y^2)^4*y^3")
    assert (found.complex_type, found.newton_boundary) == (None, ((0, 7), (6, 0)))
    assert (found.equations[0].equation, len(found.equations[0].moduli)) == ("x^6+3*x^4*y^3+y^7", found.modality)
    assert pickle.loads(pickle.dumps(found)) == found
    assert germkit.complex_equivalent("x^5+y^6", "x^5-y^6")
    assert not germkit.real_equivalent("x^5+y^6", "x^5-y^6")


def test_curves_and_surfaces_have_typed_results():
    t = germkit.singular_points("t^2-1, t^3-t", by="t")
    assert (t.map_degree, t.points[0].reached_by.real) == (1, (("-1", "1"),))
    assert germkit.parametrize("x^2+y^2=3").obstructions == (2, 3)
    assert germkit.dual("x^3+y^3+z^3").flexes == 9
    assert germkit.fibres("x^3+y^3+1+t*x*y", "t").fibres[-1].type == "I3"
    assert germkit.invariants("x^2+y^2*z+z^3", resolution=True).link.torsion == (2, 2)
    assert germkit.invariants("x^2*y^2", real=True, threshold=True).real_threshold.multiplicity == 2
    assert germkit.shape("(x^2+y^2-1)*(x^2+y^2-4)").nesting == (((),),)
    assert len(germkit.curve("y^2-x^3", charts=True).blow_ups) == 3
