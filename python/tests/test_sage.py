"""Sage's polynomials, from the passagemath wheels."""

import pickle

import pytest
from sage.all__sagemath_schemes import Curve
from sage.all__sagemath_singular import (
    AA,
    CC,
    GF,
    QQ,
    RR,
    ZZ,
    CyclotomicField,
    NumberField,
    PolynomialRing,
    QQbar,
    infinity,
    latex,
)
from sage.all__sagemath_symbolics import SR

import germkit

t = PolynomialRing(QQ, "t").gen()


def test_the_ring_gives_the_variables():
    y, x2, x = PolynomialRing(QQ, "y, x2, x").gens()
    result = germkit.classify_real(y**3 - x2**4 / 2 + x**2)
    assert (result.variables, result.equations[0].type) == (("y", "x2", "x"), "E[6]-")
    with pytest.raises(germkit.Error, match="not isolated"):
        germkit.classify_real(y**3 + x**2)


def test_rings_in_one_variable_may_be_stacked():
    x = PolynomialRing(ZZ, "x").gen()
    y = PolynomialRing(x.parent(), "y").gen()
    assert germkit.classify_complex(x**5).complex_type == "A[4]"
    assert germkit.curve((x + 1) * y**2 - x**7).delta == 3


def test_options_may_be_sages_numbers():
    x, y = PolynomialRing(RR, "x, y").gens()
    result = germkit.curve(y**2 - (x - RR(0.5)) ** 3, at=(QQ(1) / 2, ZZ(0)), timeout=RR(30), puiseux=ZZ(6))
    assert (result.delta, result.point) == (1, ("1/2", "0"))
    assert germkit.curve(y**2 - x**3, over=infinity) == germkit.curve(y**2 - x**3, over="infinity")


def test_the_embedding_of_a_field_chooses_its_real_root():
    for near, inertia in [(1.4, 0), (-1.4, 1)]:
        field = NumberField(t**2 - 2, "sqrt2", embedding=RR(near))
        x, y = PolynomialRing(field, "x, y").gens()
        assert germkit.classify_real(field.gen() * x**2 + y**3).inertia_index == inertia


def test_a_point_may_bring_the_field():
    x, y = PolynomialRing(QQ, "x, y").gens()
    zeta = CyclotomicField(3).gen()
    result = germkit.curve((x**3 - 1) ** 2 - y**5, at=(zeta**2, 0))
    assert (result.delta, result.point, result.field.generator) == (2, ("-zeta3-1", "0"), "zeta3")


def test_a_germ_over_q_compares_with_one_over_a_field():
    field = NumberField(t**3 - 2, "c")
    u, v = PolynomialRing(field, "u, v").gens()
    assert germkit.real_equivalent("x^3+y^4", u**3 + field.gen() * v**4)
    assert not germkit.real_equivalent(u**3 + (1 - field.gen()) * v**4, "x^3+y^4")


def test_other_coefficients_are_refused():
    x, y = PolynomialRing(GF(5), "x, y").gens()
    with pytest.raises(germkit.Error, match="characteristic 0"):
        germkit.classify_complex(x**2 + y**5)


def test_an_embedding_that_is_not_real_gives_no_real_result():
    field = NumberField(t**3 - 2, "c", embedding=CC(-0.6, 1.1))
    x, y = PolynomialRing(field, "x, y").gens()
    assert germkit.classify_complex(field.gen() * x**2 + y**3).complex_type == "A[2]"
    assert not germkit.singular_points(field.gen() * x**2 + y**2).points[0].real
    with pytest.raises(germkit.Error, match="c is a root that is not real"):
        germkit.classify_real(field.gen() * x**2 + y**3)


def test_what_would_be_misread_is_refused_by_name():
    relative = NumberField(t**2 - 2, "b").extension(t**2 - 3, "c")
    with pytest.raises(germkit.Error, match="relative field"):
        germkit.classify_complex("x^2+c*y^3", field=relative)
    u, v = SR.var("u v")
    for number in (AA(2).sqrt(), QQbar(-2).sqrt()):
        with pytest.raises(germkit.Error, match="Algebraic"):
            germkit.classify_complex((u + SR(number) * v) ** 2 + v**3)
    a = PolynomialRing(QQ, "a").gen()
    x, y = PolynomialRing(a.parent(), "x, y").gens()
    with pytest.raises(germkit.Error, match="a is in the coefficients"):
        germkit.classify_complex(x**3 + y**7 + a * x * y**5)
    assert germkit.classify_complex(x**3 + y**7).complex_type == "E[12]"
    assert germkit.classify_complex(x * y + a**2, variables="x y a").complex_type == "A[1]"


