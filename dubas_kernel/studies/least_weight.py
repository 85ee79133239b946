"""The search for the lightest of many designs. Lengths are in m, and masses in kg."""

from collections.abc import Callable, Mapping
from itertools import product
from typing import TypeVar

from .frame_sizing import mass, series

Design = TypeVar("Design")
Pair = tuple[str, str]  # the profiles of a portal's columns and of its beam


def portal_masses(columns: str, height: float, span: float) -> dict[Pair, float]:
    """For columns of that series and an IPE beam, measured along their centre lines."""
    pairs = product(series(columns, 100, 500), series("IPE", 160, 600))
    return {(post, beam): mass(post, 2 * height) + mass(beam, span) for post, beam in pairs}


def lightest(
    masses: Mapping[Design, float], utilisation: Callable[[Design], float], limit: float = 1
) -> Design | None:
    in_order = sorted(masses, key=masses.__getitem__)
    return next((design for design in in_order if utilisation(design) <= limit), None)


def clearly_lightest(
    masses: Mapping[Design, float], utilisation: Callable[[Design], float], margin: float = 0.02
) -> Design | None:
    """None unless it passes with `margin` to spare, and every lighter design fails by more."""
    found = lightest(masses, utilisation, 1 + margin)
    return found if found is not None and utilisation(found) <= 1 - margin else None


def other_masses(
    masses: Mapping[Design, float], best: Design, designs: Mapping[str, Design | None]
) -> dict[str, float]:
    """The masses of those designs that exist, and differ from the best by more than 1 %."""
    found = {name: masses[design] for name, design in designs.items() if design is not None}
    return {name: kg for name, kg in found.items() if abs(kg / masses[best] - 1) > 0.01}
