"""The chapters' titles, prediction questions and answers, read from the shipped notebooks."""

import json
import re
from itertools import zip_longest
from pathlib import Path

from ..workbook.deck import Chapter, Prediction
from .lab import shipped_notebooks
from .pages import markdown_to_html as as_html

QUESTIONS = re.compile(r"^#+ Predict, then drag.*?$(.*)", re.M | re.S)
ANSWERS = re.compile(r"What you should see.*?</summary>(.*?)</details>", re.S)
NUMBERED = re.compile(r"^\d+\. (.+(?:\n(?!\d+\. ).+)*)", re.M)


def read_chapters() -> dict[int, Chapter]:
    return {int(path.name[:2]): read_chapter(path) for path in shipped_notebooks()}


def read_chapter(notebook: Path) -> Chapter:
    """An explorer's cell stands between the cell with its questions and that with the answers."""
    cells = ["".join(cell["source"]) for cell in json.loads(notebook.read_bytes())["cells"]]
    predictions = [
        _prediction(questions[1], answers[1])
        for before, after in zip(cells, cells[2:], strict=False)
        if (questions := QUESTIONS.search(before)) and (answers := ANSWERS.search(after))
    ]
    return Chapter(cells[0].splitlines()[0].lstrip("# "), tuple(predictions))


def _prediction(questions: str, answers: str) -> Prediction:
    pairs = zip_longest(NUMBERED.findall(questions), NUMBERED.findall(answers), fillvalue="")
    return Prediction(
        preface=as_html(NUMBERED.sub("", questions)),
        pairs=tuple((as_html(question), as_html(answer)) for question, answer in pairs),
        remark=as_html(NUMBERED.sub("", answers)),
    )
