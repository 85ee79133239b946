import numpy as np
import pytest
from pytest import approx

import dubas_kernel as dk
from dubas_kernel import formulas

FLANGE = dk.StiffenedFlange(1000, 800, 3, ribs=dk.Flats(3, 54, 4.5))


def test_slenderness_is_that_of_the_code():
    assert formulas.plate_slenderness(FLANGE) == approx(200 / 3 / (28.4 * 2), rel=1e-3)


def test_effective_widths():
    assert [formulas.von_karman(value) for value in (0.5, 2)] == [1, 0.5]
    assert [formulas.winter(value) for value in (0.3, 0.673, 1, 2)] == approx([1, 1, 0.78, 0.445])


def test_en_1993_1_5_by_hand():
    # Sub-panel: λ̄p = 1.173, ρ = 0.6927. One rib with its plate: A = 843, of which 658.6 works,
    # centroid 7.783 from the plate, I = 185.6e3, so σ_cr,c = 456.3 and λ̄c = 0.6343.
    # i = 14.84, e = 19.22: α_e = 0.6066, Φ = 0.8329, χ_c = 0.7285.
    # Whole plate: I = 586.6e3, γ = 296.6, δ = 0.3038, k = 148.3, σ_cr,p = 395.9 < σ_cr,c: ξ = 0.
    result = formulas.en1993_flange(FLANGE)
    by_hand = 235 * (0.7285 * 3 * 658.6 + 0.6927 * 600) / 3129
    assert result[-2:] == approx((395.9, 456.3), rel=2e-3)
    assert result.stress == approx(by_hand, rel=2e-3)


def test_en_1993_1_5_interpolates_to_plate_like_behaviour():
    half, full = (formulas.en1993_flange(FLANGE, critical=f * 456.3) for f in (1.5, 2.5))
    assert half.reduction == approx(0.75 * half.plate_like + 0.25 * half.column_like, rel=1e-3)
    assert full.reduction == full.plate_like
    with pytest.raises(dk.ModelError, match="three ribs"):
        formulas.en1993_flange(dk.StiffenedFlange(1000, 400, 3, ribs=dk.Flats(1, 54, 4.5)))


def test_one_fifth_rule_by_hand():
    k = (2.5625**2 + 4 * 119.4 / 5) / (1.5625 * (1 + 4 * 0.10125))
    assert formulas.one_fifth_rule(FLANGE) == approx(
        (2.669 * k, (2.669 * k * 235) ** 0.5), rel=0.015
    )


def test_double_check():
    assert formulas.double_check(76, 138) == (76, "buckling")
    assert formulas.double_check(171, 96, on_collapse=1.6) == (60, "collapse")


def test_cylinder_model_meets_koiters_law_for_small_imperfections():
    peak = formulas.cylinder_model(np.linspace(0, 1, 5001), 0.001).max()
    assert (1 - peak) ** 2 == approx(2.478 * 0.001 * peak, rel=0.03)
