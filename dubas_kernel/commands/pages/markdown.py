"""Markdown with formulas, and Python code, as HTML."""

import html
import re

import mistune
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from .formulas import display_formula, inline_formula, share_glyphs

CODE_OR_MATH = re.compile(r"(```.*?```|`[^`\n]*`|\\\$)|\$\$(.+?)\$\$|\$([^$\n]+)\$", re.S)
SET_ASIDE = re.compile(r"([(\[]?)⟦(\d+)⟧( =|[-.,;:!?)\]]*)")
# 210 000, 5 % and 8 kN each stay on one line.
WITHIN_NUMBER = re.compile(r"(?<=[\d³⁶⁹]) (?=[%‰]|(\d{3}|k?Nm?|mm?[²³⁴⁶]?|MPa|kg)\b)")


class _Renderer(mistune.HTMLRenderer):
    def text(self, text: str) -> str:
        return super().text(WITHIN_NUMBER.sub("\u00a0", text))

    def block_code(self, code: str, info: str | None = None) -> str:
        return python_code(code) if info == "python" else f"<pre>{html.escape(code)}</pre>\n"


_MARKDOWN = mistune.create_markdown(renderer=_Renderer(escape=False), plugins=["table"])


def markdown_to_html(text: str) -> str:
    """HTML that can stand in any page: it brings the outlines and the style of its formulas."""
    return share_glyphs(render(text))


def render(text: str) -> str:
    """A part of a page, which `share_glyphs` finishes as a whole."""
    formulas = []

    def set_aside(match: re.Match[str]) -> str:
        if match[1]:
            return match[1]
        formulas.append(match)
        return f"⟦{len(formulas) - 1}⟧"

    def put_back(match: re.Match[str]) -> str:
        before, index, after = match.groups()
        _, block, inline = formulas[int(index)].groups()
        if block:
            return before + display_formula(block) + after
        return inline_formula(inline, before, after)

    page = str(_MARKDOWN(CODE_OR_MATH.sub(set_aside, text)))
    page = re.sub(r'(href="\w+)\.ipynb(?=["#])', r"\1.html", page)
    return SET_ASIDE.sub(put_back, scrolling_tables(page))


def python_code(code: str) -> str:
    coloured = highlight(code, PythonLexer(), HtmlFormatter(nowrap=True))
    return f'<pre class="python"><code>{coloured.rstrip()}</code></pre>\n'


def scrolling_tables(page: str) -> str:
    """A table that is too wide scrolls by itself, and leaves the page in place."""
    return re.sub(r"<table>.*?</table>", r'<div class="table">\g<0></div>', page, flags=re.S)
