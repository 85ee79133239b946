"""The search for the lightest design that carries a load. Lengths are in m, and masses in kg."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import product
from typing import TypeVar

from ..errors import AnalysisError
from ..sections import profile, profile_names

DENSITY = 7850  # kg/m³
CLEAR = 0.02  # of the load, so that two sound calculations pick the same design
SAME_MASS = 0.003  # the tolerance of an answer that names a design by its mass

Design = TypeVar("Design")
Pair = tuple[str, str]  # the profiles of a portal's columns and of its beam


def series(family: str, low: int, high: int) -> tuple[str, ...]:
    """The sizes from `low` to `high`. In S235, every HEA up to 500 is in class 1 under any load."""
    names = (name for name in profile_names() if name.startswith(family))
    return tuple(name for name in names if low <= int(name.split()[1]) <= high)


def mass(name: str, length: float) -> float:
    return DENSITY * profile(name).area / 1e6 * length


def portal_masses(columns: str, height: float, span: float) -> dict[Pair, float]:
    """For columns of that series and an IPE beam, measured along their centre lines."""
    pairs = product(series(columns, 100, 500), series("IPE", 160, 600))
    return {(post, beam): mass(post, 2 * height) + mass(beam, span) for post, beam in pairs}


def lightest(
    designs: Sequence[Design] | Mapping[Design, float],
    capacity: Callable[[Design], float],
    load: float = 1,
) -> Design | None:
    """Of a series along which the capacity rises, or of any designs with their masses."""
    if isinstance(designs, Mapping):
        in_order = sorted(designs, key=designs.__getitem__)
        return next((design for design in in_order if capacity(design) >= load), None)
    place = bisect_left(designs, load, key=capacity)
    return designs[place] if place < len(designs) else None


def clearly_lightest(
    designs: Sequence[Design] | Mapping[Design, float],
    capacity: Callable[[Design], float],
    load: float = 1,
    margin: float = CLEAR,
) -> Design:
    """It passes with `margin` to spare, and every lighter design fails by more than that.

    Among any designs, its mass must also tell it from those that fail with over half the load.
    """
    solved = cache(capacity)
    best = lightest(designs, solved, (1 - margin) * load)
    if best is None or solved(best) < (1 + margin) * load:
        raise AnalysisError("No design is clearly the lightest.")
    if isinstance(designs, Sequence) and best == designs[0]:
        raise AnalysisError("The series must start with a size that is too light.")
    if isinstance(designs, Mapping):
        alike = (it for it, kg in designs.items() if abs(kg / designs[best] - 1) <= SAME_MASS)
        if any(load / 2 < solved(design) < load for design in alike):
            raise AnalysisError("A design that fails has the mass of the lightest.")
    return best


def other_answers(
    answer: Callable[[Design], float], best: Design, designs: Mapping[str, Design | None]
) -> dict[str, float]:
    """The answers for those designs that exist, if they differ from the best's by over 1 %."""
    found = {remark: answer(design) for remark, design in designs.items() if design is not None}
    return {
        remark: value for remark, value in found.items() if abs(value / answer(best) - 1) > 0.01
    }
