"""Chapter 05: the two-span beam under compression (Dubas 1979, Bild 5 and 6, Table 4)."""

from .exercises import check_1, check_2, check_3, check_4, check_5
from .explorer import TwoSpanBeam as TwoSpanBeam
from .explorer import explore_beam
from .figures import bild_5, bild_6, given_compression, key_values, safety_table, sketch, table_4

__all__ = [
    "bild_5",
    "bild_6",
    "check_1",
    "check_2",
    "check_3",
    "check_4",
    "check_5",
    "explore_beam",
    "given_compression",
    "key_values",
    "safety_table",
    "sketch",
    "table_4",
]
