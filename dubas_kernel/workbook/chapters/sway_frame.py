"""Chapter 07: the sway frame (Dubas 1979, Bild 9 and 10, Table 5)."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import numpy as np
from scipy.optimize import brentq

from ... import formulas, systems
from ...arrays import Array
from ...frames import (
    Frame,
    FrameState,
    LoadPath,
    buckling,
    first_order,
    limit_load,
    load_path,
    plastic_hinges,
    second_order,
)
from ...published import dubas1979
from ..bars import ENDINGS, yield_legend
from ..controls import Choice, Slider
from ..exercise import Answers, exercise
from ..explorer import Explorer, View
from ..frame_pictures import draw_model
from ..paper import hea200
from ..paths import moment, path_panel, sag, sway
from ..picture import Picture, drawing
from ..portal import PortalDrawing
from ..style import CURVES, DOT, GREY, GUIDE
from ..symbols import note
from ..table import Table, comparison

__all__ = [
    "all_theories",
    "bild_9",
    "bild_10",
    "buckling_table",
    "check_1",
    "check_2",
    "check_3",
    "criteria",
    "explore_frame",
    "factors",
    "sketch",
    "table_5",
]

SECTION = hea200("strong")
Case = tuple[float, float, float, float]  # height in mm, wind and corner load in kN, sway in mm
PAPER: Case = (5000, 5, 100, 13)


def _frame(case: Case) -> Frame:
    height, wind, corner, initial = case
    loads = (30e3, 1e3 * corner)
    return systems.sway_portal(SECTION, wind=1e3 * wind, corners=loads, sway=initial, height=height)


def _perfect(**changes: Any) -> Frame:
    return systems.sway_portal(SECTION, sway=0, **changes)


@lru_cache(maxsize=32)
def _fibres(case: Case) -> LoadPath:
    return limit_load(_frame(case))


@lru_cache(maxsize=32)
def _critical(case: Case) -> float:
    return buckling(_frame(case), modes=1).factor


def _curve(path: LoadPath) -> Array:
    """Rows of the sway u₃₆ in mm and the load factor."""
    return np.array([(sway(36)(state), state.factor) for state in path.sampled(0.15)]).T


def _first_order_line(case: Case) -> Array:
    return np.outer([sway(36)(first_order(_frame(case))), 1], [0, 4])


def _first_order_hinges(case: Case) -> Array:
    """The mechanism goes on at a constant load, so the plateau is drawn to the diagram's edge."""
    curve = _curve(plastic_hinges(_frame(case)))
    return np.column_stack([curve, (2000 if curve[0, -1] > 1 else curve[0, -1], curve[1, -1])])


def _second_order_curve(case: Case) -> Array:
    return _curve(load_path(_frame(case), min(0.85 * _critical(case), 3.2), elastic=True))


THEORIES: dict[str, Callable[[Case], Array]] = {
    "fibres, second order": lambda case: _curve(_fibres(case)),
    "hinges, second order": lambda case: _curve(plastic_hinges(_frame(case), second_order=True)),
    "hinges, first order": _first_order_hinges,
    "elastic, second order": _second_order_curve,
    "elastic, first order": _first_order_line,
}


@lru_cache(maxsize=128)
def _theory(name: str, case: Case) -> Array:
    return THEORIES[name](case)


@drawing
def sketch() -> Picture:
    picture = Picture("the sway frame with its loads", height=400)
    picture.heading("The sway frame: the same members, nothing at 51 to hold it; loads in kN")
    draw_model(picture.sketch(20, 980, 20, 65), _perfect(), [1, 71], margin=0.17)
    for node, spot in ((18, (0, 4250)), (62, (9000, 2250))):
        picture.figure.axes[0].plot(*spot, **{**DOT, "markersize": 7})
        note(picture.figure.axes[0], spot, str(node), (-16, 0), color=CURVES[0]["color"])
    for node, x, shift in ((21, 0, 16), (36, 4500, 0), (51, 9000, -16)):
        note(picture.figure.axes[0], (x, 5000), str(node), (shift, -16), color=CURVES[0]["color"])
    return picture


