"""Sage's polynomials, from the passagemath wheels."""

import pytest
from sage.all__sagemath_singular import GF, QQ, RR, ZZ, CyclotomicField, NumberField, PolynomialRing, infinity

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
    with pytest.raises(germkit.Error, match="Finite Field"):
        germkit.curve(x**2 + y**5)
