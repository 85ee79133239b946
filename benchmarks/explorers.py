"""Time from a slider's move to the finished PNG, beside building a new figure each time.

Run with: python benchmarks/explorers.py
"""

import random
import time
from collections.abc import Callable
from functools import partial

import numpy as np

from dubas_kernel.workbook import Explorer, Table, View
from dubas_kernel.workbook.chapters import VIEWS

MOVES = 150


def milliseconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - start)


def time_view(view: type[View]) -> tuple[str, float, float, float, float]:
    """Each move sets one control, chosen at random, to a random position."""
    explorer, chance = Explorer(view), random.Random(0)
    moves, fresh = [], []
    for i in range(MOVES):
        name = chance.choice(list(view.controls))
        value = chance.choice(view.controls[name].positions())
        moves.append(milliseconds(partial(explorer.set, **{name: value})))
        if i % 15 == 0:  # with the solution cached already, which flatters the new figure
            fresh.append(milliseconds(partial(Explorer, view, **explorer.values)))
    median, slow = np.percentile(moves, [50, 95])
    return view.__name__, median, slow, np.median(fresh), np.median(fresh) / median


if __name__ == "__main__":
    columns = {"view": "", "median": ".0f", "95 %": ".0f", "new figure": ".0f", "ratio": ".1f"}
    print(Table("Slider to PNG, in ms", columns, map(time_view, VIEWS)))