def test_curves_and_principal_ideals_are_input():
    ring = PolynomialRing(QQ, "x, y")
    x, y = ring.gens()
    cusp = y**2 - x**5
    assert germkit.curve(Curve(cusp)) == germkit.curve(ring.ideal(cusp)) == germkit.curve(cusp, field=QQ)
    assert germkit.singular_points(Curve(cusp.homogenize())).genus == 0
    assert len(germkit.singular_points(Curve(cusp.homogenize())).points) == 2
    with pytest.raises(germkit.Error, match="dimension 0"):
        germkit.curve(ring.ideal(x, y))


def test_exact_values_come_back_to_sage():
    field = NumberField(t**3 - 2, "c")
    x, y = PolynomialRing(field, "x, y").gens()
    result = germkit.normalize((y - field.gen() * x) ** 2 - x**5)
    assert result.integral_basis[1].to_sage() == (y - field.gen() * x) / x**2
    assert germkit.Exact("1/2*sqrt(2)+I").to_sage() ** 2 == SR("-1/2+sqrt(2)*I")
    form = germkit.classify_real("x^3/2+y^7+x*y^5").equations[0].to_sage()
    assert sorted(form.coefficients()) == [1, 1, AA(2).nth_root(3)]
    assert latex(result) == result._repr_latex_().removeprefix("$\\displaystyle ").removesuffix("$")


def test_points_go_back_in():
    f = "(y-x^2)^2-(x^3-x-1)^3"
    (found,) = germkit.singular_points(f).points
    assert [germkit.classify_complex(f, at=point).complex_type for point in found.to_sage()] == ["A[2]"] * 3
    assert germkit.classify_real(f, at=found.to_sage(real=True)[0]).complex_type == "A[2]"


def test_a_family_takes_its_parameters_from_the_base_ring():
    base = PolynomialRing(QQ, "t")
    x, y = PolynomialRing(base, "x,y").gens()
    (special,) = germkit.family(y**2 - x**3 + base.gen() * x**2).special
    assert (special.minimal_polynomial.to_sage(), special.census[0].complex_type) == (base.gen(), "A[2]")


def test_a_symbolic_function_is_expanded():
    x, y = SR.var("x,y")
    assert germkit.classify_complex((-(x**2)).exp() - 1 + x**2 + y.sin() ** 3).complex_type == "E[6]"


def test_an_ideal_or_a_space_curve_is_several_equations():
    ring = PolynomialRing(QQ, "x,y,z")
    x, y, z = ring.gens()
    viviani = [x**2 + y**2 + z**2 - 4, (x - 1) ** 2 + y**2 - 1]
    assert germkit.singular_points(ring.ideal(viviani)).points[0].complex_type == "A[1]"
    assert germkit.genus(Curve(viviani)).genus == 0


@pytest.mark.parametrize("order", [3, 9, 27])
def test_finite_fields_go_in_and_come_out(order):
    ring = PolynomialRing(GF(order, "g"), "x, y")
    (x, y), unit = ring.gens(), ring.base_ring().multiplicative_generator()
    assert germkit.curve((y - unit * x**4) ** 2 - x**13, conductor=True).conductor[1].to_sage() == y - unit * x**4
    pair = pickle.loads(pickle.dumps(germkit.singular_points(y**2 - (x**2 - unit) ** 5).points[0]))
    (first, _), (second, _) = pair.to_sage()
    assert (first + second, first.parent().order(), (first**2).minpoly()) == (0, order**2, unit.minpoly())


def test_quotients_are_read():
    ring = PolynomialRing(QQ, "x, y")
    x, y = ring.gens()
    assert len(germkit.critical_points((x**2 + y**2) / (x + 1)).points) == 2
    assert germkit.invariants(ring.quotient([y**2 - x**3, x**2 - y**3])).milnor_number == 3


@pytest.mark.parametrize("field", [NumberField(t**3 - 2, "a"), NumberField(t**2 + 3, "w"), GF(49, "a"), GF(7)])
def test_a_rational_point_lies_in_the_field_of_the_input(field):
    x, y = PolynomialRing(field, "x, y").gens()
    centre = (field.gen() + 3, field.gen() ** 2)
    f = (y - centre[1]) ** 2 - (x - centre[0]) ** 3
    (found,) = germkit.singular_points(f).points
    (point,) = found.to_sage()
    assert point == centre
    assert all(coordinate.parent() is field for coordinate in point)
    assert germkit.curve(f, at=point).delta == germkit.curve(f, at=found).delta == 1
