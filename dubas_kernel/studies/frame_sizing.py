"""Choosing the lightest rolled section with which a frame carries its loads."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from ..sections import profile, profile_names

DENSITY = 7850  # kg/m³


class Size(NamedTuple):
    name: str
    margin: float  # how far it and the next lighter one are from the target, at least; a share


def series(family: str, low: int, high: int) -> tuple[str, ...]:
    """The sizes from `low` to `high`. In S235, every HEA up to 500 is in class 1 under any load."""
    names = (name for name in profile_names() if name.startswith(family))
    return tuple(name for name in names if low <= int(name.split()[1]) <= high)


def lightest(names: Sequence[str], factor: Callable[[str], float], target: float) -> Size:
    """`factor` must rise along `names`. Unless two of them enclose the target, the margin is 0."""
    solved = cache(factor)
    index = bisect_left(names, target, key=solved)
    if index in (0, len(names)):
        return Size(names[min(index, len(names) - 1)], 0)
    margin = min(abs(solved(name) / target - 1) for name in names[index - 1 : index + 1])
    return Size(names[index], margin)


def mass(name: str, length: float) -> float:
    """In kg, of a length in m."""
    return DENSITY * profile(name).area / 1e6 * length
