"""SymPy's expressions go in, and exact values come back as expressions."""

import pickle
import random

import pytest
import sympy
from sympy import (
    GF,
    QQ,
    Dummy,
    Eq,
    Float,
    GoldenRatio,
    I,
    Poly,
    Rational,
    Symbol,
    cbrt,
    expand,
    latex,
    pi,
    sin,
    sqrt,
    symbols,
    sympify,
)

import germkit

x, y, t = symbols("x y t")


@pytest.mark.parametrize(
    "number",
    [
        Rational(-3, 7),
        sqrt(2),
        -1 / (1 + sqrt(3)),
        cbrt(4) - 1,
        2 - I,
        sqrt(2 + sqrt(2)),
        GoldenRatio,
        Rational(7) ** 6000,
    ],
    ids=range(8),
)
def test_a_coefficient_comes_back_from_the_certificate(number):
    form = germkit.classify_complex(x**3 + y**7 + number * x * y**5, certificate=True).certificate.form.to_sympy()
    assert abs((form.coeff(x * y**5) / number - 1).evalf(50, chop=True)) < 1e-40


def test_signs_and_brackets_survive_in_random_expressions():
    rng = random.Random(16)

    def expression(depth):
        if depth == 0:
            return rng.choice([x, y, -x, Rational(rng.randint(-5, 5), rng.randint(1, 3)), sqrt(2)])
        a, b = expression(depth - 1), expression(depth - 1)
        return rng.choice([a + b, a - b, a * b, -(a**2), a / rng.choice([-3, 1 + sqrt(2)]) + b])

    for _ in range(40):
        left, right, point = expression(3), expression(3), {x: 2, y: Rational(-1, 3)}
        value = expand((left - right).subs(point))
        # The curve passes through the point only if both sides were read as SymPy means them.
        curve = Eq((left - value) * (x - 1) + 1009 * (y - point[y]), right * (x - 1), evaluate=False)
        assert germkit.curve(curve, at=point.values(), variables=[x, y]).milnor_number == 0


@pytest.mark.parametrize("name", ["x2", "e", "I", "S", "lambda", "xy", "theta_dot", "x_{1}", r"\alpha", "f", "x'"])
def test_a_symbol_keeps_its_name_and_assumptions(name):
    symbol = Symbol(name, positive=True)
    result = germkit.curve(Float("2e3") * symbol**2 - x**3, conductor=True)
    assert {sympify(generator) for generator in result.conductor} == {x, symbol}


def test_variables_come_in_the_order_of_a_text_or_of_the_poly():
    f = sum(symbol**2 for symbol in symbols("u10 b u2 z x"))
    assert germkit.classify_real(f).variables == ("x", "z", "b", "u2", "u10")
    assert germkit.curve(Poly(y**2 - sqrt(2) * x**3, y, x)).variables == ("y", "x")
    assert germkit.curve(y).variables == ("x", "y")
    assert germkit.complex_equivalent(Symbol("x2") ** 3 + y**2, "u2+v3")


def test_a_float_is_the_decimal_that_it_prints_as():
    result = germkit.classify_real(x**3 + y**7 + 0.1 * x * y**5)
    assert result.equations[0].to_sympy() == x**3 + y**7 + x * y**5 / 10
    assert germkit.curve((x - 1e-7) * (y - Float("2.5")), at=(1e-7, 2.5)).branches == 2


def test_the_generator_of_a_field_is_no_variable():
    result = germkit.classify_real(t * x**2 + y**2, field=t**2 - 2, root=-1)
    assert (result.variables, result.inertia_index) == (("x", "y"), 1)


def test_a_real_equation_has_its_exact_modulus():
    (equation,) = germkit.classify_real(-2 * x**3 + y**7 + x * y**5).equations
    assert equation.to_sympy().coeff(x * y**5) ** 3 == Rational(-1, 2)


def test_points_are_exact():
    f = (x**4 - 2) ** 2 + (y - x**2) ** 3
    (found,) = [each for each in germkit.singular_points(f).points if each.complex_type == "A[2]"]
    assert len(set(found.to_sympy())) == 4
    assert all(abs(f.subs({x: u, y: v}).evalf(30, chop=True)) < 1e-25 for u, v in found.to_sympy())
    for exact, decimal in zip(found.to_sympy(real=True), found.real, strict=True):
        assert list(map(float, exact)) == pytest.approx(list(map(float, decimal.coordinates)))


def test_an_integral_basis_is_one_of_functions():
    assert [each.to_sympy() for each in germkit.normalize(y**2 - x**5).integral_basis] == [1, y / x**2]


