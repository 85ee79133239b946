"""Draw the README's animation: the load slider of chapter 04, dragged to the limit load and back.

Run with: python tools/refresh_animation.py [FILE]

Each frame is the explorer's own picture for the value on the slider. The slider and the pointer
above it are drawn here, so no browser is needed.
"""

import argparse
import io
from collections.abc import Sequence
from pathlib import Path
from typing import cast

import numpy as np
from PIL import Image, ImageColor

from dubas_kernel.workbook.chapters import zimmermann
from dubas_kernel.workbook.controls import Slider
from dubas_kernel.workbook.explorer import Explorer
from dubas_kernel.workbook.picture import SHARP, WIDTH, Picture
from dubas_kernel.workbook.style import BLUE, CURVES, INK, styled

FILE = Path(__file__).parents[1] / "docs" / "explorer.gif"
# The slider's values, each with its milliseconds on show: slowly through the snap, quickly back.
DRAG = [
    (0.3, 700),
    *((percent / 100, 80) for percent in range(32, 80, 3)),
    *((percent / 100, 100) for percent in range(80, 100)),
    (1.0, 1600),
    *((percent / 100, 60) for percent in (98, 95, 90, 82, 72, 60, 48, 38, 32)),
]
LEFT, RIGHT, TRACK, STRIP = 215, 905, 42, 66  # pixels: the track's ends and height, and the strip's
POINTER = np.array([(0, 0), (0, -27), (6, -21), (11, -32), (16, -30), (11, -19), (19, -19)])


def slider_strip(slider: Slider, value: float) -> Picture:
    """The label, the track, a pointer on the handle, and the value."""
    handle = np.interp(value, (slider.low, slider.high), (LEFT, RIGHT))
    with styled():
        strip = Picture(slider.label, STRIP)
        axes = strip.panel(0, WIDTH, 0, 0, xlim=(0, WIDTH), ylim=(0, STRIP))
        axes.set_axis_off()
        axes.axhspan(0, STRIP, color="#F3F3F3")
        axes.text(12, TRACK, slider.label, va="center", size=14)
        axes.text(RIGHT + 28, TRACK, f"{value:.{slider.decimals}f}", va="center", size=14)
        for end, colour in ((RIGHT, "#C3C3C3"), (handle, BLUE)):
            axes.plot([LEFT, end], [TRACK, TRACK], color=colour, lw=5, solid_capstyle="round")
        axes.plot(handle, TRACK, "o", ms=18, color=BLUE, markeredgecolor="white", mew=2)
        pointer = POINTER + (handle + 1, TRACK - 2)
        axes.fill(*pointer.T, facecolor="white", edgecolor=INK, lw=1.3, zorder=3)
    return strip


def frame(explorer: Explorer, value: float) -> Image.Image:
    explorer.set(level=value)
    parts = (slider_strip(cast(Slider, explorer.view.controls["level"]), value), explorer.view)
    pixels = [Image.open(io.BytesIO(part.png(SHARP))).convert("RGB") for part in parts]
    return Image.fromarray(np.vstack([np.asarray(image) for image in pixels]))


def palette() -> Image.Image:
    """Greys, and the workbook's own colours fading to white for smooth edges."""
    fades = [np.linspace(ImageColor.getrgb(curve["color"]), 255, 5, False) for curve in CURVES]
    greys = np.repeat(range(255, 0, -12), 3)
    image = Image.new("P", (1, 1))
    image.putpalette(np.append(greys, fades).astype(np.uint8).tobytes())
    return image


def write_animation(path: Path, drag: Sequence[tuple[float, int]] = DRAG) -> None:
    """With one palette and no dithering, a frame stores only the pixels that moved."""
    explorer, (values, durations) = zimmermann.explore_bar(), zip(*drag, strict=True)
    first, *others = (
        frame(explorer, value).quantize(palette=palette(), dither=Image.Dither.NONE)
        for value in values
    )
    first.save(path, "gif", save_all=True, append_images=others, duration=durations, loop=0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, default=FILE)
    target = parser.parse_args().file
    write_animation(target)
    print(f"{target.name}: {len(DRAG)} frames, {target.stat().st_size / 1000:.0f} kB")
