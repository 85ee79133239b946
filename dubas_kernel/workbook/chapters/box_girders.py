"""Chapter 11: box girders (Dubas 1974, Bild 1 to 6 and 8 to 13)."""

from functools import cache
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from ... import formulas, systems
from ...analysis import buckling, limit_load
from ...arrays import Array
from ...frames import Frame, first_order
from ...plates import Flats, Plate, PlatePath, PlateState, StiffenedFlange
from ...published import dubas1974
from ...sections import ElasticSection, FibreSection, ISection
from .. import girders
from ..bridges import koblenz_splice as bild_4
from ..bridges import vienna_splice as bild_6
from ..bridges import west_gate_buckled as bild_3
from ..bridges import west_gate_section as bild_1
from ..bridges import west_gate_splice as bild_2
from ..controls import Choice, Slider
from ..exercise import Answers, exercise
from ..explorer import Explorer, View
from ..girders import BAY, STIFFNESS, WIDTH, assumptions
from ..picture import Picture, drawing
from ..style import CURVES, DOT, GREY, GUIDE, INK, SKY, VERMILION
from ..surface import Surface, centres, grid
from ..symbols import note, support
from ..table import Table, comparison

__all__ = [
    "assumptions",
    "bild_1",
    "bild_2",
    "bild_3",
    "bild_4",
    "bild_5",
    "bild_6",
    "bild_8",
    "bild_9",
    "bild_10",
    "bild_11",
    "bild_12",
    "bild_13",
    "check_1",
    "check_2",
    "check_3",
    "collapse_curve",
    "explore_flange",
    "explore_ribs",
    "limit_states",
    "ratios",
    "splice_table",
]

SPANS = (120, 210, 120)  # m; assumed, like the places of the two failures
FAILURES = (60, 285)
NAMES = {"A2": "A₂", "A1": "A₁"}
RATIOS = (0.25, 0.5, 1, 2, 3, 4, 5, 7, 10)  # γ/γ*
ENDINGS = {
    "peak": "collapse",
    "section": "the whole section yields",
    "bifurcation": "the path forks; add bow and dent to go on",
}


def splice_table() -> Table:
    flat = FibreSection(ISection(h=12, b=100, tw=100, tf=3))
    rows = []
    for offset in (0, 1, 3, 6, 12):
        strut = limit_load(systems.column(flat, 300, offset), drop=0).factor * 1e3
        section = formulas.end_section_load(flat, offset)
        rows.append((offset, section / flat.squash_load, strut / flat.squash_load))
    columns = {"offset e (mm)": "d", "section alone": ".2f", "as a strut": ".2f"}
    return Table(
        "An assumed splice plate 100 × 12, 300 mm long: load over squash load", columns, rows
    )


def _bridge_moments(hinges: tuple[float, ...], open_at: float | None) -> Array:
    """Rows of x in m and M/q in m². Before closure the two halves are separate cantilevers."""
    supports = np.r_[0, np.cumsum(SPANS)].tolist()
    places = sorted({*supports, *hinges, supports[-1] / 2})
    halves = (
        [[x for x in places if x <= open_at], [x for x in places if x >= open_at]]
        if open_at
        else [places]
    )
    curves = []
    for half in halves:
        bridge = Frame()
        for i, x in enumerate(half):
            bridge.node(i, 1000 * x, 0)
            if x in supports:
                bridge.support(i, "y" if bridge.supports else "pinned")
            if i:
                bridge.member(
                    i - 1, i, ElasticSection(210e3, 1e6, 1e12), "end" if x in hinges else None
                )
        bridge.line_load(0, len(half) - 1, y=-1)
        line = first_order(bridge).along(0, len(half) - 1, np.linspace(0, 1, 451))
        curves.append([line.x / 1000, line.M / 1e6])
    return np.hstack(curves)


