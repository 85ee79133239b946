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


class TwoSpanRow(NamedTuple):
    axial: float  # kN
    load: float  # kN/m
    program: float  # load factors
    formula: float


class AmplificationRow(NamedTuple):
    factor: float
    formula: float
    sway: float  # u₃₆
    moment: float  # antimetric part of M₅₁


TABLE_4 = (
    TwoSpanRow(281.25, 2.459, 1.68, 1.62),
    TwoSpanRow(281.25, 1.968, 1.80, 1.74),
    TwoSpanRow(312.5, 1.606, 1.71, 1.69),
    TwoSpanRow(350, 1.5, 1.56, 1.57),
)
TWO_SPAN = {"q_max": 11.8, "N_K": 591, "e0": 21, "e0 symmetric": 14}
TABLE_5 = (
    AmplificationRow(0.5, 1.16, 1.16, 1.14),
    AmplificationRow(1.0, 1.37, 1.38, 1.33),
    AmplificationRow(1.5, 1.67, 1.70, 1.62),
)
BRACED_FRAME = {"critical": 22.2, "plastic": 1.43, "limit": 1.35}
SWAY_FRAME = {"critical": 3.735, "length right": 11_400, "length left": 15_300, "limit": 1.325}
SWAY_FRAME_WITH_WIND = {
    "critical": 3.734,
    "length right": 11_200,
    "critical with hinge": 1.338,
    "elastic limit": 0.86,
    "formula 11": 0.82,
    "formula 12": 0.84,
    "plastic": 1.22,
    "limit": 0.975,
}
CODE_BOW = {5056.5: 20.2, 8000: 32}  # the code's e₀ for the bars of Table 3
# Further numbers in the text.
SWAY_CHECKS = {"e0 elastic": 37, "e0 plastic": 45, "critical over plastic": 3.1}
BRACED_AMPLIFICATION = 1.07
