"""What each notebook draws and checks. The mechanics come from the kernel."""

from ..explorer import View
from . import (
    bifurcation,
    box_girders,
    braced_frame,
    column_curves,
    fibre_section,
    one_check,
    own_frame,
    plate_buckling,
    start,
    sway_frame,
    twisting,
    two_span,
    zimmermann,
)

__all__ = [
    "bifurcation",
    "box_girders",
    "braced_frame",
    "column_curves",
    "fibre_section",
    "one_check",
    "own_frame",
    "plate_buckling",
    "start",
    "sway_frame",
    "twisting",
    "two_span",
    "zimmermann",
]

VIEWS: tuple[type[View], ...] = (
    start.FirstColumn,
    bifurcation.Paths,
    bifurcation.Criterion,
    fibre_section.Yielding,
    column_curves.Imperfections,
    zimmermann.ZimmermannBar,
    two_span.TwoSpanBeam,
    braced_frame.BracedFrame,
    sway_frame.SwayFrame,
    one_check.FourMethods,
    twisting.TwistedMember,
    plate_buckling.Garlands,
    plate_buckling.ThreeStructures,
    plate_buckling.Collapse,
    box_girders.RibStiffness,
)
SLOW_VIEWS: tuple[type[View], ...] = (box_girders.Flange,)  # seconds for each new model