class SwayFrame(View):
    controls = {
        "slenderness": Slider("Slenderness h/i (–)", 30, 90, 0.2, 60.4),
        "wind": Slider("Wind per corner (kN)", 0, 15, 0.5, 5),
        "corner": Slider("Right corner load (kN)", 0, 400, 10, 100),
        "initial": Slider("Initial sway u₀ (mm)", 0, 50, 1, 13),
        "level": Slider("Load / limit load", 0, 1, 0.01, 1),
        "theories": Choice("Theories", ("fibres only", "all five (slower)")),
    }
    presets = {
        "Bild 9: no wind": {"wind": 0},
        "Perfectly symmetric": {"wind": 0, "initial": 0, "corner": 30},
        "Squat": {"slenderness": 30},
        "Tall and heavy": {"slenderness": 90, "corner": 300},
        "All theories": {"theories": "all five (slower)"},
    }

    def __init__(self) -> None:
        super().__init__("shape, moments and load–sway diagram of the sway frame", 480)
        self.title, self.subtitle = self.live(self.heading()), self.live(self.heading(row=1))
        self.portal = PortalDrawing(self, _perfect(), tallest=7500, width=310)
        axes = self.panel(700, 985, top=70, legend_rows=2, xlim=(-2, 60), ylim=(0, 1.7))
        axes.set(xlabel="sway $u_{36}/h$ (‰)", ylabel="load factor γ (–)")
        self.curves = {
            name: self.live_line(axes, label=name, zorder=3 - i / 10, **CURVES[i])
            for i, name in enumerate(THEORIES)
        }
        self.dot = self.live_line(axes, label="present load", **DOT)
        self.legend(4, yield_legend())

    def show(
        self,
        slenderness: float,
        wind: float,
        corner: float,
        initial: float,
        level: float,
        theories: str,
    ) -> None:
        height = slenderness * SECTION.radius_of_gyration
        case = (height, wind, corner, initial)
        path = _fibres(case)
        state = path.at(level * path.factor)
        self.title.set_text(
            f"Load factor {state.factor:.3f} · limit γ = {path.factor:.3f}: {ENDINGS[path.end]}"
        )
        self.subtitle.set_text(
            f"h = {height / 1000:.2f} m · sway {sway(36)(state):z.0f} mm · "
            f"elastic critical factor {_critical(case):.2f}"
        )
        self.portal.show(state, path.limit)
        for i, (name, curve) in enumerate(self.curves.items()):
            curve.set_visible(i == 0 or theories != "fibres only")
            if curve.get_visible():
                curve.set_data(*_theory(name, case) * [[1000 / height], [1]])
        self.dot.set_data([1000 * sway(36)(state) / height], [state.factor])


def explore_frame(**values: Any) -> Explorer:
    return Explorer(SwayFrame, **values)


@cache
def elastic_limit() -> float:
    """The factor at which the stress at the flange's mid-plane reaches fy at the right corner."""

    def reserve(factor: float) -> float:
        head = second_order(_frame(PAPER), factor).along(51, 71, 0.0)
        stress = abs(head.N) / SECTION.A + abs(head.M) / formulas.sia161_modulus(SECTION, 11)
        return float(SECTION.steel.fy - stress)

    return float(brentq(reserve, 0.5, 1.5, xtol=1e-5))


def _antimetric(state: FrameState) -> float:
    return (state.moment(51) - state.moment(21)) / 2


def code_factor(formula: int) -> float:
    """γ₁₁ or γ₁₂, from the first-order forces at the right corner of the perfect frame."""
    state = first_order(_perfect())
    axial, antimetric = -float(state.along(51, 71, 0.0).N), _antimetric(state)
    symmetric = state.moment(51) - antimetric
    return formulas.sway_column_factor(
        SECTION, formula, axial, symmetric, antimetric, _critical(PAPER)
    )


