"""The page builder that the handout, the website and the homework sheets share."""

from .markdown import markdown_to_html
from .page import standalone_page

__all__ = ["markdown_to_html", "standalone_page"]
