import math

import numpy as np
import pytest
from models import STRONG, WEAK
from pytest import approx

import dubas_kernel as dk
from dubas_kernel import formulas


def test_worked_example_of_en_1993():
    """Eurocodes workshop, Brussels 2014: HEB 340 in S355, 4.335 m, weak axis."""
    section = dk.FibreSection(dk.profile("HEB 340"), dk.Steel(fy=355), "weak")
    chi = formulas.reduction_factor(formulas.relative_slenderness(section, 4335), "c")
    assert chi == approx(0.69, abs=0.005)
    assert chi * section.squash_load == approx(4186e3, rel=0.005)


@pytest.mark.parametrize(
    ("curve", "alpha"), [("a0", 0.13), ("a", 0.21), ("b", 0.34), ("c", 0.49), ("d", 0.76)]
)
@pytest.mark.parametrize("slenderness", [0.1, 0.2, 0.7, 1, 2.5])
def test_each_curve_is_first_yield_with_its_own_bow(curve, alpha, slenderness):
    chi = formulas.reduction_factor(slenderness, curve)
    expected = alpha * max(slenderness - 0.2, 0) * 25
    assert formulas.equivalent_bow(chi, slenderness, core=25) == approx(expected)


@pytest.mark.parametrize(("formula", "modulus", "bow"), [(11, 410.2e3, 20), (12, 429.5e3, 24)])
def test_sia_161_by_hand(formula, modulus, bow):
    # l = 6000: N_p = 1265 kN, N_cr = 2126 kN; W̄ = 2·36.92e6/180.
    by_hand = 400 / 1265 + (0.6 * 30e6 + 400e3 * bow) / ((1 - 400 / 2126) * modulus * 235)
    check = formulas.sia161(STRONG, 6000, formula, omega=formulas.moment_factor(0))
    assert check.utilisation(400e3, 30e6) == approx(by_hand, rel=1e-3)
    load = check.capacity(75)
    assert check.utilisation(load, 75 * load) == approx(1)
    assert check.utilisation(2200e3) == math.inf


def test_moment_factor():
    assert [formulas.moment_factor(psi) for psi in (1, 0, -0.5, -1)] == approx([1, 0.6, 0.4, 0.4])
    assert formulas.moment_factor(-1, minimum=0) == approx(0.2)


@pytest.mark.parametrize("psi", [-1, -0.3, 1])
def test_kloeppel_lie(psi):
    s = np.linspace(0, 2, 41)
    moment, mode = psi + (1 - psi) * s / 2, np.sin(np.pi * s / 2)
    work = 2 * (1 + psi) / np.pi
    assert formulas.kloeppel_lie(s, moment, mode, 5) == approx(work / 5, abs=1e-6)
    size = math.sqrt(2 * (1 + psi + psi**2) / 3)
    assert formulas.kloeppel_lie(s, moment, mode) == approx(work / size, abs=1e-5)


def test_elastica_starts_along_its_series():
    load, deflection = formulas.elastica(0.1)
    assert (load - 1, deflection) == approx((0.1**2 / 8, 0.1 / math.pi), rel=2e-3)


def test_end_section_load_of_a_rectangle():
    # n² + 4·n·e/h = 1
    section = dk.FibreSection(dk.ISection(100, 40, 40, 20))
    assert formulas.end_section_load(section, 50) == approx((2**0.5 - 1) * 4000 * 235)
    assert formulas.end_section_load(section, 0) == approx(4000 * 235)


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: formulas.reduction_factor(1, "e"), "curve"),
        (lambda: formulas.reduction_factor(math.nan, "c"), "slenderness"),
        (lambda: formulas.equivalent_bow(0.5, 2, 25), "perfect column"),
        (lambda: formulas.sia161(WEAK, -1), "length"),
        (lambda: formulas.sia161(WEAK, 5000, 13), "11"),
        (lambda: formulas.sia161(WEAK, 5000).utilisation(-1), "compression is positive"),
        (lambda: formulas.kloeppel_lie([0, 1, 2], [1, 1], [0, 1, 0]), "one length"),
    ],
)
def test_bad_input_is_named(make, named):
    with pytest.raises(dk.ModelError, match=named):
        make()
