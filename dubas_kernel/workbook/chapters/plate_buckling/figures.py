"""The pictures and tables of chapter 10."""

from itertools import product

import numpy as np

from .... import formulas
from ....published import dubas1974
from ....studies.plate_buckling import (
    by_winter,
    one_buckle,
    pulling_in,
    square,
    vienna_reserves,
)
from ...drawings.surface import Surface, grid
from ...drawings.symbols import arrow, note
from ...picture import Picture, drawing
from ...progress import progress
from ...style import CURVES, DOT, INK, VERMILION
from ...table import Table, difference
from .explorer import explore_structures

LENGTHS = (0.25, 0.4, 0.5, 0.6, 0.8, 1)  # of a half wave, over the width


@drawing
def sketch() -> Picture:
    picture = Picture("a wide strut and a plate", height=290)
    picture.heading("The same sheet, held on two edges and on four (schematic)")
    x, y = grid((0, 1), 1, (16, 12))
    shapes = {
        "two edges: a strut": np.sin(np.pi * x) + 0 * y,
        "four edges: a plate": np.sin(np.pi * x) * np.sin(np.pi * y),
    }
    for (name, shape), left in zip(shapes.items(), (70, 560), strict=True):
        axes = picture.sketch(left, left + 370, 20, 35)
        Surface(picture, axes).show(0.16 * shape)
        for across in (0.15, 0.5, 0.85):
            for end, side in ((0, -1), (1, 1)):
                arrow(axes, (end + 0.45 * across, 0.5 * across), (32 * side, 0), color=VERMILION)
        note(axes, (0.5, -0.2), name)
    for text, spot in (("$a$", (0.5, -0.06)), ("$b$", (1.5, 0.33))):
        note(axes, spot, text)
    return picture


def bild_7() -> Picture:
    return explore_structures().view


def collapse_table() -> Table:
    rows = []
    for ratio in (30, 40, 50, 60, 75, 100, 150):
        slenderness = formulas.plate_slenderness(square(ratio, 0))
        rules = slenderness**-2, formulas.von_karman(slenderness), formulas.winter(slenderness)
        rows.append((ratio, slenderness, *rules, one_buckle(ratio, 1)))
    columns = {"b/t": "d", "λ̄p": ".2f", "critical": ".2f", "von Kármán": ".2f", "Winter": ".2f"}
    return Table(
        "Mean stress over fy; ours is computed with one half wave of depth b/200",
        columns | {"ours": ".2f"},
        rows,
    )


@drawing
def buckle_lengths() -> Picture:
    picture = Picture("collapse stress of a plate against the length of its buckles", height=450)
    picture.heading("The most harmful buckle, computed with a bow of b/200")
    axes = picture.panel(80, 980, top=45, legend_rows=1, xlim=(0.2, 1.12))
    axes.set(xlabel="length of a half wave / width (–)", ylabel="collapse stress / $f_y$ (–)")
    curves: dict[int, list[float]] = {slenderness: [] for slenderness in (50, 75, 100, 150)}
    with progress("Solving plates") as report:
        for slenderness, length in product(curves, LENGTHS):
            report(f"b/t = {slenderness}, half wave {length}·b")
            curves[slenderness].append(one_buckle(slenderness, length))
    for slenderness, stresses in curves.items():
        ends = [LENGTHS[0], LENGTHS[-1]]
        axes.plot(LENGTHS, stresses, marker=".", label="computed", **CURVES[0])
        axes.plot(ends, [by_winter(slenderness)] * 2, label="Winter", **CURVES[3])
        axes.plot(LENGTHS[int(np.argmin(stresses))], min(stresses), label="lowest", **DOT)
        axes.plot([1, 1], [stresses[-1], by_winter(slenderness)], color=INK, linewidth=1)
        middle = (stresses[-1] + by_winter(slenderness)) / 2
        note(axes, (1, middle), f"$b/t$ = {slenderness}", (8, 0), ha="left")
    axes.set(ylim=(0.3, 0.9), xticks=np.arange(2, 11) / 10)
    picture.legend(3)
    return picture


def winter_table() -> Table:
    rows = []
    with progress("Solving plates") as report:
        for ratio in (30, 40, 50, 60, 75, 100, 150):
            report(f"b/t = {ratio}")
            winter = by_winter(ratio)
            found = one_buckle(ratio, 1), one_buckle(ratio, 0.5), pulling_in(ratio)
            rows.append((ratio, winter, *(difference(value, winter) for value in found)))
    names = ("square", "half as long", "square, edges pull in")
    columns = {"b/t": "d", "Winter": ".2f"} | dict.fromkeys(names, "+.0%")
    return Table("Collapse stress beside Winter's, for buckles with a bow of b/200", columns, rows)


def vienna() -> Table:
    printed = dubas1974.VIENNA_RESERVE
    rows = [
        (fy, critical, printed, karman, difference(karman, printed), winter, computed)
        for fy, (critical, karman, winter, computed) in vienna_reserves().items()
    ]
    columns = {"fy (MPa)": "d", "σ_cr (MPa)": ".0f", "printed 1974": ".2f", "von Kármán": ".2f"}
    columns |= {"difference": "+.1%", "Winter": ".2f", "computed": ".2f"}
    return Table("Collapse stress over critical stress at b/t = 58", columns, rows)
