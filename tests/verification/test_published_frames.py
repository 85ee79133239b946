"""Published second-order benchmarks, in kips and inches; and whole frames beside OpenSees."""

import pytest
from models import bar, chain, gable, rolled, storeys
from pytest import approx

import dubas_kernel as dk

W14X48 = dk.ElasticSection(E=29_000, A=14.1, I=484)


@pytest.mark.parametrize(
    ("axial", "moment", "deflection"),
    [(0, 235, 0.197), (150, 269, 0.224), (300, 313, 0.261), (450, 375, 0.311)],
)
def test_aisc_case_1(axial, moment, deflection):
    """AISC 360-16 commentary, without shear strain."""
    column = bar(W14X48, (0, 336), "pinned", "x")
    column.line_load("A", "B", x=0.2 / 12)
    column.load("B", y=-axial)
    middle = dk.second_order(column).along("A", "B", 0.5)
    assert (middle.M, middle.ux) == approx((moment, deflection), rel=0.005)


@pytest.mark.parametrize(
    ("axial", "moment", "deflection"),
    [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)],
)
def test_aisc_case_2(axial, moment, deflection):
    column = bar(W14X48, (0, 336), "fixed")
    column.load("B", x=1, y=-axial)
    state = dk.second_order(column)
    assert (state.reaction("A")[2], state.displacement("B")[0]) == approx(
        (moment, deflection), 0.005
    )


def test_ziemian_frame_1():
    """Ziemian and Ziemian (2021), CC BY 4.0."""
    columns, beam = dk.ElasticSection(23_200, 20, 722), dk.ElasticSection(23_200, 10.3, 510)
    frame = chain(columns, A=(0, 0), B=(0, 180))
    frame.node("C", 360, 180)
    frame.node("D", 360, 0)
    frame.member("B", "C", beam)
    frame.member("C", "D", columns)
    frame.support("A", "fixed")
    frame.support("D", "fixed")
    frame.load("B", x=34.849, y=-348.49)
    frame.load("C", y=-348.49)
    frame.lean(1 / 500)
    state = dk.second_order(frame)
    assert dk.buckling(frame).factor == approx(7.857, rel=0.002)
    assert [state.displacement(node)[0] for node in "BC"] == approx([1.191, 1.164], rel=0.005)


@pytest.mark.parametrize(
    ("frame", "peer"),
    [(gable(), 1.347), (storeys(3, 2, rolled("HEB 160"), rolled("IPE 330")), 2.809)],
    ids=["gable", "three storeys"],
)
def test_limit_loads_beside_opensees(frame, peer):
    """OpenSeesPy 3.7.1: 24 corotational force-based elements a member, the same fibres."""
    assert dk.limit_load(frame).factor == approx(peer, rel=0.003)
