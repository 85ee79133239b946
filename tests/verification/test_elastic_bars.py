"""Closed forms for elastic bars."""

import math

import numpy as np
import pytest
from models import EI, ELASTIC, bar, chain
from pytest import approx
from scipy.special import ellipk

import dubas_kernel as dk

L = 6000
EULER = math.pi**2 * EI / L**2
INEXTENSIBLE = dk.ElasticSection(ELASTIC.E, 1000 * ELASTIC.A, ELASTIC.I)


@pytest.mark.parametrize(
    ("supports", "length_factor"),
    [
        (("pinned", "x"), 1),
        (("fixed",), 2),
        (("fixed", "x"), math.pi / 4.493409),  # tan(x) = x
        (("fixed", ("x", "rotation")), 0.5),
        (("fixed", "rotation"), 1),
    ],
)
def test_euler_cases_with_a_single_member(supports, length_factor):
    column = bar(ELASTIC, (0, L), *supports)
    column.load("B", y=-1)
    assert dk.buckling(column).factors[0] == approx(EULER / length_factor**2, rel=1e-3)


def test_higher_euler_modes():
    result = dk.buckling(dk.systems.column(ELASTIC, L), modes=8)
    assert result.factors * 1e3 == approx(EULER * np.arange(1, 9) ** 2, rel=5e-3)
    second = result.modes[1].along("foot", "head")
    assert abs(second.w) == approx(abs(np.sin(2 * np.pi * second.s / L)), abs=0.02)


def test_buckling_error_falls_with_the_fourth_power_of_the_element_size():
    column = dk.systems.column(ELASTIC, L)
    coarse, fine = (dk.buckling(column, refine=n).factors[2] * 1e3 / EULER - 9 for n in (1, 2))
    assert coarse / fine > 7  # 16 for the inner elements, 8 for the two at the ends


@pytest.mark.parametrize("share", [0.1, 0.5, 0.8])
def test_secant_formula(share):
    e = 5
    column = dk.systems.column(INEXTENSIBLE, L, (e, e), bow=0)
    bent = dk.second_order(column, share * EULER / 1e3).along("foot", "head")
    k = math.sqrt(share * EULER / EI)
    lever = e * np.cos(k * (bent.s - L / 2)) / math.cos(k * L / 2)
    assert bent.M == approx(share * EULER * lever, rel=1e-3)
    assert bent.w == approx(lever - e, abs=1e-3 * (lever.max() - e))


def test_bow_is_amplified():
    state = dk.second_order(dk.systems.column(INEXTENSIBLE, L, bow=6), 0.75 * EULER / 1e3)
    assert state.along("foot", "head", 0.5).w == approx(3 * 6, rel=1e-3)
    assert state.along("foot", "head", 0.5).M == approx(0.75 * EULER * 4 * 6, rel=1e-3)


@pytest.mark.parametrize("degrees", [40, 90])
def test_elastica_of_a_buckled_column(degrees):
    k = math.sin(math.radians(degrees) / 2)
    load = EULER * (2 * ellipk(k**2) / math.pi) ** 2
    path = dk.load_path(dk.systems.column(INEXTENSIBLE, L, bow=L / 20_000), up_to=load / 1e3)
    assert path.end == "target"
    assert path.limit.along("foot", "head", 0.5).w == approx(L * k / ellipk(k**2), rel=2e-3)


def test_end_moment_rolls_a_cantilever_into_a_circle():
    cantilever = bar(ELASTIC, (L, 0), "fixed")
    cantilever.load("B", moment=2 * math.pi * EI / L)
    ux, uy, rotation = dk.second_order(cantilever).displacement("B")
    assert (ux, uy) == approx((-L, 0), abs=L / 1000)
    assert rotation == approx(2 * math.pi)


def test_lees_frame_ends_at_a_peak():
    """NAFEMS NL7; `dubas verify` holds its numbers."""
    frame = chain(dk.ElasticSection(720, 6, 2), A=(0, 0), B=(0, 120), P=(24, 120), C=(120, 120))
    frame.support("A", "pinned")
    frame.support("C", "pinned")
    frame.load("P", y=-720 * 2 / 120**2)
    assert dk.limit_load(frame).end == "peak"
