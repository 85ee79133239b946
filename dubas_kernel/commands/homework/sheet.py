"""One student's sheet, as a notebook and as a page to print. Neither holds an answer."""

import html
import json
from typing import Any, NamedTuple

from ...workbook.exercise import Exercise, Problem
from ..pages import standalone_page

ADVICE = (
    "Other sheets have other numbers. Hand in your working too, and give each answer to four "
    "digits, unless it is a count or a size. Symbols and formulas are those of chapter {:02}."
)
IMPORTS = "import numpy as np\n\nimport dubas_kernel as dk"
STYLE = """
h1 { font-size: 1.3rem }
.question + h1 { break-before: right }
.question { break-inside: avoid }
.working { height: 32mm }
.blank { display: inline-block; width: 45mm; border-bottom: 1px solid }
.name .blank { width: 90mm; margin-top: 6mm }
.answer { text-align: right; margin-bottom: 5mm }
"""
BLANK = '<span class="blank"></span>'


class Question(NamedTuple):
    number: int  # of the exercise in its chapter
    exercise: Exercise
    problem: Problem


class Sheet(NamedTuple):
    chapter: int
    topic: str
    number: int
    questions: tuple[Question, ...]

    @property
    def title(self) -> str:
        return f"Homework {self.topic}, sheet {self.number}"


def as_notebook(sheet: Sheet) -> bytes:
    head = f"# {sheet.title}\n\n**Name:**\n\n{ADVICE.format(sheet.chapter)}"
    cells = [("markdown", head), ("code", IMPORTS)]
    for place, (_, exercise, problem) in enumerate(sheet.questions, 1):
        answer = f"# Your working\n\nanswer_{place} = None  # {exercise.unit}"
        cells += [("markdown", exercise.worded(place, problem)), ("code", answer)]
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    notebook = {
        "cells": [_cell(f"cell-{i}", kind, source) for i, (kind, source) in enumerate(cells)],
        "metadata": {"kernelspec": kernel, "language_info": {"name": "python"}},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, indent=1, ensure_ascii=False).encode() + b"\n"


def _cell(name: str, kind: str, source: str) -> dict[str, Any]:
    cell = {"cell_type": kind, "id": name, "metadata": {}, "source": source.splitlines(True)}
    return cell | {"execution_count": None, "outputs": []} if kind == "code" else cell


def as_page(*sheets: Sheet) -> bytes:
    """Of several sheets, each starts on new paper."""
    title = sheets[0].title if len(sheets) == 1 else f"Homework {sheets[0].topic}"
    return standalone_page(title, "\n\n".join(map(_on_paper, sheets)), STYLE).encode()


def _on_paper(sheet: Sheet) -> str:
    parts = [f"# {sheet.title}", f'<p class="name">Name: {BLANK}</p>', ADVICE.format(sheet.chapter)]
    for place, (_, exercise, problem) in enumerate(sheet.questions, 1):
        label = f"Sheet {sheet.number}, answer {place} ({html.escape(exercise.unit)})"
        room = f'<div class="working"></div><p class="answer">{label}: {BLANK}</p>'
        parts += ['<div class="question">', exercise.worded(place, problem), f"{room}</div>"]
    return "\n\n".join(parts)
