"""Path following and eigenbuckling for any model that can state its forces and stiffness."""

from .banded import Assembler, Banded
from .eigen import critical_factors
from .newton import Loading, Point, Response, Structure
from .path import End, Path, Progress, follow
from .result import PathResult

__all__ = [
    "Assembler",
    "Banded",
    "End",
    "Loading",
    "Path",
    "PathResult",
    "Point",
    "Progress",
    "Response",
    "Structure",
    "critical_factors",
    "follow",
]
