"""Members in compression and bending by EN 1993-1-1:2005, 6.3.1 to 6.3.3 with Annex B.

The recommended values apply, without a national annex. The code's y is the strong axis.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from scipy.optimize import brentq

from ..errors import AnalysisError, between, instance, positive
from ..sections import ISection
from ..sections.shape import AXES
from ..spatial import SpatialMember, buckling
from ..spatial.model import larger_and_ratio
from .columns import BUCKLING_CURVES, reduction_factor
from .sia import moment_factor


def buckling_curves(shape: ISection, fy: float) -> tuple[str, str]:
    """Table 6.2, for the strong and the weak axis. A section without fillets counts as welded."""
    if not shape.r:
        return ("b", "c") if shape.tf <= 40 else ("c", "d")
    s460 = fy >= 460
    if shape.tf > 100:
        return ("c", "c") if s460 else ("d", "d")
    if shape.h / shape.b > 1.2 and shape.tf <= 40:
        return ("a0", "a0") if s460 else ("a", "b")
    return ("a", "a") if s460 else ("b", "c")


def section_class(shape: ISection, fy: float, axial: float = 0.0) -> int:
    """Table 5.2, for a compression `axial` (N) beside strong-axis bending; 1 counts as 2."""
    epsilon = math.sqrt(235 / fy)
    flange = (shape.b - shape.tw - 2 * shape.r) / 2 / shape.tf / epsilon
    depth = shape.h - 2 * (shape.tf + shape.r)
    web = depth / shape.tw / epsilon
    alpha = min(0.5 + axial / (2 * depth * shape.tw * fy), 1) if depth else 1
    psi = min(2 * axial / (shape.area * fy) - 1, 1)
    if flange <= 10 and web <= 456 / (13 * alpha - 1):
        return 2
    return 3 if flange <= 14 and web <= 42 / (0.67 + 0.33 * psi) else 4


def lateral_reduction(shape: ISection, slenderness: float, end_ratio: float = 1.0) -> float:
    """χ_LT,mod by 6.3.2.3, eqs. (6.57) and (6.58), for λ̄_LT and the end-moment ratio ψ."""
    if between("The slenderness", slenderness, 0, math.inf) <= 0.4:
        return 1.0
    curve = "bcd"[(shape.h / shape.b > 2) + (not shape.r)]  # Table 6.5
    phi = (1 + BUCKLING_CURVES[curve] * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    chi = 1 / (phi + math.sqrt(phi**2 - 0.75 * slenderness**2))
    k_c = 1 / (1.33 - 0.33 * between("The end-moment ratio", end_ratio, -1, 1))
    f = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2), 1)
    return min(chi / f, 1, slenderness**-2)


@dataclass(frozen=True, repr=False)
class EurocodeCheck:
    utilisation: float
    capacity: float  # the factor on the member's loads at which the utilisation is 1
    mode: str
    plastic: bool  # False if the section is in class 3 at the capacity
    reductions: Mapping[str, float]  # χ for "strong", "weak" and "lateral"

    def __repr__(self) -> str:
        head = f"Utilisation {self.utilisation:.3g}, capacity {self.capacity:.4g}: {self.mode}"
        note = "\n  Class 3 at the capacity rules out plastic resistance: elastic moduli apply."
        return head if self.plastic else head + note


def check(member: SpatialMember, gamma: float = 1.0) -> EurocodeCheck:
    """Eqs. (6.61) and (6.62), and the end sections by 6.2.9. `gamma` is γ_M0 = γ_M1.

    The web's class depends on the axial force, so utilisation and capacity may differ in class.
    """
    instance("member", member, SpatialMember, "SpatialMember(shape, steel, length, axial)")
    between("The axial force (compression is positive)", member.axial, 0, math.inf, "N")
    gamma = positive("gamma", gamma)
    plastic = rules = _Rules(member, plastic=True)
    factor = rules.capacity()
    if _class_at(member, factor) > 2:
        rules = _Rules(member, plastic=False)
        factor = rules.capacity()
    if _class_at(member, factor) == 4:
        raise AnalysisError(_class_4(member))
    given = plastic if _class_at(member, gamma) == 2 else rules
    at_limit, used = rules.utilisations(factor), max(given.utilisations(gamma).values())
    mode = max(at_limit, key=at_limit.__getitem__)
    return EurocodeCheck(used, factor / gamma, mode, rules.plastic, MappingProxyType(rules.chi))


def _class_at(member: SpatialMember, factor: float) -> int:
    """Without a strong-axis moment, any compression of the web is uniform."""
    squash = member.shape.area * member.steel.fy
    axial = factor * member.axial if any(member.strong) else squash * bool(member.axial)
    return section_class(member.shape, member.steel.fy, axial)


def _class_4(member: SpatialMember) -> str:
    if section_class(member.shape, member.steel.fy) == 4:
        cause = "even without an axial force"
    elif any(member.strong):
        cause = "at its capacity, through the compression in its web"
    else:
        cause = "since an axial force of any size compresses its web uniformly"
    return (
        f"With fy = {member.steel.fy:g} MPa, the section is in class 4 of Table 5.2, {cause}. "
        "That needs effective widths, which this check leaves out."
    )


class _Rules:
    def __init__(self, member: SpatialMember, plastic: bool) -> None:
        self.member, self.plastic = member, plastic
        shape, fy = member.shape, member.steel.fy
        modulus = shape.plastic_modulus if plastic else shape.elastic_modulus
        self.squash, self.resistance = shape.area * fy, [modulus(axis) * fy for axis in AXES]
        self.slenderness = [
            member.length
            / math.pi
            * math.sqrt(self.squash / (member.steel.E * shape.inertia(axis)))
            for axis in AXES
        ]
        self.moments, self.ratios = zip(
            *map(larger_and_ratio, (member.strong, member.weak)), strict=True
        )
        self.chi = dict(
            zip(
                AXES,
                map(reduction_factor, self.slenderness, buckling_curves(shape, fy)),
                strict=True,
            )
        )
        self.chi["lateral"] = 1.0
        if member.restrained:
            self.chi["weak"] = 1.0
        elif self.moments[0]:
            bent = replace(member, axial=0.0, weak=(0.0, 0.0), residual=None)
            critical = buckling(bent, modes=1).factor * self.moments[0]
            self.chi["lateral"] = lateral_reduction(
                shape, math.sqrt(self.resistance[0] / critical), self.ratios[0]
            )

    def capacity(self) -> float:
        shares = (
            self.member.axial / self.squash,
            *(m / r for m, r in zip(self.moments, self.resistance, strict=True)),
        )
        most = 1.001 / max(shares)
        return float(
            brentq(lambda f: max(self.utilisations(f).values()) - 1, 0, most, xtol=1e-12 * most)
        )

    def utilisations(self, factor: float) -> dict[str, float]:
        n = factor * self.member.axial / self.squash
        n_y, n_z = n / self.chi["strong"], n / self.chi["weak"]
        m_y = factor * self.moments[0] / (self.chi["lateral"] * self.resistance[0])
        m_z = factor * self.moments[1] / self.resistance[1]
        (l_y, l_z), (c_y, c_z) = self.slenderness, map(moment_factor, self.ratios)  # Table B.3
        if self.plastic:  # Tables B.1 and B.2
            k_yy, k_zz = (
                c_y * (1 + min(l_y - 0.2, 0.8) * n_y),
                c_z * (1 + min(2 * l_z - 0.6, 1.4) * n_z),
            )
            k_yz, k_zy = 0.6 * k_zz, 1 - 0.1 * min(l_z, 1) * min(n_z, 1) / (c_y - 0.25)
            k_zy = min(k_zy, 0.6 + l_z) if l_z < 0.4 else k_zy
        else:
            k_yy, k_zz = c_y * (1 + 0.6 * min(l_y, 1) * n_y), c_z * (1 + 0.6 * min(l_z, 1) * n_z)
            k_yz, k_zy = k_zz, 1 - 0.05 * min(l_z, 1) * min(n_z, 1) / (c_y - 0.25)
        found = {"member, eq. (6.61)": n_y + k_yy * m_y + k_yz * m_z}
        if not self.member.restrained:
            found["member, eq. (6.62)"] = n_z + k_zy * m_y + k_zz * m_z
        ends = zip(self.member.strong, self.member.weak, strict=True)
        found["end section, 6.2.9"] = max(
            self._section(n, factor * abs(y), factor * abs(z)) for y, z in ends
        )
        return found

    def _section(self, n: float, strong: float, weak: float) -> float:
        m_y, m_z = strong / self.resistance[0], weak / self.resistance[1]
        linear = n + m_y + m_z  # (6.2) is always allowed, and stays finite near the squash load
        if not self.plastic or n >= 1:
            return linear
        shape = self.member.shape
        a = min(1 - 2 * shape.b * shape.tf / shape.area, 0.5)
        m_y /= min((1 - n) / (1 - a / 2), 1)  # (6.36)
        m_z /= 1 - (max(n - a, 0) / (1 - a)) ** 2  # (6.37), (6.38)
        bending = m_y**2 + m_z ** max(5 * n, 1) if m_y and m_z else m_y + m_z  # (6.41)
        return min(max(n, bending), linear)
