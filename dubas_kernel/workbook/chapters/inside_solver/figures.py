"""The pictures and tables of chapter 13."""

from collections.abc import Callable

import numpy as np

from ....formulas import length_for_slenderness
from ....published.dubas1979 import TABLE_1
from ....studies.column_curves import SLENDERNESS, column_curve
from ....studies.hea200 import buckling_load, hea200
from ...drawings.column_chart import frame_chart
from ...drawings.symbols import arrow, dimension, support
from ...picture import Picture, drawing
from ...style import BLUE, CURVES, DOT, GUIDE, INK
from ...table import Table, difference

STOCKIEST = 0.5  # further down, the first step of `capacity` asks for more than the squash load


@drawing
def sketch() -> Picture:
    picture = Picture("a shallow two-bar truss", height=270)
    picture.heading("A shallow two-bar truss (schematic, height exaggerated)")
    axes = picture.sketch(100, 900, xlim=(-1.2, 1.2), ylim=(-0.17, 0.5))
    axes.plot([-1, 0, 1], [0, 0.3, 0], color=INK, marker="o", markerfacecolor="white")
    axes.plot([-1, 1], [0, 0], **GUIDE)
    for x in (-1, 1):
        support(axes, (x, 0))
    arrow(axes, (0, 0.31), (0, 38), "$P$")
    dimension(axes, (0, 0), (0, 0.29), "$h$", (10, 0))
    dimension(axes, (0, -0.13), (1, -0.13), "$l$")
    return picture


def table_1(capacity: Callable[[float], float]) -> Table:
    """`capacity` gives the limit load in N for a length in mm."""
    rows = []
    for row in TABLE_1:
        yours, kernel = capacity(row.length) / 1e3, buckling_load("weak", row.length) / 1e3
        against = difference(yours, row.program), kernel, difference(yours, kernel)
        rows.append((row.length, yours, row.program, *against))
    columns = {"l (mm)": "g", "this program": ".1f", "program 1979": "g", "vs 1979": "+.2%"}
    columns |= {"kernel": ".1f", "vs kernel": "+.2%"}
    return Table("Table 1: buckling loads about the weak axis, in kN", columns, rows)


@drawing
def curves(capacity: Callable[[float], float]) -> Picture:
    picture, section = Picture("this program's column curve over the kernel's"), hea200("weak")
    picture.heading("Three programs, one curve: HEA 200, weak axis, bow l/1000, residual stresses")
    axes = picture.panel(85, 730, top=45, ylabel=r"$\chi = N_K/N_p$ (–)")
    frame_chart(axes)
    axes.plot(SLENDERNESS, column_curve("weak"), label="kernel", color=BLUE)
    reached = SLENDERNESS[SLENDERNESS >= STOCKIEST]
    loads = np.array([capacity(length_for_slenderness(section, float(x))) for x in reached])
    ring = {"marker": "o", "markersize": 11, "fillstyle": "none", "markeredgewidth": 2}
    look = {**CURVES[1], **ring, "linestyle": ""}
    axes.plot(reached, loads / section.squash_load, label="this program", clip_on=False, **look)
    printed = [(row.slenderness, 1e3 * row.program / section.squash_load) for row in TABLE_1]
    axes.plot(*np.array(printed).T, label="Dubas 1979", **{**DOT, "marker": "s"})
    axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1))
    return picture
