"""Path following and eigenbuckling for any model that can state its forces and stiffness."""

from .banded import Assembler, Banded
from .eigen import critical_factors
from .newton import Loading, Point, Response, Structure
from .path import End, Path, follow

__all__ = [
    "Assembler",
    "Banded",
    "End",
    "Loading",
    "Path",
    "Point",
    "Response",
    "Structure",
    "critical_factors",
    "follow",
]