@drawing
def all_theories() -> Picture:
    picture = Picture("five theories on one load–sway diagram", height=500)
    picture.heading("The sway frame with wind, by five theories")
    whole = picture.panel(70, 350, legend_rows=2, xlim=(0, 600), ylim=(0, 4), title="overview")
    close = picture.panel(420, 985, legend_rows=2, xlim=(0, 300), ylim=(0, 1.45), title="close up")
    for axes in (whole, close):
        axes.set(xlabel="sway $u_{36}$ (mm)", ylabel="load factor γ (–)")
        for i, name in enumerate(THEORIES):
            axes.plot(*_theory(name, PAPER), label=name, zorder=3 - i / 10, **CURVES[i])
    hinged = buckling(_perfect(hinge=True)).factor
    levels = (
        (whole, _critical(PAPER), r"$\gamma_{cr}$"),
        (close, hinged, r"$\gamma_{cr}$ once 51 is hinged"),
    )
    for axes, level, name in levels:
        axes.axhline(level, **GUIDE)
        note(
            axes,
            (axes.get_xlim()[1], level),
            f"{name} = {level:.2f}",
            (0, 9),
            ha="right",
            color=GREY,
        )
    at_limit = sway(36)(second_order(_frame(PAPER), elastic_limit()))
    close.plot(at_limit, elastic_limit(), label="elastic limit", **{**DOT, "marker": "s"})
    path = _fibres(PAPER)
    close.plot(sway(36)(path.limit), path.factor, label="limit load", **DOT)
    picture.legend(4)
    return picture


@drawing
def bild_9() -> Picture:
    path = limit_load(systems.sway_portal(SECTION, wind=0), refine=3, drop=0.01)
    picture = Picture("moments and sway of the frame without wind as the load rises")
    picture.heading(f"Sway frame without wind: limit at γ = {path.factor:.3f}")
    moments = {f"$M_{{{node}}}$": moment(node) for node in (21, 36, 51, 62)}
    path_panel(picture, 80, 580, path, moments, "moment (kNm)")
    sways = {f"$u_{{{node}}}$": sway(node) for node in (18, 36)}
    path_panel(picture, 620, 975, path, sways, "sway (mm)")
    return picture


def _stiffness_ratio(state: FrameState) -> float:
    """M·ρ/EI at the head of the right column, over its top twentieth."""
    top = state.along(51, 71, np.linspace(0, 0.05, 26))
    return (
        float(top.M.sum() / top.curvature.sum()) / (SECTION.E * SECTION.I) if state.factor else 1.0
    )


@drawing
def bild_10() -> Picture:
    path = limit_load(_frame(PAPER), refine=3, drop=0.02)
    picture = Picture("moments, displacements and stiffness of the frame with wind")
    picture.heading(f"Sway frame with wind: limit at γ = {path.factor:.3f}")
    picture.heading(f"The dashed level is the elastic limit, γ = {elastic_limit():.2f}", row=1)
    moments = {f"$M_{{{node}}}$": moment(node) for node in (21, 36, 51)}
    path_panel(picture, 80, 440, path, moments, "(a) moment (kNm)")
    moves = {"$u_{36}$": sway(36), "$w_{36}$": sag(36)}
    path_panel(picture, 475, 745, path, moves, "(b) displacement (mm)")
    ratio = {"at 51": _stiffness_ratio}
    path_panel(picture, 780, 985, path, ratio, r"$M\rho/EI$ (–)", legend="lower left")
    for axes in picture.figure.axes:
        axes.axhline(elastic_limit() / path.factor, **GUIDE)
    return picture


def buckling_table() -> Table:
    calm, windy = buckling(_perfect(wind=0)), buckling(_perfect())
    printed, with_wind = dubas1979.SWAY_FRAME, dubas1979.SWAY_FRAME_WITH_WIND
    hinged = buckling(_perfect(hinge=True)).factor
    return comparison(
        "Elastic buckling of the sway frame",
        [
            ("γ_cr without wind", printed["critical"], calm.factor, ".3f"),
            ("l_K, right column (mm)", printed["length right"], calm.length(51, 71), ".0f"),
            ("l_K, left column (mm)", printed["length left"], calm.length(1, 21), ".0f"),
            ("γ_cr with wind", with_wind["critical"], windy.factor, ".3f"),
            (
                "l_K, right column, with wind (mm)",
                with_wind["length right"],
                windy.length(51, 71),
                ".0f",
            ),
            ("γ_cr with a hinge at 51", with_wind["critical with hinge"], hinged, ".3f"),
        ],
    )


