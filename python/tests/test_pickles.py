"""Pickles are stored data. `format-1.pickle` was written by the first release, and must never be written again."""

import copy
import pickle
import pickletools
from pathlib import Path

import pytest
from sympy import Symbol, sqrt

import germkit

STORED = (Path(__file__).parent / "format-1.pickle").read_bytes()


def test_stored_pickles_still_open():
    real, invariants, curve, points, normalization, picture, equation, exact, error = pickle.loads(STORED)
    assert (real.complex_type, real.field.value, real.certificate.degree) == ("E[12]", "sqrt(2)", 8)
    assert "Milnor number 12" in str(real)
    assert "E_{12}" in real._repr_latex_()
    assert (invariants.tjurina_number, curve.branch_sets[0].parametrization.x) == (11, "s^2")
    assert points.points[0].real[0].extremum == "minimum"
    assert normalization.integral_basis[1].denominator == "x^2"
    assert "<svg" in picture._repr_svg_()
    assert equation.to_sympy().coeff(Symbol("x") * Symbol("y") ** 5) == sqrt(2)
    assert exact.to_sympy() == Symbol("u2", positive=True)
    assert (error.kind, error.column, str(error)[:8]) == ("syntax", 3, "column 3")


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_result_survives_pickling(protocol):
    result = germkit.curve(Symbol("u2", real=True) ** 2 - sqrt(3) * Symbol("v") ** 5, conductor=True)
    for again in [pickle.loads(pickle.dumps(result, protocol)), copy.deepcopy(result)]:
        assert (again, str(again), again._repr_latex_()) == (result, str(result), result._repr_latex_())
        assert again.variables[0].to_sympy() == Symbol("u2", real=True)


def test_a_pickle_names_only_public_classes():
    written = pickle.dumps(pickle.loads(STORED), protocol=3)
    names = {argument for operation, argument, _ in pickletools.genops(written) if operation.name == "GLOBAL"}
    assert len(names) == 9
    assert names <= {f"germkit {name}" for name in germkit.__all__}


def test_a_later_format_asks_for_an_upgrade():
    written = pickle.dumps(germkit.curve("x*y"), protocol=0)
    with pytest.raises(pickle.UnpicklingError, match="upgrade"):
        pickle.loads(written.replace(b"\nI1\n", b"\nI99\n", 1))
