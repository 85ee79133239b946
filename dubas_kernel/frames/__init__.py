"""Plane frames: the model, its finite elements, and the analyses."""

from .analysis import buckling, first_order, limit_load, load_path, second_order
from .model import Frame
from .results import Buckling, LoadPath
from .state import FrameState, MemberFibres, MemberState, Mode

__all__ = [
    "Buckling",
    "Frame",
    "FrameState",
    "LoadPath",
    "MemberFibres",
    "MemberState",
    "Mode",
    "buckling",
    "first_order",
    "limit_load",
    "load_path",
    "second_order",
]
