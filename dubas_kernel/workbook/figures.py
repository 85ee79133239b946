"""Every figure of the papers that the workbook has rebuilt, by file name."""

from collections.abc import Callable, Iterator
from pathlib import Path

from .chapters import bifurcation, braced_frame, fibre_section, sway_frame, two_span, zimmermann
from .picture import Picture

FIGURES: dict[str, Callable[[], Picture]] = {
    "dubas1979_bild01": bifurcation.bild_1,
    "dubas1979_bild02": bifurcation.bild_2,
    "dubas1979_bild03": fibre_section.bild_3,
    "dubas1979_bild04": zimmermann.bild_4,
    "dubas1979_bild05": two_span.bild_5,
    "dubas1979_bild06": two_span.bild_6,
    "dubas1979_bild07": braced_frame.bild_7,
    "dubas1979_bild08": braced_frame.bild_8,
    "dubas1979_bild09": sway_frame.bild_9,
    "dubas1979_bild10": sway_frame.bild_10,
}


def write_figures(folder: Path) -> Iterator[Path]:
    """Write each figure as a PNG, and yield its path."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, draw in FIGURES.items():
        path = folder / f"{name}.png"
        draw().save(path)
        yield path