@pytest.mark.parametrize(
    ("f", "words"),
    [
        (sin(x) + y**2, "sin"),
        (pi * x**2, "pi"),
        (sqrt(x) + y, "root|branch"),
        (y**2 + abs(x), "elementary"),
        (cbrt(-2) * x**2, "positive"),
        (Poly(x**2 + y**2, modulus=2), "characteristic"),
        (x**2 + Symbol("x", real=True) ** 3, "both named x"),
        (Symbol("I") ** 2 + I * x**2, "rename"),
    ],
)
def test_what_is_no_polynomial_is_refused(f, words):
    with pytest.raises(germkit.Error, match=words) as caught:
        germkit.classify_complex(f)
    assert caught.value.column is None


@pytest.mark.parametrize(
    ("f", "options", "words"),
    [
        (Poly(x**2 + y**5, x, domain=GF(5)[y]), {"characteristic": 3}, "different fields"),
        (Poly(x**3 + y**7 + t * x * y**5, x, y), {}, "t is in the coefficients"),
        (x**2 + Symbol("q", commutative=False) ** 3, {}, "q does not commute"),
        (x**3 + Symbol("y2"), {"variables": [x, y]}, "y2"),
        (x**3 + Symbol("xy"), {"variables": [x, y]}, "xy"),
        (x**3 + Symbol("I") * y**2, {"variables": [x, y]}, "`I`"),
        (x**2 + y**3, {"at": (Symbol("I"), 0)}, "I is not a number"),
        (x**2 + Symbol("") ** 3, {}, "needs a name"),
        ("x^2+y^3\ud800", {}, "surrogate"),
        ("x^2+y^3", {"variables": ["x", "\udfff"]}, "surrogate"),
    ],
    ids=range(10),
)
def test_what_would_be_misread_is_refused_by_name(f, options, words):
    with pytest.raises(germkit.Error, match=words):
        germkit.classify_complex(f, **options)


def test_an_iterator_holds_for_every_input():
    found = germkit.batch(germkit.curve, ["(x-1)^2-y^3"] * 2, at=iter([0, 1]), variables=iter([y, x]))
    assert [each.delta for each in found] == [1, 1]
    assert germkit.real_equivalent("(x-1)^2", "2*(x-1)^2", at=iter([1]))


def test_symbols_come_back_as_they_went_in():
    a, dummy = Symbol("a", positive=True), Dummy("d")
    result = germkit.singular_points(dummy**2 - (a**2 - 2) ** 2, variables=[a, dummy])
    assert [each.to_sympy() for each in pickle.loads(pickle.dumps(result)).variables] == [a, dummy]
    assert result.points[0].minimal_polynomial.to_sympy() == Symbol("a") ** 2 - 2
    assert germkit.curve((x - I) ** 2 - y**3, at=(I, 0)).point[0].to_sympy() == I
    assert germkit.curve((x - I) ** 2 - y**3, at=(I, 0), field=None).field.generator.to_sympy() != Symbol("I")
    assert germkit.curve(x**2 - Symbol("I") ** 3, field=QQ).variables[1].to_sympy() == Symbol("I")


def test_results_have_latex():
    result = germkit.classify_real(x**3 + y**4)
    assert f"$\\displaystyle {latex(result)}$" == result._repr_latex_()
    assert latex(result.equations[0].equation) == "x^{3} + y^{4}"


@pytest.mark.parametrize("f", ["(y-x^2)^2-(x^5-3*x-1)^3", "y^2-(x^3-2)^3", "(y-sqrt(2)*x)^2-(x^3-4*x-sqrt(2))^3"])
def test_points_go_back_in(f):
    (found,) = germkit.singular_points(f).points
    for point, real in zip(found.to_sympy(real=True), found.real, strict=True):
        assert germkit.classify_real(f, at=point).inertia_index == real.inertia_index
    for point in found.to_sympy() if "sqrt" not in f else []:
        assert germkit.classify_complex(f, at=point).complex_type == "A[2]"


def test_a_family_takes_its_parameters_from_the_coefficients():
    found = germkit.family(Poly(y**2 - x**3 + 3 * x - t, x, y))
    assert {each.minimal_polynomial.to_sympy() for each in found.special} == {t - 2, t + 2}
    assert [each.from_ for each in found.intervals] == [None, "-2", "2"]
    unfolding = germkit.invariants(x**4, unfolding=True).unfolding
    assert len(germkit.family(unfolding.polynomial, unfolding.parameters, critical=True).discriminant) == 1


ANALYTIC = [getattr(sympy, name) for name in ("sin", "tan", "sinh", "tanh", "asin", "atan")] + [
    lambda u: sympy.exp(u) - 1,
    lambda u: sympy.log(1 + u),
    lambda u: sympy.cos(u + pi / 3) - Rational(1, 2),
    lambda u: sympy.cosh(u) * u,
    lambda u: sqrt(4 + u) - 2,
    lambda u: u * (1 - u) ** Rational(-2, 3),
    lambda u: sympy.asin(u + Rational(1, 2)) - pi / 6,
    lambda u: sympy.acos(u) - pi / 2,
    lambda u: u / (2 + u),
]


