"""A member with its failure load, and the statistics of many."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import ModelError
from ..spatial import SpatialMember


class Specimen(NamedTuple):
    name: str
    member: SpatialMember  # under the loads at which it failed
    source: str  # "computed", "tested" or "example"


def statistics(ratios: Sequence[float]) -> dict[str, float]:
    """Of failure load over predicted load. The fractile is read from the sorted values."""
    if len(ratios) < 2:
        raise ModelError(f"Statistics need at least two specimens, not {len(ratios)}.")
    mean, deviation = float(np.mean(ratios)), float(np.std(ratios, ddof=1))
    return {
        "count": len(ratios),
        "mean": mean,
        "standard deviation": deviation,
        "variation": deviation / mean,
        "5 % fractile": float(np.quantile(ratios, 0.05)),
    }
