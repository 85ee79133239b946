"""What every kind of section answers when it is deformed."""

from typing import NamedTuple

from ..arrays import Array


class SectionResponse(NamedTuple):
    """Leading axes (...) are those of the deformation, so one call serves many sections."""

    forces: Array  # (..., 2): N in N, tension positive, and M in Nmm
    tangent: Array  # (..., 2, 2): d(N, M) / d(strain, curvature)
    history: Array  # (..., fibres): plastic strains; pass them back in to go on from here

    @property
    def N(self) -> Array:
        return self.forces[..., 0]

    @property
    def M(self) -> Array:
        return self.forces[..., 1]

    @property
    def bending_stiffness(self) -> Array:
        """dM/dκ at constant N, in Nmm²."""
        return bending_stiffness(self.tangent)


def bending_stiffness(tangent: Array) -> Array:
    """dM/dκ at constant N: the stiffness of the elastic core about its own centroid."""
    return tangent[..., 1, 1] - tangent[..., 0, 1] ** 2 / tangent[..., 0, 0]
