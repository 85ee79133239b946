"""Residual stresses from rolling."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import between, one_of

PATTERNS = ("flanges", "linear")


@dataclass(frozen=True)
class Residual:
    """A residual stress pattern whose `peak` is a share of fy; tension is positive.

    Both patterns run linearly from -peak at the flange tips to +peak at the web. "linear" also
    runs down the web, from +peak at the flanges to -peak at mid-depth. Fillets carry none.
    Each plate is in equilibrium by itself.
    """

    peak: float = 0.5
    pattern: str = "flanges"

    def __post_init__(self) -> None:
        between("The residual stress peak (a share of fy)", self.peak, 0, 1)
        one_of("pattern", self.pattern, PATTERNS)

    def in_flange(self, position: Array) -> Array:
        """Stress over fy, from the web (position 0) to the tip (1)."""
        return self.peak * (1 - 2 * position)

    def in_web(self, position: Array) -> Array:
        """Stress over fy, from mid-depth (position 0) to the flange (1)."""
        if self.pattern == "flanges":
            return np.zeros_like(position)
        return self.peak * (2 * position - 1)