@drawing
def bild_5() -> Picture:
    picture = Picture("moments of the Vienna bridge before and after the damage", height=470)
    picture.heading("Vienna bridge: moments under a uniform own weight q")
    picture.heading(
        f"Assumed: spans of {SPANS[0]}, {SPANS[1]} and {SPANS[2]} m, and where it failed", row=1
    )
    middle = sum(SPANS) / 2
    stages = (("as erected: two cantilevers", (), middle), ("after two failures", FAILURES, None))
    for (name, hinges, open_at), margins in zip(stages, ((262, 62), (62, 262)), strict=True):
        axes = picture.panel(
            100, 975, *margins, xlim=(-10, 460), ylim=(5500, -7500), ylabel="$M/q$ (m²)"
        )
        x, moment = _bridge_moments(hinges, open_at)
        axes.fill_between(x, moment, facecolor=SKY, edgecolor=INK)
        for place in np.r_[0, np.cumsum(SPANS)]:
            support(axes, (place, 0), "roller", size=22)
        axes.plot(hinges, np.zeros(len(hinges)), **{**DOT, "color": VERMILION, "markersize": 12})
        note(axes, (middle, -6000), name)
        note(
            axes,
            (middle, 0),
            f"closing piece: {np.interp(middle, x, moment):z.0f}",
            (0, 22 if hinges else -14),
        )
    axes.set_xlabel("position (m)")
    picture.figure.axes[0].tick_params(labelbottom=False)
    return picture


def _square(count: int, ratio: float) -> StiffenedFlange:
    return girders.with_flats(WIDTH, WIDTH, count, girders.rib_height(ratio, WIDTH, WIDTH, count))


@cache
def _coefficients(count: int) -> Array:
    ratios = np.r_[np.linspace(0, 1, 11), 2]
    return np.array(
        [ratios, [buckling(_square(count, r), modes=1).coefficients[0] for r in ratios]]
    )


def _show_mode(surface: Surface, flange: StiffenedFlange) -> None:
    mode = buckling(flange, modes=1).modes[0]
    surface.show(
        0.13 / mode.half_waves**0.5 * mode.deflection(*grid((0, WIDTH), WIDTH, (24, 24))),
        flange.panels,
    )


class RibStiffness(View):
    controls = {
        "ratio": Slider("Rib stiffness γ/γ* (–)", 0, 2, 0.02, 0.5),
        "ribs": Choice("Number of ribs", ("1", "2", "3")),
    }
    presets = {"Just below γ*": {"ratio": 0.98}, "Just above γ*": {"ratio": 1.02}}

    def __init__(self) -> None:
        super().__init__("buckling mode and coefficient of a square plate with ribs", 400)
        self.title = self.live(self.heading())
        self.surface = Surface(self, self.sketch(5, 500, 20, 45))
        axes = self.panel(590, 975, top=45, xlim=(0, 2), ylim=(0, 70))
        axes.set(xlabel=r"$\gamma/\gamma^*$ (–)", ylabel="buckling coefficient $k$ (–)")
        for count, style in zip((1, 2, 3), CURVES, strict=False):
            axes.plot(*_coefficients(count), **style)
            note(
                axes,
                (2, _coefficients(count)[1, -1]),
                f"{count} rib{'s' * (count > 1)}",
                (0, -12),
                ha="right",
            )
        self.dot = self.live_line(axes, clip_on=False, **DOT)

    def show(self, ratio: float, ribs: str) -> None:
        flange = _square(int(ribs), ratio)
        mode = buckling(flange, modes=1).modes[0]
        verdict = (
            "the ribs bend" if mode.ribs_bend else "the ribs stay straight" if ratio else "no ribs"
        )
        self.title.set_text(f"γ = {flange.gamma:.1f} · k = {mode.coefficient:.1f} · {verdict}")
        _show_mode(self.surface, flange)
        self.dot.set_data([ratio], [mode.coefficient])


def explore_ribs(**values: Any) -> Explorer:
    return Explorer(RibStiffness, **values)


@drawing
def bild_8() -> Picture:
    picture = Picture("the two modes of a square plate with one rib at γ*", height=330)
    picture.heading("One rib at its minimum stiffness γ*: two modes, one critical stress")
    for name, ratio, left in (("(a) symmetric", 0.999, 30), ("(b) antimetric", 1.001, 520)):
        axes, flange = picture.sketch(left, left + 450, 0, 70), _square(1, ratio)
        _show_mode(Surface(picture, axes), flange)
        picture.title_over(axes, f"{name}, k = {buckling(flange).coefficients[0]:.1f}")
    return picture


def _girder(name: str) -> PlatePath:
    return girders.collapse(girders.flange(STIFFNESS[name]))


