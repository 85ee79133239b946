"""EN 1993-1-1 by hand, mostly for the HEA 200 of test_herzog.py: λ̄ = 0.643 and 1.069."""

import pytest
from models import HEA200
from pytest import approx

import dubas_kernel as dk
from dubas_kernel import formulas
from dubas_kernel.formulas import eurocode


def test_worked_example_of_the_brussels_workshop():
    column = dk.SpatialMember(dk.profile("HEB 340"), dk.Steel(355), 4335, 1e3)
    assert eurocode.check(column).capacity == approx(4186, rel=0.005)


@pytest.mark.parametrize(
    ("shape", "fy", "curves"),
    [
        (dk.profile("IPE 300"), 235, "ab"),
        (HEA200, 355, "bc"),
        (HEA200, 460, "aa"),
        (dk.ISection(600, 300, 20, 45), 235, "cd"),
    ],
)
def test_table_6_2(shape, fy, curves):
    assert eurocode.buckling_curves(shape, fy) == tuple(curves)


def test_lateral_reduction_by_hand():
    # λ̄ = 1, curve b: Φ = 0.977, χ = 0.6997. With ψ = 0: k_c = 0.752, f = 0.8859.
    assert eurocode.lateral_reduction(HEA200, 1) == approx(0.6997, rel=1e-3)
    assert eurocode.lateral_reduction(HEA200, 1, 0) == approx(0.6997 / 0.8859, rel=1e-3)


def test_annex_b_by_hand():
    # χ_y = 0.8149 (b), χ_z = 0.5011 (c). M_cr = 169.4 kNm, λ̄_LT = 0.7720, χ_LT = 0.8324.
    n_y, n_z = 300 / (0.8149 * 1265), 300 / (0.5011 * 1265)
    m_y, m_z = 30 / (0.8324 * 100.9), 10 / 47.9
    k_yy, k_zz, k_zy = 1 + 0.443 * n_y, 0.6 * (1 + 1.4 * n_z), 1 - 0.1 * n_z / 0.75
    free = dk.SpatialMember(HEA200, dk.Steel(), 5000, 300e3, (30e6, 30e6), (10e6, 0))
    assert eurocode.check(free).utilisation == approx(n_z + k_zy * m_y + k_zz * m_z, rel=2e-3)
    held = dk.SpatialMember(HEA200, dk.Steel(), 5000, 300e3, (30e6, 30e6), restrained=True)
    assert eurocode.check(held).utilisation == approx(n_y + k_yy * 30 / 100.9, rel=2e-3)


def test_end_section_by_hand():
    # a = 0.257, so M_N = 100.9·(1 - 300/1265)/(1 - 0.1285) = 88.3 kNm.
    stub = dk.SpatialMember(HEA200, dk.Steel(), 1000, 300e3, (80e6, -80e6), restrained=True)
    result = eurocode.check(stub)
    assert (result.utilisation, result.mode) == (approx(80 / 88.3, rel=2e-3), "end section, 6.2.9")


def test_the_class_can_rule_out_the_plastic_resistance():
    wide = dk.profile("HEA 300")  # its flange has c/t = 8.5: class 3 in S355
    result = eurocode.check(dk.SpatialMember(wide, dk.Steel(355), 1000, 0, (1e6, 1e6)))
    assert not result.plastic and "Class 3" in repr(result)
    assert result.capacity == approx(1260e3 * 355 / 1e6, rel=2e-3)
    with pytest.raises(dk.AnalysisError, match="class 4"):
        eurocode.check(dk.SpatialMember(dk.profile("IPE 600"), dk.Steel(355), 2000, 1e3))


def test_utilisation_is_in_the_class_of_the_given_loads():
    # The web has c/(t·ε) = 43.0. Class 2 allows 52.9 at 300 kN, and 38 once all of it is pressed.
    stub = dk.SpatialMember(
        dk.profile("IPE 300"), dk.Steel(355), 500, 300e3, (100e6, -100e6), restrained=True
    )
    assert eurocode.check(stub).utilisation == approx(100 / (628.4 * 0.355), rel=2e-3)
    pressed = dk.SpatialMember(stub.shape, stub.steel, 500, 300e3, (50e6, -50e6), restrained=True)
    result = eurocode.check(pressed)
    assert not result.plastic
    n = 300 / (5381 * 0.355)  # (6.61) governs, with λ̄ = 0.0525
    k_yy = 0.4 * (1 + (0.0525 - 0.2) * n)
    assert result.utilisation == approx(n + k_yy * 50 / (628.4 * 0.355), rel=2e-3)
    assert 1 / result.capacity == approx(300 / (5381 * 0.355) + 50 / (557.1 * 0.355), rel=2e-3)


def test_utilisation_stays_finite_just_below_the_squash_load():
    stub = dk.SpatialMember(HEA200, dk.Steel(), 1000, 1260e3, (10e6, -10e6), (5e6, -5e6))
    assert eurocode.check(stub).utilisation == approx(1260 / 1265 + 10 / 100.9 + 5 / 47.9, rel=0.01)


@pytest.mark.parametrize("ratio", [1, 0.3, -0.4, -0.9])
def test_largest_elastic_moment_meets_the_solver(ratio):
    section = dk.ElasticSection(210_000, 1e6, 1e7)
    load = 0.6 * formulas.euler_load(section, 5000)
    state = dk.second_order(dk.systems.column(section, 5000, (ratio, 1), 0), load / 1e3)
    largest = state.along("foot", "head").M.max() / load
    assert formulas.largest_moment(ratio, 0.6) == approx(largest, rel=1e-3)
