"""Still pictures of any frame: the model, its buckling modes, its hinges, a solved state."""

from collections import defaultdict
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from ..errors import ModelError, instance
from ..frames import Buckling, Frame, FrameState, HingePath, LoadPath
from ..frames.model import Name
from . import frame_parts as parts
from .frame_views import explore
from .picture import Picture, drawing
from .style import BLUE, GREY, INK, PURPLE, VERMILION
from .symbols import arrow, dimension, note

FEW = 16  # up to this many nodes or loads are labelled one by one


@drawing
def draw(thing: Frame | Buckling | LoadPath | FrameState) -> Picture:
    """Picture a frame with its supports and loads, or the result of any analysis of it."""
    instance("What to draw", thing, (Frame, Buckling, LoadPath, FrameState), "a Frame or a result")
    if isinstance(thing, Frame):
        return _model(thing)
    if isinstance(thing, Buckling):
        return _modes(thing)
    if isinstance(thing, HingePath):
        return _hinges(thing)
    return explore(thing).view


def _model(frame: Frame) -> Picture:
    if not frame.members:
        raise ModelError("The frame has no members to draw yet.")
    picture = Picture("the frame with its supports and loads", height=460)
    constant = any(f.constant for f in frame.loads) or any(q.constant for q in frame.line_loads)
    picture.heading(
        "The model: loads in kN, kN/m and kNm" + "; purple ones stay constant" * constant
    )
    axes = picture.sketch(90, 910, 25, 65)
    draw_model(axes, frame, list(frame.nodes) if len(frame.nodes) <= FEW else list(frame.supports))
    return picture


def draw_model(axes: Axes, frame: Frame, named: list[Name], margin: float = 0.2) -> None:
    parts.fit(axes, frame, margin)
    _skeleton(axes, frame, color=INK, linewidth=3 if len(frame.members) < 40 else 1.5)
    for name in named:
        note(
            axes,
            frame.nodes[name],
            str(name),
            (8, -11 + 22 * (name in frame.supports)),
            ha="left",
            color=BLUE,
        )
    _node_loads(axes, frame)
    _line_loads(axes, frame)
    corners, gap = np.array(list(frame.nodes.values())), 0.75 * margin * parts.extent(frame)
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    if right > left:
        span = f"{(right - left) / 1000:g} m"
        dimension(axes, (left, bottom - gap), (right, bottom - gap), span, (0, -10))
    if top > bottom:
        side = right + 2 * gap
        dimension(axes, (side, bottom), (side, top), f"{(top - bottom) / 1000:g} m", (26, 0))


def _skeleton(axes: Axes, frame: Frame, **style: Any) -> None:
    segments = [[frame.nodes[a], frame.nodes[b]] for a, b in frame.members]
    axes.add_collection(LineCollection(segments, capstyle="round", **style), autolim=False)
    parts.draw_supports(axes, frame)
    pin: dict[str, Any] = {
        "linestyle": "",
        "marker": "o",
        "markerfacecolor": "white",
        "markersize": 7,
    }
    axes.plot(*parts.xy(parts.pins(frame)).T, color=INK, zorder=4, **pin)


