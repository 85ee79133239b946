"""The Zimmermann bar of Dubas (1979), Bild 4 and Table 3, and the design checks for it."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from .. import formulas, systems
from ..arrays import Array
from ..frames import LoadPath, limit_load
from ..sections import FibreSection
from .hea200 import hea200, own_bow, paper_modulus
from .rolled import bar_load

NODES = (7, 11, 15)  # of the paper's 21, counted from the foot
MOMENT_NODE = 9


def node_height(node: int) -> float:
    return (node - 1) / 20


class Bar(NamedTuple):
    path: LoadPath
    levels: Array  # (points,) N/N_u
    w: Array  # (points, NODES), mm
    moment: Array  # (points,) at MOMENT_NODE, Nmm


@lru_cache(maxsize=64)
def solve_bar(
    length: float, eccentricity: float, end_ratio: float = -1, bow: float = 1, refine: int = 1
) -> Bar:
    ends = (end_ratio * eccentricity, eccentricity)
    path = limit_load(
        systems.column(hea200("weak"), length, ends, bow * length / 1000), refine=refine
    )
    heights, states = [node_height(node) for node in (*NODES, MOMENT_NODE)], path.sampled(0.2)
    along = [state.along("foot", "head", heights) for state in states]
    levels = np.array([state.factor / path.factor for state in states])
    return Bar(
        path, levels, np.array([a.w[:-1] for a in along]), np.array([a.M[-1] for a in along])
    )


def paper_check(length: float) -> formulas.BeamColumnCheck:
    omega = formulas.moment_factor(-1, minimum=0)
    bow, modulus = own_bow("weak", length), paper_modulus("weak")
    return formulas.sia161(hea200("weak"), length, omega=omega, bow=bow, modulus=modulus)


def code_check(length: float, end_ratio: float = -1) -> formulas.BeamColumnCheck:
    return formulas.sia161(hea200("weak"), length, omega=formulas.moment_factor(end_ratio))


def takeover(section: FibreSection, length: float) -> float:
    """The eccentricity (mm) from which the limit load is within 0.5 % of the end section's."""

    def reserve(e: float) -> float:
        end = formulas.end_section_load(section, e) / 1e3
        return 0.995 * end - bar_load(section, length, (-e, e))

    core = section.plastic_moment() / section.squash_load
    return float(brentq(reserve, core / 2, 12 * core, xtol=0.05))
