"""An explorer's frames as one script, since a page opened from a folder cannot fetch data."""

import base64
import gzip
import json
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from ...workbook.controls import Choice, Control
from .frames import Frame
from .plan import Plan, Setting, Values


def packed(name: str, plan: Plan, frames: Mapping[Setting, Frame]) -> bytes:
    """Each line of text is stored once. A text lists its lines, by steps from one to the next."""
    lines: dict[str, int] = {}
    texts: dict[str, int] = {}
    cases: dict[Values, int] = {}

    def case(values: Values) -> int:
        return cases.setdefault(values, len(cases))

    def steps(text: str) -> list[int]:
        numbers = (lines.setdefault(line, len(lines)) for line in text.split("\n"))
        return [after - before for before, after in pairwise([0, *numbers])]

    stored = [
        [case(values), [*map(case, kept)], *(texts.setdefault(x, len(texts)) for x in frame)]
        for (values, kept), frame in frames.items()
    ]
    data = {
        "frames": stored,
        "texts": [steps(text) for text in texts],
        "lines": list(lines),
        "buttons": {label: case(values) for label, values in plan.buttons.items()},
        "cases": [list(map(_position, plan.controls.values(), values)) for values in cases],
    }
    squeezed = gzip.compress(json.dumps(data, separators=(",", ":")).encode(), mtime=0)
    return f'dubasFrames("{name}","{base64.b64encode(squeezed).decode()}");\n'.encode()


def _position(control: Control, value: Any) -> float:
    return control.options.index(value) if isinstance(control, Choice) else float(value)
