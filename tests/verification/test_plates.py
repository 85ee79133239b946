"""Plates beside OpenSeesPy 3.7.1: corotational shells, von Mises plasticity."""

import pytest
from pytest import approx

import dubas_kernel as dk


@pytest.mark.parametrize(("slenderness", "peer"), [(40, 0.913), (66.7, 0.700), (100, 0.588)])
def test_collapse_of_the_square_plate(slenderness, peer):
    result = dk.limit_load(dk.Plate(200, 200, 200 / slenderness, bow=1))
    assert (result.factor / 235, result.end) == (approx(peer, rel=0.01), "peak")


def test_elastic_deflection_of_the_square_plate():
    plate = dk.Plate(200, 200, 2, bow=0.2)
    critical = dk.buckling(plate).factor
    path = dk.load_path(plate, 2.5 * critical, elastic=True)
    added = [path.at(share * critical).deflection(100, 100) / 2 for share in (0.5, 1, 1.5, 2, 2.5)]
    assert added == approx([0.097, 0.569, 1.195, 1.638, 1.985], abs=0.005)


@pytest.mark.parametrize(("rib", "peer"), [((38, 3), 94.6), ((54, 4.5), 151.6), ((70, 6), 181.8)])
def test_collapse_of_the_stiffened_flange(rib, peer):
    flange = dk.StiffenedFlange(1000, 800, 3, ribs=dk.Flats(3, *rib), bow=3, dent=1)
    result = dk.limit_load(flange)
    assert (result.factor, result.end) == (approx(peer, rel=0.03), "peak")
