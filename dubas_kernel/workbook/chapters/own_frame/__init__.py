"""Chapter 12: frames of the student's own."""

from .exercises import check_1, check_2, check_3, check_4, check_5, check_6
from .explorer import Gable as Gable
from .explorer import Hall as Hall

__all__ = ["check_1", "check_2", "check_3", "check_4", "check_5", "check_6"]
