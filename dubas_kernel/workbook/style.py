"""One look for every picture: large type, and the colour-blind-safe palette of Okabe and Ito.

Curves that share a panel also differ in dash pattern or marker, never in colour alone.
"""

from contextlib import AbstractContextManager
from typing import Any

import matplotlib.style

BLUE, VERMILION, GREEN = "#0072B2", "#D55E00", "#009E73"
ORANGE, SKY, PURPLE = "#E69F00", "#56B4E9", "#CC79A7"
INK, GREY, STEEL = "#1A1A1A", "#6E6E6E", "#DCDCDC"
COMPRESSION, TENSION = VERMILION, BLUE

CURVES: tuple[dict[str, Any], ...] = (
    {"color": BLUE, "linestyle": "-"},
    {"color": VERMILION, "linestyle": "--"},
    {"color": GREEN, "linestyle": "-."},
    {"color": PURPLE, "linestyle": (0, (1, 1))},
    {"color": ORANGE, "linestyle": (0, (6, 1.5, 1, 1.5, 1, 1.5))},
    {"color": SKY, "linestyle": (0, (7, 2))},
)
GUIDE: dict[str, Any] = {"color": GREY, "linewidth": 1.3, "linestyle": (0, (4, 3))}
DOT: dict[str, Any] = {
    "linestyle": "",
    "marker": "o",
    "markersize": 9,
    "color": INK,
    "markeredgecolor": "white",
    "zorder": 5,
}

UNHINTED: Any = {"text.hinting": "no_hinting"}  # halves the time that text takes to draw
_SETTINGS = {
    **UNHINTED,
    "font.size": 12.5,
    "axes.titlesize": 13,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#EBEBEB",
    "lines.linewidth": 2.4,
    "legend.frameon": False,
    "legend.fontsize": 12,
    "legend.columnspacing": 1.3,
    "text.color": INK,
}


def styled() -> AbstractContextManager[None]:
    """Apply the style for a while, leaving the student's own matplotlib settings alone."""
    return matplotlib.style.context(["default", _SETTINGS])