def _failing_bay(path: PlatePath) -> float:
    """x at the middle of the bay that deflects more."""
    return max((-BAY / 2, BAY / 2), key=lambda x: abs(float(path.limit.deflection(x, WIDTH / 2))))


def _show_flange(surface: Surface, state: PlateState) -> None:
    """One bay, completed by symmetry about its middle; the ribs are on top."""
    side = max((-1, 1), key=lambda sign: abs(float(state.deflection(sign * BAY / 2, WIDTH / 2))))
    x, y = grid((0, BAY), WIDTH, (40, 24))

    def in_model(along: Array) -> Array:
        return np.asarray(side * np.minimum(along, BAY - along))

    total = state.initial(in_model(x), y) + state.deflection(in_model(x), y)
    middle_x, middle_y = centres(x, y)
    surface.show(8 * total / WIDTH, state.model.panels, state.yielded(in_model(middle_x), middle_y))


@drawing
def bild_9() -> Picture:
    picture = Picture("the computed flanges of both girders at collapse", height=350)
    picture.heading("One bay of each flange at collapse, computed; deflection × 8")
    for name, left in zip(NAMES, (10, 505), strict=True):
        axes = picture.sketch(left, left + 485, 25, 70)
        _show_flange(Surface(picture, axes, BAY / WIDTH), _girder(name).limit)
        picture.title_over(
            axes, f"{NAMES[name]}: γ = {STIFFNESS[name]:g}·γ*, {_girder(name).factor:.0f} MPa"
        )
    picture.legend(1, [Patch(color=VERMILION, label="plate yields")])
    return picture


def _critical_line(axes: Axes, path: PlatePath) -> None:
    critical = buckling(path.limit.model, modes=1).factor
    axes.axhline(critical, label=r"$\sigma_{cr}$, linear theory", **GUIDE)


def _deflections(name: str) -> Picture:
    path = _girder(name)
    picture = Picture(f"deflections of girder {NAMES[name]} as the load rises", height=400)
    picture.heading(f"Girder {NAMES[name]}, computed: deflections across the middle of the bay")
    axes = picture.panel(85, 690, top=45, ylim=(0, 190))
    axes.set(
        xlabel="added deflection, in the direction of the bow (mm)", ylabel="mean stress (MPa)"
    )
    x, states = _failing_bay(path), path.sampled()
    points = {"middle rib": 400, "outer rib": 200, "one inner sub-panel": 300, "the other": 500}
    for (label, y), style in zip(points.items(), CURVES, strict=False):
        added = [np.sign(x) * state.deflection(x, y) for state in states]
        axes.plot(added, [state.factor for state in states], label=label, **style)
    _critical_line(axes, path)
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))
    return picture


def _strains(name: str) -> Picture:
    path = _girder(name)
    picture = Picture(f"strains across the flange of girder {NAMES[name]}", height=400)
    picture.heading(
        f"Girder {NAMES[name]}, computed: mid-plane strain across the middle of the bay"
    )
    axes = picture.panel(85, 740, top=45, xlim=(0, WIDTH), xticks=range(0, 801, 200))
    axes.set(
        xlabel="across the flange, with ribs at 200, 400 and 600 (mm)", ylabel="shortening (‰)"
    )
    for level, style in zip((1, 0.85, 0.6, 0.3), CURVES, strict=False):
        state = path.at(level * path.factor)
        cut = state.across(_failing_bay(path))
        axes.plot(cut.y, -1000 * cut.strain, label=f"{state.factor:.0f} MPa", **style)
    axes.axhline(1000 * girders.STEEL.yield_strain, label="yield strain", **GUIDE)
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1))
    return picture


@drawing
def bild_10() -> Picture:
    return _deflections("A2")


@drawing
def bild_11() -> Picture:
    return _strains("A2")


@drawing
def bild_12() -> Picture:
    return _strains("A1")


@drawing
def bild_13() -> Picture:
    return _deflections("A1")


