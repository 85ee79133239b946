"""The page builder that the handout, the website and the homework sheets share."""

from .page import standalone_page

__all__ = ["standalone_page"]
