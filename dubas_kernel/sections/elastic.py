"""A section that never yields."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import positive
from .response import SectionResponse


@dataclass(frozen=True)
class ElasticSection:
    """Modulus `E` in MPa, area `A` in mm², second moment `I` in mm⁴ (or any consistent units)."""

    E: float
    A: float
    I: float

    def __post_init__(self) -> None:
        positive("Young's modulus E", self.E, "MPa")
        positive("The area A", self.A, "mm²")
        positive("The second moment of area I", self.I, "mm⁴")

    def respond(self, deformation: Array, history: Array | None = None) -> SectionResponse:
        """Forces for deformations (..., 2) of axial strain and curvature."""
        rigidity = np.array([self.E * self.A, self.E * self.I], dtype=float)
        batch = deformation.shape[:-1]
        tangent = np.broadcast_to(np.diag(rigidity), (*batch, 2, 2))
        return SectionResponse(deformation * rigidity, tangent, np.empty((*batch, 0)))