class Flange(View):
    controls = {
        "ratio": Slider("Rib stiffness γ/γ* (–)", 0, 10, 0.25, 1, live=False),
        "bow": Slider("Bow of the bay (mm)", 0, 10, 0.5, 3, live=False),
        "dent": Slider("Dent of sub-panels (mm)", 0, 3, 0.25, 1, live=False),
        "level": Slider("Load / limit load", 0, 1, 0.01, 1),
    }
    presets = {
        "A₁: four times γ*": {"ratio": 4},
        "No ribs": {"ratio": 0},
        "Nearly flat": {"bow": 0.5},
    }

    def __init__(self) -> None:
        super().__init__("shape, stresses and load path of a stiffened flange", 450)
        self.title, self.subtitle = self.live(self.heading()), self.live(self.heading(row=1))
        shape = self.sketch(0, 390, 70, 85)
        self.title_over(shape, "one bay, deflection × 8")
        self.surface = Surface(self, shape, BAY / WIDTH)
        frame: dict[str, Any] = {"top": 70, "legend_rows": 1}
        axes = self.panel(460, 720, xlim=(0, WIDTH), ylim=(-70, 280), **frame)
        axes.set(xlabel="across mid-bay (mm)", ylabel="compression (MPa)")
        self.stress = self.live_line(axes, color=INK, label="plate")
        self.ribs = self.live_line(axes, label="ribs", **{**DOT, "marker": "s", "color": SKY})
        axes = self.panel(795, 985, xlim=(0, 2), ylim=(0, 240), **frame)
        axes.set(xlabel="shortening (‰)", ylabel="mean stress (MPa)")
        self.path = self.live_line(axes, **CURVES[0])
        self.critical = self.live_line(axes, label=r"$\sigma_{cr}$, linear theory", **GUIDE)
        self.dot = self.live_line(axes, label="present load", **DOT)
        self.legend(5, [Patch(color=VERMILION, label="plate yields")])

    def show(self, ratio: float, bow: float, dent: float, level: float) -> None:
        flange = girders.flange(ratio, bow, dent)
        self.report("Solving…")
        path = girders.collapse(flange, lambda stress: self.report(f"Solving… {stress:.0f} MPa"))
        state, critical = path.at(level * path.factor), buckling(flange, modes=1).factor
        ribs = (
            f"{flange.flats.height:.0f} × {flange.flats.thickness:.1f} mm"
            if flange.flats
            else "none"
        )
        self.title.set_text(
            f"{state.factor:.0f} MPa · limit {path.factor:.0f} MPa: {ENDINGS[path.end]}"
        )
        self.subtitle.set_text(
            f"Ribs: {ribs} · critical stress by linear theory {critical:.0f} MPa"
        )
        _show_flange(self.surface, state)
        cut = state.across(_failing_bay(path))
        self.stress.set_data(cut.y, -cut.stress)
        self.ribs.set_data(flange.spacing * np.arange(1, flange.panels), -cut.rib_stress)
        self.path.set_data([1000 * s.shortening for s in path.states], path.factors)
        self.critical.set_data([0, 2], [critical, critical])
        self.dot.set_data([1000 * state.shortening], [state.factor])


def explore_flange(**values: Any) -> Explorer:
    return Explorer(Flange, **values)


def ratios() -> Table:
    weak, stiff = (_girder(name).limit for name in NAMES)
    critical = buckling(weak.model).factor

    def moment(state: PlateState) -> float:
        return girders.girder_moment(state.factor * state.model.area, state.shortening)

    linear = girders.girder_moment(critical * weak.model.area, critical / girders.STEEL.E)
    forces = stiff.factor * stiff.model.area / (weak.factor * weak.model.area)
    weights = girders.girder_area(stiff.model) / girders.girder_area(weak.model)
    jacks = round(dubas1974.JACK_FORCE["A1"] / dubas1974.JACK_FORCE["A2"], 2)
    rows = [
        ("A₁/A₂: force in the flange", dubas1974.FLANGE_FORCE_RATIO, forces, ".2f"),
        ("A₁/A₂: failure load of the girder", jacks, moment(stiff) / moment(weak), ".2f"),
        (
            "A₂: linear buckling load / failure load",
            dubas1974.LINEAR_OVER_FAILURE,
            linear / moment(weak),
            ".2f",
        ),
        ("A₁/A₂: weight", dubas1974.WEIGHT_RATIO, weights, ".2f"),
    ]
    return comparison("The tests beside the model", rows, "tested 1974")


