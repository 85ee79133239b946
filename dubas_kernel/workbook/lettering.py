"""Plain lines of text written by Pillow, which is ten times as quick at it as matplotlib."""

from functools import cache

from matplotlib.colors import to_hex
from matplotlib.font_manager import FontProperties, findfont
from matplotlib.text import Text
from PIL import Image, ImageDraw, ImageFont

ANCHORS = {"left": "ls", "center": "ms", "right": "rs"}  # s: on the baseline


def write(image: Image.Image, text: Text, dpi: float) -> None:
    x, y = text.get_transform().transform(text.get_position())
    ImageDraw.Draw(image).text(
        (round(x), round(image.height - y)),
        text.get_text(),
        to_hex(text.get_color()),
        _font(text.get_fontproperties(), dpi),
        ANCHORS[text.get_horizontalalignment()],
    )


@cache
def _font(properties: FontProperties, dpi: float) -> ImageFont.FreeTypeFont:
    pixels = round(properties.get_size_in_points() * dpi / 72)
    return ImageFont.truetype(str(findfont(properties)), pixels)
