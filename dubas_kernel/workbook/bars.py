"""A deflected pinned bar with its yielded fibres, as a live part of a picture."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.patches import Patch

from ..arrays import Array, Points
from ..frames import FrameState, MemberFibres
from .picture import Picture
from .style import COMPRESSION, GUIDE, INK, STEEL, TENSION
from .symbols import support

ENDINGS = {
    "peak": "the load peaks",
    "mechanism": "a plastic mechanism forms",
    "section": "a section is exhausted",
    "bifurcation": "the path bifurcates",
    "strain": "the strain limit is reached",
    "target": "the target is reached",
}


def yield_legend() -> list[Patch]:
    return [
        Patch(color=COMPRESSION, label="yields in compression"),
        Patch(color=TENSION, label="yields in tension"),
    ]


class YieldZones:
    """Members drawn as bands, coloured in from each edge by the share of area that yields."""

    def __init__(self, picture: Picture, axes: Axes) -> None:
        self.body = PolyCollection([], facecolor=STEEL, edgecolor=INK, linewidth=1, zorder=2)
        self.compression = PolyCollection([], facecolor=COMPRESSION, linewidth=0, zorder=2.1)
        self.tension = PolyCollection([], facecolor=TENSION, linewidth=0, zorder=2.1)
        for collection in (self.body, self.compression, self.tension):
            axes.add_collection(picture.live(collection), autolim=False)
            collection.set_clip_on(False)

    def show(self, members: list[tuple[Points, Points, MemberFibres | None]]) -> None:
        """For each member: evenly spaced points on its axis, offsets to its left edge, fibres."""
        bodies = []
        zones: dict[int, list[Array]] = {-1: [], 1: []}
        for axis, left, fibres in members:
            bodies.append(_between(axis + left, axis - left))
            if fibres is None or not fibres.yielding.any():
                continue
            s = np.linspace(0, fibres.s[-1], len(axis))
            for sign, polygons in zones.items():
                for side in (-1, 1):
                    inner, outer = (np.interp(s, fibres.s, v) for v in _band(fibres, sign, side))
                    if (inner != outer).any():
                        polygons.append(_between(axis + left * inner, axis + left * outer))
        self.body.set_verts(bodies)
        self.compression.set_verts(zones[-1])
        self.tension.set_verts(zones[1])


def _band(fibres: MemberFibres, sign: int, side: int) -> tuple[Array, Array]:
    """Where to draw one half's yielding, from -1 to 1. The sign that rules an edge starts there."""
    half = fibres.y * side > 0
    area, yielding = fibres.area[half] / fibres.area[half].sum(), fibres.yielding[:, half]
    own, other = (yielding == sign) @ area, (yielding == -sign) @ area
    outer = np.where(own >= other, 1.0, 1 - other)
    return side * (outer - own), side * outer


def _between(one: Points, other: Points) -> Array:
    outline = np.concatenate([one, other[::-1]])
    return np.column_stack([outline.real, outline.imag])


class BarDrawing:
    """An upright column on axes of x from -1 to 1 and y from 0 to 1."""

    HALF_WIDTH = 0.17

    def __init__(self, picture: Picture, axes: Axes) -> None:
        axes.set(xlim=(-1, 1), ylim=(0, 1))
        axes.set_axis_off()
        support(axes, (0, 0))
        support(axes, (-self.HALF_WIDTH, 1), "roller", "left")
        self.zones = YieldZones(picture, axes)
        picture.live_line(axes, zorder=3, **GUIDE).set_data([0, 0], [0, 1])

    def show(self, state: FrameState, sideways: Array) -> None:
        """`sideways` is where to draw the axis, at evenly spaced heights."""
        axis = sideways + 1j * np.linspace(0, 1, len(sideways))
        left = np.full(len(axis), -self.HALF_WIDTH + 0j)
        self.zones.show([(axis, left, state.fibres("foot", "head"))])
