"""Chapter 01: bifurcation and limit load (Dubas 1979, Bild 1 and 2)."""

from .exercises import check_1, check_2, check_3, check_4, check_5
from .explorer import Criterion as Criterion
from .explorer import Paths as Paths
from .explorer import explore_criterion, explore_paths
from .figures import bild_1, bild_2, criterion_table, sketch

__all__ = [
    "bild_1",
    "bild_2",
    "check_1",
    "check_2",
    "check_3",
    "check_4",
    "check_5",
    "criterion_table",
    "explore_criterion",
    "explore_paths",
    "sketch",
]
