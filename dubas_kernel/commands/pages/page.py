"""One HTML page that needs no other file."""

import html

from ..handout import STYLE, markdown_to_html


def standalone_page(title: str, markdown: str, style: str = "") -> str:
    head = f'<meta charset="utf-8"><title>{html.escape(title)}</title>'
    body = markdown_to_html(markdown)
    return (
        f'<!doctype html>\n<html lang="en">{head}<style>{STYLE}{style}</style>\n{body}\n</html>\n'
    )
