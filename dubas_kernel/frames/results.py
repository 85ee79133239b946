"""What a buckling analysis and a path analysis return."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, read_only
from ..errors import AnalysisError, ModelError, finite
from ..solver import End, Path, Point
from .model import Name
from .state import FrameState, Mode
from .structure import FrameStructure

REASONS = {
    "peak": "The load passes a maximum: yielding and deflection have used up the stiffness.",
    "mechanism": "Plastic hinges have formed a mechanism, and the load stays on a plateau.",
    "section": "A cross-section is fully plastic and nothing else can take its share.",
    "bifurcation": "The perfect structure can branch into another shape. "
    "With an imperfection in that shape it has a limit load instead.",
    "strain": "The hardening steel has reached 10 % strain, where the model ends.",
    "target": "The requested load is reached, and the structure is still stable.",
}


@dataclass(frozen=True, eq=False)
class Buckling:
    """Elastic critical load `factors`, ascending, and their `modes`, each scaled to 1 mm.

    Both are empty if the loads compress nothing.
    """

    factors: Array
    modes: tuple[Mode, ...]

    @property
    def factor(self) -> float:
        """The lowest critical factor."""
        if not len(self.factors):
            raise AnalysisError("These loads compress no member, so nothing buckles.")
        return float(self.factors[0])


@dataclass(frozen=True, eq=False, repr=False)
class LoadPath:
    """The equilibrium path of a frame: up to its end, and a little further after a peak."""

    _structure: FrameStructure
    _path: Path

    @property
    def factor(self) -> float:
        """The load factor at which the path ends."""
        return self._path.points[self._path.limit].factor

    @cached_property
    def factors(self) -> Array:
        """The load factor of each of the `states`."""
        return read_only([point.factor for point in self._path.points])

    @cached_property
    def states(self) -> tuple[FrameState, ...]:
        return tuple(self._state(point) for point in self._path.points)

    @property
    def limit(self) -> FrameState:
        """The state at `factor`."""
        return self.states[self._path.limit]

    @cached_property
    def end(self) -> str:
        """Why the path ends: one of the keys of `REASONS`."""
        if self._path.end is End.TARGET:
            return "target"
        if self._path.end is End.RANGE:
            return "strain"
        if self._section_governs():
            return "section"
        names = {End.PEAK: "peak", End.PLATEAU: "mechanism", End.BIFURCATION: "bifurcation"}
        return names[self._path.end]

    @property
    def reason(self) -> str:
        """`end` in a sentence."""
        return REASONS[self.end]

    def at(self, factor: float) -> FrameState:
        """The state at any load factor on the way up to the limit."""
        if not 0 <= finite("The load factor", factor) <= self.factor * (1 + 1e-9):
            raise ModelError(
                f"The load factor {factor:g} is not on the path, which rises from 0 to "
                f"{self.factor:.6g}. The states past a peak are in .states."
            )
        return self._state(self._path.at(min(factor, self.factor)))

    def displacement(self, node: Name) -> tuple[float, float, float]:
        """(ux, uy, rotation) at the limit."""
        return self.limit.displacement(node)

    def reaction(self, node: Name) -> tuple[float, float, float]:
        """The support's forces and moment at the limit."""
        return self.limit.reaction(node)

    def __repr__(self) -> str:
        return f"LoadPath(factor={self.factor:.6g}, end={self.end!r}, states: {len(self.factors)})"

    def _state(self, point: Point) -> FrameState:
        return FrameState(point.factor, self._structure, point.displacement, point.state)

    def _section_governs(self) -> bool:
        """Whether a member is squashed or torn, or a joint turns freely under its moment."""
        mesh, state = self._structure.mesh, self._path.points[self._path.limit].state
        if self._structure.exhausted(state._replace(forces=state.forces * [1, 0])).any():
            return True
        exhausted = self._structure.exhausted(state)
        turns = mesh.dofs[:, [2, 5]]
        loaded = np.intersect1d(np.flatnonzero(mesh.node_loads), mesh.assembler.free)
        return any(exhausted[turns == dof].all() for dof in np.intersect1d(loaded, turns))
