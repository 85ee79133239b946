"""Formulas as outlines of STIX Two Math, set by ziamath, with unseen MathML for screen readers.

Outlines look the same in every browser and need no font. A formula is drawn in pieces, so that a
narrow page can break it where a typesetter would.
"""

import hashlib
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ziamath.tex import tex2mml
from ziamath.zmath import Math

Row = list[Element]

EM = 100  # in the units of a piece
SCALE = 1.12  # STIX has smaller letters than the text around it
LONG = 12  # symbols, above which a formula within a line may break
RELATIONS = set("=≈≠≤≥<>≪≫⇒")
SIGNS = set("+−±")
FUNCTIONS = {"sin", "cos", "tan", "cot", "ln", "exp"}
SLANTED = {"∂": "𝜕", "ϵ": "𝜖", "ϕ": "𝜙"}  # as in TeX; ziamath leaves them upright
OPENING, CLOSING = set("([{"), set(")]}")
PRIMES = re.compile(r"('{2,})(?:\^(?:\{([^{}]*)\}|(\w)))?")  # and a power that follows them
GLYPH = re.compile(r'<defs>(<path id="glyph-[^>]*>)</defs>')
STYLE = """<style>
.math { position: relative }
.math svg { overflow: visible; fill: currentColor }
.math .glued { white-space: nowrap }
.math .spoken { position: absolute; left: 0; width: 1px; height: 1px; overflow: hidden;
  clip-path: inset(50%) }
.math.display { display: flex; flex-wrap: wrap; justify-content: center; align-items: baseline;
  gap: 0 2em; margin: .6em 0; text-align: center; break-inside: avoid }
.math.display span:not(.spoken) { display: inline-block; max-width: 100% }
.math.display svg { max-width: 100%; padding-top: .5em }
</style>"""


def inline_formula(latex: str, before: str = "", after: str = "") -> str:
    """`before` and `after` are brackets and stops, which must stay on the formula's line."""
    row, spoken = _read(latex, inline=True)
    parts = _split(row, _is_joint) if len(row) > LONG else [row]
    pieces = [_piece(part, "inline") for part in parts]
    pieces[0] = before + pieces[0]
    pieces[-1] += spoken + after
    glued = "<wbr>".join(f'<span class="glued">{piece}</span>' for piece in pieces)
    return f'<span class="math">{glued}</span>'


def display_formula(latex: str) -> str:
    """It breaks first between equations, then along a chain of them, and last between terms."""
    row, spoken = _read(latex, inline=False)

    def link(part: Row) -> str:
        return "".join(_piece(term, "block") for term in _split(part, _is_joint))

    def chain(part: Row) -> str:
        relations = [item for item in part if _sign(item) in RELATIONS]
        return _boxes(map(link, _split(part, lambda item: item in relations[1:])))

    def equation(part: Row) -> str:
        return _boxes(map(chain, _split(part, lambda item: _gap(item) == 1)))

    parts = ([it for it in part if _gap(it) < 2] for part in _split(row, lambda it: _gap(it) == 2))
    equations = _boxes(equation(part) for part in parts if part)
    return f'<span class="math display">{equations}{spoken}</span>'


def share_glyphs(html: str) -> str:
    """Keep each outline once, and add the style that formulas need."""
    glyphs = "".join(dict.fromkeys(GLYPH.findall(html)))
    if not glyphs:
        return html
    store = f'<svg aria-hidden="true" style="display:none"><defs>{glyphs}</defs></svg>'
    return STYLE + store + GLYPH.sub("", html)


def _boxes(parts: Iterable[str]) -> str:
    """A box moves to the next line as a whole, and breaks within only if it is wider than that."""
    return "".join(f"<span>{part}</span>" for part in parts)


def _read(latex: str, inline: bool) -> tuple[Row, str]:
    """The formula's symbols from left to right, and its MathML."""
    plain = PRIMES.sub(_as_superscript, re.sub(r"\\tag\{(.*?)\}", r"\\qquad\\text{(\1)}", latex))
    try:
        math = ElementTree.fromstring(re.sub(' xmlns=".*?"', "", tex2mml(plain, inline), count=1))
    except Exception as error:  # latex2mathml's errors have no common class
        raise ValueError(f"The formula ${latex}$ cannot be read: {error!r}") from error
    spoken = ElementTree.tostring(math, encoding="unicode")
    for element in math.iter():
        _space_as_tex(element)
    return list(math[0]), f'<span class="spoken">{spoken}</span>'


