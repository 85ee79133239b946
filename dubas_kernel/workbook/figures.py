"""Every figure of the papers that the workbook has rebuilt, by file name."""

from collections.abc import Callable, Iterator
from pathlib import Path

from .chapters import bifurcation, fibre_section, zimmermann
from .picture import Picture

FIGURES: dict[str, Callable[[], Picture]] = {
    "dubas1979_bild01": bifurcation.bild_1,
    "dubas1979_bild02": bifurcation.bild_2,
    "dubas1979_bild03": fibre_section.bild_3,
    "dubas1979_bild04": zimmermann.bild_4,
}


def write_figures(folder: Path) -> Iterator[Path]:
    """Write each figure as a PNG, and yield its path."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, draw in FIGURES.items():
        path = folder / f"{name}.png"
        draw().save(path)
        yield path