def table_5() -> Table:
    rows = []
    for factor, formula, by_sway, by_moment in dubas1979.TABLE_5:
        first, second = (theory(_frame(PAPER), factor) for theory in (first_order, second_order))
        rows.append(
            (factor, formula, formulas.amplification(factor, _critical(PAPER)))
            + (by_sway, sway(36)(second) / sway(36)(first))
            + (by_moment, _antimetric(second) / _antimetric(first))
        )
    columns = {"γ": ".1f"}
    for name in ("formula", "u₃₆", "M₅₁"):
        columns |= {f"{name} 1979": ".2f", f"{name} computed": ".3f"}
    return Table(
        "Table 5: second-order over first-order result; of M₅₁, the antimetric part", columns, rows
    )


def factors() -> Table:
    printed, plastic = dubas1979.SWAY_FRAME_WITH_WIND, plastic_hinges(_perfect()).factor
    hinges = plastic_hinges(_frame(PAPER), second_order=True).factor
    calm = _fibres((5000, 0, 100, 13)).factor
    return comparison(
        "Load factors of the sway frame",
        [
            ("γ₁₁, formula (11)", printed["formula 11"], code_factor(11), ".3f"),
            ("γ₁₂, formula (12)", printed["formula 12"], code_factor(12), ".3f"),
            ("elastic limit", printed["elastic limit"], elastic_limit(), ".3f"),
            ("Merchant–Rankine", None, formulas.merchant_rankine(plastic, _critical(PAPER)), ".3f"),
            ("γ, fibres", printed["limit"], _fibres(PAPER).factor, ".3f"),
            ("second-order hinges", None, hinges, ".3f"),
            ("γ_p, first-order hinges", printed["plastic"], plastic, ".3f"),
            ("γ, fibres, without wind", dubas1979.SWAY_FRAME["limit"], calm, ".3f"),
        ],
    )


def criteria() -> Table:
    """The service load is the limit load over SIA 161's safety factor of 1.6."""
    drift = sway(36)(first_order(_perfect(), _fibres(PAPER).factor / 1.6))
    ratio = _critical(PAPER) / plastic_hinges(_perfect()).factor
    rows = [
        ("sway in service below h/150 (mm)", drift, 5000 / 150, drift < 5000 / 150),
        ("γ_cr/γ_p above 10", ratio, 10, ratio > 10),
    ]
    columns = {"criterion": "", "this frame": ".1f", "limit": ".1f", "met": ""}
    return Table(
        "Is the frame stiff enough?", columns, ((*r[:3], "yes" if r[3] else "no") for r in rows)
    )


@exercise("mm", "Multiply the first-order sway at this load by 1/(1 − γ/γ_cr).", 0.02)
def check_1() -> Answers:
    first, second = (sway(36)(theory(_perfect(), 0.8)) for theory in (first_order, second_order))
    return second, {"That is first-order theory. Amplify it.": first}


@exercise("a load factor", "Use sway_portal(SECTION, height=3000), then 1/γ = 1/γ_p + 1/γ_cr.")
def check_2() -> Answers:
    frame = _perfect(height=3000)
    plastic = plastic_hinges(frame).factor
    return formulas.merchant_rankine(plastic, buckling(frame).factor), {
        "That is γ_p alone.": plastic
    }


@exercise("a load factor", 'Call frame.support(node, "fixed") for nodes 1 and 71, then solve.')
def check_3() -> Answers:
    frame = _frame(PAPER)
    for foot in (1, 71):
        frame.support(foot, "fixed")
    return limit_load(frame).factor, {
        "That is still the frame on pinned feet.": _fibres(PAPER).factor
    }
