import math

import numpy as np
import pytest
from models import HEA200, STRONG, WEAK
from pytest import approx

import dubas_kernel as dk

FY, E = 235, 210_000
RECTANGLE = dk.ISection(h=100, b=40, tw=40, tf=20)


@pytest.mark.parametrize("axis", ["strong", "weak"])
@pytest.mark.parametrize("pattern", ["flanges", "linear"])
def test_fibres_of_every_profile_are_exact_and_in_equilibrium(axis, pattern):
    for name in dk.profile_names():
        shape = dk.profile(name)
        section = dk.FibreSection(shape, axis=axis, residual=dk.Residual(0.5, pattern))
        y, area, residual = section.fibres
        exact = shape.area, shape.inertia(axis), shape.plastic_modulus(axis)
        assert (area.sum(), area @ y**2, area @ abs(y)) == approx(exact, rel=1e-10)
        assert section.integrate(0, 0).forces == approx([0, 0], abs=1e-4)
        assert abs(residual).max() == approx(0.5, abs=0.03)


def test_the_linear_pattern_compresses_the_middle_of_the_web():
    y, _, residual = dk.FibreSection(HEA200, residual=dk.Residual(0.4, "linear")).fibres
    in_web = abs(y) < 70
    assert residual[in_web] == approx(0.4 * (2 * abs(y[in_web]) / 85 - 1))
    assert not STRONG.fibres.residual[abs(STRONG.fibres.y) < 85].any()


@pytest.mark.parametrize(("axis", "depth", "width"), [("strong", 100, 40), ("weak", 40, 100)])
def test_rectangle_follows_the_closed_form(axis, depth, width):
    section = dk.FibreSection(RECTANGLE, axis=axis)
    k = np.array([1, 1.5, 2, 4, 10])
    expected = FY * width * depth**2 / 4 * (1 - 1 / (3 * k**2))
    assert section.integrate(0, k * 2 * FY / E / depth).M == approx(expected, rel=1e-3)


def test_rectangle_under_axial_force_follows_the_closed_form():
    # Both edges yield: M/Mp = 1 - n² - 1/(3k²).
    section = dk.FibreSection(RECTANGLE)
    k = np.linspace(0, 6, 31)
    curve = dk.moment_curvature(section, -0.4 * section.squash_load, k * section.yield_curvature)
    expected = 1 - 0.4**2 - 1 / (3 * k[10:] ** 2)
    assert curve.moment[10:] / section.plastic_moment() == approx(expected, rel=2e-3)


@pytest.mark.parametrize("hardening", [0, 0.02])
def test_tangent_is_the_derivative(hardening):
    section = dk.FibreSection(HEA200, dk.Steel(hardening=hardening), "weak", dk.Residual())
    at = np.random.default_rng(1).normal(size=(20, 2)) * [5e-4, 1e-5]
    tangent = section.respond(at).tangent
    for column, step in enumerate(np.diag([1e-11, 1e-13])):
        change = section.respond(at + step).forces - section.respond(at - step).forces
        assert tangent[:, :, column] == approx(change / (2 * step.sum()), rel=1e-4, abs=1e5)


def test_unloading_is_elastic():
    section = dk.FibreSection(HEA200, axis="weak")
    far, back = 5 * section.yield_curvature, 1.5 * section.yield_curvature
    loaded = section.integrate(0, far)
    relieved = section.integrate(0, far - back, loaded.history)
    assert loaded.M - relieved.M == approx(E * section.I * back)


def test_hardening_is_bilinear_and_kinematic():
    section = dk.FibreSection(HEA200, dk.Steel(hardening=0.01))
    pulled = section.integrate(11 * FY / E, 0)
    assert pulled.N / section.A == approx(1.1 * FY)
    pushed = section.integrate(8 * FY / E, 0, pulled.history)  # 2·fy elastic, then hardening
    assert pushed.N / section.A == approx((1.1 - 2 - 0.01) * FY)


def test_plastic_interaction_without_fillets_meets_the_closed_forms():
    h, b, tw, tf = 190, 200, 6.5, 10
    strong, weak = (dk.FibreSection(dk.ISection(h, b, tw, tf), axis=a) for a in ("strong", "weak"))
    area, z_strong = 2 * b * tf + 170 * tw, b * tf * (h - tf) + tw * 170**2 / 4
    z_weak = tf * b**2 / 2 + 170 * tw**2 / 4
    assert strong.plastic_moment(1000 * FY) == approx(FY * (z_strong - 1000**2 / (4 * tw)))
    assert weak.plastic_moment(1000 * FY) == approx(FY * (z_weak - 1000**2 / (4 * h)))
    rest = area - 3000  # what is left for bending lies in the flanges
    assert strong.plastic_moment(-3000 * FY) == approx(FY * rest / 2 * (h - rest / (2 * b)))
    assert weak.plastic_moment(3000 * FY) == approx(FY * rest / 2 * (b - rest / (4 * tf)))
    assert strong.plastic_moment(area * FY) == approx(0, abs=1e-3)


@pytest.mark.parametrize("section", [WEAK, STRONG])
@pytest.mark.parametrize("n", [0.01, 0.2, 0.5, 0.8])
def test_fibres_approach_the_exact_interaction(section, n):
    axial = -n * section.squash_load
    curve = dk.moment_curvature(section, axial, [300 * section.yield_curvature])
    exact = dk.formulas.end_section_load(section, eccentricity=curve.moment[0] / axial)
    assert -axial == approx(exact, rel=5e-3)


def test_impossible_states_are_refused():
    with pytest.raises(dk.ModelError, match="squash load"):
        WEAK.plastic_moment(2e6)
    with pytest.raises(dk.ModelError, match="squash load"):
        dk.moment_curvature(WEAK, -2e6)
    with pytest.raises(dk.ModelError, match="NaN"):
        WEAK.integrate(math.nan, 0)
    with pytest.raises(dk.ModelError, match="same section"):
        WEAK.integrate(0, 0, STRONG.integrate(0, 0).history)
