"""The instructor's key, as a CSV file that a spreadsheet opens by a double click."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from .sheet import Sheet

# Field separator and decimal mark. A spreadsheet expects those of its country.
FORMATS = {"comma": (",", "."), "semicolon": (";", "."), "decimal-comma": (";", ",")}
COLUMNS = ["sheet", "question", "answer", "unit", "tolerance", "chapter", "exercise", "seed"]


def key_csv(sheets: Sequence[Sheet], seed: int, form: str) -> bytes:
    separator, mark = FORMATS[form]

    def written(value: float, digits: int = 5) -> float | str:
        rounded = float(f"{value:.{digits}g}")
        return rounded if mark == "." else f"{rounded:.12g}".replace(".", mark)

    rows: list[list[Any]] = []
    for sheet in sheets:
        for place, (number, exercise, problem) in enumerate(sheet.questions, 1):
            tolerance = written(exercise.tolerance * abs(problem.right), 3)
            answer = [written(problem.right), exercise.unit, tolerance]
            slips = [x for remark, value in problem.slips.items() for x in (written(value), remark)]
            rows.append([sheet.number, place, *answer, sheet.chapter, number, seed, *slips])
    most = (max(map(len, rows)) - len(COLUMNS)) // 2
    header = [*COLUMNS, *(f"{x} {i + 1}" for i in range(most) for x in ("slip", "remark"))]
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerow(header)
    padded = (row + [""] * (len(header) - len(row)) for row in rows)
    # LibreOffice splits at both commas and semicolons, unless they stand in quotes.
    csv.writer(text, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC).writerows(padded)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles γ and ²
