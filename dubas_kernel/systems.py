"""The structures of the papers, as ready models."""

from collections.abc import Sequence

import numpy as np

from .errors import ModelError, finite, positive
from .frames import Frame
from .sections import Section

__all__ = ["column"]

KILONEWTON = 1e3


def column(
    section: Section,
    length: float,
    eccentricity: float | Sequence[float] = (0.0, 0.0),
    bow: float | None = None,
) -> Frame:
    """A pinned column from "foot" to "head" under 1 kN, so that its load factor reads in kN.

    `eccentricity` (mm) gives the end moments N·e at foot and head. Equal signs give single
    curvature, and a positive e bends the column the way it is bowed. The sine `bow` (mm)
    defaults to length/1000 and points in +x.
    """
    length = positive("The length", length, "mm")
    pair = np.ravel(np.array(eccentricity, dtype=object)).tolist()
    if len(pair) not in (1, 2):
        raise ModelError(f"eccentricity must be a pair (foot, head) in mm, not {eccentricity!r}.")
    at_foot, at_head = (finite("The eccentricity", pair[i], "mm") for i in (0, -1))

    frame = Frame()
    frame.node("foot", 0, 0)
    frame.node("head", 0, length)
    frame.member("foot", "head", section, bow=length / 1000 if bow is None else bow)
    frame.support("foot", "pinned")
    frame.support("head", "x")
    frame.load("foot", moment=-KILONEWTON * at_foot)
    frame.load("head", y=-KILONEWTON, moment=KILONEWTON * at_head)
    return frame
