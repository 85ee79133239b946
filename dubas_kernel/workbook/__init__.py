"""Pictures, tables, explorers and exercises for the notebooks: one module a chapter."""

from .controls import Choice, Slider
from .explorer import Explorer, View
from .frame_pictures import draw
from .frame_views import explore
from .picture import Picture, plot
from .table import Table

__all__ = ["Choice", "Explorer", "Picture", "Slider", "Table", "View", "draw", "explore", "plot"]
