"""The ways a path can end, and what its result gives."""

import copy
import dataclasses
import math

import numpy as np
import pytest
from models import ELASTIC, HEA200, STRONG, WEAK, bar
from pytest import approx

import dubas_kernel as dk
from dubas_kernel import formulas
from dubas_kernel.systems import column


@pytest.mark.parametrize("section", [WEAK, STRONG, ELASTIC])
def test_straight_slender_column_stops_at_euler(section):
    result = dk.limit_load(column(section, 14_000, bow=0))
    assert result.end == "bifurcation"
    assert result.factor * 1e3 == approx(formulas.euler_load(section, 14_000), rel=1e-3)


@pytest.mark.parametrize("core", [0.5, 0.7, 0.9, 0.99])
def test_straight_column_with_residual_stress_stops_at_the_tangent_modulus_load(core):
    # `core` is the share of the flange width that is still elastic; the web is, throughout.
    section = dk.FibreSection(dk.ISection(190, 200, 6.5, 10), axis="weak", residual=dk.Residual())
    load = 235 * ((1.5 - core) * 5105 - 4000 * (1 - core) ** 2 / 2)
    inertia = 20 * (200 * core) ** 3 / 12 + 170 * 6.5**3 / 12
    length = math.pi * math.sqrt(210_000 * inertia / load)
    result = dk.limit_load(column(section, length, bow=0))
    assert (result.factor * 1e3, result.end) == (approx(load, rel=5e-3), "bifurcation")


@pytest.mark.parametrize("bow", [0, None])
@pytest.mark.parametrize("section", [WEAK, STRONG, dk.FibreSection(HEA200)])
def test_stub_squashes(section, bow):
    result = dk.limit_load(column(section, 200, bow=bow))
    assert (result.factor * 1e3, result.end) == (approx(5383 * 235, rel=5e-3), "section")


def test_tie_yields():
    tie = bar(STRONG, (4000, 0), "pinned", "y", bow=4)
    tie.load("B", x=1)
    result = dk.limit_load(tie)
    assert (result.factor, result.end) == (approx(5383 * 235, rel=5e-3), "section")


@pytest.mark.parametrize("section", [WEAK, STRONG])
@pytest.mark.parametrize("ends", [(300, -300), (0, 500)])
def test_end_section_is_exhausted(section, ends):
    result = dk.limit_load(column(section, 1500, ends))
    assert result.end == "section"
    assert result.factor * 1e3 == approx(formulas.end_section_load(section, max(ends)), rel=5e-3)


@pytest.mark.parametrize("section", [WEAK, STRONG])
@pytest.mark.parametrize(
    ("supports", "coefficient"),
    [
        (("pinned", "y"), 8),
        (("fixed", "y"), 6 + 4 * math.sqrt(2)),
        (("fixed", "fixed"), 16),
        (("fixed",), 2),
    ],
)
def test_beam_mechanisms(section, supports, coefficient):
    beam = bar(section, (5000, 0), *supports)
    beam.line_load("A", "B", y=-1)
    result = dk.limit_load(beam)
    assert result.end == "mechanism"
    assert result.factor == approx(coefficient * section.plastic_moment() / 5000**2, rel=5e-3)


def test_hardening_tie_ends_at_the_strain_limit():
    tie = bar(dk.FibreSection(HEA200, dk.Steel(hardening=0.01)), (4000, 0), "pinned", "y")
    tie.load("B", x=1)
    result = dk.limit_load(tie)
    assert result.end == "strain"
    assert result.factor == approx(5383 * (0.99 * 235 + 0.01 * 210_000 * 0.1), rel=2e-3)


def test_elastic_bowed_column_has_no_limit_load():
    with pytest.raises(dk.AnalysisError, match="never yields"):
        dk.limit_load(column(ELASTIC, 8000))


