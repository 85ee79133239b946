"""Plastic hinge theory against the mechanisms of the textbooks."""

import math

import numpy as np
import pytest
from models import STRONG, WEAK, bar, chain, portal
from pytest import approx
from scipy.optimize import brentq

import dubas_kernel as dk
from dubas_kernel.sections.hinge import HingeSection

MP, L = STRONG.plastic_moment(), 6000


def test_hinge_inside_a_loaded_member():
    beam = bar(STRONG, (L, 0), "fixed", "y")
    beam.line_load("A", "B", y=-1)
    result = dk.plastic_hinges(beam)
    first, second = result.hinges
    assert (first.node, first.factor, first.M) == (
        "A",
        approx(8 * MP / L**2, 1e-3),
        approx(-MP, 1e-3),
    )
    assert (second.node, second.at) == (None, approx(2 - math.sqrt(2), abs=0.005))
    assert result.factor == approx((6 + 4 * math.sqrt(2)) * MP / L**2, rel=3e-3)
    assert result.end == "mechanism"


def test_fixed_beam_with_an_off_centre_load_hinges_in_the_known_order():
    beam = chain(STRONG, A=(0, 0), P=(L / 3, 0), B=(L, 0))
    beam.support("A", "fixed")
    beam.support("B", "fixed")
    beam.load("P", y=-MP / L)
    hinges = dk.plastic_hinges(beam).hinges
    assert [hinge.node for hinge in hinges] == ["A", "P", "B"]
    assert [hinge.factor for hinge in hinges] == approx([27 / 4, 243 / 28, 9], rel=1e-3)


@pytest.mark.parametrize(
    ("sideways", "down", "factor", "nodes"),
    [(1, 0, 4, "ABDE"), (0, 1, 4, "BCD"), (1, 1, 3, "ACDE")],
    ids=["sway", "beam", "combined"],
)
def test_portal_mechanisms(sideways, down, factor, nodes):
    # So large a frame that its axial forces are too small to lower M_p.
    frame = portal(STRONG, "fixed", height=40_000, span=80_000)
    frame.load("B", x=sideways * MP / 40_000)
    frame.load("C", y=-down * MP / 40_000)
    result = dk.plastic_hinges(frame)
    assert result.factor == approx(factor, rel=1e-3)
    assert sorted(hinge.node for hinge in result.hinges) == list(nodes)


@pytest.mark.parametrize("section", [STRONG, WEAK])
@pytest.mark.parametrize("share", [0.1, 0.4, 0.8])
def test_axial_force_lowers_the_plastic_moment(section, share):
    mast = bar(section, (0, 2000), "fixed")
    mast.load("B", y=-share * section.squash_load, constant=True)
    mast.load("B", x=1)
    expected = section.plastic_moment(share * section.squash_load) / 2000
    assert dk.plastic_hinges(mast).factor == approx(expected, rel=1e-3)


def test_second_order_cantilever():
    mast = bar(STRONG, (0, 4000), "fixed")
    mast.load("B", x=1e3, y=-20e3)

    def reserve(factor):
        k = math.sqrt(20e3 * factor / (STRONG.E * STRONG.I))
        return STRONG.plastic_moment(20e3 * factor) - 1e3 * factor * math.tan(4000 * k) / k

    result = dk.plastic_hinges(mast, second_order=True)
    assert result.factor == approx(brentq(reserve, 1, 30), rel=2e-3)
    assert [hinge.node for hinge in result.hinges] == ["A"]
    assert result.factors[-1] < 0.97 * result.factor


def test_second_order_stops_at_elastic_buckling_and_first_order_at_squashing():
    strut = dk.systems.column(STRONG, 12_000, bow=0)
    second, first = dk.plastic_hinges(strut, second_order=True), dk.plastic_hinges(strut)
    assert (second.end, second.hinges) == ("bifurcation", ())
    assert second.factor * 1e3 == approx(dk.formulas.euler_load(STRONG, 12_000), rel=1e-3)
    assert (first.end, first.factor * 1e3) == ("section", approx(STRONG.squash_load, rel=1e-3))


def test_hinges_made_by_constant_loads_are_listed_first():
    beam = bar(STRONG, (L, 0), "fixed", "y")
    beam.line_load("A", "B", y=-10 * MP / L**2, constant=True)
    beam.line_load("A", "B", y=-MP / L**2)
    result = dk.plastic_hinges(beam)
    assert [hinge.factor for hinge in result.hinges] == approx([0, 1.657], abs=0.03)


@pytest.mark.parametrize("section", [STRONG, WEAK])
def test_hinge_section_stays_on_the_exact_limit_with_a_true_tangent(section):
    hinge = HingeSection(section)
    at = np.random.default_rng(0).normal(size=(40, 2)) * [2e-3, 2e-4]
    response = hinge.respond(at)
    plastic = response.forces[np.abs(response.history[:, 1]) > 1e-12]
    exact = [section.plastic_moment(np.clip(N, -1265e3, 1265e3)) for N in plastic[:, 0]]
    assert len(plastic) > 30
    assert abs(plastic[:, 1]) == approx(exact, abs=2e-4 * section.plastic_moment())
    for column, step in enumerate(np.diag([1e-10, 1e-12])):
        change = hinge.respond(at + step).forces - hinge.respond(at - step).forces
        error = response.tangent[:, :, column] - change / (2 * step.sum())
        rigidity = section.E * np.array([section.A, section.I])
        assert abs(error / np.sqrt(rigidity * rigidity[column])).max() < 1e-5


@pytest.mark.parametrize(
    "analysis", [dk.plastic_hinges, lambda frame: dk.plastic_hinges(frame, True), dk.limit_load]
)
@pytest.mark.parametrize("constant", [8.1, 9, 10.3, 11.2])
@pytest.mark.parametrize("sense", [1, -1], ids=["onwards", "reversed"])
def test_loading_goes_on_or_reverses_after_constant_loads_made_a_hinge(analysis, constant, sense):
    beam = bar(STRONG, (L, 0), "fixed", "y")
    beam.line_load("A", "B", y=-constant * MP / L**2, constant=True)
    beam.line_load("A", "B", y=-sense * MP / L**2)
    total = sense * constant + analysis(beam).factor
    assert total == approx(6 + 4 * math.sqrt(2), rel=5e-3)


@pytest.mark.parametrize("corner", [0, 100e3, 600e3])
@pytest.mark.parametrize("names", [(200, 200), (120, 300), (260, 200), (160, 400)])
def test_braced_portal_meets_the_mechanism_by_hand(names, corner):
    column, beam = (dk.FibreSection(dk.profile(f"HEA {size}")) for size in names)
    frame = dk.systems.braced_portal(column, beam=beam, corners=corner, sag=0)
    by_hand = dk.formulas.beam_mechanism_factor(beam, column, 5000, 135e6, corner + 58e3)
    assert dk.plastic_hinges(frame).factor == approx(by_hand, rel=1e-3)