def test_expansions_are_those_of_sympy():
    rng = random.Random(23)
    for outer in ANALYTIC:
        g = outer(rng.choice(ANALYTIC[:8])(rng.choice([-1, 2]) * x))
        (branch,) = germkit.curve(y - g, puiseux=6).branch_sets
        series = branch.parametrization
        expected = sympy.series(g, x, 0, series.order).removeO().subs(x, series.x.to_sympy())
        found = series.y.to_sympy()
        if series.minimal_polynomial is not None:
            found = found.subs(
                Symbol("a"),
                germkit.curve(y - g).field.value.to_sympy() / series.generator.to_sympy().coeff(Symbol("a")),
            )
        assert expand(found - expected) == 0, g


def test_a_transcendental_point_and_value_come_back():
    found = germkit.classify_real(sympy.cos(x) + y**4 + sympy.log(2), at=(pi, 0), critical=True)
    assert (found.equations[0].type, found.point[0].to_sympy()) == ("A[3]+", pi)
    assert found.value.to_sympy() == sympy.log(2) - 1
    assert found.jet_order > 4
    assert [len(each.real) for each in germkit.critical_points(1 / x**12 - 2 / x**6).points].count(1) == 2


def test_a_list_is_several_equations():
    assert germkit.invariants([y**2 - x**3, Eq(y, 0)]).multiplicity == 3
    assert germkit.classify_complex(["x*y+z^4+u", "u-x^3"]).complex_type == "A[3]"


def test_a_modulus_is_a_characteristic():
    cusp = Poly(x**3 + y**2, modulus=3)
    assert germkit.invariants(cusp) == germkit.invariants(cusp, characteristic=3)
    assert (germkit.invariants(cusp).milnor_number, germkit.curve(cusp).field.characteristic) == (None, 3)
    assert germkit.singular_points("x^3*y+y^3+x", field="GF(8)", places=True).rational_places == 24
    with pytest.raises(germkit.Error, match="different fields"):
        germkit.curve(cusp, characteristic=5)
    with pytest.raises(germkit.Error, match="no extension"):
        germkit.singular_points(y**2 - (x**2 + 1) ** 3, characteristic=7).points[0].to_sympy()


def test_a_function_is_no_product_of_symbols():
    e, p, i = sympy.symbols("e p i")
    assert germkit.classify_complex(e**2 + p**2 + sympy.exp(x**2), critical=True).complex_type == "A[1]"
    assert germkit.classify_complex(p**2 + i**3 + sympy.pi, critical=True).complex_type == "A[2]"


def test_lists_come_in_the_containers_of_sympy():
    pair = [y**2 - x**3, x**2 - y**3]
    for equations in (sympy.Matrix(pair), sympy.groebner(pair, x, y), ["y^2-x^3 # a cusp", "x^2-y^3"]):
        assert germkit.invariants(equations).milnor_number == 3
    with pytest.raises(germkit.Error, match="one row"):
        germkit.invariants(sympy.Matrix([pair, pair]))


def test_a_series_is_taken_where_it_decides():
    assert germkit.classify_real(sympy.series(sympy.cos(x) - 1 + x**2 / 2, x, 0, 6)).complex_type == "A[3]"
    with pytest.raises(germkit.Error, match="unknown"):
        germkit.classify_real(sympy.series(sympy.sin(x) - x, x, 0, 3) + y**2)


def test_one_symbol_is_a_parameter():
    t = sympy.Symbol("tau")
    assert germkit.family(x**3 + t * x, t, critical=True).special[0].minimal_polynomial == "tau"


def test_options_that_exclude_each_other_are_refused():
    with pytest.raises(germkit.Error, match="topology"):
        germkit.curve(y**2 - x**3, over=0, topology=True)


def test_constraints_and_angles_are_expressions():
    x, y, z, k = sympy.symbols("x y z k")
    found = germkit.critical_points(x * y * z, on=sympy.Eq(x**2 + y**2 + z**2, 1))
    assert sum(each.count for each in found.points) == 14
    bead = germkit.family(-sympy.cos(x) - k * sympy.sin(x) ** 2 / 2, k, critical=True, points=True)
    assert [each.to_sympy() for each in bead.coordinate_names] == [sympy.cos(x), sympy.sin(x)]
    assert bead.generic_points[-1].coordinates[0].to_sympy() == 1 / k


def test_a_list_of_expressions_is_traced_by_a_symbol():
    t = sympy.Symbol("t")
    assert germkit.curve([t**4, t**6 + t**7], by=t).delta == 8
    assert germkit.genus((sympy.cos(t), sympy.sin(t)), by=t).equation == "x^2+y^2-1"
