"""Chapter 08's sentences against what is computed."""

import numpy as np
import pytest
from models import HEA200
from prose import moves, prose
from pytest import approx

import dubas_kernel as dk
from dubas_kernel import experiments, formulas
from dubas_kernel.experiments import statistics
from dubas_kernel.formulas import eurocode, herzog
from dubas_kernel.published import herzog1991
from dubas_kernel.studies.hea200 import hea200
from dubas_kernel.studies.series import ratios, series
from dubas_kernel.studies.small_imperfections import with_a_third
from dubas_kernel.workbook.chapters import one_check as chapter

TEXT = prose(8)


@pytest.fixture(scope="module")
def excess():
    """Moves the sliders, and reads the bars: by how many % Herzog, Eurocode 3 and SIA are high."""
    explorer = chapter.explore_methods()

    def move(**values):
        explorer.set(**explorer.view.defaults() | values)
        return np.array([100 * bar.get_width() for bar in explorer.view.bars[1:]])

    return move


def test_equivalent_moment_is_low_for_equal_end_moments():
    low = [
        100 * (1 - herzog.second_order_moment(1, n, 1) / formulas.largest_moment(1, n))
        for n in (0.2, 0.6)
    ]
    assert f"it is {low[0]:.0f} to {low[1]:.0f} % low" in TEXT


def test_bild_1_shows_the_s_of_the_zimmermann_bar():
    deflection = chapter.bild_1().figure.axes[4].lines[-1].get_xdata()
    assert deflection.max() == approx(-deflection.min(), rel=0.01)
    assert deflection.max() > 0.1  # of the height


def test_section_formulas():
    def errors(axis):
        axial, moment = hea200(axis).interaction()
        pairs = zip(axial / axial[-1], moment / moment[0], strict=True)
        return np.array([100 / herzog.section_interaction(n, **{axis: m}) - 100 for n, m in pairs])

    assert f"within about {np.abs(errors('strong')).max():.0f} %" in TEXT
    assert f"sticks out by {errors('weak').max():.0f} %" in TEXT
    axial, moment = hea200("weak").interaction()
    exact = np.interp(0.5, axial / axial[-1], moment / moment[0])
    assert herzog.section_interaction(0.5, weak=1) == approx(1)
    assert f"it allows {100 / exact - 100:.0f} % too much moment" in TEXT


def test_mean_curve_lies_near_the_best_european_one():
    gap = max(
        abs(herzog.buckling_load(1, value**-2) / formulas.reduction_factor(value, "a0") - 1)
        for value in np.linspace(0.01, 2.5, 126)
    )
    assert f"within {np.ceil(100 * gap):.0f} % of a₀" in TEXT


def test_strong_axis(excess):
    high, code, sia = excess()
    assert (
        f"{high:.0f} % high where Eurocode 3 is {-code:.0f} % low and SIA 161 is {-sia:.0f} % low"
    ) in TEXT
    assert f"from {high:.0f} % to nearly 40 %" in moves(8)
    worst = excess(eccentricity=0)[0]
    assert f"where it is {worst:.0f} % high" in TEXT
    for slenderness, e, ratio in ((0.5, 40, 1), (2, 0, 1), (1, 300, 1), (1, 200, 0)):
        assert excess(slenderness=slenderness, eccentricity=e, end_ratio=ratio)[0] < worst


def test_weak_axis(excess):
    assert 38 < excess(axis="weak")[0] < 40 and "nearly 40 % too high" in TEXT
    assert f"the excess is {excess(axis='weak', slenderness=0.2)[0]:.0f} %" in TEXT
    # The cap of (4) governs here; (10) alone would be 61 % high.
    assert excess(axis="weak", slenderness=1.5, eccentricity=300)[0] == approx(26, abs=0.5)


def test_zimmermann_bar(excess):
    gap = max(np.abs(excess(end_ratio=-1, eccentricity=e)).max() for e in (200, 300))
    assert f"from 200 mm on, all lie within {np.ceil(gap):.0f} %" in TEXT
    low = -excess(end_ratio=-1, eccentricity=300, slenderness=2)
    assert f"at 300 mm they are {low.min():.0f} to {low.max():.0f} % low" in TEXT


def test_safety():
    low, high = (1 / herzog.safety_factor(on_loads) for on_loads in (1.3, 1.5))
    assert f"is {low:.2f} to {high:.2f}" in TEXT
    short = {name: 100 - 110 * row["5 % fractile"] for name, row in herzog1991.STATISTICS.items()}
    assert f"a shortfall of up to {max(short.values()):.0f} %" in TEXT
    assert f"only by {short['weak axis']:.0f} %" in TEXT


