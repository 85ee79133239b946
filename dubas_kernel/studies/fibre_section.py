"""How sections bend and what they can carry, above all the HEA 200 of Dubas (1979), Bild 3."""

from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..sections import FibreSection, MomentCurvature, moment_curvature
from .hea200 import hea200

CURVATURES = np.linspace(0, 6, 61)  # in yield curvatures


@lru_cache(maxsize=64)
def bending_curve(section: FibreSection, axial: float) -> MomentCurvature:
    return moment_curvature(
        section, -axial * section.squash_load, CURVATURES * section.yield_curvature
    )


@lru_cache(maxsize=2)
def plastic_limit(axis: str) -> tuple[Array, Array]:
    """M/M_p and N/N_p."""
    axial, moment = hea200(axis).interaction()
    return moment / moment[0], axial / axial[-1]


def bent_and_released(section: FibreSection, axial: float, moment: float) -> tuple[float, float]:
    """The curvature (1/mm) under a moment (Nmm), and what stays without it. `axial` (N) is held."""
    rising = moment_curvature(section, axial, CURVATURES * section.yield_curvature)
    peak = float(np.interp(moment, rising.moment, rising.curvature))
    there = np.linspace(0, peak, 21)
    back = moment_curvature(section, axial, np.r_[there, there[::-1]])
    return peak, float(np.interp(0, back.moment[:20:-1], there))
