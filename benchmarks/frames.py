"""Time of limit_load for the paper's structures; time and memory as a frame grows.

Run with: python benchmarks/frames.py
"""

import statistics
import timeit
import tracemalloc
from functools import partial

import dubas_kernel as dk
from dubas_kernel.workbook import Table
from dubas_kernel.workbook.paper import hea200

BAYS = 3


def tower(storeys: int) -> dk.Frame:
    """A made-up frame of 3.5 m storeys and 6 m bays, with the same sections throughout."""
    columns, beams = (
        dk.FibreSection(dk.profile(name), residual=dk.Residual(0.5))
        for name in ("HEB 260", "IPE 330")
    )
    frame = dk.Frame()
    for floor in range(storeys + 1):
        for axis in range(BAYS + 1):
            here = f"{floor}/{axis}"
            frame.node(here, 6000 * axis, 3500 * floor)
            if not floor:
                frame.support(here, "fixed")
                continue
            frame.member(f"{floor - 1}/{axis}", here, columns)
            if axis:
                frame.member(f"{floor}/{axis - 1}", here, beams)
                frame.line_load(f"{floor}/{axis - 1}", here, y=-20)
            else:
                frame.load(here, x=5e3)
    return frame


def seconds(frame: dk.Frame, repeat: int) -> float:
    return statistics.median(timeit.repeat(partial(dk.limit_load, frame), number=1, repeat=repeat))


def megabytes(frame: dk.Frame) -> float:
    tracemalloc.start()
    dk.limit_load(frame)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


if __name__ == "__main__":
    models = {
        "Table 1 column": dk.systems.column(hea200("weak"), 5056.5),
        "Zimmermann bar": dk.systems.column(hea200("weak"), 5056.5, (-75, 75)),
        "two-span beam": dk.systems.two_span_beam(hea200("strong"), 312.5e3, 1.606),
        "non-sway frame": dk.systems.braced_portal(hea200("strong")),
        "sway frame": dk.systems.sway_portal(hea200("strong")),
    }
    times = ((name, 1000 * seconds(model, 100)) for name, model in models.items())
    print(Table("limit_load of the paper's structures", {"model": "", "ms": ".0f"}, times))
    sizes = [(n, seconds(tower(n), 3), megabytes(tower(n))) for n in (10, 20, 40, 80)]
    rows = [(n, t, t / sizes[0][1], m, m / sizes[0][2]) for n, t, m in sizes]
    columns = {"storeys": "d", "s": ".2f", "time ratio": ".1f", "MB": ".0f", "memory ratio": ".1f"}
    print(Table(f"limit_load of a frame with {BAYS} bays", columns, rows))