def _as_superscript(primes: re.Match[str]) -> str:
    """As TeX reads them; latex2mathml would find a second superscript."""
    return "^{" + r"\prime " * len(primes[1]) + (primes[2] or primes[3] or "") + "}"


def _space_as_tex(parent: Element) -> None:
    if parent.tag == "mtable":
        parent.attrib.setdefault("columnspacing", "0.7em")
    if parent.get("mathvariant") == "bold" and re.fullmatch("[A-Za-z]", letter := _sign(parent)):
        case = "CAPITAL" if letter.isupper() else "SMALL"  # ziamath would slant it
        parent.text = unicodedata.lookup(f"MATHEMATICAL BOLD {case} {letter}")
    if parent.text in SLANTED:
        parent.tag, parent.text = "mi", SLANTED[parent.text]
    after_operand = False
    for item in parent:
        sign = _sign(item)
        if sign in SIGNS | RELATIONS and len(parent) > 1:
            unary = sign in SIGNS and not after_operand
            item.tag = "mo"
            item.set("form", "prefix" if unary else "infix")  # also at the start of a piece
        elif sign in FUNCTIONS and after_operand:
            item.set("lspace", "0.17em")
        elif sign == "/":
            item.set("stretchy", "false")
        if item.tag != "mspace" or _gap(item):
            after_operand = not _gap(item) and sign not in SIGNS | RELATIONS | OPENING | {",", "/"}


def _sign(item: Element) -> str:
    return item.text or ""


def _gap(item: Element) -> float:
    """1 for a quad, 2 for a double quad."""
    return {"1em": 1, "2em": 2}.get(item.get("width", ""), 0)


def _is_joint(item: Element) -> bool:
    return item.get("form") == "infix"


def _split(row: Row, starts_part: Callable[[Element], bool]) -> list[Row]:
    """Never within brackets."""
    parts: list[Row] = [[]]
    depth = 0
    for item in row:
        if not depth and parts[-1] and starts_part(item):
            parts.append([])
        parts[-1].append(item)
        sign = _sign(item[0] if item.tag in ("msup", "msub", "msubsup") else item)
        depth += (sign in OPENING) - (sign in CLOSING)
    return parts


def _piece(row: Row, display: str) -> str:
    symbols = "".join(ElementTree.tostring(item, encoding="unicode") for item in row)
    return _drawn(f'<math display="{display}"><mrow>{symbols}</mrow></math>')


@cache
def _drawn(mathml: str) -> str:
    math = Math(ElementTree.fromstring(mathml), size=EM)
    box = math.node.bbox
    # Browsers round a box to pixels. With equal tops, the letters of a line are rounded alike.
    top, depth = max(box.ymax, 0.8 * EM), max(-box.ymin, 0)
    width = max(box.xmax, math.node.xadvance(), 1)
    drawing = math.svgxml()
    symbols = {f"#{symbol.get('id')}": symbol for symbol in drawing.iter("symbol")}
    shapes = []
    for shape in drawing:
        if shape.tag == "use":
            shapes.append(_glyph(shape, symbols[shape.attrib["href"]]))
        elif shape.tag != "symbol":
            shapes.append(ElementTree.tostring(shape, "unicode").replace(' fill="black"', ""))
    em = SCALE / EM
    size = f"width:{width * em:.3f}em;height:{(top + depth) * em:.3f}em"
    return (
        f'<svg aria-hidden="true" viewBox="0 {-top:.1f} {width:.1f} {top + depth:.1f}" '
        f'style="{size};vertical-align:{-depth * em:.3f}em">{"".join(shapes)}</svg>'
    )


def _glyph(use: Element, symbol: Element) -> str:
    """ziamath fits a symbol's box into the use's box. A bare path is smaller and never clipped."""
    left, top, _, height = map(float, symbol.attrib["viewBox"].split())
    scale = float(use.attrib["height"]) / height
    x, y = float(use.attrib["x"]) - left * scale, float(use.attrib["y"]) - top * scale
    name, outline = _outline("".join(path.get("d", "") for path in symbol.iter("path")))
    place = f"translate({x:.1f} {y:.1f})scale({scale:.3g})"
    return (
        f'<defs><path id="{name}" d="{outline}"/></defs><use href="#{name}" transform="{place}"/>'
    )


@cache
def _outline(path: str) -> tuple[str, str]:
    short = re.sub(r"-?\d+\.\d+", lambda number: f"{float(number[0]):.2f}", path)
    short = re.sub(r" ?([A-Z]) ?| (?=-)", r"\1", short)
    return f"glyph-{hashlib.sha256(short.encode()).hexdigest()[:8]}", short