@pytest.mark.parametrize("seed", range(12))
def test_defaults_are_converged_on_random_columns(seed):
    chance = np.random.default_rng(seed)
    section = dk.FibreSection(
        dk.profile(str(chance.choice(dk.profile_names()))),
        dk.Steel(fy=chance.uniform(235, 460)),
        ["weak", "strong"][seed % 2],
        dk.Residual(chance.uniform(0, 0.5), ["flanges", "linear"][seed // 2 % 2]),
    )
    length = formulas.length_for_slenderness(section, chance.uniform(0.2, 2.5))
    ends = chance.uniform(-2, 2, 2) * section.radius_of_gyration
    fine = dk.limit_load(column(dataclasses.replace(section, refine=3), length, ends), refine=4)
    assert dk.limit_load(column(section, length, ends)).factor == approx(fine.factor, rel=5e-3)


def test_path_rises_to_its_peak_and_goes_past_it():
    result = dk.limit_load(column(WEAK, 5000), drop=0.1)
    peak = result.states.index(result.limit)
    assert (np.diff(result.factors[: peak + 1]) > 0).all()
    assert result.factors.max() == approx(result.factor, rel=2e-4)
    assert result.factors[-1] < 0.95 * result.factor


@pytest.mark.parametrize("level", [0, 0.31, 0.83, 0.997, 1])
def test_every_load_level_is_in_equilibrium_on_the_deformed_bar(level):
    result = dk.limit_load(column(WEAK, 5000, (-40, 70)))
    state = result.at(level * result.factor)
    member, load = state.along("foot", "head"), 1e3 * level * result.factor
    height = (member.y + member.uy) / (member.y + member.uy)[-1]
    lever = -40 + 110 * height + member.x + member.ux
    assert member.M == approx(load * lever, abs=2e-3 * WEAK.plastic_moment())
    assert state.reaction("foot")[1] == approx(load, rel=1e-5, abs=1e-6)
    fibres = state.fibres("foot", "head")
    assert fibres.stress @ fibres.area == approx(-load, rel=5e-3, abs=1e-6)
    assert -(fibres.stress[-1] * fibres.y) @ fibres.area == approx(70 * load, rel=1e-4, abs=1e-3)


def test_yielding_starts_on_the_hollow_side_and_costs_stiffness():
    result = dk.limit_load(column(WEAK, 5000))
    early, late = result.at(0.5 * result.factor), result.limit
    assert not early.fibres("foot", "head").yielding.any()
    assert early.along("foot", "head").stiffness == approx(1)
    fibres = late.fibres("foot", "head")
    assert set(fibres.yielding.flat) == {-1, 0} and not fibres.yielding[:, fibres.y < 0].any()
    middle = late.along("foot", "head", 0.5)
    # The core: the section less the tips of both flanges on one side, about its own centroid.
    lost = middle.yielded * WEAK.A
    first_moment = lost * (100 - lost / 40)
    inertia = (
        WEAK.I - 20 * (100**3 - (100 - lost / 20) ** 3) / 3 - first_moment**2 / (WEAK.A - lost)
    )
    assert middle.stiffness == approx(inertia / WEAK.I, rel=2e-3)


def test_model_is_unchanged_and_result_is_immutable():
    model = column(WEAK, 5000)
    before = copy.deepcopy(vars(model))
    result = dk.limit_load(model)
    assert vars(model) == before
    model.load("head", y=-1e6)
    assert result.at(100).reaction("foot")[1] == approx(1e5)
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.factor = 1
    with pytest.raises(ValueError, match="read-only"):
        result.factors[0] = 1


@pytest.mark.parametrize(
    ("make", "named"),
    [
        (lambda: column(WEAK, -5000), "length = -5000 mm"),
        (lambda: column(WEAK, math.nan), "length.*nan"),
        (lambda: column(WEAK, 5000, (math.inf, 0)), "eccentricity.*inf"),
        (lambda: column(WEAK, 5000, (1, 2, 3)), "pair"),
        (lambda: column(WEAK, 5000, bow=math.nan), "bow.*nan"),
        (lambda: column(HEA200, 5000), "FibreSection"),
        (lambda: dk.limit_load(column(WEAK, 5)), "metres"),
        (lambda: dk.limit_load(WEAK), "Frame"),
        (lambda: dk.limit_load(column(WEAK, 5000)).at(700), "700 is not on the path"),
        (lambda: dk.limit_load(bar(WEAK, (5000, 0), "fixed")), "no load"),
    ],
)
def test_bad_input_is_named(make, named):
    with pytest.raises(dk.ModelError, match=named):
        make()


@pytest.mark.parametrize("eccentricity", range(130, 200, 10))
def test_the_state_at_the_limit_is_found_on_a_flat_top(eccentricity):
    """Where an end section is exhausted, the last loads differ only by the solver's noise."""
    length = formulas.length_for_slenderness(WEAK, 1.08)
    result = dk.limit_load(column(WEAK, length, (-eccentricity, eccentricity)))
    assert result.at(result.factor).factor == approx(result.factor, rel=1e-5)
