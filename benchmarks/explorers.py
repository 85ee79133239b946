"""Time from a slider's move to the finished PNG, and memory over a long lecture."""

import gc
import random
import time
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from IPython.core.pylabtools import print_figure
from timing import apart

from dubas_kernel.workbook import Explorer, Table, View
from dubas_kernel.workbook.chapters import VIEWS, sway_frame, zimmermann
from dubas_kernel.workbook.style import styled


def moves(view: type[View], count: int) -> Iterator[dict[str, Any]]:
    """Each move sets one control, chosen at random, to a random position."""
    chance = random.Random(0)
    values = {name: control.default for name, control in view.controls.items()}
    for _ in range(count):
        name = chance.choice(list(view.controls))
        values = {**values, name: chance.choice(view.controls[name].positions())}
        yield values


def new_figure(view: type[View], **values: Any) -> None:
    """What `interact` does with the inline backend: build a figure, then print it to a PNG."""
    with styled():
        picture = view()
        picture.show(**values)
        print_figure(picture.figure, "png")


def milliseconds(view: type[View], rebuild: bool) -> list[float]:
    explorer = Explorer(view)
    draw: Callable[..., None] = partial(new_figure, view) if rebuild else explorer.set
    live = all(getattr(control, "live", True) for control in view.controls.values())
    times = []
    for values in moves(view, 60 if live else 12):
        start = time.perf_counter()
        draw(**values)
        times.append(1000 * (time.perf_counter() - start))
    return times


def speed(view: type[View]) -> tuple[str, float, float, float, float]:
    median, slow = np.percentile(apart(milliseconds, view, False), [50, 95])
    rebuilt = np.median(apart(milliseconds, view, True))
    return view.__name__, median, slow, rebuilt, rebuilt / median


def memory(view: type[View]) -> list[float]:
    """MB held after 250, 500, 750 and 1,000 moves."""
    explorer, held = Explorer(view), []
    tracemalloc.start()
    for count, values in enumerate(moves(view, 1000), 1):
        explorer.set(**values)
        if count % 250 == 0:
            gc.collect()
            held.append(tracemalloc.get_traced_memory()[0] / 1e6)
    return held


def tables() -> Iterator[Table]:
    columns = {"view": "", "median": ".0f", "95 %": ".0f", "new figure": ".0f", "ratio": ".1f"}
    yield Table("Slider to PNG, in ms", columns, map(speed, VIEWS))
    views = (zimmermann.ZimmermannBar, sway_frame.SwayFrame)
    rows = ((view.__name__, *apart(memory, view)) for view in views)
    columns = {"view": ""} | {f"{count} moves": ".0f" for count in (250, 500, 750, 1000)}
    yield Table("Memory held, in MB", columns, rows)
