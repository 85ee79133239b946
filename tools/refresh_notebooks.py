"""Run notebooks (by default all) and store their outputs in the form that is committed.

Widgets are reduced to their PNG: a stored widget shows as an error until its cell is run.
Each exercise's question is written in from its function, which the homework sheets share.
"""

import re
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

from dubas_kernel.workbook.chapters import CHAPTERS
from dubas_kernel.workbook.exercise import exercises_of

FOLDER = Path(__file__).parents[1] / "notebooks"
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def write_questions(notebook: nbformat.NotebookNode, chapter: int) -> None:
    """From its bold number on, the cell above a check is the question."""
    sources = [cell.source for cell in notebook.cells]
    for number, exercise in exercises_of(CHAPTERS[chapter]).items():
        cell = notebook.cells[sources.index(f"chapter.check_{number}(None)") - 1]
        before = re.split(rf"^\*\*{number}\.", cell.source, maxsplit=1, flags=re.M)[0]
        cell.source = before + exercise.worded(number, exercise.pose())


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    write_questions(notebook, int(path.name[:2]))
    NotebookClient(notebook, kernel_name="python3", record_timing=False).execute()
    notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            output.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)
        if cell.cell_type == "code":  # a line of progress leaves an empty output behind
            cell.outputs = [output for output in cell.outputs if output.get("data", True)]
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for name in sys.argv[1:] or sorted(FOLDER.glob("*.ipynb")):
        refresh(Path(name))
        print(Path(name).name)
