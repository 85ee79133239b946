"""Following the load path of a frame: first under its constant loads, then under the others."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..errors import AnalysisError
from ..solver import End, Loading, Path, Point, Progress, follow
from .mesh import Mesh
from .structure import FrameStructure, Law, elastic

MAX_ROTATION = 1.4  # rad; a frame that has turned this far without a limit has none of interest


@dataclass(frozen=True)
class Tracer:
    """One theory: a section law, and first- or second-order geometry."""

    straight: Mesh
    mesh: Mesh  # with imperfections
    law: Law
    linear: bool = False
    kind: type[FrameStructure] = FrameStructure

    def trace(
        self,
        target: float = math.inf,
        drop: float = 0.0,
        refine: int = 1,
        progress: Progress | None = None,
    ) -> "Trace":
        plastic = not self.linear and self.law is not elastic
        structure = self.kind(
            self.mesh,
            self.law,
            self.linear,
            MAX_ROTATION if target == math.inf else math.inf,
            (lambda: self._first_order_limit) if plastic else None,
        )
        loading = self.mesh.loading()
        before: tuple[Point, ...] = ()
        if loading.constant.any():
            alone = self.kind(self.mesh, self.law, self.linear)
            preload = follow(alone, Loading(loading.constant, 0 * loading.constant), target=1.0)
            before = preload.points
            if preload.end is not End.TARGET:
                raise AnalysisError(
                    "The frame cannot carry its constant loads: it fails at "
                    f"{before[preload.limit].factor:.1%} of them. Make them smaller."
                )
        start = before[-1] if before else None
        return Trace(
            structure, follow(structure, loading, start, target, drop, refine, progress), before
        )

    @cached_property
    def _first_order_limit(self) -> float:
        try:
            path = replace(self, mesh=self.straight, linear=True).trace().path
        except AnalysisError:  # as for a cable, which carries nothing until it has sagged
            return math.inf
        return math.inf if path.end is End.RANGE else path.last.factor


class Trace(NamedTuple):
    structure: FrameStructure
    path: Path
    preload: tuple[Point, ...]  # the way up to the full constant loads