@cache
def _single_panel() -> float:
    side = WIDTH / (girders.RIBS + 1)
    return limit_load(Plate(side, side, girders.THICKNESS, bow=girders.DENT), drop=0).factor


@drawing
def collapse_curve() -> Picture:
    flanges = [girders.flange(ratio) for ratio in RATIOS]
    picture = Picture("collapse stress and weight against the ribs' stiffness", height=480)
    picture.heading("What stiffer ribs bring, and what they cost")
    frame: dict[str, Any] = {
        "top": 45,
        "legend_rows": 2,
        "xlim": (0, 10),
        "xlabel": r"$\gamma/\gamma^*$ (–)",
    }
    axes = picture.panel(80, 620, ylim=(0, 220), ylabel="mean stress (MPa)", **frame)
    collapse = [girders.collapse(flange).factor for flange in flanges]
    axes.plot(RATIOS, collapse, marker="o", label="collapse, computed", **CURVES[0])
    rules = {
        r"$\sigma_{cr}$, linear theory": lambda flange: buckling(flange, modes=1).factor,
        "collapse, one-fifth rule": lambda flange: formulas.one_fifth_rule(flange)[1],
        "EN 1993-1-5": lambda flange: formulas.en1993_flange(flange).stress,
    }
    for (name, rule), style in zip(rules.items(), CURVES[1:], strict=False):
        axes.plot(RATIOS, list(map(rule, flanges)), label=name, **style)
    axes.axhline(
        _single_panel(), label="collapse of one sub-panel on rigid edges", color=GREY, linewidth=1
    )

    axes = picture.panel(
        710, 980, ylim=(0, 2.7), ylabel=r"ratio to $\gamma = \gamma^*$ (–)", **frame
    )
    force = np.array(
        [stress * flange.area for stress, flange in zip(collapse, flanges, strict=True)]
    )
    weight = np.array([girders.girder_area(flange) for flange in flanges])
    for name, values, shift in (
        ("flange force", force, -62),
        ("girder's weight", weight, -16),
    ):
        axes.plot(RATIOS, values / values[RATIOS.index(1)], color=INK)
        note(axes, (10, values[-1] / values[RATIOS.index(1)]), name, (0, shift), ha="right")
    picture.legend(3)
    return picture


def limit_states() -> Table:
    rows = []
    for name, ratio in (*((NAMES[name], r) for name, r in STIFFNESS.items()), ("five times γ*", 5)):
        flange = girders.flange(ratio)
        critical, collapse = buckling(flange).factor, girders.collapse(flange).factor
        rows.append((name, critical, collapse, *formulas.double_check(critical, collapse)))
    for slenderness in (100, 150):
        plate = Plate(200, 200, 200 / slenderness)
        critical, collapse = buckling(plate).factor, limit_load(plate, drop=0).factor
        rows.append(
            (
                f"plate, b/t = {slenderness}",
                critical,
                collapse,
                *formulas.double_check(critical, collapse),
            )
        )
    columns = {"flange": "", "σ_cr": ".0f", "collapse": ".0f", "allowable": ".0f", "governs": ""}
    return Table("The double check, 1.0 on σ_cr and 1.7 on collapse; in MPa", columns, rows)


@exercise("–", "Put α = 1.25, three ribs, δ = 0.05 and k = 64 into the one-term formula.", 0.03)
def check_1() -> Answers:
    flange = StiffenedFlange(BAY, WIDTH, 3, ribs=Flats(3, 40, 3))
    minimum = buckling(flange).minimum_stiffness
    return minimum, {"The ribs carry load too: do not leave out δ.": (64 * 1.25**2 - 2.5625**2) / 4}


@exercise("MPa", "The free length is a wide strut with fixed ends: l_K is half of it.")
def check_2() -> Answers:
    pinned = Plate(400, 400, 10).reference_stress
    return 4 * pinned, {"That is for pinned ends. The ribs clamp the plate on both sides.": pinned}


@exercise("MPa", "Build a dk.StiffenedFlange with length=600, and call dk.limit_load.")
def check_3() -> Answers:
    flange = StiffenedFlange(600, WIDTH, 3, ribs=Flats(3, 38, 3), bow=1.8, dent=1)
    return girders.collapse(flange).factor, {
        "That is the critical stress.": buckling(flange).factor
    }
