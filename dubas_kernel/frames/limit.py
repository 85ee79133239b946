"""The elastoplastic analysis of a frame, and the load path that it returns."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from ..arrays import Array, read_only
from ..errors import AnalysisError, ModelError, between, finite, positive
from ..sections import FibreSection, Section
from ..solver import End, Point
from .imperfections import imperfect
from .linear import growing_loads
from .mesh import Mesh
from .model import Frame, Name
from .state import FrameState
from .structure import MAX_STRAIN, as_given
from .tracing import Trace, Tracer

REASONS = {
    "peak": "The load passes a maximum: yielding and deflection have used up the stiffness.",
    "mechanism": "Plastic hinges have formed a mechanism, and the load stays on a plateau.",
    "section": "A cross-section is fully plastic and nothing else can take its share.",
    "bifurcation": "The perfect structure can branch into another shape. "
    "With an imperfection in that shape it has a limit load instead.",
    "strain": "The hardening steel has reached 10 % strain, where the model ends.",
    "target": "The requested load is reached, and the structure is still stable.",
}


@dataclass(frozen=True, eq=False, repr=False)
class LoadPath:
    """The equilibrium path of a frame: up to its end, and a little further after a peak."""

    _trace: Trace

    def __post_init__(self) -> None:
        structure, last = self._trace.structure, self._trace.last
        strained = structure.hardening_strain(last.state) > 0.99 * MAX_STRAIN
        if self._trace.path.end is End.RANGE and not strained:
            raise AnalysisError(
                f"No limit load: at the factor {last.factor:.6g} the deformations are huge and "
                "the load still rises. An ElasticSection never yields; use a FibreSection, or "
                "buckling() for the elastic critical load."
            )

    @property
    def factor(self) -> float:
        """The load factor at which the path ends."""
        return self._trace.last.factor

    @cached_property
    def factors(self) -> Array:
        """The load factor of each of the `states`."""
        return read_only([point.factor for point in self._trace.path.points])

    @cached_property
    def states(self) -> tuple[FrameState, ...]:
        return tuple(self._state(point) for point in self._trace.path.points)

    @property
    def limit(self) -> FrameState:
        """The state at `factor`."""
        return self.states[self._trace.path.limit]

    @cached_property
    def end(self) -> str:
        """Why the path ends: one of the keys of `REASONS`."""
        end = self._trace.path.end
        if end in (End.TARGET, End.RANGE):
            return "target" if end is End.TARGET else "strain"
        if self._section_governs():
            return "section"
        if self._trace.structure.linear:
            return "mechanism"  # first-order theory knows no instability
        return {End.PEAK: "peak", End.PLATEAU: "mechanism", End.BIFURCATION: "bifurcation"}[end]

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
        return self._state(self._trace.path.at(min(factor, self.factor)))

    def sampled(self, gap: float = 0.1) -> tuple[FrameState, ...]:
        """The `states`, with more between those that are over `gap` times the limit apart."""
        widest = between("gap (a share of the limit)", gap, 0.001, 1) * self.factor
        states = list(self.states[:1])
        for before, after in pairwise(self.states):
            parts = max(math.ceil((after.factor - before.factor) / widest), 1)
            extra = np.linspace(before.factor, after.factor, parts + 1)[1:-1]
            states += [*(self.at(factor) for factor in extra.tolist()), after]
        return tuple(states)

    def displacement(self, node: Name) -> tuple[float, float, float]:
        """(ux, uy, rotation) at the limit."""
        return self.limit.displacement(node)

    def reaction(self, node: Name) -> tuple[float, float, float]:
        """The support's forces and moment at the limit."""
        return self.limit.reaction(node)

    def __repr__(self) -> str:
        return f"Load path up to the factor {self.factor:.4g}. {self.reason}"

    def _state(self, point: Point) -> FrameState:
        return FrameState(point.factor, self._trace.structure, point.displacement, point.state)

    def _section_governs(self) -> bool:
        """Whether a member is squashed or torn, or a joint turns freely under its moment."""
        structure, state = self._trace.structure, self._trace.last.state
        if structure.exhausted(state._replace(forces=state.forces * [1, 0])).any():
            return True
        mesh, exhausted = structure.mesh, structure.exhausted(state)
        turns = mesh.dofs[:, [2, 5]]
        loaded = np.intersect1d(np.flatnonzero(mesh.node_loads.any(axis=0)), mesh.assembler.free)
        return any(exhausted[turns == dof].all() for dof in np.intersect1d(loaded, turns))


def limit_load(frame: Frame, *, drop: float = 0.05, refine: int = 1) -> LoadPath:
    """Raise the loads, with yielding and large displacements, to the first limit.

    After a peak the path goes on until the load has fallen by the share `drop`. `refine=2`
    halves elements and steps, to check convergence.
    """
    return _solve(frame, math.inf, between("drop (a share of the peak)", drop, 0, 0.9), refine)


def load_path(frame: Frame, up_to: float, *, refine: int = 1) -> LoadPath:
    """Like `limit_load`, but stop at the load factor `up_to` if no limit comes first."""
    return _solve(frame, positive("The load factor up_to", up_to), 0.0, refine)


def _solve(frame: Frame, target: float, drop: float, refine: int) -> LoadPath:
    straight = Mesh(frame, refine)
    growing_loads(straight)
    tracer = Tracer(straight, imperfect(straight), as_given)
    trace = tracer.trace(target, drop, refine)
    if trace.path.end is End.BIFURCATION:
        # Without bending, stiffness is lost in jumps as whole fibres yield. Make those smaller.
        coarse = trace.structure.yielding_evenly(trace.last.state)
        finer: dict[Section, Section] = {section: _finer(section) for section in coarse}
        if finer:
            tracer = replace(tracer, law=lambda section: finer.get(section, section))
            trace = tracer.trace(target, drop, refine)
    return LoadPath(trace)


@lru_cache(maxsize=32)
def _finer(section: FibreSection) -> FibreSection:
    return replace(section, refine=max(section.refine, 4))