def _node_loads(axes: Axes, frame: Frame) -> None:
    totals: dict[tuple[Name, bool], Any] = defaultdict(lambda: np.zeros(3))
    for load in frame.loads:
        totals[load.node, load.constant] += load.x / 1e3, load.y / 1e3, load.moment / 1e6
    largest = max((np.abs(total[:2]).max() for total in totals.values()), default=0)
    values = [value for total in totals.values() for value in total[:2]]
    for (node, constant), (x, y, moment) in totals.items():
        color, here = PURPLE if constant else VERMILION, frame.nodes[node]
        for value, (dx, dy) in ((x, (1, 0)), (y, (0, 1))):
            if not value:
                continue
            # Of a long row of equal loads, one in the middle carries the label.
            row = [n for (n, _), total in totals.items() if total[dy] == value]
            single = values.count(value) <= FEW // 2
            label = f"{abs(value):g}" if single or node == row[len(row) // 2] else ""
            reach = (20 + 22 * (abs(value) / largest) ** 0.5) * -np.sign(value)
            reach *= 1.25 if dx else 1
            if constant and (node, False) in totals and totals[node, False][dy]:
                reach *= 1.7
            if dx and _member_towards(frame, node, np.sign(reach)):  # pull, to keep clear of it
                reach = -reach
                arrow(axes, here, (reach, 0), color=color, pulls=True)
            else:
                arrow(axes, here, (reach * dx, reach * dy), color=color)
            beyond = reach + np.sign(reach) * (8 + 4 * len(label) * dx)
            note(axes, here, label, (beyond * dx, beyond * dy), color=color)
        if moment:
            axes.plot(*here, marker="$↺$" if moment > 0 else "$↻$", markersize=24, color=color)
            note(axes, here, f"{abs(moment):g}", (15, 15), color=color, ha="left")


def _member_towards(frame: Frame, node: Name, side: float) -> bool:
    """Whether a member leaves the node about level, to the right (+1) or the left (-1)."""
    return any(direction.real * side > 0.9 for direction in parts.directions(frame, node))


def _line_loads(axes: Axes, frame: Frame) -> None:
    totals: dict[tuple[parts.Line, bool], complex] = defaultdict(complex)
    for member, x, y, constant in frame.line_loads:
        totals[member, constant] += complex(x, y)
    reach = parts.extent(frame) * (0.05 if len(totals) <= FEW else 0.025)
    labelled = set()
    for (member, constant), load in totals.items():
        if not load:
            continue
        start, end = (parts.place(frame, node) for node in member)
        color, back = PURPLE if constant else VERMILION, -reach * load / abs(load)
        stacked = constant and bool(totals.get((member, False)))
        count = 2 + round(abs(end - start) / reach)
        tips = np.linspace(start, end, count) + back * (2.3 if stacked else 0.1)
        tails = parts.xy(tips + back)
        look: dict[str, Any] = {
            "angles": "xy",
            "scale_units": "xy",
            "scale": 1,
            "units": "dots",
            "width": 1.6,
        }
        axes.quiver(*tails.T, -back.real, -back.imag, color=color, headwidth=4, **look)
        axes.plot(*tails.T, color=color, linewidth=1.3)
        if len(totals) <= FEW or load not in labelled:
            shift = -load / abs(load)
            middle = tails.mean(axis=0)
            note(
                axes,
                (middle[0], middle[1]),
                f"{abs(load):.3g}",
                (18 * shift.real, 12 * shift.imag),
                color=color,
            )
        labelled.add(load)


def _modes(result: Buckling) -> Picture:
    if not result.modes:
        raise ModelError("There is no buckling mode to draw: the loads compress no member.")
    modes, frame = result.modes[:3], result.modes[0].frame
    picture = Picture("the lowest buckling modes", height=340)
    picture.heading("Buckling modes, with their critical load factors")
    lines, width = parts.straight_lines(frame), 980 // len(modes)
    for i, mode in enumerate(modes):
        axes = picture.sketch(10 + i * width, 10 + (i + 1) * width, top=65)
        picture.figure.text(
            (10 + (i + 0.5) * width) / 1000, 0.83, f"mode {i + 1}: {mode.factor:.4g}", ha="center"
        )
        parts.fit(axes, frame, 0.12)
        _skeleton(axes, frame, color=GREY, linewidth=1, linestyle="--")
        scale = 0.07 * parts.extent(frame)
        for line in parts.read(mode, lines).values():
            axes.plot(line.x + scale * line.ux, line.y + scale * line.uy, color=BLUE)
    return picture


def _hinges(result: HingePath) -> Picture:
    frame, theory = result.limit.frame, result.limit.theory.split(",")[0]
    width, tall = np.ptp(np.array(list(frame.nodes.values())), axis=0)
    height = round(min(250 + 350 * tall / max(width, 1), 440))
    picture = Picture("plastic hinges in their order, and the moments at the limit", height)
    picture.heading(
        f"Plastic hinges, {theory}: the limit is at the load factor {result.factor:.3f}"
    )
    steps = ", ".join(f"{hinge.factor:.3f}" for hinge in result.hinges[:9])
    more = ", …" * (len(result.hinges) > 9)
    picture.heading(
        f"They form at the factors {steps}{more}" if steps else "No hinge forms.", row=1
    )

    order, moments = (picture.sketch(x, x + 480, top=85) for x in (10, 510))
    for axes, title in ((order, "order of the hinges"), (moments, "moments at the limit (kNm)")):
        parts.fit(axes, frame)
        picture.title_over(axes, title)
    _skeleton(order, frame, color=INK, linewidth=2)
    for i, hinge in enumerate(result.hinges, 1):
        # At a joint, step into the member that hinges, so that it can be told from the others.
        start, end = (parts.place(frame, node) for node in hinge.member)
        inward = (end - start) / abs(end - start) * {0.0: 1, 1.0: -1}.get(hinge.at, 0)
        corner = hinge.node is not None and any(
            abs((direction / inward).imag) > 0.1
            for direction in parts.directions(frame, hinge.node)
        )
        size = 11 if len(result.hinges) <= FEW else 7
        shift = 1.4 * size * inward * corner
        box = {"boxstyle": "circle,pad=0.2", "facecolor": VERMILION, "edgecolor": "white"}
        note(
            order,
            (hinge.x, hinge.y),
            str(i),
            (shift.real, shift.imag),
            color="white",
            weight="bold",
            size=size,
            bbox=box,
        )
    parts.draw_supports(moments, frame)
    members = parts.read_state(result.limit, parts.straight_lines(frame))
    parts.Moments(picture, moments, 8).show(members, parts.moment_scale(frame, members))
    return picture