def test_strong_axis_series():
    specimens = series("strong axis")
    found = ratios(specimens)
    assert statistics(found)["variation"] < 0.04 and min(found) > 1 / 1.1
    buckled = ratios([s for s in specimens if herzog.check(s.member).mode.endswith("(9)")])
    ends, short = len(found) - len(buckled), 100 - 100 * np.mean(buckled)
    assert f"The {len(buckled)} that buckle fail on average {short:.0f} % below" in TEXT
    assert f"The variation is under 4 %, and none falls below {1 / 1.1:.3f}" in TEXT
    assert f"governs {ends} of the {len(found)}" in TEXT


def test_weak_axis_series():
    specimens = series("weak axis")
    found = np.array(ratios(specimens))
    assert f"{sum(found < 1 / 1.1)} fail below 0.909, and the worst at {found.min():.2f}" in TEXT
    assert f"the mean stays at {np.mean(ratios(with_a_third('weak axis'))):.2f}" in TEXT
    without_the_2 = np.mean([1 / herzog.repaired_capacity(s.member, "mean") for s in specimens])
    assert f"our poor members would be {without_the_2:.2f}" in TEXT
    wide, narrow = (
        m.residual.peak * m.steel.fy for m in (series("strong axis")[0].member, specimens[0].member)
    )
    assert f"peak at {wide:.1f} MPa in wide flanges, and at {narrow:.1f} MPa" in TEXT


def test_an_equation_has_one_marker_in_every_picture():
    looks = [
        {line.get_label(): (line.get_marker(), line.get_color()) for line in axes.lines}
        for axes in (
            chapter.plot_tests(specimens).figure.axes[0]
            for specimens in (series("weak axis"), experiments.read_tests(experiments.TEMPLATE))
        )
    ]
    mode = "buckling about the weak axis (10)"
    assert looks[0][mode] == looks[1][mode]
    assert len(set(looks[1].values())) == len(looks[1])


def test_exercises_1_and_2():
    weak, strong = hea200("weak"), hea200("strong")
    squash, euler = weak.squash_load / 1e3, formulas.euler_load(weak, 5000) / 1e3
    assert f"$N_p$ = {squash:.0f} kN and $N_{{Ki}}$ = {euler:.0f} kN" in TEXT
    fibres = dk.limit_load(dk.systems.column(weak, 5000)).factor
    assert f"{chapter.check_1.solve()[0]:.0f} kN. The fibre analysis gave {fibres:.0f} kN" in TEXT
    euler, plastic = formulas.euler_load(strong, 6000) / 1e3, strong.plastic_moment() / 1e6
    assert f"= {euler:.0f} kN and $M_{{xp}}$ = {plastic:.1f} kNm" in TEXT
    assert f"It is {chapter.check_2.solve()[0]:.2f}, so the column passes" in TEXT


def test_exercise_3():
    centric, eccentric = (
        dk.SpatialMember(HEA200, dk.Steel(), 5000, 1e3, weak=(m, m), residual=dk.Residual())
        for m in (0, 20e3)
    )
    assert f"still {100 * chapter.check_3.solve()[0] - 100:.0f} % high" in TEXT
    assert herzog.check(centric, "lower").capacity < dk.limit_load(centric).factor
    without_the_2 = herzog.repaired_capacity(eccentric) / dk.limit_load(eccentric).factor
    assert f"the check is {100 - 100 * without_the_2:.0f} % low" in TEXT


def test_exercise_4():
    end, slips = chapter.check_4.solve()
    (span,) = slips.values()
    assert f"The end section allows {end:.0f} kN and the span {span:.0f} kN" in TEXT
    column = dk.systems.column(hea200("strong"), 6000, (-80, 160))
    assert f"The fibres give {dk.limit_load(column).factor:.0f} kN" in TEXT
    assert 0.16 * end < 100.9 and 0.4 * 0.16 * span / (1 - span / 2126) < 100.9


def test_exercise_5():
    light, chosen = (
        dk.SpatialMember(
            dk.profile(name), dk.Steel(), 6000, 1e3, weak=(30e3, 30e3), residual=dk.Residual()
        )
        for name in ("HEB 220", "HEB 240")
    )
    assert chapter.check_5.solve()[0] == chosen.shape.area
    assert f"an HEB 240, which carries {dk.limit_load(chosen).factor:.0f} kN" in TEXT
    promised, real = herzog.check(light).capacity, dk.limit_load(light).factor
    assert f"HEB 220 with {promised:.0f} kN, but that fails at {real:.0f} kN" in TEXT
    assert f"would be {real / 500:.2f}, not 1.5" in TEXT
    assert eurocode.check(light).capacity < 750 < eurocode.check(chosen).capacity
