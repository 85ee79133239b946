"""The straight elastic bar with end moments of Dubas (1979), Bild 2."""

from functools import cache, lru_cache

import numpy as np

from .. import formulas, systems
from ..arrays import Array
from ..frames import LoadPath, buckling, first_order, load_path
from ..sections import ElasticSection
from .hea200 import hea200

WIDEST = 0.03  # w/l at the edge of the diagrams
BAR_LENGTH = 8000  # mm: the slender bar of the paper's Table 3
POSITIONS = np.linspace(0, 1, 41)


def _elastic_twin() -> ElasticSection:
    section = hea200("weak")
    return ElasticSection(section.E, section.A, section.I)


@cache
def mode_moment() -> Array:
    """δM of the first buckling mode, which in a pinned bar is N·δw; scaled to 1."""
    mode = buckling(systems.column(_elastic_twin(), BAR_LENGTH)).modes[0]
    w = mode.along("foot", "head", POSITIONS).w
    return np.asarray(w / w[len(w) // 2])


def primary_moment(end_ratio: float) -> Array:
    """M/(N·e) by first-order theory."""
    bar = systems.column(_elastic_twin(), BAR_LENGTH, (end_ratio, 1), bow=0)
    return first_order(bar).along("foot", "head", POSITIONS).M / 1e3


def line_load_moment(start: float, end: float) -> Array:
    """M/(q·l²) by first-order theory, with q between two shares of the length."""
    bar = systems.column(_elastic_twin(), BAR_LENGTH, bow=0)
    bar.line_load("foot", "head", x=1, between=(start, end))
    return first_order(bar).along("foot", "head", POSITIONS).M / BAR_LENGTH**2


@lru_cache(maxsize=64)
def elastic_path(end_ratio: float, eccentricity: float) -> LoadPath:
    ends = (end_ratio * eccentricity, eccentricity)
    bar = systems.column(_elastic_twin(), BAR_LENGTH, ends, bow=0)
    # Far enough to bifurcate; or, if the bar bends from the start, to leave the diagram.
    euler = formulas.euler_load(hea200("weak"), BAR_LENGTH) / 1e3
    equivalent_bow = 0.5 * sum(ends) / BAR_LENGTH
    return load_path(bar, up_to=1.01 * euler * WIDEST / (WIDEST + equivalent_bow))
