"""The frame of a page."""

import html
from pathlib import Path

from .formulas import share_glyphs
from .markdown import render

TITLE = "Stability of steel structures"
STYLE = Path(__file__).with_suffix(".css").read_text(encoding="utf-8")
ALONE = "body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem }"
ALONE += "@media print { body { max-width: none; margin: 0; padding: 0 } }"


def standalone_page(title: str, markdown: str, style: str = "") -> str:
    """A page that needs no other file. The title is text; the Markdown may hold HTML."""
    return styled_page(title, render(markdown), style)


def styled_page(title: str, body: str, style: str = "") -> str:
    return document(title, f"<style>{STYLE}{ALONE}\n{style}</style>", share_glyphs(body))


def document(title: str, head: str, body: str) -> str:
    return (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{html.escape(title)}</title>\n{head}\n</head>\n<body>\n{body}\n</body>\n</html>\n"
    )
