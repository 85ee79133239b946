"""What each notebook draws and checks. The mechanics come from the kernel."""

from ..explorer import View
from . import (
    bifurcation,
    braced_frame,
    column_curves,
    fibre_section,
    own_frame,
    start,
    sway_frame,
    two_span,
    zimmermann,
)

__all__ = [
    "bifurcation",
    "braced_frame",
    "column_curves",
    "fibre_section",
    "own_frame",
    "start",
    "sway_frame",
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
)
