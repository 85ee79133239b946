import math

import numpy as np
import pytest
from pytest import approx

import dubas_kernel as dk

CATALOGUE = {  # A, I strong, I weak, Z strong, Z weak, from the makers' section tables
    "HEA 200": (5383, 36.92e6, 13.36e6, 429.5e3, 203.8e3),
    "IPE 300": (5381, 83.56e6, 6.038e6, 628.4e3, 125.2e3),
}


def properties(shape):
    axes = ("strong", "weak")
    return (shape.area, *map(shape.inertia, axes), *map(shape.plastic_modulus, axes))


@pytest.mark.parametrize("name", CATALOGUE)
def test_properties_meet_the_catalogue(name):
    assert properties(dk.profile(name)) == approx(CATALOGUE[name], rel=1e-3)


def test_properties_meet_a_count_of_pixels():
    shape = dk.ISection(h=120, b=100, tw=10, tf=15, r=30)
    z, y = np.meshgrid(np.arange(0.025, 50, 0.05), np.arange(0.025, 60, 0.05))
    in_fillet = (z < 35) & (y > 15) & (np.hypot(z - 35, y - 15) > 30)
    area = 4 * 0.05**2 * ((y > 45) | (z < 5) | in_fillet)
    counted = [np.sum(area * lever) for lever in (1, y**2, z**2, y, z)]
    assert properties(shape) == approx(counted, rel=2e-4)


def test_all_ninety_profiles_open_by_their_own_name():
    names = dk.profile_names()
    assert len(set(names)) == 90
    assert [dk.profile(name).name for name in names] == list(names)


@pytest.mark.parametrize("name", ["hea200", "HE 200 A", " HEA-200 ", "HE200A", "200 HEA"])
def test_spellings(name):
    assert dk.profile(name) == dk.ISection(190, 200, 6.5, 10, 18)


@pytest.mark.parametrize(
    ("name", "nearest"), [("HEA 205", "HEA 200"), ("IPE 310", "IPE 300"), ("IPX 400", "IPE 400")]
)
def test_unknown_profile_suggests_the_nearest(name, nearest):
    with pytest.raises(dk.ModelError, match=f"{name}.*Nearest: {nearest}"):
        dk.profile(name)


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: dk.Steel(fy=235e6), "fy.*pascals"),
        (lambda: dk.Steel(E=210), "E.*GPa"),
        (lambda: dk.Steel(fy=math.nan), "fy.*nan"),
        (lambda: dk.Steel(fy="235"), "fy.*'235'"),
        (lambda: dk.Steel(hardening=2100), "hardening"),
        (lambda: dk.ISection(200, 100, -5, 10), "tw = -5 mm"),
        (lambda: dk.ISection(0.2, 0.1, 0.005, 0.01), "metres"),
        (lambda: dk.ISection(200, 100, 5, 110), "do not fit"),
        (lambda: dk.ISection(200, 100, 5, 10, r=60), "does not fit"),
        (lambda: dk.Residual(peak=117.5), "share of fy"),
        (lambda: dk.Residual(pattern="parabola"), "'flanges', 'linear'"),
        (lambda: dk.profile(200), "HEA 200"),
        (lambda: dk.profile(""), "no profile"),
        (lambda: dk.FibreSection("HEA 200"), "profile"),
        (lambda: dk.FibreSection(dk.profile("HEA 200"), axis="y"), "'strong', 'weak'"),
        (lambda: dk.ElasticSection(210_000, 5380, 0), "I = 0"),
    ],
)
def test_bad_input_is_named(make, named):
    with pytest.raises(dk.ModelError, match=named):
        make()
