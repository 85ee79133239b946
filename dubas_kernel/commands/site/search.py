"""The book's words, as a script that a page loads when its search is first used."""

import json
import unicodedata
from collections.abc import Sequence

from .chapter import ChapterPage, plain_text

# A phone has no Greek keys, so "gamma" finds γ.
GREEK = {
    unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda"): letter
    for letter in "αβγδεζηθκλμνξπρστφχψω"
}


def search_index(chapters: Sequence[ChapterPage]) -> str:
    passages = [
        [f"{chapter.file}#{anchor}", chapter.title, heading, plain_text(html)]
        for chapter in chapters
        for anchor, heading, html in chapter.passages
    ]
    index = json.dumps({"greek": GREEK, "passages": passages}, ensure_ascii=False)
    return f"window.bookIndex = {unicodedata.normalize('NFC', index)};\n"
