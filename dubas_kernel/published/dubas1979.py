"""P. Dubas (1979), Schweizer Ingenieur und Architekt 97 (34), doi:10.5169/seals-85513.

Lengths in mm, loads in kN. All for an HEA 200 with fy = 235 MPa.
"""

from typing import NamedTuple


class ColumnRow(NamedTuple):
    length: float
    slenderness: float  # relative
    code_curve: float  # SIA 161, from the ECCS tables of 1978
    program: float


class ZimmermannRow(NamedTuple):
    length: float
    eccentricity: float
    program: float
    formula: float | None


TABLE_1 = (  # weak axis, curve c
    ColumnRow(3000, 0.6413, 957, 971),
    ColumnRow(5056.6, 1.0810, 626, 633),
    ColumnRow(8000, 1.7102, 332, 336),
    ColumnRow(10_000, 2.1378, 229, 230),
)
TABLE_2 = (  # strong axis, curve b
    ColumnRow(5000, 0.6429, 1032, 1087),
    ColumnRow(7778, 1.00, 757, 816),
    ColumnRow(10_000, 1.2858, 551, 591),
)
TABLE_3 = (  # weak axis
    ZimmermannRow(5056.5, 0, 633, None),
    ZimmermannRow(5056.5, 60, 535, 521),
    ZimmermannRow(5056.5, 75, 507, 501),
    ZimmermannRow(5056.5, 90, 472, 482),
    ZimmermannRow(8000, 0, 336, None),
    ZimmermannRow(8000, 50, 312, 309),
    ZimmermannRow(8000, 100, 285, 287),
    ZimmermannRow(8000, 150, 260, 268),
)
EQUIVALENT_BOW = {5056.5: 15.5, 8000: 22.8}  # e₀ behind the formula row of Table 3
