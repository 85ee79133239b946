"""The section of any rolled profile, and the limit load of a pinned bar of it."""

from functools import lru_cache

from .. import systems
from ..frames import limit_load
from ..sections import FibreSection, Residual, Steel, profile


@lru_cache(maxsize=256)
def rolled(name: str, axis: str = "strong", fy: float = 235, residual: float = 0.5) -> FibreSection:
    return FibreSection(profile(name), Steel(fy), axis, Residual(residual))


@lru_cache(maxsize=512)
def bar_load(
    section: FibreSection,
    length: float,
    ends: tuple[float, float] = (0, 0),
    bow: float | None = None,
) -> float:
    """The limit load in kN. The eccentricities at the `ends` and the bow (l/1000) are in mm."""
    return limit_load(systems.column(section, length, ends, bow), drop=0).factor
