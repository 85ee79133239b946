"""Sizing the flat ribs of a flange: by the one-term formula, and by its collapse load."""

from collections.abc import Callable
from functools import lru_cache, partial

from scipy.optimize import brentq

from ..plates import StiffenedFlange
from .flanges import rib_height, with_flats
from .plate_buckling import size_to_carry


def bulge_coefficient(aspect: float, ribs: int, gamma: float, delta: float) -> float:
    """k of a flange that buckles in one bulge, and takes its ribs along."""
    return ((1 + aspect**2) ** 2 + (ribs + 1) * gamma) / (aspect**2 * (1 + (ribs + 1) * delta))


def one_term_minimum(aspect: float, ribs: int, delta: float) -> float:
    """γ*, at which the bulge has the k = 4·(r + 1)² of the sub-panels."""
    panels = ribs + 1
    return (4 * panels**2 * aspect**2 * (1 + panels * delta) - (1 + aspect**2) ** 2) / panels


def one_term_height(
    flange: Callable[[float], StiffenedFlange], multiple: float, loaded: bool = True
) -> float:
    """The height in mm at which the ribs of `flange(height)` have `multiple` times that γ*.

    Ribs that are not `loaded` count with δ = 0.
    """

    def excess(height: float) -> float:
        model = flange(height)
        aspect, delta = model.length / model.width, model.delta if loaded else 0
        return model.gamma - multiple * one_term_minimum(aspect, model.panels - 1, delta)

    return float(brentq(excess, 1, 500))


@lru_cache(maxsize=64)
def height_to_carry(
    force: float, bay: float, width: float, count: int, thickness: float, bow: float
) -> float:
    """The height in mm of the flats with which a flange collapses under `force` (N)."""
    flange = partial(with_flats, bay, width, count, thickness=thickness, bow=bow)
    return size_to_carry(force, flange, rib_height(3, bay, width, count, thickness))
