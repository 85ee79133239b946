"""What nbval does not see: stored outputs, links, cells run twice, and the folded solutions."""

import re
import sys
import warnings
from pathlib import Path

import nbformat
import pytest
from cells import run, run_twice
from PIL import Image

import dubas_kernel as dk
from dubas_kernel.workbook.chapters import fibre_section, start
from dubas_kernel.workbook.figures import FIGURES
from dubas_kernel.workbook.picture import plot
from dubas_kernel.workbook.table import Table

ROOT = Path(__file__).parents[2]
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))
every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


@every_notebook
def test_is_stored_with_outputs_and_without_widgets(path):
    notebook = nbformat.read(path, 4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    explorers = [cell for cell in code if re.search(r"explore\w*\(", cell.source)]
    assert explorers and all("image/png" in cell.outputs[-1].data for cell in explorers)
    assert "vnd.jupyter.widget" not in path.read_text(encoding="utf-8")


@every_notebook
def test_links_lead_somewhere(path):
    text = "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    assert set(re.findall(r"\]\((\w+\.ipynb)\)", text)) <= {other.name for other in NOTEBOOKS}


@every_notebook
def test_cells_can_be_run_twice_and_worked_solutions_pass_their_checks(path):
    """One test for both, since the solutions need what the cells have computed."""
    scope, faults, exercises, solved, printed = {}, [], 0, 0, ""
    for cell in nbformat.read(path, 4).cells:
        if cell.cell_type == "code":
            exercises += "chapter.check_" in cell.source
            printed, found = run_twice(cell, scope)
            faults += [f"Cell [{cell.execution_count}] {fault}:\n{cell.source}" for fault in found]
        elif "Worked solution" in cell.source:
            assert "Not answered yet" in printed
            solution = run(re.search(r"```python\n(.*?)```", cell.source, re.S)[1], scope)
            assert "✓ Correct" in solution.printed and not solution.complaints, cell.source
            solved += 1
    assert not faults, "\n\n".join(faults)
    assert solved == exercises >= 2


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("seen.append(1); print(len(seen))", "another output"),
        ("seen.append(1); Table('', {'n': 'd'}, [[len(seen)]])", "another output"),
        ("seen.append(1); plot({'n': ([0, 1], [0, len(seen)])}, 'x', 'y')", "another output"),
        ("warnings.warn('twice', dk.ModelWarning)", "twice"),
        ("print('oh', file=sys.stderr)", "oh"),
        ("print('changed by an earlier cell')", "stored"),
    ],
)
def test_a_cell_that_cannot_be_run_twice_is_noticed(source, fault):
    scope = {"seen": [], "Table": Table, "plot": plot, "dk": dk, "sys": sys, "warnings": warnings}
    assert fault in run_twice(nbformat.v4.new_code_cell(source), scope)[1][0]


def test_figures_folder_holds_every_figure():
    paths = list((ROOT / "figures").glob("[!.]*.png"))  # macOS and Windows add hidden files
    assert {path.stem for path in paths} == set(FIGURES)
    assert all(Image.open(path).width == 1500 for path in paths)


@pytest.mark.parametrize(
    ("answer", "remark"),
    [(2126, "strong axis"), (769e3, "unit"), (-769, "sign"), (500, "too low"), ("769", "number")],
)
def test_feedback_names_the_slip(answer, remark):
    assert remark in start.check_1.feedback(answer)


@pytest.mark.parametrize(
    ("stress", "sign", "remark"),
    [
        (lambda elastic, residual: (elastic + residual).clip(-235, 235), +1, "elastic bending"),
        (lambda elastic, residual: elastic + residual, -1, "squashing"),
        (lambda elastic, residual: elastic.clip(-235, 235) + residual, -1, "residual stress"),
    ],
)
def test_integrator_check_finds_the_fault(stress, sign, remark):
    def integrator(y, area, residual, strain, curvature):
        force = area * stress(210_000 * (strain - curvature * y), residual)
        return force.sum(), sign * force @ y

    assert f"✗ Look again at {remark}" in fibre_section.integrator_feedback(integrator)


def test_the_map_places_all_30_figures_and_5_tables_in_chapters_that_show_them():
    text = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS[0], 4).cells)
    placed = []
    for author, year, items, name in re.findall(
        r"\| (\w+) (19\d\d) \| (.*?) \|.*\((\w+\.ipynb)\)", text
    ):
        chapter = (ROOT / "notebooks" / name).read_text(encoding="utf-8")
        for kind, numbers in re.findall(r"(Bild|Table)s? ([\d, ]+)", items):
            for number in map(int, re.findall(r"\d+", numbers)):
                placed.append(f"{author.lower()}{year}_{kind.lower()}{number:02}")
                assert f"{kind.lower()}_{number}(" in chapter or f"drag: {kind} {number}" in chapter
    assert len(FIGURES) == 30
    assert sorted(placed) == sorted([*FIGURES, *(f"dubas1979_table{n:02}" for n in range(1, 6))])
