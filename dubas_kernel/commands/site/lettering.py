"""The pictures' typeface for the browser, so that their words are as wide as they were laid out."""

import io
import logging
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

import matplotlib
from fontTools import subset
from fontTools.ttLib import TTFont

from .assets import asset

FACES = {"DejaVuSans": 400, "DejaVuSans-Bold": 700}


def font_faces(files: dict[str, bytes], letters: Iterable[str]) -> bytes:
    """Adds the fonts, cut down to these letters, and gives the rules for a style sheet."""
    logging.getLogger("fontTools.subset").setLevel(logging.ERROR)  # it names each table it drops
    rules = []
    for face, weight in FACES.items():
        source = Path(matplotlib.get_data_path(), "fonts", "ttf", f"{face}.ttf")
        font, file = TTFont(source, recalcTimestamp=False), io.BytesIO()
        cutter = subset.Subsetter(subset.Options(name_IDs=["*"], hinting=False))  # with its licence
        cutter.populate(text="".join(letters))
        cutter.subset(font)
        font.flavor = "woff"
        font.save(file)
        name = PurePosixPath(asset(files, f"{face}.woff", file.getvalue())).name
        look = f"font-weight: {weight}; font-display: swap; src: url({name})"
        rules.append(f'@font-face {{ font-family: "DejaVu Sans"; {look} }}\n')
    return "".join(rules).encode()
