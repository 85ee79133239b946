"""Stability of steel structures: fibre sections, a nonlinear solver and design formulas.

Units are N, mm and MPa.
"""

from . import formulas, systems
from .errors import AnalysisError, ModelError
from .frames import (
    Frame,
    buckling,
    first_order,
    limit_load,
    load_path,
    plastic_hinges,
    second_order,
)
from .sections import (
    ElasticSection,
    FibreSection,
    ISection,
    Residual,
    Steel,
    moment_curvature,
    profile,
    profile_names,
)

__all__ = [
    "AnalysisError",
    "ElasticSection",
    "FibreSection",
    "Frame",
    "ISection",
    "ModelError",
    "Residual",
    "Steel",
    "buckling",
    "first_order",
    "formulas",
    "limit_load",
    "load_path",
    "moment_curvature",
    "plastic_hinges",
    "profile",
    "profile_names",
    "second_order",
    "systems",
]
