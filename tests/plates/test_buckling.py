"""Classical buckling against closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

import dubas_kernel as dk
from dubas_kernel.plates.classical import coefficients, minimum_stiffness


@pytest.mark.parametrize(
    ("aspect", "k", "waves"), [(0.5, 6.25, 1), (1, 4, 1), (1.5, 4.3403, 2), (3, 4, 3), (20, 4, 20)]
)
def test_plate_coefficient(aspect, k, waves):
    result = dk.buckling(dk.Plate(200 * aspect, 200, 2))
    assert result.factor == approx(k * math.pi**2 * 210_000 / 10.92 / 100**2, rel=1e-4)
    assert result.modes[0].half_waves == waves


def test_higher_modes_of_the_square_plate():
    assert dk.buckling(dk.Plate(200, 200, 2), 5).coefficients == approx(
        [4, 6.25, 100 / 9, 16, 18.0625]
    )


@pytest.mark.parametrize(("count", "k"), [(0, 4), (1, 16), (3, 64)])
def test_stiff_ribs_are_nodal_lines(count, k):
    result = dk.buckling(dk.StiffenedFlange(800, 800, 3, ribs=dk.Flats(count, 70, 6)))
    assert result.coefficients[0] == approx(k)
    assert not result.modes[0].ribs_bend


def test_light_rib_meets_timoshenkos_two_term_determinant():
    flange = dk.StiffenedFlange(800, 800, 3, ribs=dk.Flats(1, 15, 2))
    k = np.polynomial.Polynomial([0, 1])
    rib = 2 * (flange.gamma - k * flange.delta)
    result = dk.buckling(flange)
    two_terms = ((4 - k + rib) * (100 - k + rib) - rib**2).roots().min()
    assert result.coefficients[0] == approx(two_terms, rel=2.5e-3)
    assert result.modes[0].ribs_bend and result.modes[0].deflection(400, 400) == approx(1)


@pytest.mark.parametrize("aspect", [0.6, 1, 1.25, 3])
@pytest.mark.parametrize("ribs", [1, 2, 3])
def test_mode_switches_at_the_minimum_stiffness(aspect, ribs):
    """γ* comes from a closed series, k from an eigenvalue problem: two independent routes."""
    panel = aspect * (ribs + 1)
    local = (ribs + 1) ** 2 * min((m / panel + panel / m) ** 2 for m in range(1, 20))
    gamma = minimum_stiffness(aspect, ribs, 0.1)
    below, above = (coefficients(aspect, ribs, f * gamma, 0.1)[0][0] for f in (0.99, 1.001))
    assert below < 0.999 * local and above == approx(local)


def test_minimum_stiffness_of_the_test_flange():
    flanges = (dk.Flats(3, 38, 3), dk.Flats(3, 54, 4.5), dk.Flats(3, 70, 6))
    models = [dk.StiffenedFlange(1000, 800, 3, ribs=ribs) for ribs in flanges]
    one_term = [(100 * (1 + 4 * model.delta) - 2.5625**2) / 4 for model in models]
    assert [dk.buckling(model).minimum_stiffness for model in models] == approx(one_term, rel=0.025)
    assert np.array([model.gamma for model in models]) / one_term == approx([1, 3.6, 8.5], abs=0.05)
