"""Whole frames beside OpenSees."""

import pytest
from models import gable, rolled, storeys
from pytest import approx

import dubas_kernel as dk


@pytest.mark.parametrize(
    ("frame", "peer"),
    [(gable(), 1.347), (storeys(3, 2, rolled("HEB 160"), rolled("IPE 330")), 2.809)],
    ids=["gable", "three storeys"],
)
def test_limit_loads_beside_opensees(frame, peer):
    """OpenSeesPy 3.7.1: 24 corotational force-based elements a member, the same fibres."""
    assert dk.limit_load(frame).factor == approx(peer, rel=0.003)
