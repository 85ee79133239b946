"""The workbook's words, so that a test can hold a sentence against what is computed.

A test formats the computed value into the sentence: `assert f"falls to {N:.0f} kN" in prose(4)`.
"""

import json
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]


@cache
def prose(chapter):
    """All of a chapter's text cells, on one line."""
    (path,) = (ROOT / "notebooks").glob(f"{chapter:02}_*.ipynb")
    cells = json.loads(path.read_bytes())["cells"]
    text = " ".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    return " ".join(text.split())


@cache
def moves(chapter):
    """The chapter's rows in the teaching guide's table of slider moves."""
    page = (ROOT / "docs" / "teaching.md").read_text(encoding="utf-8")
    rows = page[page.index("| Chapter | Move |") :].splitlines()
    return "\n".join(row for row in rows if row.startswith(f"| {chapter:02} |"))
