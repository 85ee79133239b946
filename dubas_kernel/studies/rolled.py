"""Pinned bars of any rolled profile, for the exercises of chapters 01 to 04."""

from collections.abc import Callable, Sequence
from functools import lru_cache

from .. import systems
from ..frames import limit_load
from ..sections import FibreSection, Residual, Steel, profile


def sizes(series: str, low: int, high: int) -> tuple[str, ...]:
    """The wide-flange profiles from `low` to `high`, which go in steps of 20 up to 360."""
    return tuple(f"{series} {size}" for size in range(low, high + 1, 20))


@lru_cache(maxsize=256)
def rolled(name: str, axis: str = "weak", fy: float = 235, residual: float = 0.5) -> FibreSection:
    return FibreSection(profile(name), Steel(fy), axis, Residual(residual))


@lru_cache(maxsize=256)
def bar_load(section: FibreSection, length: float, ends: tuple[float, float] = (0, 0)) -> float:
    """The limit load in kN with a bow of l/1000. `ends` are the eccentricities in mm."""
    return limit_load(systems.column(section, length, ends), drop=0).factor


def lightest(names: Sequence[str], capacity: Callable[[str], float], load: float) -> str | None:
    """The first of `names` that carries the load, if any does."""
    return next((name for name in names if capacity(name) >= load), None)


def clear_choice(names: Sequence[str], capacity: Callable[[str], float], load: float) -> str | None:
    """The lightest profile, unless 2 % more or less load would change it or none is too light."""
    less, more = (lightest(names, capacity, share * load) for share in (0.98, 1.02))
    return more if less == more != names[0] else None
