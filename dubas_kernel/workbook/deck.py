"""A chapter's explorers laid out to fill a projector's screen, one to a tab."""

from typing import Any

import ipywidgets

from .chapters import EXPLORERS
from .explorer import Explorer

STYLE = """<style>
body, #rendered_cells, .jp-Cell, .jp-Notebook { margin: 0 !important; padding: 0 !important }
.deck { --jp-widgets-font-size: 16px; height: 98vh; max-width: none !important }
.deck .widget-tab-contents { padding: 4px 12px; border: none; overflow: hidden }
.deck .widget-vbox { max-width: none !important; height: calc(98vh - 44px) }
.deck .widget-vbox > * { flex: none }
.deck .widget-label { width: 225px !important }
.deck .widget-gridbox { grid-template-columns: repeat(auto-fit, minmax(480px, 1fr)) !important }
.deck img.widget-image { flex: 1 1 0 !important; min-height: 0; object-fit: contain }
.deck .lm-TabBar-tab { flex: 0 1 auto !important }
</style>"""


def deck(chapter: int) -> Any:
    explorers = [Explorer(view) for view in EXPLORERS[chapter]]
    titles = [e.view.description[0].upper() + e.view.description[1:] for e in explorers]
    tabs = ipywidgets.Tab([explorer.widget for explorer in explorers], titles=titles)
    tabs.add_class("deck")
    return ipywidgets.VBox([ipywidgets.HTML(STYLE, layout={"display": "none"}), tabs])
