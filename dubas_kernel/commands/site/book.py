"""The chapters as the pages of a book: front page, contents, previous and next, and search."""

import html
import re
from collections.abc import Callable, Sequence
from pathlib import Path

from ..pages.formulas import share_glyphs
from ..pages.markdown import render
from ..pages.page import STYLE, TITLE, document
from .assets import asset
from .chapter import ChapterPage
from .search import search_index

STATIC = Path(__file__).with_name("static")
SHOWPIECE = 4  # the chapter whose explorer opens the front page, if it is built


def book(
    notebooks: Sequence[Path],
    explorer: Callable[[int, int, str], str],
    styles: Sequence[str],
    scripts: Sequence[str],
    source: str = "",
) -> dict[str, bytes]:
    """All files of the book, by their relative path.

    `explorer(chapter, index, still)` gives the HTML that stands for an explorer's cell. `styles`
    and `scripts` are what that needs. `source` is the address where readers get the project.
    """
    files: dict[str, bytes] = {}
    pages = {int(path.name[:2]): f"{path.stem}.html" for path in notebooks}
    chapters = [ChapterPage(path, pages, files, explorer) for path in sorted(set(notebooks))]
    index = asset(files, "search.js", search_index(chapters).encode())
    style = asset(files, "book.css", (STYLE + _static("book.css")).encode())
    own = [asset(files, name, _static(name).encode()) for name in ("book.js", "answers.js")]
    icon = f'<link rel="icon" href="{asset(files, "icon.svg", _static("icon.svg").encode())}">'

    def page(title: str, head: str, here: ChapterPage | None, main: str) -> bytes:
        body = _static("frame.html").format(
            title=TITLE, contents=_contents(chapters, here), main=share_glyphs(main), index=index
        )
        return document(title, icon + head, body).encode()

    files["index.html"] = page(TITLE, _head([style], own), None, _front(chapters, source))
    head = _head([style, *styles], [*own, *scripts])
    for place, chapter in enumerate(chapters):
        main = chapter.html + _turns(chapters[:place][-1:], chapters[place + 1 :][:1])
        files[chapter.file] = page(f"{chapter.title} – {TITLE}", head, chapter, main)
    return files


def _static(name: str) -> str:
    return (STATIC / name).read_text(encoding="utf-8")


def _head(styles: Sequence[str], scripts: Sequence[str]) -> str:
    tags = [f'<link rel="stylesheet" href="{html.escape(path)}">' for path in styles]
    tags += [f'<script defer src="{html.escape(path)}"></script>' for path in scripts]
    return "\n".join(tags)


def _name(chapter: ChapterPage) -> str:
    name = html.escape(re.sub(r"^\d+ · ", "", chapter.title))
    return f'<span class="number">{chapter.number:02}</span> <span>{name}</span>'


def _contents(chapters: Sequence[ChapterPage], here: ChapterPage | None) -> str:
    def item(chapter: ChapterPage) -> str:
        if chapter is not here:
            return f'<li><a href="{chapter.file}">{_name(chapter)}</a></li>'
        sections = "".join(
            f'<li><a href="#{anchor}">{html.escape(heading)}</a></li>'
            for anchor, heading in chapter.sections
        )
        return (
            f'<li><a href="#text" aria-current="page">{_name(chapter)}</a><ol>{sections}</ol></li>'
        )

    return "\n".join(map(item, chapters))


def _turns(before: Sequence[ChapterPage], after: Sequence[ChapterPage]) -> str:
    links = [
        f'<a rel="{rel}" href="{other.file}"><small>{word}</small> {html.escape(other.title)}</a>'
        for rel, word, neighbours in (("prev", "Previous", before), ("next", "Next", after))
        for other in neighbours
    ]
    return f'<nav class="turns" aria-label="Previous and next">{"".join(links)}</nav>' * bool(links)


def _front(chapters: Sequence[ChapterPage], source: str) -> str:
    showpiece = ""
    if moving := [chapter for chapter in chapters if chapter.stills]:
        shown = min(moving, key=lambda chapter: chapter.number != SHOWPIECE)
        anchor, still = shown.stills[0]
        showpiece = (
            f'<a class="showpiece wide" href="{shown.file}#{anchor}">'
            f"<span><b>Move this picture</b> <i>{html.escape(shown.title)}</i></span>{still}</a>"
        )
    contents = "".join(
        f'<li><a href="{chapter.file}">{_name(chapter)}</a>{render(chapter.aim)}</li>'
        for chapter in chapters
    )
    project = "the project's folder from whoever gave you this link"
    if source:
        project = f'<a href="{html.escape(source)}">the project</a>, as a clone or a download'
    first = f'<a href="{chapters[0].file}">Read from the beginning</a>'
    return _static("front.html").format(
        title=TITLE, first=first, showpiece=showpiece, contents=contents, project=project
    )
