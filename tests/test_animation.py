"""The README's animation, and the tool that draws it."""

import io
import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from extents import layout_faults
from PIL import Image, ImageSequence

from dubas_kernel.workbook.chapters import zimmermann
from dubas_kernel.workbook.controls import Slider

ROOT = Path(__file__).parents[1]
tool = SimpleNamespace(**runpy.run_path(str(ROOT / "tools" / "refresh_animation.py")))


def share_that_differs(one, other):
    """By more than the palette can explain."""
    one, other = (np.asarray(image.convert("RGB"), dtype=int) for image in (one, other))
    return (np.abs(one - other).max(axis=2) > 100).mean()


def test_each_frame_is_the_explorers_picture_and_a_second_run_gives_the_same(tmp_path):
    drag = [(0.5, 60), (1.0, 900)]
    for name in ("a.gif", "b.gif"):
        tool.write_animation(tmp_path / name, drag)
    assert (tmp_path / "a.gif").read_bytes() == (tmp_path / "b.gif").read_bytes()

    live = [Image.open(io.BytesIO(zimmermann.explore_bar(level=v).view.png(2))) for v, _ in drag]
    assert share_that_differs(*live) > 0.01
    with Image.open(tmp_path / "a.gif") as film:
        for frame, picture in zip(ImageSequence.Iterator(film), live, strict=True):
            below_the_slider = frame.crop((0, frame.height - picture.height, *frame.size))
            assert share_that_differs(below_the_slider, picture) < 1e-4


@pytest.mark.parametrize(
    ("value", "text", "share"), [(2, "2.0", 0), (3, "3.0", 0.25), (6, "6.0", 1)]
)
def test_handle_pointer_and_readout_show_the_value(value, text, share):
    strip = tool.slider_strip(Slider("Span (m)", 2, 6, 0.5, 4), value)
    [axes] = strip.figure.axes
    track, _, handle = (line.get_xdata() for line in axes.lines)
    assert [words.get_text() for words in axes.texts] == ["Span (m)", text]
    assert handle[0] == pytest.approx(track[0] + share * (track[1] - track[0]))
    assert axes.patches[-1].get_xy()[0] == pytest.approx((handle[0], tool.TRACK), abs=3)
    assert not layout_faults(strip)


def test_the_readme_opens_with_a_small_loop_of_the_whole_drag():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    path = ROOT / re.match(r"# .*\n\n!\[.+\]\((.+)\)\n", readme)[1]
    assert path == tool.FILE and path.stat().st_size < 1e6
    with Image.open(path) as film:
        assert film.info["loop"] == 0
        shown_for = [frame.info["duration"] for frame in ImageSequence.Iterator(film)]
    assert shown_for == [milliseconds for _, milliseconds in tool.DRAG]
