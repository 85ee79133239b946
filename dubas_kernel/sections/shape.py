"""Geometry of a doubly symmetric I-section with root fillets."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import ModelError, between, one_of, positive

AXES = ("strong", "weak")


class Rectangle(NamedTuple):
    """A plate that lies between the distances `near` and `far` from the bending axis."""

    near: float
    far: float
    width: float

    def within(self, distance: float) -> tuple[float, float]:
        """Area and first moment of the part that is closer to the axis than `distance`."""
        edge = min(max(distance, self.near), self.far)
        area = self.width * (edge - self.near)
        return area, area * (edge + self.near) / 2

    @property
    def inertia(self) -> float:
        return self.width * (self.far**3 - self.near**3) / 3


class FilletPair(NamedTuple):
    """Two fillets, widest at `root`, that taper away from (+1) or towards (-1) the axis."""

    root: float
    taper: int
    radius: float

    def within(self, distance: float) -> tuple[float, float]:
        """Area and first moment of the part that is closer to the axis than `distance`."""
        r = self.radius
        area, moment = self._from_root(min(max(self.taper * (distance - self.root), 0), r))
        if self.taper < 0:
            whole_area, whole_moment = self._from_root(r)
            area, moment = whole_area - area, whole_moment - moment
        return area, area * self.root + self.taper * moment

    def _from_root(self, depth: float) -> tuple[float, float]:
        # Each fillet is a square less a quarter circle.
        r, rest = self.radius, self.radius - depth
        chord = math.sqrt(r**2 - rest**2)
        segment = (r**2 * math.atan2(chord, rest) - rest * chord) / 2
        return 2 * (r * depth - segment), 2 * (r * depth**2 / 2 - r * segment + chord**3 / 3)

    @property
    def inertia(self) -> float:
        area, moment = self._from_root(self.radius)
        about_root = 2 * (1 - 5 * math.pi / 16) * self.radius**4
        return area * self.root**2 + 2 * self.taper * moment * self.root + about_root


class HalfSection(NamedTuple):
    """What lies on one side of the bending axis."""

    flange: Rectangle
    web: Rectangle
    fillets: FilletPair


@dataclass(frozen=True)
class ISection:
    """Depth `h`, width `b`, web and flange thickness `tw` and `tf`, root radius `r`, in mm."""

    h: float
    b: float
    tw: float
    tf: float
    r: float = 0.0
    name: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        for dimension in ("h", "b", "tw", "tf"):
            positive(f"The dimension {dimension}", getattr(self, dimension), "mm")
        between("The root radius r", self.r, 0, math.inf, "mm")
        if self.h < 2:
            raise ModelError(f"The depth h = {self.h:g} mm is tiny. Is it in metres? Use mm.")
        if 2 * (self.tf + self.r) > self.h:
            raise ModelError(
                f"Two flanges of tf = {self.tf:g} mm with fillets of r = {self.r:g} mm "
                f"do not fit into the depth h = {self.h:g} mm."
            )
        if self.tw + 2 * self.r > self.b:
            raise ModelError(
                f"A web of tw = {self.tw:g} mm with fillets of r = {self.r:g} mm "
                f"does not fit into the width b = {self.b:g} mm."
            )

    def half(self, axis: str) -> HalfSection:
        one_of("axis", axis, AXES)
        inside = self.h / 2 - self.tf
        if axis == "strong":
            return HalfSection(
                Rectangle(inside, self.h / 2, self.b),
                Rectangle(0, inside, self.tw),
                FilletPair(inside, -1, self.r),
            )
        return HalfSection(
            Rectangle(0, self.b / 2, 2 * self.tf),
            Rectangle(0, self.tw / 2, 2 * inside),
            FilletPair(self.tw / 2, +1, self.r),
        )

    def core(self, axis: str, distance: float) -> tuple[float, float]:
        """Area (mm²) and plastic modulus (mm³) of the band within ±`distance` of the axis."""
        parts = [part.within(distance) for part in self.half(axis)]
        return 2 * sum(area for area, _ in parts), 2 * sum(moment for _, moment in parts)

    @property
    def area(self) -> float:
        """A in mm²."""
        return self.core("strong", self.h)[0]

    def edge(self, axis: str) -> float:
        """Distance from the axis to the outermost fibre, in mm."""
        return self.half(axis).flange.far

    def inertia(self, axis: str) -> float:
        """Second moment of area I in mm⁴."""
        return 2 * sum(part.inertia for part in self.half(axis))

    def elastic_modulus(self, axis: str) -> float:
        """W in mm³, at the outermost fibre."""
        return self.inertia(axis) / self.edge(axis)

    def radius_of_gyration(self, axis: str) -> float:
        """i in mm."""
        return math.sqrt(self.inertia(axis) / self.area)

    def plastic_modulus(self, axis: str) -> float:
        """Z (W_pl in the Eurocode) in mm³."""
        return self.core(axis, self.edge(axis))[1]

    @property
    def torsion_constant(self) -> float:
        """I_t in mm⁴: the thin-walled sum, or with fillets the formula of the section tables."""
        h, b, tw, tf, r = self.h, self.b, self.tw, self.tf, self.r
        plates = (2 * b * tf**3 + (h - 2 * tf) * tw**3) / 3
        if not r:
            return plates
        circle = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r**2) / (
            2 * r + tf
        )  # inscribed at a junction
        junctions = 2 * min(tw / tf, tf / tw) * (0.145 + 0.1 * r / tf) * circle**4
        return plates - 0.42 * tf**4 + junctions

    @property
    def warping_constant(self) -> float:
        """I_w in mm⁶."""
        return self.tf * self.b**3 * (self.h - self.tf) ** 2 / 24
