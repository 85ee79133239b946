"""What each notebook draws and checks. The mechanics come from the kernel."""

from ..explorer import View
from . import bifurcation, column_curves, fibre_section, start, zimmermann

__all__ = ["bifurcation", "column_curves", "fibre_section", "start", "zimmermann"]

VIEWS: tuple[type[View], ...] = (
    start.FirstColumn,
    bifurcation.Paths,
    bifurcation.Criterion,
    fibre_section.Yielding,
    column_curves.Imperfections,
    zimmermann.ZimmermannBar,
)
