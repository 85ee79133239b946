"""Cross-sections: from steel and shape to the forces that a strain plane causes."""

from .catalogue import profile, profile_names
from .curves import MomentCurvature, moment_curvature
from .elastic import ElasticSection
from .fibre import FibreSection
from .residual import Residual
from .shape import ISection
from .steel import Steel

Section = ElasticSection | FibreSection

__all__ = [
    "ElasticSection",
    "FibreSection",
    "ISection",
    "MomentCurvature",
    "Residual",
    "Section",
    "Steel",
    "moment_curvature",
    "profile",
    "profile_names",
]
