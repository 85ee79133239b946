"""The flanges of the test girders of Dubas (1974), and others like them. Lengths are in mm."""

from functools import lru_cache

from scipy.optimize import brentq

from ..plates import Flats, StiffenedFlange
from ..plates.classical import minimum_stiffness
from ..sections import Steel

# Stated in the paper.
WIDTH, THICKNESS, RIBS, BOW = 800, 3, 3, 3.0
STIFFNESS = {"A2": 1.0, "A1": 4.0}  # γ/γ*
# Assumed.
BAY, DENT, STEEL = 1000, 1.0, Steel(fy=235)
RIB_SLENDERNESS = 12  # height over thickness


def with_flats(
    length: float,
    width: float,
    count: int,
    height: float,
    thickness: float = THICKNESS,
    **shape: float,
) -> StiffenedFlange:
    ribs = Flats(count, height, height / RIB_SLENDERNESS) if height else None
    return StiffenedFlange(length, width, thickness, STEEL, ribs, **shape)


@lru_cache(maxsize=256)
def rib_height(
    ratio: float,
    length: float = BAY,
    width: float = WIDTH,
    count: int = RIBS,
    thickness: float = THICKNESS,
) -> float:
    """The height of the flats that have `ratio` times γ*, which grows with their own area.

    It is rounded to 0.001 mm, so that a flange can be typed in again.
    """

    def excess(height: float) -> float:
        flange = with_flats(length, width, count, height, thickness)
        return flange.gamma - ratio * minimum_stiffness(length / width, count, flange.delta)

    return round(float(brentq(excess, 1, width / (count + 1))), 3) if ratio else 0.0


def flange(
    ratio: float,
    bow: float = BOW,
    dent: float = DENT,
    bay: float = BAY,
    thickness: float = THICKNESS,
    ribs: int = RIBS,
) -> StiffenedFlange:
    """With ribs of `ratio` times γ*. The sub-panels keep their width whatever their number."""
    width = (ribs + 1) * WIDTH / (RIBS + 1)
    height = rib_height(ratio, bay, width, ribs, thickness)
    return with_flats(bay, width, ribs, height, thickness, bow=bow, dent=dent)
