"""The plane frame as the user describes it: nodes, members, supports and loads."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..errors import ModelError, finite, instance, one_of
from ..sections import ElasticSection, FibreSection, Section

Name = str | int
DIRECTIONS = ("x", "y", "rotation")
SUPPORTS = {"fixed": DIRECTIONS, "pinned": ("x", "y"), "xy": ("x", "y")} | {
    direction: (direction,) for direction in DIRECTIONS
}


class Member(NamedTuple):
    start: Name
    end: Name
    section: Section
    hinged: tuple[bool, bool]
    bow: float


class NodeLoad(NamedTuple):
    node: Name
    x: float
    y: float
    moment: float


class LineLoad(NamedTuple):
    member: tuple[Name, Name]
    x: float
    y: float


class Frame:
    """A plane frame in N and mm: x to the right, y up, moments counter-clockwise.

    Build it with the methods. The attributes of the same names in the plural are for reading.
    """

    def __init__(self) -> None:
        self.nodes: dict[Name, tuple[float, float]] = {}
        self.members: dict[tuple[Name, Name], Member] = {}
        self.supports: dict[Name, frozenset[str]] = {}
        self.loads: list[NodeLoad] = []
        self.line_loads: list[LineLoad] = []
        self._node_at: dict[tuple[float, float], Name] = {}

    def node(self, name: Name, x: float, y: float) -> None:
        """Add a node at (x, y) in mm. Its name is a string or a whole number."""
        if not isinstance(name, str) and not hasattr(name, "__index__"):
            raise ModelError(f"A node is named by a string or a whole number, not by {name!r}.")
        x, y = finite(f"x of node {name!r}", x, "mm"), finite(f"y of node {name!r}", y, "mm")
        if name in self.nodes:
            raise ModelError(f"There is a node {name!r} already, at {self.nodes[name]} mm.")
        place = (round(x, 6), round(y, 6))
        if place in self._node_at:
            raise ModelError(
                f"Nodes {self._node_at[place]!r} and {name!r} are both at ({x:g}, {y:g}) mm. "
                "Use one node there; for a pin, give a member hinges='start' or 'end'."
            )
        self.nodes[name] = (x, y)
        self._node_at[place] = name

    def member(
        self, start: Name, end: Name, section: Section, hinges: str | None = None, bow: float = 0.0
    ) -> None:
        """Join two nodes. `hinges` is None, "start", "end" or "both".

        `bow` (mm) is the height of an initial half sine wave. Like a deflection, it is positive
        to the right when looking from start to end: downwards on a beam drawn left to right.
        """
        require_node(self.nodes, start)
        require_node(self.nodes, end)
        label = f"member {start!r}-{end!r}"
        instance(
            f"The section of {label}",
            section,
            (ElasticSection, FibreSection),
            "FibreSection(shape, steel) or ElasticSection(E, A, I)",
        )
        one_of("hinges", hinges, (None, "start", "end", "both"))
        if start == end:
            raise ModelError(f"The {label} has no length: it needs two different nodes.")
        if (start, end) in self.members or (end, start) in self.members:
            raise ModelError(f"There is a {label} already.")
        length = math.dist(self.nodes[start], self.nodes[end])
        if abs(finite(f"The bow of {label}", bow, "mm")) > length / 10:
            raise ModelError(
                f"The bow of {label}, {bow:g} mm, is more than a tenth of its length of "
                f"{length:g} mm. Build an arch from several members."
            )
        hinged = (hinges in ("start", "both"), hinges in ("end", "both"))
        self.members[start, end] = Member(start, end, section, hinged, float(bow))

    def support(self, node: Name, *held: str | Iterable[str]) -> None:
        """Hold a node: "fixed", "pinned", or any of the directions "x", "y" and "rotation"."""
        require_node(self.nodes, node)
        kinds = [
            kind for item in held for kind in (item if isinstance(item, list | tuple) else [item])
        ]
        for kind in kinds or [None]:
            one_of(f"The support at {node!r}", kind, SUPPORTS)
        directions = frozenset(direction for kind in kinds for direction in SUPPORTS[str(kind)])
        self.supports[node] = self.supports.get(node, frozenset()) | directions

    def load(self, node: Name, x: float = 0.0, y: float = 0.0, moment: float = 0.0) -> None:
        """Add forces (N) and a moment (Nmm) at a node. Loads keep their direction."""
        require_node(self.nodes, node)
        x, y = finite(f"The load x at {node!r}", x, "N"), finite(f"The load y at {node!r}", y, "N")
        self.loads.append(NodeLoad(node, x, y, finite(f"The moment at {node!r}", moment, "Nmm")))

    def line_load(self, start: Name, end: Name, x: float = 0.0, y: float = 0.0) -> None:
        """Add a uniform load in N per mm of the member's length, in global directions."""
        key = find_member(self.members, start, end)
        x, y = finite("The line load x", x, "N/mm"), finite("The line load y", y, "N/mm")
        self.line_loads.append(LineLoad(key, x, y))

    def __repr__(self) -> str:
        loads = len(self.loads) + len(self.line_loads)
        return (
            f"Frame(nodes: {len(self.nodes)}, members: {len(self.members)}, "
            f"supports: {len(self.supports)}, loads: {loads})"
        )


def require_node(nodes: Mapping[Name, object], name: Name) -> None:
    if not (isinstance(name, str) or hasattr(name, "__index__")) or name not in nodes:
        raise ModelError(f"There is no node {name!r}. The nodes are: {_some(map(repr, nodes))}.")


def find_member(
    members: Mapping[tuple[Name, Name], object], start: Name, end: Name
) -> tuple[Name, Name]:
    """The key of the member between two nodes, whichever way round it was entered."""
    for key in ((start, end), (end, start)):
        if key in members:
            return key
    known = _some(f"{a!r}-{b!r}" for a, b in members)
    raise ModelError(f"There is no member {start!r}-{end!r}. The members are: {known}.")


def _some(names: Iterable[str]) -> str:
    listed = list(names)
    return ", ".join(listed[:12] + ["…"] * (len(listed) > 12)) or "none yet"
